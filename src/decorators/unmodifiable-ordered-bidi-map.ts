import type { OrderedBidiMap } from '../interfaces/bidi-maps';
import { hasMethods } from '../lang/kinds';
import { isUnmodifiable } from '../lang/read-only';
import type { AbstractBidiMapDecorator } from './abstract-bidi-map-decorator';
import { AbstractOrderedBidiMapDecorator } from './abstract-ordered-bidi-map-decorator';

/** An {@link UnmodifiableBidiMap} for an ordered map. */
export class UnmodifiableOrderedBidiMap<K, V>
  extends AbstractOrderedBidiMapDecorator<K, V>
  implements OrderedBidiMap<K, V>
{
  private constructor(map: OrderedBidiMap<K, V>) {
    super(map);
  }

  /** Wraps `map`, or returns it if it is unmodifiable already. */
  static unmodifiableOrderedBidiMap<K, V>(map: OrderedBidiMap<K, V>): OrderedBidiMap<K, V> {
    return isUnmodifiable(map) && hasMethods(map, 'getKey', 'nextKey') ? map : new UnmodifiableOrderedBidiMap(map);
  }

  /** The same object as `inverseBidiMap()`, under Commons' name. */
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
