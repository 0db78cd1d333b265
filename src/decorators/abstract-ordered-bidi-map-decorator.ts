import type { BidiMap, OrderedBidiMap } from '../interfaces/bidi-maps';
import type { OrderedMapIterator } from '../interfaces/iterators';
import { badArgument } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { AbstractBidiMapDecorator } from './abstract-bidi-map-decorator';

/** An {@link AbstractBidiMapDecorator} that also forwards the methods of an ordered map. */
export abstract class AbstractOrderedBidiMapDecorator<K, V>
  extends AbstractBidiMapDecorator<K, V>
  implements OrderedBidiMap<K, V>
{
  /**
   * Creates a decorator that forwards to `map`. The map is not copied, so later changes to it show in the decorator.
   */
  constructor(map: OrderedBidiMap<K, V>) {
    super(map);
    if (!hasMethods(map, 'nextKey')) throw badArgument('map', 'an OrderedBidiMap', map);
  }

  /** Returns the map that this decorator forwards to. Every operation calls this method afresh. */
  protected override decorated(): OrderedBidiMap<K, V> {
    return super.decorated() as OrderedBidiMap<K, V>;
  }

  firstKey(): K {
    return this.decorated().firstKey();
  }

  lastKey(): K {
    return this.decorated().lastKey();
  }

  nextKey(key: K): K | undefined {
    return this.decorated().nextKey(key);
  }

  previousKey(key: K): K | undefined {
    return this.decorated().previousKey(key);
  }

  override mapIterator(): OrderedMapIterator<K, V> {
    return super.mapIterator() as OrderedMapIterator<K, V>;
  }

  override inverseBidiMap(): OrderedBidiMap<V, K> {
    return super.inverseBidiMap() as OrderedBidiMap<V, K>;
  }

  override filter(predicate: (key: K, value: V) => boolean): OrderedBidiMap<K, V> {
    return super.filter(predicate) as OrderedBidiMap<K, V>;
  }

  override clone(): OrderedBidiMap<K, V> {
    return this.decorated().clone();
  }

  /** @internal */
  protected override get $overridesDecorated(): boolean {
    return this.decorated !== AbstractOrderedBidiMapDecorator.prototype.decorated;
  }

  /** @internal */
  protected override $decorateInverse(inverse: BidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new InverseOrderedDecorator(inverse as OrderedBidiMap<V, K>);
  }
}

class InverseOrderedDecorator<K, V> extends AbstractOrderedBidiMapDecorator<K, V> {}
