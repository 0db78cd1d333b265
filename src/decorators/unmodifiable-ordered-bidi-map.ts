import type { OrderedBidiMap } from '../interfaces/bidi-maps';
import { hasMethods } from '../lang/kinds';
import { isUnmodifiable } from '../lang/read-only';
import type { AbstractBidiMapDecorator } from './abstract-bidi-map-decorator';
import { AbstractOrderedBidiMapDecorator } from './abstract-ordered-bidi-map-decorator';

/** A read-only view of an ordered bidi map. Like {@link UnmodifiableBidiMap}, it throws on every write. */
export class UnmodifiableOrderedBidiMap<K, V>
  extends AbstractOrderedBidiMapDecorator<K, V>
  implements OrderedBidiMap<K, V>
{
  private constructor(map: OrderedBidiMap<K, V>) {
    super(map);
  }

  /** Returns a read-only view of `map`. If `map` is already unmodifiable, returns `map` itself. */
  static unmodifiableOrderedBidiMap<K, V>(map: OrderedBidiMap<K, V>): OrderedBidiMap<K, V> {
    return isUnmodifiable(map) && hasMethods(map, 'getKey', 'nextKey') ? map : new UnmodifiableOrderedBidiMap(map);
  }

  /** The same as `unmodifiableOrderedBidiMap`, under the name that it has in Commons Collections 3. */
  static decorate<K, V>(map: OrderedBidiMap<K, V>): OrderedBidiMap<K, V> {
    return UnmodifiableOrderedBidiMap.unmodifiableOrderedBidiMap(map);
  }

  /** Returns the same map as `inverseBidiMap()`. The name exists for code that is ported from Commons Collections. */
  inverseOrderedBidiMap(): OrderedBidiMap<V, K> {
    return this.inverseBidiMap();
  }

  /** @internal */
  override get $readOnly(): boolean {
    return true;
  }

  /** @internal */
  protected override $decorateInverse(inverse: OrderedBidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new UnmodifiableOrderedBidiMap(inverse);
  }
}
