import { BaseBidiMap } from '../core/base-bidi-map';
import { collisionOf, isSamePair } from '../core/collisions';
import { AbstractBidiMapDecorator } from '../decorators/abstract-bidi-map-decorator';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange, NotInferred, ReadonlyChange } from '../interfaces/changes';
import { readChange } from '../interop/changes';
import { forEachPair } from '../interop/sources';
import { ABSENT, type Absent } from '../lang/absent';
import { ifIncomparable } from '../lang/equality';
import { DuplicateKeyException, DuplicateValueException, IllegalStateException } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { describe } from '../lang/strings';
import { IdentitySet } from '../storage/hash-table/element-sets';
import { isBidiMap, wrongKindOfMap } from './is-bidi-map';

/**
 * Wraps a user's own `BidiMap` that extends none of this library's classes. The wrapper supplies the internal methods
 * that `applyChange` needs, such as `$atomically` and `$checkedPut`.
 */
class Wrapper<K, V> extends AbstractBidiMapDecorator<K, V> {}

/**
 * Applies `change` to `map`: removes the pairs in `change.removed`, and stores the pairs in `change.added`. It counts
 * as one write, so listeners are called once, and a change that fails halfway is undone.
 *
 * A key that is in both lists gets its new value through `put`. In a linked map that key keeps its position, unless
 * another pair of the change takes its old value first. Keys and values are compared by the map's own equality.
 * If the change only replaces a key with an equal object, the pair is removed and added again with that object.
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
  // `leaving` holds the keys whose pairs the change removes and that are still in the map. An added pair may overwrite
  // or evict only those pairs.
  const leaving = new IdentitySet<K | Absent>();
  const removedKeys = removed.map(([key, value], position) => {
    const storedKey = storedKeyOfPair(map, key, value);
    // A pair that is listed twice is missing the second time.
    if (storedKey === ABSENT || leaving.has(storedKey)) throw missingPair(key, value, position);
    leaving.add(storedKey);
    return storedKey;
  });

  // `forEachPair` takes a flat array. It is used here because it adds the item's position to a comparator's error.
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
    // Stores the pair first and checks what it displaced afterwards, because an overridden `put` may change the key or
    // value. If a check throws, the surrounding transaction undoes the write.
    const { collision } = map.$checkedPut(key, value, 'nothing');
    const { ofKey, ofValue } = collision;
    if (ofKey && !leaving.has(ofKey[0])) throw new DuplicateKeyException(key, value, ofKey, position);
    if (ofValue && !leaving.has(ofValue[0])) throw new DuplicateValueException(key, value, ofValue, position);
    leaving.delete(addedKeys[position]);
  });
}

/**
 * Returns the stored key that `put` will give the added `value`. Returns `ABSENT` if the map lacks `key`, or if the key
 * already has that very value and only the key object is new, as when 'ana' becomes 'Ana' in a map that ignores case.
 * The old pair must then be removed first, because `put` would keep the old key object.
 */
function keyToRebind<K, V>(map: BaseBidiMap<K, V>, key: K, value: V): K | Absent {
  const storedKey = map.$store.storedKey(key, ABSENT);
  const replacesOnlyKey = storedKey !== key && storedKey !== ABSENT && map.$store.lookup(key, ABSENT) === value;
  return replacesOnlyKey ? ABSENT : storedKey;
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
    // Answers "not found" if a sorted map threw because it cannot order the key or the value, such as `null`.
    const sortedStore = [map.$store, map.$reverse].find((store) => 'rank' in store);
    return ifIncomparable(error, ABSENT, sortedStore);
  }
}
