/** Has Jackson read what `mapsAsObjects` writes for nested maps, and checks that Java's maps then hold the same pairs. */
import * as library from 'commons-bidimap';
import { below, pick, times } from './generate.mjs';
import { askJava } from './java.mjs';

const { ImmutableBidiMap, mapsAsObjects, TreeMap } = library;
const CASES = 2000;
const ONE_WAY_CLASSES = ['HashMap', 'LinkedHashMap', 'TreeMap'];
const BIDI_CLASSES = ['DualHashBidiMap', 'DualLinkedHashBidiMap', 'DualTreeBidiMap', 'HashBidiMap', 'TreeBidiMap'];

const name = () => pick(['ana', 'bo', '', '7', '__proto__', 'toJSON', 'a"b\\c', 'Zoë', '東京', '😀']);
const integer = () => below(20) - 5;
const long = () => 2n ** 62n + BigInt(below(9));

function mapOf(classes, nextKey, nextValue) {
  return new library[pick(classes)](times(3, () => [nextKey(), nextValue()]));
}

function bidiMap(nextKey, nextValue) {
  const map = mapOf(BIDI_CLASSES, nextKey, nextValue);
  return pick([map, ImmutableBidiMap.from(map), library.UnmodifiableBidiMap.decorate(map)]);
}

/** Returns data in the shape of the class `Venue` of JacksonOracle.java. */
function nextVenue() {
  const rows = () => times(2, () => bidiMap(long, name));
  const rooms = () => mapOf(ONE_WAY_CLASSES, name, rows);
  return { seats: bidiMap(name, integer), floors: mapOf(ONE_WAY_CLASSES, integer, rooms) };
}

/** Prints `data` as Java prints its lists and sorted maps. */
function print(data) {
  if (typeof data !== 'object') return String(data);
  if (Array.isArray(data)) return `[${data.map(print).join(', ')}]`;
  const pairs = new TreeMap(data.toArray()).toArray().map(([key, value]) => `${key}=${print(value)}`);
  return `{${pairs.join(', ')}}`;
}

/** Leaves a map as an array of pairs. Its keys are then elements of an array, where JSON allows no bigint. */
const asPairs = (_key, value) => (typeof value === 'bigint' ? String(value) : value);

const faults = {
  'maps stay arrays of pairs': asPairs,
  'only the outer maps become objects'(key, value) {
    return ['seats', 'floors'].includes(key) ? mapsAsObjects.call(this, key, value) : asPairs(key, value);
  },
  'the key __proto__ is lost'(key, value) {
    return key === '__proto__' ? undefined : mapsAsObjects.call(this, key, value);
  },
};

export function jacksonComparison() {
  const cases = Array.from({ length: CASES }, nextVenue);
  function mismatches(replacer) {
    const texts = cases.map((venue) => JSON.stringify(venue, replacer));
    const answers = askJava('JacksonOracle.java', texts);
    return cases.flatMap(({ seats, floors }, i) => {
      const ours = `${print(seats)} ${print(floors)}`;
      return ours === answers[i] ? [] : `mapsAsObjects: ${texts[i]}\n  here:  ${ours}\n  Java:  ${answers[i]}`;
    });
  }
  return { title: 'mapsAsObjects as Jackson reads it', cases, real: mapsAsObjects, faults, mismatches };
}
