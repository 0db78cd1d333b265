/**
 * Generates seeded random calls, in the form that Oracle.java reads. Keys are letters and values are numbers. The end
 * of the file generates the inputs for hashes.mjs.
 */
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { follow } from './calls.mjs';
import { withoutTags } from './elements.mjs';

const generator = xoroshiro128plus(Number(process.env.SEED ?? 1));
export const below = (count) => uniformInt(generator, 0, count - 1);
export const pick = (choices) => choices[below(choices.length)];
export const times = (most, make) => Array.from({ length: below(most + 1) }, make);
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
  if (isSorted) {
    calls.push(
      () => [pick(words('firstKey lastKey'))],
      () => [pick(words('nextKey previousKey')), k()],
    );
  }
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

/**
 * Generates random steps for one iterator. If the map promises no order, the steps start by finding a chosen element,
 * so that Java's iterator and ours are at the same pair.
 */
function walkCall(target, name, v, { isOrdered, isSorted, isRange, className }) {
  const steps = words(isOrdered ? 'next next next next hasNext remove' : 'remove');
  const setValue = `setValue:${v()}`;
  if (name === 'mapIterator') steps.push('getKey', 'getValue', setValue);
  if (name === 'mapIterator' && className !== 'TreeBidiMap') steps.push('reset');
  if (name === 'mapIterator' && isSorted && below(2)) steps.push('previous', 'previous', 'hasPrevious');
  const elements = [...(target.mapIterator?.() ?? target)].map(String);
  const find = elements.length > 0 ? [`find:${pick(elements)}`] : [];
  if (name === 'entrySet' && find.length > 0 && below(2)) return ['walk', ...find, setValue];
  if (isOrdered && elements.length > 2 && below(5) === 0) {
    return ['walk', 'next', `put:${letter()}:${number()}`, 'next'];
  }
  // Random steps seldom go back by more than one pair, so some sequences start by going back twice.
  if (name === 'mapIterator' && isRange && elements.length > 1 && below(4) === 0) {
    return ['walk', ...words('next next previous previous'), ...times(4, () => pick([...steps, 'remove', 'remove']))];
  }
  return ['walk', ...(isOrdered ? [] : find), ...times(isOrdered ? 8 : 3, () => pick(steps))];
}

/** Picks the map, its inverse or a range of either. Returns its path, and generators of keys and values for it. */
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
 * Generates a call on a map of the class `className`, on its inverse, on a range of either, or on a view of any of
 * those. `spell` rewrites the bounds of a range into the kind of element that the map holds, such as tagged elements.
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

/** Adds a random tag to each element that has none. There are only five tags, so the same object often recurs. */
const withTags = (text) => text.replace(/(?<=[ :=])[a-j\d](?=[ :=/]|$)/g, (id) => `${id}#${below(5)}`);

/** Generates a write that mostly gives a present key a value equal to its own, which `commonsCall` seldom does. */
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

/** Generates a call in which every element has a tag. One call in three comes from `rewriteCall`. */
export function taggedCall(root, className) {
  return withTags(below(3) === 0 ? rewriteCall(root, className) : commonsCall(root, className, withTags));
}

let lastValue = 0;

/**
 * Generates a NavigableMap call on nested and descending ranges. Values never repeat, so a bidi map evicts nothing and
 * can be compared with Java's TreeMap.
 */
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

/** Returns a random character from ASCII, Latin-1, all code units (lone surrogates too) or all code points. */
const character = () => String.fromCodePoint(below(pick([0x80, 0x100, 0x10000, 0x110000])));

/** Returns a random string, 32-bit integer, boolean or null. */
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
