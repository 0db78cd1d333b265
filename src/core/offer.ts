import type { SortedSource, Source } from '../interfaces/seam';
import { ABSENT } from '../lang/absent';
import { areEqual } from '../lang/equality';
import type { Store } from '../storage/store';
import { type Collision, collisionOf, isRefused, isSamePair, refusalOf, type Refuses } from './collisions';
import { atomically, type Transactional } from './transaction';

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

/** The offers whose `put` is running, innermost first. They cannot be passed along: users' code lies in between. */
let open: readonly Offer<unknown, unknown>[] = [];

/**
 * One call of `put` whose collisions matter to the caller. An overridden `put` may change the pair, so the offer judges
 * what reaches the storage, against what the map held when the call began.
 */
export class Offer<K, V> {
  /** `'unseen'` if no pair reached the storage. */
  outcome: 'unseen' | 'stored' | 'refused' = 'unseen';
  /** What `put` returned. */
  result: V | undefined = undefined;
  /** The pair that was judged. Of several that one call stores, it is the first to collide. */
  collision: Collision<K, V>;
  /** Whether any of those pairs was for the key as it was given. */
  hasSeenKey = false;
  /** The old pairs that `put` has removed so far, and the new keys that it has stored. */
  private removed: [K, V][] | undefined;
  private added: K[] | undefined;

  constructor(
    readonly map: OfferTarget<K, V>,
    private readonly key: K,
    private readonly value: V,
    private readonly refuses: Refuses,
  ) {
    this.collision = { key, value, ofKey: undefined, ofValue: undefined };
  }

  accepts(collision: Collision<K, V>): boolean {
    if (this.outcome === 'refused') return false;
    this.hasSeenKey ||= Object.is(collision.key, this.key) || Object.is(collision.ofKey?.[0] ?? ABSENT, this.key);
    this.outcome = isRefused(collision, this.refuses) ? 'refused' : 'stored';
    if (this.outcome === 'refused' || !isRefused(this.collision, 'anything')) this.collision = collision;
    return this.outcome === 'stored';
  }

  /** Judges a pair that an overridden `put` is storing, leaving aside what that `put` has done before. */
  judge({ key, value, ofKey, ofValue }: Collision<K, V>): void {
    const { map, removed } = this;
    const old = (pair: [K, V] | undefined): typeof pair => (pair && this.added?.includes(pair[0]) ? undefined : pair);
    const collision = {
      key,
      value,
      ofKey: old(ofKey) ?? removed?.find((pair) => areSame(map.$base, key, pair[0])),
      ofValue: old(ofValue) ?? removed?.find((pair) => areSame(map.$reverse as Store<V, K>, value, pair[1])),
    };
    if (!this.accepts(collision)) this.orThrow();
    if (!collision.ofKey) (this.added ??= []).push(key);
  }

  noteRemoval(key: K, value: V): void {
    if (!this.added?.includes(key)) (this.removed ??= []).push([key, value]);
  }

  orThrow(position?: number): V | undefined {
    if (this.outcome === 'refused') throw refusalOf(this.collision, this.refuses, position);
    return this.result;
  }

  /** Makes the offer through a `put` that runs user code. A refusal is thrown through that code, and undoes it. */
  makeThroughPut(): Offer<K, V> {
    const { map, key, value } = this;
    const given = map.$route === 'hidden' ? this.asGiven() : undefined;
    if (given?.outcome === 'refused') return given;
    const [outer, store] = [open, map.$base];
    const writes = store.writes;
    try {
      atomically([map], () => {
        open = [this, ...outer];
        try {
          this.result = map.put(key, value);
        } finally {
          open = outer;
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
    // No pair was seen: `put` has stored it out of sight, or has found it there already, or has declined it.
    const isOutOfSight = given !== undefined && (map.$base !== store || store.writes !== writes);
    const verdict = isOutOfSight ? given : this.asGiven();
    verdict.result = this.result;
    return isOutOfSight || verdict.outcome === 'refused' || isSamePair(verdict.collision) ? verdict : this;
  }

  /** This offer, judged as if `put` would store the pair as it is. */
  private asGiven(): Offer<K, V> {
    const { map, key, value } = this;
    const offer = new Offer(map, key, value, this.refuses);
    offer.accepts(collisionOf(map.$base, map.$reverse as Store<V, K>, key, value));
    return offer;
  }
}

function areSame<T>(source: Source<T, unknown>, a: T, b: T): boolean {
  return 'rank' in source
    ? (source as SortedSource<T, unknown>).compare(a, b) === 0
    : areEqual(a, b, source.equivalence);
}

function flipped<K, V>({ key, value, ofKey, ofValue }: Collision<K, V>): Collision<V, K> {
  return { key: value, value: key, ofKey: ofValue && [ofValue[1], ofValue[0]], ofValue: ofKey && [ofKey[1], ofKey[0]] };
}

export function hasOpenOffers(): boolean {
  return open.length > 0;
}

/** Calls `action` with each open offer to the map of `store`, and with whether it was made to the same direction. */
function forOpenOffers<K, V>(
  store: Store<K, V>,
  action: (offer: Offer<unknown, unknown>, isSameWay: boolean) => void,
): void {
  const offers = open;
  // Asking a decorator for its storage runs `decorated()`, which may make a copy, and so come back here.
  open = [];
  try {
    for (const offer of offers) {
      const { state, isFlipped } = offer.map.$base;
      if (state === store.state) action(offer, isFlipped === store.isFlipped);
    }
  } finally {
    open = offers;
  }
}

/** Throws if an open offer refuses the pair. */
export function judgeForOpenOffers<K, V>(store: Store<K, V>, collision: Collision<K, V>): void {
  forOpenOffers(store, (offer, isSameWay) => offer.judge(isSameWay ? collision : flipped(collision)));
}

export function noteRemovalForOpenOffers<K, V>(store: Store<K, V>, key: K, value: V): void {
  forOpenOffers(store, (offer, isSameWay) =>
    isSameWay ? offer.noteRemoval(key, value) : offer.noteRemoval(value, key),
  );
}
