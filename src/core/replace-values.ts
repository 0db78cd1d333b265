/** Giving stored keys new values, for `setValue` and `replaceAll`. Neither may cost any other key its pair or its value. */
import { ABSENT } from '../lang/absent';
import { DuplicateValueException } from '../lang/exceptions';
import { IdentitySet } from '../storage/hash-table/element-sets';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import type { WritableHost } from '../views/host';
import { isSamePair, refusalOf, type Refuses } from './collisions';
import { Offer, type OfferTarget } from './offer';
import { atomically } from './transaction';
import { bind, putOneWay, write } from './write';

interface Replaceable<K, V> extends OfferTarget<K, V>, WritableHost<K, V> {
  readonly $state: WriteState;
  readonly $reverse: Store<V, K> | undefined;
  $atomically<T>(action: () => T): T;
  $offer(key: K, value: V, refuses: Refuses): Offer<K, V>;
}

/** Offers `value` for a stored key. It throws, for a transaction to undo, if `put` has rebound another key instead. */
export function rebind<K, V>(map: Replaceable<K, V>, key: K, oldValue: V, value: V): Offer<K, V> {
  const offer = map.$offer(key, value, 'eviction');
  const { outcome, collision, hasSeenKey } = offer;
  if (outcome !== 'stored' || hasSeenKey || !collision.ofKey || isSamePair(collision)) return offer;
  // A `put` may skip a pair that is there already, and it may store an equal key.
  if (Object.is(oldValue, value) || Object.is(collision.ofKey[0], map.$base.storedKey(key, ABSENT))) return offer;
  throw refusalOf(collision, 'anything');
}

/**
 * `replaceAll`. Where values trade places, the keys that are still to come are taken out first, so that no `put` evicts
 * one. They come back in their old order.
 */
export function replaceValues<K, V>(map: Replaceable<K, V>, replacer: (key: K, value: V) => V): void {
  const pairs = pairsOf(map.$store);
  const results = map.$guarded(() => pairs.map(([key, value]) => replacer(key, value)));
  const keys = pairs.map(([key]) => key);
  requireDistinct(map, keys, results);
  const trade = map.$reverse ? firstTrade(map, keys, results) : -1;
  let finish: (() => void) | undefined;
  map.$atomically(() => {
    if (trade >= 0)
      finish = takeOut(map, map.$route === 'hidden' ? afterRehearsal(map, pairs, keys[trade], results[trade]) : pairs);
    pairs.forEach(([key, oldValue], i) => {
      let offer = rebind(map, key, oldValue, results[i]);
      // An overridden `put` can make values trade places that did not as the replacer gave them.
      if (offer.outcome === 'refused' && !finish) {
        finish = takeOut(map, pairs.slice(i));
        offer = rebind(map, key, oldValue, results[i]);
      }
      offer.orThrow();
      if (!finish || map.$store.has(key)) return;
      // It ignored the result, so the key keeps its value.
      offer = new Offer(map, key, oldValue, 'anything');
      write(bind, map.$base, map.$reverse as Store<V, K>, key, oldValue, offer);
      offer.orThrow();
    });
    finish?.();
  });
  if (finish) map.$base.state.moves++;
}

/** Returns the last step: if a decorator turns to a copy only after this, the map that it left gets its pairs back. */
function takeOut<K, V>(map: Replaceable<K, V>, pairs: readonly [K, V][]): () => void {
  map.$removeKeys(pairs.map(([key]) => key));
  const [base, reverse] = [map.$base, map.$reverse as Store<V, K>];
  return () => {
    if (map.$base !== base) for (const [key, value] of pairs) write(bind, base, reverse, key, value);
  };
}

/**
 * Makes one `put` and undoes it, so that a decorator which copies on write does so before the map that it shares loses
 * any key. Returns the pairs that are left: a write that the library cannot see is not undone.
 */
function afterRehearsal<K, V>(map: Replaceable<K, V>, pairs: readonly [K, V][], key: K, value: V): [K, V][] {
  try {
    atomically([map], () => {
      map.put(key, value);
      throw new Error();
    });
  } catch {
    // If `put` objects to the pair itself, it will say so again.
  }
  return pairs.filter((pair) => map.$store.has(pair[0]));
}

function requireDistinct<K, V>(map: Replaceable<K, V>, keys: readonly K[], results: readonly V[]): void {
  const claimed = map.$reverse?.scratch<K>();
  for (let i = 0; claimed && i < keys.length; i++) {
    const [key, value] = [keys[i], results[i]];
    const rival = claimed.lookup(value, ABSENT);
    if (rival !== ABSENT) throw new DuplicateValueException(key, value, [rival, value]);
    putOneWay(claimed, undefined, value, key);
  }
}

/** The index of the first result that is held by a key after its own, or -1. */
function firstTrade<K, V>(map: Replaceable<K, V>, keys: readonly K[], results: readonly V[]): number {
  const done = new IdentitySet<K>();
  return keys.findIndex((key, i) => {
    done.add(key);
    const holder = map.$keyOf(results[i]);
    return holder !== ABSENT && !done.has(holder);
  });
}
