import type { Pair } from '../interfaces/elements';
import type { MapSource, ReviveOptions } from '../interfaces/sources';
import { badArgument, optionalFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { isPlainObject } from '../lang/kinds';
import { describe } from '../lang/strings';
import { requireOwnData } from './mistaken-sources';
import { revived } from './revive';

/** Returns the items of the parsed `data`. Each should be a `[key, value]` pair, which the caller checks. */
function itemsOf(data: unknown, layout: unknown): unknown[] {
  if (typeof data === 'string') throw new IllegalArgumentException('data is a string: parse it first, with JSON.parse');
  if (layout === undefined) {
    if (isPlainObject(data)) return Object.entries(data);
    if (Array.isArray(data)) return data;
    throw badArgument('data', 'an array of pairs or a plain object', data);
  }
  if (layout !== 'flat') throw badArgument('layout', "'flat'", layout);
  if (!Array.isArray(data) || data.length % 2) throw badArgument('data', 'an array of even length', data);
  return Array.from({ length: data.length / 2 }, (_, i) => data.slice(2 * i, 2 * i + 2) as unknown);
}

/**
 * Reads the arguments of `fromJSON`. Returns the pairs, converted by `reviveKey` and `reviveValue`, and the remaining
 * options, such as `keyComparator`, which are meant for the map's class.
 */
export function readJson<K, V, O>(data: unknown, options: (O & ReviveOptions<K, V>) | undefined): [MapSource<K, V>, O] {
  if (options != null && !isPlainObject(options)) throw badArgument('options', 'a plain object', options);
  const { reviveKey, reviveValue, layout, ...rest }: ReviveOptions<K, V> = options ?? {};
  const toKey = optionalFunction(reviveKey, 'reviveKey');
  const toValue = optionalFunction(reviveValue, 'reviveValue');
  if (isPlainObject(data)) requireOwnData(data, 'data');
  // Without `reviveKey` and `reviveValue`, there is nothing to convert. A plain object or an array of pairs is then
  // returned as it is, which saves allocating a new array for each pair.
  const needsReviving = toKey !== undefined || toValue !== undefined;
  if (!needsReviving && layout === undefined && isPlainObject(data)) return [data as MapSource<K, V>, rest as O];
  const items = itemsOf(data, layout);
  const pairs = (needsReviving ? [] : items) as Pair<K, V>[];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!Array.isArray(item) || item.length !== 2) {
      throw new IllegalArgumentException(
        `data item ${i} must be a [key, value] pair, not ${describe(item)}. For [k, v, k, v], pass layout: 'flat'.`,
      );
    }
    if (needsReviving) pairs.push([revived(item[0], toKey, i), revived(item[1], toValue, i)]);
  }
  return [pairs, rest as O];
}
