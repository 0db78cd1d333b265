import { BaseBidiMap } from '../core/base-bidi-map';
import { requireUnlocked } from '../core/transaction';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { MapIterator } from '../interfaces/iterators';
import { ABSENT, type Absent } from '../lang/absent';
import { cached } from '../lang/cache';
import { requireWritable } from '../lang/read-only';
import type { IteratorHooks } from '../views/host';
import { DecoratedIterator } from './decorated-iterator';
import { restoringOnFailure, storesOf } from './decorated-stores';

/**
 * Forwards to another bidi map. Whatever stores a pair through the decorator calls the decorator's `put`, so one
 * override sees it all. As in Commons, writes through the inverse go to the decorated map's inverse.
 *
 * @example
 * ```ts
 * class Positive extends AbstractBidiMapDecorator<string, number> {
 *   constructor() {
 *     super(new DualHashBidiMap());
 *   }
 *   override put(key: string, value: number): number | undefined {
 *     if (value <= 0) throw new IllegalArgumentException('not positive');
 *     return super.put(key, value);
 *   }
 * }
 * new Positive().putAll({ a: 1, b: 0 }); // throws IllegalArgumentException: not positive
 * ```
 */
export abstract class AbstractBidiMapDecorator<K, V> extends BaseBidiMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  private readonly $map: BidiMap<K, V>;

  /** Wraps `map` without copying it. */
  constructor(map: BidiMap<K, V>) {
    super(...storesOf(map));
    this.$map = map;
  }

  /** The map that this one forwards to. */
  protected decorated(): BidiMap<K, V> {
    return this.$map;
  }

  override size(): number {
    return this.decorated().size();
  }

  override get(key: K): V | undefined {
    return this.decorated().get(key);
  }

  getKey(value: V): K | undefined {
    return this.decorated().getKey(value);
  }

  override containsKey(key: K): boolean {
    return this.decorated().containsKey(key);
  }

  override containsValue(value: V): boolean {
    return this.decorated().containsValue(value);
  }

  override put(key: K, value: V): V | undefined {
    return this.$target().put(key, value);
  }

  removeValue(value: V): K | undefined {
    return this.$target().removeValue(value);
  }

  override clear(): void {
    this.$target().clear();
  }

  override mapIterator(): MapIterator<K, V> {
    return new DecoratedIterator(this, this.decorated().mapIterator());
  }

  inverseBidiMap(): BidiMap<V, K> {
    return cached(this, 'inverse', () => {
      const inverse = this.$wrap(this.decorated().inverseBidiMap());
      cached(inverse, 'inverse', () => this);
      return inverse;
    });
  }

  filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V> {
    return this.decorated().filter(predicate);
  }

  clone(): BidiMap<K, V> {
    return this.decorated().clone();
  }

  /** @internal */
  override get $hooks(): IteratorHooks<K, V> | undefined {
    return this.$map instanceof BaseBidiMap ? this.$map.$hooks : undefined;
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    const map = this.$target();
    const size = map.size();
    const value = map.remove(key);
    return map.size() === size && value === undefined ? ABSENT : (value as V);
  }

  /** @internal */
  override $atomically<T>(action: () => T): T {
    return this.$map instanceof BaseBidiMap ? this.$map.$atomically(action) : restoringOnFailure(this.$map, action);
  }

  /** A decorator of this one's family for the inverse, so that the inverse of that is this one again. @internal */
  protected $wrap(inverse: BidiMap<V, K>): BidiMap<V, K> {
    return new InverseDecorator(inverse);
  }

  /** The decorated map, for a write that is allowed now. @internal */
  private $target(): BidiMap<K, V> {
    requireWritable(this);
    requireUnlocked(this.$base, this.$reverse);
    return this.decorated();
  }
}

class InverseDecorator<K, V> extends AbstractBidiMapDecorator<K, V> {}
