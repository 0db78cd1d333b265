/**
 * A checked put is a call of `put` that also finds out whether the key or the value is already taken (a collision), and
 * may refuse the pair. `add`, `tryAdd`, `putUnique`, `insert`, `setValue` and `replaceAll` are built on it.
 *
 * These methods cannot look for a collision first and then call `put`, because an overridden `put` may change the key
 * or the value. Instead they call `put`, and the collision is checked just before a pair is written to the stores.
 * If a bidi map's `put` is not overridden, they skip it and run `putPair` directly.
 */
import type { ReadableStore } from '../interfaces/readable-store';
import { ABSENT } from '../lang/absent';
import { areEqual } from '../lang/equality';
import { isSorted } from '../lang/store-kinds';
import type { Store } from '../storage/store';
import { type Collision, collisionOf, isRefused, isSamePair, refusalOf, type Refuses } from './collisions';
import { atomically, innermostTransaction, type PairJudge, type Transactional } from './transaction';

/** The members of a map that `CheckedPut` uses: the map's two stores, and its public `put`. */
export interface CheckedPutTarget<K, V> extends Transactional {
  readonly $wholeStore: Store<K, V>;
  readonly $reverse: Store<V, K> | undefined;
  put(key: K, value: V): V | undefined;
}

/**
 * Methods such as `add` work by calling `put`, but must be able to refuse a duplicate. One `CheckedPut` goes with each
 * such call. Just before the pair is stored, it is told whether the key or the value is taken. It then decides whether
 * to allow the write, and records the outcome.
 */
export class CheckedPut<K, V> implements PairJudge {
  /** Whether the pair was stored or refused. It stays `'unseen'` if `put` never tries to store a pair in this map. */
  outcome: 'unseen' | 'stored' | 'refused' = 'unseen';
  /** The return value of the map's `put`, which is normally the key's previous value. */
  result: V | undefined = undefined;
  /**
   * The pair that `put` tried to store, together with any existing pairs that have the same key or the same value.
   *
   * An overridden `put` may store several pairs. If one was refused, this field describes that pair. If none was
   * refused, it describes the first pair that collided. If none collided, it describes the last pair.
   */
  collision: Collision<K, V>;
  /**
   * Whether `put` tried to store the key that it was called with. An overridden `put` may store a different key
   * instead, such as `'a'` for `'A'`.
   */
  hasSeenKey = false;
  /**
   * The pairs that an overridden `put` has removed during this call. They still count as collisions. Otherwise an
   * override could make `add` accept a duplicate, simply by removing the old pair first.
   */
  private removed: [K, V][] | undefined;
  /**
   * The new keys that an overridden `put` has stored during this call. Their pairs do not count as collisions, because
   * they were not in the map when the call began.
   */
  private added: K[] | undefined;

  constructor(
    private readonly map: CheckedPutTarget<K, V>,
    private readonly key: K,
    private readonly value: V,
    private readonly refuses: Refuses,
  ) {
    this.collision = { key, value, ofKey: undefined, ofValue: undefined };
  }

  /**
   * Decides whether the pair that `collision` describes may be stored, and records the decision in `outcome`. Returns
   * `true` if it may. Once a pair has been refused, every later pair of the same call is refused too.
   */
  accepts(collision: Collision<K, V>): boolean {
    if (this.outcome === 'refused') return false;
    this.hasSeenKey ||= Object.is(collision.key, this.key) || Object.is(collision.ofKey?.[0] ?? ABSENT, this.key);
    this.outcome = isRefused(collision, this.refuses) ? 'refused' : 'stored';
    if (this.outcome === 'refused' || !isRefused(this.collision, 'anything')) this.collision = collision;
    return this.outcome === 'stored';
  }

  /**
   * Checks a pair that an overridden `put` is about to write to `store`. Throws `DuplicateKeyException` or
   * `DuplicateValueException` if the pair is refused.
   *
   * Pairs that the override has removed during this call still count as collisions. Pairs that it has added under new
   * keys do not count.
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
    if (collision.ofKey) return;
    this.added ??= [];
    this.added.push(key);
  }

  /** Remembers a pair that an overridden `put` has removed, so that `judge` still counts the pair as a collision. */
  noteRemoval(store: Store<unknown, unknown>, key: unknown, value: unknown): void {
    const pair = (this.isInverse(store) ? [value, key] : [key, value]) as [K, V];
    if (this.added?.includes(pair[0])) return;
    this.removed ??= [];
    this.removed.push(pair);
  }

  /** Returns what `put` returned, or throws the duplicate exception if the pair was refused. */
  orThrow(position?: number, advice?: string): V | undefined {
    if (this.outcome === 'refused') throw refusalOf(this.collision, this.refuses, position, advice);
    return this.result;
  }

  /**
   * Calls the map's overridden `put` in a transaction. Before `putPair` stores a pair, it finds this `CheckedPut` on
   * the transaction and calls `judge`. If `judge` refuses the pair, it throws, which undoes the override's writes. This
   * method catches that exception, and returns a `CheckedPut` whose `outcome` is `'refused'`.
   *
   * @returns a `CheckedPut` that holds the outcome, or `undefined` if `put` returned without trying to store a pair
   */
  callPut(): CheckedPut<K, V> | undefined {
    const { map, key, value } = this;
    const put = (): void => {
      this.result = map.put(key, value);
      // The overridden `put` may have caught the exception for a refused pair. If so, that exception is thrown anew
      // here, so that the transaction is still rolled back.
      this.orThrow();
    };
    try {
      atomically([map], put, this);
    } catch (error) {
      // The call of `put` has failed, and its writes have been undone. If a pair was refused, the refusal is returned
      // instead of the error. An override may also spot a duplicate itself, and throw before it tries to store
      // anything. In that case the caller's key and value are checked here, so that the duplicate still counts as a
      // refusal.
      const verdict = this.outcome === 'unseen' ? this.judgeAsGiven() : this;
      if (verdict.outcome === 'refused') return verdict;
      throw error;
    }
    return this.outcome === 'unseen' ? undefined : this;
  }

  /**
   * Works out the outcome when an overridden `put` has returned without storing anything. The caller's key and value
   * are checked against the map, and the first case that applies decides:
   *
   * - `'refused'`: they collide in a way that `refuses` forbids.
   * - `'stored'`: the map already holds exactly this pair.
   * - `'unseen'`: the override simply ignored the pair.
   */
  judgeSkippedPut(): CheckedPut<K, V> {
    const verdict = this.judgeAsGiven();
    verdict.result = this.result;
    return verdict.outcome === 'refused' || isSamePair(verdict.collision) ? verdict : this;
  }

  /**
   * Checks the caller's key and value against the map as it is now, without calling `put` or storing anything. Returns
   * a new `CheckedPut` whose `outcome` says whether that pair would be stored or refused.
   */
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
  return isSorted(store) ? store.compare(a, b) === 0 : areEqual(a, b, store.equivalence);
}

function flipped<K, V>({ key, value, ofKey, ofValue }: Collision<K, V>): Collision<V, K> {
  return { key: value, value: key, ofKey: ofValue && [ofValue[1], ofValue[0]], ofValue: ofKey && [ofKey[1], ofKey[0]] };
}

/** Whether a method such as `add` or `putUnique` is in the middle of calling an overridden `put`, on any map. */
export function isInCheckedPut(): boolean {
  return innermostTransaction()?.isInCheckedPut === true;
}

/**
 * Finds the calls, such as `add`, that are running an overridden `put` on the map that owns `store`. Returns their
 * `CheckedPut` objects, innermost first.
 *
 * Call this only during a write to `store`. It finds the calls through their transactions, and a map joins a
 * transaction only when the map is written to.
 */
function checkedPutsOn<K, V>(store: Store<K, V>): PairJudge[] {
  const found = [];
  for (let open = innermostTransaction(); open; open = open.outer) {
    if (open.checkedPut && open.hasJoined(store.state)) found.push(open.checkedPut);
  }
  return found;
}

/** Lets each call, such as `add`, that is running an overridden `put` on this map accept or refuse a new pair. */
export function judgeInCheckedPuts<K, V>(store: Store<K, V>, collision: Collision<K, V>): void {
  for (const running of checkedPutsOn(store)) running.judge(store, collision);
}

/**
 * Tells each call, such as `add`, that is running an overridden `put` on this map that a pair was removed. This loop is
 * kept out of `removePair`, which then stays small enough for the JavaScript engine to inline.
 */
export function noteRemovalInCheckedPuts<K, V>(store: Store<K, V>, key: K, value: V): void {
  for (const running of checkedPutsOn(store)) running.noteRemoval(store, key, value);
}
