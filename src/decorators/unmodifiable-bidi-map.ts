import type { BidiMap } from '../interfaces/bidi-maps';
import { hasMethods } from '../lang/kinds';
import { isUnmodifiable } from '../lang/read-only';
import { AbstractBidiMapDecorator } from './abstract-bidi-map-decorator';

/**
 * A read-only view of a bidi map, which shows later changes to that map. Every method that writes throws
 * {@link UnsupportedOperationException}, even if the call would change nothing. The same holds for the view's inverse,
 * its key, value and entry sets, its iterators and its entries. Its `clone()` returns a writable copy.
 *
 * The view has only the methods of {@link BidiMap}. To keep `nextKey`, use {@link UnmodifiableOrderedBidiMap}. To keep
 * `subMap` too, use {@link UnmodifiableSortedBidiMap}.
 *
 * @example
 * ```ts
 * const map = new DualHashBidiMap({ a: 1 });
 * const view = UnmodifiableBidiMap.unmodifiableBidiMap(map);
 * map.put('b', 2);
 * view.getKey(2); // => 'b'
 * view.keySet().clear(); // throws UnsupportedOperationException
 * ```
 */
export class UnmodifiableBidiMap<K, V> extends AbstractBidiMapDecorator<K, V> implements BidiMap<K, V> {
  private constructor(map: BidiMap<K, V>) {
    super(map);
  }

  /** Returns a read-only view of `map`. If `map` is already unmodifiable, returns `map` itself. */
  static unmodifiableBidiMap<K, V>(map: BidiMap<K, V>): BidiMap<K, V> {
    return isUnmodifiable(map) && hasMethods(map, 'getKey') ? map : new UnmodifiableBidiMap(map);
  }

  /** The same as `unmodifiableBidiMap`, under the name that it has in Commons Collections 3. */
  static decorate<K, V>(map: BidiMap<K, V>): BidiMap<K, V> {
    return UnmodifiableBidiMap.unmodifiableBidiMap(map);
  }

  /** @internal */
  override get $readOnly(): boolean {
    return true;
  }

  /** @internal */
  protected override $decorateInverse(inverse: BidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new UnmodifiableBidiMap(inverse);
  }
}
