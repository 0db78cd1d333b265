import type { SortedBidiMap } from '../interfaces/bidi-maps';
import { hasMethods } from '../lang/kinds';
import { isUnmodifiable } from '../lang/read-only';
import type { AbstractBidiMapDecorator } from './abstract-bidi-map-decorator';
import { AbstractSortedBidiMapDecorator } from './abstract-sorted-bidi-map-decorator';

/**
 * A read-only view of a sorted bidi map. Like {@link UnmodifiableBidiMap}, it throws on every write. Its range views,
 * such as `headMap`, are read-only too.
 */
export class UnmodifiableSortedBidiMap<K, V>
  extends AbstractSortedBidiMapDecorator<K, V>
  implements SortedBidiMap<K, V>
{
  private constructor(map: SortedBidiMap<K, V>) {
    super(map);
  }

  /** Returns a read-only view of `map`. If `map` is already unmodifiable, returns `map` itself. */
  static unmodifiableSortedBidiMap<K, V>(map: SortedBidiMap<K, V>): SortedBidiMap<K, V> {
    return isUnmodifiable(map) && hasMethods(map, 'getKey', 'headMap') ? map : new UnmodifiableSortedBidiMap(map);
  }

  /** The same as `unmodifiableSortedBidiMap`, under the name that it has in Commons Collections 3. */
  static decorate<K, V>(map: SortedBidiMap<K, V>): SortedBidiMap<K, V> {
    return UnmodifiableSortedBidiMap.unmodifiableSortedBidiMap(map);
  }

  /** @internal */
  override get $readOnly(): boolean {
    return true;
  }

  /** @internal */
  protected override $decorateInverse(inverse: SortedBidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new UnmodifiableSortedBidiMap(inverse);
  }
}
