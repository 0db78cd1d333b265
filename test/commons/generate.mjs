/**
 * Seeded random calls, in the form that Oracle.java reads. Keys are letters and values numbers. At the end are
 * the inputs of hashes.mjs.
 */
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { follow } from './calls.mjs';
import { withoutTags } from './elements.mjs';

const generator = xoroshiro128plus(Number(process.env.SEED ?? 1));
const below = (count) => uniformInt(generator, 0, count - 1);
const pick = (choices) => choices[below(choices.length)];
const times = (most, make) => Array.from({ length: below(most + 1) }, make);
const words = (text) => text.split(' ');

const letter = () => pick('abcdefghij');
const number = () => below(10);
const sometimesNull = (make) => () => (below(25) === 0 ? 'null' : make());

function mapCall(map, k, v, { isOrdered, isSorted, isRange }) {
  const maybe = () => (below(3) === 0 ? 'null' : v());
  const own = () => [...map].flat().map(String);
  const calls = [
    ...Array(6).fill(() => ['put', k(), v()]),
    () => [pick(words('size isEmpty hashCode'))],
    () => [pick(words('get containsKey remove')), k()],
    () => [pick(words(isRange ? 'containsValue' : 'containsValue getKey removeValue')), v()],
    () => [pick(words('getOrDefault putIfAbsent remove replace')), k(), v()],
    () => ['replace', k(), v(), v()],
    () => [pick(words('compute computeIfAbsent computeIfPresent')), k(), maybe()],
    () => ['merge', k(), v(), maybe()],
    () => [pick(words('putAll putAll replaceAll')), ...times(4, () => [k(), v()]).flat()],
    () => ['equals', ...own(), ...times(1, () => [k(), v()]).flat()],
    () => [below(8) === 0 ? 'clear' : isOrdered ? 'toString' : 'size'],
  ];
  if (isSorted)
    calls.push(
      () => [pick(words('firstKey lastKey'))],
      () => [pick(words('nextKey previousKey')), k()],
    );
  return pick(calls)();
}

function viewCall(view, make, isOrdered) {
  return pick([
    () => [pick(words(`size hashCode ${isOrdered ? 'toString' : 'size'}`))],
    () => [pick(words('contains contains remove remove add')), make()],
    () => [pick(words('containsAll removeAll removeIf')), ...times(3, make)],
    () => [pick(words('retainAll equals')), ...[...view].slice(below(2)).map(String), ...times(1, make)],
    () => [below(8) === 0 ? 'clear' : 'size'],
  ])();
}

/** Steps for one iterator. Without an order to compare, it goes to a given element first. */
function walkCall(target, name, v, { isOrdered, isSorted, isRange, className }) {
  const steps = words(isOrdered ? 'next next next next hasNext remove' : 'remove');
  const setValue = `setValue:${v()}`;
  if (name === 'mapIterator') steps.push('getKey', 'getValue', setValue);
  if (name === 'mapIterator' && className !== 'TreeBidiMap') steps.push('reset');
  if (name === 'mapIterator' && isSorted && below(2)) steps.push('previous', 'previous', 'hasPrevious');
  const elements = [...(target.mapIterator?.() ?? target)].map(String);
  const find = elements.length > 0 ? [`find:${pick(elements)}`] : [];
  if (name === 'entrySet' && find.length > 0 && below(2)) return ['walk', ...find, setValue];
  if (isOrdered && elements.length > 2 && below(5) === 0)
    return ['walk', 'next', `put:${letter()}:${number()}`, 'next'];
  // Random steps seldom go back by more than one pair.
  if (name === 'mapIterator' && isRange && elements.length > 1 && below(4) === 0)
    return ['walk', ...words('next next previous previous'), ...times(4, () => pick([...steps, 'remove', 'remove']))];
  return ['walk', ...(isOrdered ? [] : find), ...times(isOrdered ? 8 : 3, () => pick(steps))];
}

/** Picks the map, its inverse or a range of either, and gives makers of the keys and values that fit it. */
function mapRoute(className, spell) {
  const isSorted = className.includes('Tree');
  const isRange = className === 'DualTreeBidiMap' && below(4) === 0;
  const traits = { className, isSorted, isRange, isOrdered: className !== 'DualHashBidiMap' };
  const inverse = below(2) === 0;
  const [key, value] = inverse ? [number, letter] : [letter, number];
  let route = inverse ? 'inverseBidiMap' : 'map';
  if (isRange) route += pick([`/headMap:${key()}`, `/tailMap:${key()}`, `/subMap:${[key(), key()].sort().join(':')}`]);
  return { path: spell(route), key, value, traits };
}

/**
 * A call on a map of Commons' class `className`, its inverse, a range of either, or a view of any of these.
 * `spell` turns the bounds of a range into the kind of element that the map holds.
 */
export function commonsCall(root, className, spell = String) {
  const { path, key, value, traits } = mapRoute(className, spell);
  const [k, v] = [key, value].map(sometimesNull);
  const name = pick(words('map map map map map mapIterator keySet values entrySet'));
  if (name === 'map') return [path, ...mapCall(follow(root, path), k, v, traits)].join(' ');
  const route = name === 'mapIterator' ? path : `${path}/${name}`;
  const target = follow(root, route);
  if (name === 'mapIterator' || below(3) === 0) return [route, ...walkCall(target, name, v, traits)].join(' ');
  const make = { keySet: k, values: v, entrySet: () => `${k()}=${v()}` }[name];
  return [route, ...viewCall(target, make, traits.isOrdered)].join(' ');
}

/** Gives a tag to each element that has none. There are few tags, so the very same object comes back at times. */
const withTags = (text) => text.replace(/(?<=[ :=])[a-j\d](?=[ :=/]|$)/g, (id) => `${id}#${below(5)}`);

/** A write that names a present pair, and mostly gives its key an equal value. Random calls seldom do that. */
function rewriteCall(root, className) {
  const { path, key, value } = mapRoute(className, withTags);
  const pairs = [...follow(root, path)];
  if (pairs.length === 0) return `${path} put ${key()} ${value()}`;
  const [storedKey, storedValue] = pick(pairs);
  const [k, old] = [storedKey, storedValue].map(withoutTags);
  const v = below(4) === 0 ? value() : old;
  const others = () => times(2, () => pick(pairs).map(withoutTags)).flat();
  return pick([
    () => [path, pick(words('put replace compute computeIfPresent')), k, v],
    () => [path, pick(words('put putIfAbsent computeIfAbsent')), key(), v],
    () => [path, 'replace', k, old, v],
    () => [path, 'merge', pick([k, key()]), old, v],
    () => [path, pick(words('putAll replaceAll')), ...others(), k, v, ...others()],
    () => [path, 'walk', `find:${storedKey}`, `setValue:${v}`, 'getKey', 'getValue'],
    () => [`${path}/entrySet`, 'walk', `find:${storedKey}=${storedValue}`, `setValue:${v}`],
  ])().join(' ');
}

/** Like `commonsCall`, with a tag on every element. */
export function taggedCall(root, className) {
  return withTags(below(3) === 0 ? rewriteCall(root, className) : commonsCall(root, className, withTags));
}

let lastValue = 0;

/** A NavigableMap call on nested and descending ranges. Values never repeat, so a bidi map evicts nothing. */
export function navigationCall() {
  const key = () => below(30);
  const bound = () => `${key()}:${pick(['true', 'false'])}`;
  const step = () =>
    pick([
      'descendingMap',
      'descendingMap',
      `headMap:${bound()}`,
      `tailMap:${bound()}`,
      `subMap:${bound()}:${bound()}`,
      `headMap:${key()}`,
      `tailMap:${key()}`,
      `subMap:${key()}:${key()}`,
    ]);
  const route = ['map', ...times(3, step)].join('/');
  return pick([
    ...Array(4).fill(() => `${route} put ${key()} ${++lastValue}`),
    ...Array(4).fill(() => `${route} ${pick(words('lower floor ceiling higher'))}${pick(['Key', 'Entry'])} ${key()}`),
    () => `${route} ${pick(words('get containsKey remove indexOfKey'))} ${key()}`,
    () => `${route} ${pick(words('firstKey lastKey firstEntry lastEntry pollFirstEntry pollLastEntry'))}`,
    () => `${route} ${pick(words('size isEmpty toString hashCode'))}`,
    () => `${route} ${pick(words('keyAt valueAt'))} ${below(12) - 1}`,
    () =>
      `${route}/${pick(words('keySet values entrySet'))} walk ${['next', ...times(4, () => pick(words('next next hasNext remove')))].join(' ')}`,
  ])();
}

/** ASCII, Latin-1, any code unit (lone surrogates too), or any code point. */
const character = () => String.fromCodePoint(below(pick([0x80, 0x100, 0x10000, 0x110000])));

/** A string, a 32-bit integer, a boolean or null. */
export const scalar = () =>
  pick([
    ...Array(3).fill(() => times(pick([2, 12, 100]), character).join('')),
    () => uniformInt(generator, -(2 ** 31), 2 ** 31 - 1),
    () => pick([0, 1, -1, 2 ** 30, 2 ** 31 - 1, -(2 ** 31)]),
    () => pick([true, false, null]),
  ])();

export const scalars = () => times(8, scalar);

export const nestedArray = (depth = 4) =>
  times(5, () => (depth > 1 && below(3) === 0 ? nestedArray(depth - 1) : scalar()));
