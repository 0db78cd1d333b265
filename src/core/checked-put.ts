/**
 * A `put` whose collisions matter to the caller: `add`, `tryAdd`, `putUnique`, `insert`, `setValue` and `replaceAll`.
 *
 * These methods cannot look for a collision first and then call `put`, because an overridden `put` may change the key or
 * the value. So they call `put`, and the collision is judged at the moment when a pair reaches the storage.
 */
import type { SortedStore, ReadableStore } from '../interfaces/readable-store';
import { ABSENT } from '../lang/absent';
import { areEqual } from '../lang/equality';
import type { Store } from '../storage/store';
import { type Collision, collisionOf, isRefused, isSamePair, refusalOf, type Refuses } from './collisions';
import { atomically, innermostTransaction, type Transactional } from './transaction';

/** What a checked put needs from its map. */
export interface CheckedPutTarget<K, V> extends Transactional {
  readonly $wholeStore: Store<K, V>;
  readonly $reverse: Store<V, K> | undefined;
  put(key: K, value: V): V | undefined;
}

/** One call of `put`, and the verdict on the pairs that it stored or tried to store. */
export class CheckedPut<K, V> {
  /** Stays `'unseen'` if no pair reaches the storage. */
  outcome: 'unseen' | 'stored' | 'refused' = 'unseen';
  /** What `put` returned. */
  result: V | undefined = undefined;
  /** The pair that was judged. If an overridden `put` stores several pairs, this is the first that collided. */
  collision: Collision<K, V>;
  /** Whether any pair that reached the storage had the key that the caller gave. */
  hasSeenKey = false;
  /** The pairs that an overridden `put` has removed so far. They still count as collisions. */
  private removed: [K, V][] | undefined;
  /** The new keys that an overridden `put` has stored so far. They do not count as collisions. */
  private added: K[] | undefined;

  constructor(
    private readonly map: CheckedPutTarget<K, V>,
    private readonly key: K,
    private readonly value: V,
    private readonly refuses: Refuses,
  ) {
    this.collision = { key, value, ofKey: undefined, ofValue: undefined };
  }

  /** Records the verdict on a pair that is about to be stored, and returns whether storing may go ahead. */
  accepts(collision: Collision<K, V>): boolean {
    if (this.outcome === 'refused') return false;
    this.hasSeenKey ||= Object.is(collision.key, this.key) || Object.is(collision.ofKey?.[0] ?? ABSENT, this.key);
    this.outcome = isRefused(collision, this.refuses) ? 'refused' : 'stored';
    if (this.outcome === 'refused' || !isRefused(this.collision, 'anything')) this.collision = collision;
    return this.outcome === 'stored';
  }

  /**
   * Throws if the pair that an overridden `put` is writing to `store` is refused. The pair is judged against what the map
   * held when the call began, so a `put` that first removes the pair in its way is still refused.
   */
  judge(store: Store<unknown, unknown>, found: Collision<unknown, unknown>): void {
    const { map, removed } = this;
    const { key, value, ofKey, ofValue } = (this.isInverse(store) ? flipped(found) : found) as Collision<K, V>;
    const old = (pair: [K, V] | undefined): typeof pair => (pair && this.added?.includes(pair[0]) ? undefined : pair);
    const collision = {
      key,
      value,
      ofKey: old(ofKey) ?? removed?.find((pair) => areSameKey(map.$wholeStore, key, pair[0])),
      ofValue: old(ofValue) ?? removed?.find((pair) => areSameKey(map.$reverse as Store<V, K>, value, pair[1])),
    };
    if (!this.accepts(collision)) this.orThrow();
    if (!collision.ofKey) (this.added ??= []).push(key);
  }

  /** Notes that an overridden `put` has removed a pair from `store`. */
  noteRemoval(store: Store<unknown, unknown>, key: unknown, value: unknown): void {
    const pair = (this.isInverse(store) ? [value, key] : [key, value]) as [K, V];
    if (!this.added?.includes(pair[0])) (this.removed ??= []).push(pair);
  }

  /** Returns what `put` returned, or throws the duplicate exception if the pair was refused. */
  orThrow(position?: number): V | undefined {
    if (this.outcome === 'refused') throw refusalOf(this.collision, this.refuses, position);
    return this.result;
  }

  /**
   * Calls an overridden `put` in a transaction, which also carries this object to the storage. A refusal is thrown
   * through the user's code, and undoes what that code has written.
   *
   * @returns the verdict, or `undefined` if `put` returned without any pair reaching the storage
   */
  callPut(): CheckedPut<K, V> | undefined {
    const { map, key, value } = this;
    const put = (): void => {
      this.result = map.put(key, value);
      // Throws the refusal again, in case the user's `put` has caught it.
      this.orThrow();
    };
    try {
      atomically([map], put, this);
    } catch (error) {
      // A `put` that throws before it stores may have noticed the collision itself. Then the collision is reported.
      const verdict = this.outcome === 'unseen' ? this.judgeAsGiven() : this;
      if (verdict.outcome === 'refused') return verdict;
      throw error;
    }
    return this.outcome === 'unseen' ? undefined : this;
  }

  /** Gives the verdict on a `put` that stored nothing. It may have seen a collision, or that the pair was already there. */
  judgeSkippedPut(): CheckedPut<K, V> {
    const verdict = this.judgeAsGiven();
    verdict.result = this.result;
    return verdict.outcome === 'refused' || isSamePair(verdict.collision) ? verdict : this;
  }

  /** Gives the verdict that the caller's own key and value would get now, without storing anything. */
  judgeAsGiven(): CheckedPut<K, V> {
    const { map, key, value } = this;
    const verdict = new CheckedPut(map, key, value, this.refuses);
    verdict.accepts(collisionOf(map.$wholeStore, map.$reverse as Store<V, K>, key, value));
    return verdict;
  }

  private isInverse(store: Store<unknown, unknown>): boolean {
    return store.isFlipped !== this.map.$wholeStore.isFlipped;
  }
}

function areSameKey<T>(store: ReadableStore<T, unknown>, a: T, b: T): boolean {
  return 'rank' in store ? (store as SortedStore<T, unknown>).compare(a, b) === 0 : areEqual(a, b, store.equivalence);
}

function flipped<K, V>({ key, value, ofKey, ofValue }: Collision<K, V>): Collision<V, K> {
  return { key: value, value: key, ofKey: ofValue && [ofValue[1], ofValue[0]], ofValue: ofKey && [ofKey[1], ofKey[0]] };
}

/** Whether an overridden `put` is running for a checked put, on any map. */
export function isInCheckedPut(): boolean {
  return innermostTransaction()?.isInCheckedPut === true;
}

/** Returns the running checked puts, innermost first, on the map that `store` belongs to and is being written to. */
export function checkedPutsOn<K, V>(store: Store<K, V>): CheckedPut<unknown, unknown>[] {
  const found = [];
  for (let open = innermostTransaction(); open; open = open.outer) {
    if (open.checkedPut && open.hasJoined(store.state)) found.push(open.checkedPut);
  }
  return found;
}
