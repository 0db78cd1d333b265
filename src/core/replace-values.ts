import { ABSENT } from '../lang/absent';
import { DuplicateValueException } from '../lang/exceptions';
import { IdentitySet } from '../storage/hash-table/element-sets';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import type { WritableHost } from '../views/host';
import type { Refuses } from './collisions';
import { Offer, type OfferTarget } from './offer';
import { bind, putOneWay, write } from './write';

/** What `replaceValues` needs from a map. */
interface Replaceable<K, V> extends OfferTarget<K, V>, WritableHost<K, V> {
  readonly $state: WriteState;
  readonly $reverse: Store<V, K> | undefined;
  $atomically<T>(action: () => T): T;
  $offer(key: K, value: V, refuses: Refuses): Offer<K, V>;
}

/**
 * `replaceAll`. Where values trade places, the keys that are still to come are taken out first, so that no `put` evicts
 * one. They come back in their old order.
 */
export function replaceValues<K, V>(map: Replaceable<K, V>, replacer: (key: K, value: V) => V): void {
  const pairs = pairsOf(map.$store);
  const results = map.$guarded(() => pairs.map(([key, value]) => replacer(key, value)));
  const keys = pairs.map(([key]) => key);
  let areOut = judge(map, keys, results);
  map.$atomically(() => {
    if (areOut) map.$removeKeys(keys);
    pairs.forEach(([key, oldValue], i) => {
      let offer = map.$offer(key, results[i], 'eviction');
      // An overridden `put` can make values trade places that did not as the replacer gave them.
      if (offer.outcome === 'refused' && !areOut) {
        areOut = map.$removeKeys(keys.slice(i));
        offer = map.$offer(key, results[i], 'eviction');
      }
      offer.orThrow();
      if (!areOut || map.$store.has(key)) return;
      // It ignored the result, so the key keeps its value.
      offer = new Offer(map, key, oldValue, 'anything');
      write(bind, map.$base, map.$reverse as Store<V, K>, key, oldValue, offer);
      offer.orThrow();
    });
  });
  if (areOut) map.$base.state.moves++;
}

/** Throws if two results are equal on a bidi map. Returns whether one is held by a key that comes after its own. */
function judge<K, V>(map: Replaceable<K, V>, keys: readonly K[], results: readonly V[]): boolean {
  const claimed = map.$reverse?.scratch<K>();
  const done = new IdentitySet<K>();
  let trades = false;
  for (let i = 0; claimed && i < keys.length; i++) {
    const [key, value] = [keys[i], results[i]];
    const rival = claimed.lookup(value, ABSENT);
    if (rival !== ABSENT) throw new DuplicateValueException(key, value, [rival, value]);
    putOneWay(claimed, undefined, value, key);
    done.add(key);
    const holder = map.$keyOf(value);
    trades ||= holder !== ABSENT && !done.has(holder);
  }
  return trades;
}
