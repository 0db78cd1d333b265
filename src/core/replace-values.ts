/** Giving stored keys new values, for `setValue` and `replaceAll`. Neither may cost any other key its pair or its value. */
import { ABSENT } from '../lang/absent';
import { DuplicateValueException, lostElement } from '../lang/exceptions';
import { IdentitySet } from '../storage/hash-table/element-sets';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import type { WritableHost } from '../views/host';
import { refusalOf, type Refuses } from './collisions';
import { Offer, type OfferTarget } from './offer';
import { bind, putOneWay, unbind, write } from './write';

interface Replaceable<K, V> extends OfferTarget<K, V>, WritableHost<K, V> {
  readonly $state: WriteState;
  readonly $reverse: Store<V, K> | undefined;
  $atomically<T>(action: () => T): T;
  $offer(key: K, value: V, refuses: Refuses): Offer<K, V>;
}

/** Offers `value` for a stored key. It throws, for a transaction to undo, if `put` has rebound another key instead. */
export function rebind<K, V>(map: Replaceable<K, V>, key: K, value: V): Offer<K, V> {
  if (map.$route === 'direct') return map.$offer(key, value, 'eviction');
  const before = map.$store.lookup(key, ABSENT);
  const offer = map.$offer(key, value, 'eviction');
  const { ofKey } = offer.collision;
  const isOtherKey = offer.outcome === 'stored' && ofKey !== undefined && !Object.is(ofKey[0], key);
  if (isOtherKey && !Object.is(before, value) && Object.is(before, map.$store.lookup(key, ABSENT)))
    throw refusalOf(offer.collision, 'anything');
  return offer;
}

/**
 * `replaceAll`. Where values trade places, the pairs that are still to come are taken out first, so that no `put` evicts
 * one. They come back in their old order.
 */
export function replaceValues<K, V>(map: Replaceable<K, V>, replacer: (key: K, value: V) => V): void {
  const pairs = pairsOf(map.$store);
  const results = map.$guarded(() => pairs.map(([key, value]) => replacer(key, value)));
  requireDistinct(map, pairs, results);
  const trades = map.$reverse !== undefined && doTrade(map, pairs, results);
  let finish: (() => void) | undefined;
  map.$atomically(() => {
    if (trades) finish = takeOut(map, pairs);
    pairs.forEach(([key, oldValue], i) => {
      let offer = rebind(map, key, results[i]);
      // An overridden `put` can make values trade places that did not as the replacer gave them.
      if (offer.outcome === 'refused' && !finish) {
        finish = takeOut(map, pairs.slice(i));
        offer = rebind(map, key, results[i]);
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

/** Returns the last step: if a decorator has turned to a copy since, the storage that it left gets its pairs back. */
function takeOut<K, V>(map: Replaceable<K, V>, pairs: readonly [K, V][]): () => void {
  const [base, reverse] = [map.$base, map.$reverse as Store<V, K>];
  for (const [key] of pairs) if (write(unbind, base, reverse, key) === ABSENT) throw lostElement(key);
  return () => {
    if (map.$base !== base) for (const [key, value] of pairs) write(bind, base, reverse, key, value);
  };
}

function requireDistinct<K, V>(map: Replaceable<K, V>, pairs: readonly [K, V][], results: readonly V[]): void {
  const claimed = map.$reverse?.scratch<K>();
  for (let i = 0; claimed && i < pairs.length; i++) {
    const [key, value] = [pairs[i][0], results[i]];
    const rival = claimed.lookup(value, ABSENT);
    if (rival !== ABSENT) throw new DuplicateValueException(key, value, [rival, value]);
    putOneWay(claimed, undefined, value, key);
  }
}

/** Whether a result is held by a key that comes after its own. */
function doTrade<K, V>(map: Replaceable<K, V>, pairs: readonly [K, V][], results: readonly V[]): boolean {
  const done = new IdentitySet<K>();
  return pairs.some(([key], i) => {
    done.add(key);
    const holder = map.$keyOf(results[i]);
    return holder !== ABSENT && !done.has(holder);
  });
}
