import { BaseBidiMap } from '../core/base-bidi-map';
import { AbstractBidiMapDecorator } from '../decorators/abstract-bidi-map-decorator';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange, NotInferred, ReadonlyChange } from '../interfaces/changes';
import { readChange } from '../interop/changes';
import { forEachPair } from '../interop/sources';
import { ABSENT, type Absent } from '../lang/absent';
import { ifIncomparable, withoutMinusZero } from '../lang/equality';
import { IllegalStateException } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { isSorted } from '../lang/store-kinds';
import { describe } from '../lang/strings';
import { IdentitySet } from '../storage/hash-table/element-sets';
import { isBidiMap, wrongKindOfMap } from '../utils/is-bidi-map';
import { collisionOf, isSamePair, refusalOf } from '../writes/collisions';

const ADVICE = 'List that pair in change.removed, or take one of the two out of change.added.';

/**
 * Wraps a user's own `BidiMap` that extends none of this library's classes. The wrapper supplies the internal methods
 * that `applyChange` needs, such as `$atomically` and `$checkedPut`.
 */
class Wrapper<K, V> extends AbstractBidiMapDecorator<K, V> {}

/**
 * Applies `change` to `map`: removes the pairs in `change.removed`, and stores the pairs in `change.added`. It counts
 * as one write, so listeners are called at most once, and a change that fails halfway is undone. Keys and values are
 * compared by the map's own equality.
 *
 * @remarks
 * In a {@link DualLinkedHashBidiMap}, new keys go at the end, and a key that gets a new value normally keeps its place.
 * The key moves to the end if an earlier pair of `added` takes its old value. Suppose that the map holds `ana=1`, and
 * `added` is `[['cy', 1], ['ana', 3]]`. Adding `cy=1` removes Ana's pair, so Ana is then added as a new key.
 *
 * In a map that ignores the case of its keys, a change can give a key a new spelling. Which spelling the map keeps
 * depends on the value:
 *
 * - If the value is new, the map keeps the old spelling, as `put` does. A change from `ana=1` to `Ana=2` leaves
 *   `ana=2`. An equal copy of an object, such as a `Date` from another thread, counts as a new value.
 * - If the value stays the same, the pair is removed and added again. A change from `ana=1` to `Ana=1` leaves `Ana=1`,
 *   and a {@link DualLinkedHashBidiMap} moves the pair to the end.
 *
 * A full {@link LRUBidiMap} drops old pairs to make room for the added ones. `change` does not list the dropped pairs,
 * so applying `invertChange(change)` does not bring them back. To undo the drops too, invert the change that
 * {@link observe} reports, which does list them.
 *
 * Take care when you send a change as JSON. `JSON.parse` creates new objects, so a map of arrays or plain objects needs
 * {@link structuralEquivalence} to find them. JSON also turns a `Date` into a string, and `undefined` or `Infinity`
 * into `null`, so convert those back first. Between threads, you can avoid JSON by sending the change with
 * `postMessage`.
 *
 * If a subclass's `put` stores several pairs in one call, only the first collision among those pairs is checked. A
 * later pair can evict another pair without an error.
 *
 * @throws {@link IllegalStateException} if the map lacks a pair of `removed`
 * @throws {@link CollisionException} if a pair of `added` collides with a pair that stays
 * @example
 * ```ts
 * const seats = new DualLinkedHashBidiMap({ ana: 1, bo: 2 });
 * applyChange(seats, { added: [['ana', 3]], removed: [['ana', 1]] });
 * seats.toString(); // => '{ana=3, bo=2}'
 * applyChange(seats, { added: [], removed: [['ana', 1]] }); // throws IllegalStateException
 * ```
 */
export function applyChange<K, V>(map: BidiMap<K, V>, change: ReadonlyChange<NotInferred<K>, NotInferred<V>>): void {
  if (!isBidiMap(map)) throw wrongKindOfMap('a mutable bidi map', map);
  const target = map instanceof BaseBidiMap ? (map as BaseBidiMap<K, V>) : new Wrapper(map);
  requireWritable(target);
  const checked = readChange<K, V>(change);
  target.$atomically(() => apply(target, checked));
}

function apply<K, V>(map: BaseBidiMap<K, V>, { added, removed }: BidiMapChange<K, V>): void {
  // `leaving` tracks the keys of `removed` whose old pairs have not been dealt with yet. An added pair is allowed to
  // overwrite or evict those pairs. Displacing any other pair is a collision.
  const leaving = new IdentitySet<K | Absent>();
  const removedKeys = removed.map(([key, value], position) => {
    const storedKey = storedKeyOfPair(map, key, value);
    // If `leaving` already has the key, then `removed` lists this pair twice. A pair cannot be removed twice, so the
    // repeat is reported as missing.
    const isListedOnce = leaving.add(storedKey);
    if (storedKey === ABSENT || !isListedOnce) throw missingPair(key, value, position);
    return storedKey;
  });

  // A sorted map throws if it cannot order an added key. `forEachPair` puts that pair's position into the error
  // message, which a plain loop would not do. It takes its pairs as a flat array: `[key, value, key, value, ...]`.
  const flatAdded = added.flat();
  const addedKeys: (K | Absent)[] = [];
  forEachPair<K, V>(flatAdded, (key, value) => addedKeys.push(keyToRebind(map, key, value)));
  const rebound = new IdentitySet(addedKeys);
  for (const key of removedKeys) {
    if (rebound.has(key)) continue;
    map.remove(key);
    leaving.delete(key);
  }

  forEachPair<K, V>(flatAdded, (key, value, position) => {
    // A subclass's `put` may alter the key or value, so collisions cannot be checked in advance. This stores the pair
    // first, and then checks which pairs it displaced. If a check throws, the transaction that `applyChange` opened
    // undoes the write.
    const { collision } = map.$checkedPut(key, value, 'nothing');
    const { ofKey, ofValue } = collision;
    if (ofKey && !leaving.has(ofKey[0])) throw refusalOf(collision, 'anything', position, ADVICE);
    if (ofValue && !leaving.has(ofValue[0])) throw refusalOf(collision, 'eviction', position, ADVICE);
    // The key's old pair is now dealt with, so a second added pair with an equal key is a duplicate.
    leaving.delete(addedKeys[position]);
    if (ofKey) leaving.delete(ofKey[0]);
  });
}

/**
 * Decides whether an added pair can simply be `put` over an existing key. If so, returns the key object that the map
 * holds. Returns `ABSENT` if the map lacks `key`.
 *
 * It also returns `ABSENT` if only the key object changes, as when 'ana'=1 becomes 'Ana'=1 in a map that ignores case.
 * `put` would keep 'ana', so the caller has to remove the old pair first.
 */
function keyToRebind<K, V>(map: BaseBidiMap<K, V>, key: K, value: V): K | Absent {
  const storedKey = map.$store.storedKey(key, ABSENT);
  if (storedKey === ABSENT || Object.is(storedKey, withoutMinusZero(key))) return storedKey;
  return Object.is(map.$store.lookup(key, ABSENT), value) ? ABSENT : storedKey;
}

function missingPair(key: unknown, value: unknown, position: number): Error {
  return new IllegalStateException(
    `change.removed item ${position}: the map lacks the pair ${describe(key)}=${describe(value)}. ` +
      'The change was made for another state of the map.',
  );
}

/** Returns the key object that `map` holds for this pair, or `ABSENT` if the map lacks the pair. */
function storedKeyOfPair<K, V>(map: BaseBidiMap<K, V>, key: K, value: V): K | Absent {
  try {
    const found = collisionOf(map.$store, map.$reverse, key, value);
    return found.ofKey && isSamePair(found) ? found.ofKey[0] : ABSENT;
  } catch (error) {
    // A sorted map throws when it is asked for a key or value that it cannot order, such as `null`. The map cannot hold
    // such a pair, so the answer is `ABSENT`. `ifIncomparable` throws any other error again.
    const sortedStore = [map.$store, map.$reverse].find(isSorted);
    return ifIncomparable(error, ABSENT, sortedStore);
  }
}
