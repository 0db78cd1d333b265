import type { ReadonlyIterableMap, SortedMap } from '../index';
import { isUnmodifiable } from '../index';
import { type Checks, same, START, throws } from './fixture';

const MAP_MUTATORS =
  'put putAll putIfAbsent remove replace replaceAll compute computeIfAbsent computeIfPresent merge clear ' +
  'removeValue insert putUnique add tryAdd addAll retain pollFirstEntry pollLastEntry';

/**
 * Fails unless `target` is unmodifiable. Each method in `names` is called with `args`, and must throw
 * `UnsupportedOperationException`. The names are separated by spaces. A method that `target` lacks is skipped.
 */
function refuses(target: object, names: string, ...args: unknown[]): void {
  same(isUnmodifiable(target), true, 'isUnmodifiable');
  for (const name of names.split(' ')) {
    const method = (target as Record<string, unknown>)[name];
    if (typeof method === 'function') throws('UnsupportedOperationException', () => method.apply(target, args));
  }
}

function refusesAllTheWayDown(map: ReadonlyIterableMap<unknown, unknown>, key: unknown, value: unknown): void {
  refuses(map, MAP_MUTATORS, key);
  refuses(map, MAP_MUTATORS, key, value, value);
  refuses(map.asMap(), 'set delete clear getOrInsert getOrInsertComputed', key, value);
  const views = [map.keySet(), map.values(), map.entrySet()];
  for (const view of views) refuses(view, 'add addAll remove removeAll retainAll removeIf clear', []);
  for (const iterator of [...views.map((view) => view.iterator()), map.mapIterator()]) {
    refuses(iterator, 'remove setValue', value);
    if (iterator.hasNext()) iterator.next();
    refuses(iterator, 'remove setValue', value);
  }
  for (const pair of map.entrySet()) refuses(pair, 'setValue', pair.getValue());
}

export const readOnlyChecks: Checks<ReadonlyIterableMap<unknown, unknown>> = {
  'every mutator is refused, all the way down': ({ map, k, v, holds }) => {
    refusesAllTheWayDown(map, k[0], v[0]);
    if ('headMap' in map) {
      const sorted = map as SortedMap<unknown, unknown>;
      for (const view of [sorted.headMap(k[1]), sorted.tailMap(k[1]).descendingMap()]) {
        refusesAllTheWayDown(view, k[0], v[0]);
      }
    }
    holds(START);
  },
  'a mutator is refused even where it would change nothing': ({ create, k, v }) => {
    refusesAllTheWayDown(create(''), k[0], v[0]);
  },
};
