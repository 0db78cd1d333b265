import type { SortedSource, Source } from '../interfaces/seam';
import { ABSENT } from '../lang/absent';
import { areEqual } from '../lang/equality';
import { DuplicateKeyException, DuplicateValueException } from '../lang/exceptions';
import type { Store } from '../storage/store';
import { atomically, type Transactional } from './transaction';

/** Which collisions an offer refuses: none, the eviction of another key, or any. */
export type Refuses = 'nothing' | 'eviction' | 'anything';

/** What an offer needs from the map that it is made to. */
export interface OfferTarget<K, V> extends Transactional {
  readonly $base: Store<K, V>;
  readonly $reverse: Store<V, K> | undefined;
  readonly $route: Route;
  put(key: K, value: V): V | undefined;
}

/**
 * How a map's `put` leads to its storage: with no user code in between; through user code; or through user code that
 * may write where the library cannot see it, as to a copy that then takes the storage's place.
 */
export type Route = 'direct' | 'overridden' | 'hidden';

type Held<K, V> = [K, V] | undefined;

/** The offers whose `put` is running, innermost first. They cannot be passed along: users' code lies in between. */
const open: Offer<unknown, unknown>[] = [];

/**
 * One call of `put` whose collisions matter to the caller. An overridden `put` may change the pair, so the offer judges
 * what reaches the storage, against what the map held when the call began.
 */
export class Offer<K, V> {
  /** `'unseen'` if no pair reached the storage. */
  outcome: 'unseen' | 'stored' | 'refused' = 'unseen';
  /** What `put` returned. */
  result: V | undefined = undefined;
  /** The pairs that held the key and the value. */
  ofKey: Held<K, V> = undefined;
  ofValue: Held<K, V> = undefined;
  /** What `put` has removed so far. */
  removed: [K, V][] | undefined = undefined;

  constructor(
    readonly map: OfferTarget<K, V>,
    private key: K,
    private value: V,
    private readonly refuses: Refuses,
  ) {}

  /** Whether the key and the value were held by one and the same pair. */
  get wasThere(): boolean {
    return this.ofKey !== undefined && this.ofValue !== undefined && Object.is(this.ofKey[0], this.ofValue[0]);
  }

  accepts(key: K, value: V, ofKey: Held<K, V>, ofValue: Held<K, V>): boolean {
    if (this.outcome === 'refused') return false;
    const { removed, map, refuses } = this;
    ofKey ??= removed?.find((pair) => areSame(map.$base, key, pair[0]));
    ofValue ??= removed?.find((pair) => areSame(map.$reverse as Store<V, K>, value, pair[1]));
    const evicts = ofValue !== undefined && !(ofKey && Object.is(ofKey[0], ofValue[0]));
    const isRefused = refuses !== 'nothing' && (evicts || (refuses === 'anything' && ofKey !== undefined));
    // Of several pairs that one call stores, the first to collide is the one to tell of.
    if (isRefused || !(this.ofKey ?? this.ofValue)) {
      this.key = key;
      this.value = value;
      this.ofKey = ofKey;
      this.ofValue = ofValue;
    }
    this.outcome = isRefused ? 'refused' : 'stored';
    return !isRefused;
  }

  /** The error of a refused offer. */
  refusal(position?: number): Error {
    return this.ofKey && this.refuses === 'anything'
      ? new DuplicateKeyException(this.key, this.value, this.ofKey, position)
      : new DuplicateValueException(this.key, this.value, this.ofValue as [K, V], position);
  }

  orThrow(position?: number): V | undefined {
    if (this.outcome === 'refused') throw this.refusal(position);
    return this.result;
  }

  /** Makes the offer through a `put` that runs user code. A refusal is thrown through that code, and undoes it. */
  makeThroughPut(): Offer<K, V> {
    const { map, key, value } = this;
    const given = map.$route === 'hidden' ? this.asGiven() : undefined;
    if (given?.outcome === 'refused') return given;
    try {
      atomically([map], () => {
        open.unshift(this);
        try {
          this.result = map.put(key, value);
        } finally {
          open.shift();
        }
        this.orThrow();
      });
    } catch (error) {
      // A `put` that throws before it stores may have seen the collision itself.
      const verdict = this.outcome === 'unseen' ? this.asGiven() : this;
      if (verdict.outcome === 'refused') return verdict;
      throw error;
    }
    if (this.outcome !== 'unseen') return this;
    const verdict = given ?? this.asGiven();
    verdict.result = this.result;
    return given || verdict.outcome === 'refused' || verdict.wasThere ? verdict : this;
  }

  /** This offer, judged as if `put` would store the pair as it is. */
  private asGiven(): Offer<K, V> {
    const { map, key, value } = this;
    const offer = new Offer(map, key, value, this.refuses);
    offer.accepts(key, value, ...collisionsOf(map.$base, map.$reverse as Store<V, K>, key, value));
    return offer;
  }
}

function areSame<T>(source: Source<T, unknown>, a: T, b: T): boolean {
  return 'rank' in source
    ? (source as SortedSource<T, unknown>).compare(a, b) === 0
    : areEqual(a, b, source.equivalence);
}

function swapped<K, V>(pair: Held<K, V>): Held<V, K> {
  return pair && [pair[1], pair[0]];
}

/** The stored pairs that hold `key` and `value`. */
export function collisionsOf<K, V>(
  normal: Source<K, V>,
  reverse: Source<V, K>,
  key: K,
  value: V,
): [Held<K, V>, Held<K, V>] {
  const held = normal.lookup(key, ABSENT);
  const holder = reverse.lookup(value, ABSENT);
  return [
    held === ABSENT ? undefined : [normal.storedKey(key, key), held],
    holder === ABSENT ? undefined : [holder, reverse.storedKey(value, value)],
  ];
}

export function hasOpenOffers(): boolean {
  return open.length > 0;
}

/** Throws if an open offer to the map of `store` refuses the pair. */
export function judgeForOpenOffers<K, V>(
  store: Store<K, V>,
  key: K,
  value: V,
  ofKey: Held<K, V>,
  ofValue: Held<K, V>,
): void {
  for (const offer of open) {
    const { state, isFlipped } = offer.map.$base;
    if (state !== store.state) continue;
    if (isFlipped === store.isFlipped) offer.accepts(key, value, ofKey, ofValue);
    else offer.accepts(value, key, swapped(ofValue), swapped(ofKey));
    offer.orThrow();
  }
}

export function noteRemovalForOpenOffers<K, V>(store: Store<K, V>, key: K, value: V): void {
  for (const offer of open) {
    const { state, isFlipped } = offer.map.$base;
    if (state === store.state) (offer.removed ??= []).push(isFlipped === store.isFlipped ? [key, value] : [value, key]);
  }
}
