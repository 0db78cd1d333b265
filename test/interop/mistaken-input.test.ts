/** Loading must store nothing that was not in the user's data. */
import { execFileSync } from 'node:child_process';
import {
  bidiMapOf,
  DualHashBidiMap,
  fromEnum,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  LRUBidiMap,
  TreeBidiMap,
  TreeMap,
} from '../../src';
import { allClasses, Decorator } from '../support/classes';
import { thrownBy } from '../support/elements';

const configurations = [
  ...[...allClasses, ImmutableBidiMap, ImmutableSortedBidiMap].map((Class) => [Class.name, Class, {}]),
  ['LRUBidiMap', LRUBidiMap, { maxSize: 9 }],
];

function expectRefusal(action, message) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(IllegalArgumentException);
  expect(error.message).toMatch(message);
}

describe.each(configurations)('%s.fromJSON', (_name, Class, options) => {
  const toDate = (text) => new Date(text);

  test.each([
    [Number, ''],
    [Number, ' \n'],
    [Number, null],
    [Number, []],
    [Number, {}],
    [Number, [1, 2]],
    [String, [{}]],
    [String, [2 ** 53]],
    [BigInt, ''],
    [BigInt, null],
    [String, null],
    [String, { id: 1 }],
    [String, 2 ** 53],
    [String, -(2 ** 63)],
    [toDate, 'yesterday'],
    [toDate, 9e15],
  ])('refuses %p on %j, on either side, and names the item', (revive, parsed) => {
    const data = [
      [1, 1],
      [parsed, parsed],
    ];
    for (const side of ['reviveKey', 'reviveValue']) {
      expectRefusal(() => Class.fromJSON(data, { ...options, [side]: revive }), /^item 1: /);
    }
  });

  test.each([
    [Number, ' 7 ', 7],
    [Number, '0', 0],
    [Number, true, 1],
    [BigInt, 0, 0n],
    [String, '', ''],
    [String, 2 ** 53 - 1, '9007199254740991'],
    [String, 0.5, '0.5'],
    [(text) => Number(text), '', 0],
    [(parsed) => String(parsed), null, 'null'],
  ])('lets %p revive %j', (reviveValue, parsed, expected) => {
    expect(Class.fromJSON({ ana: parsed }, { ...options, reviveValue }).get('ana')).toBe(expected);
  });

  test('names the item that BigInt throws for, and keeps the class of the error', () => {
    const error = thrownBy(() => Class.fromJSON({ a: '1', b: 'x' }, { ...options, reviveValue: BigInt }));
    expect(String(error)).toMatch(/^SyntaxError: item 1: /);
  });

  test('suggests BigInt for a large integer, but not for a word', () => {
    const messageFor = (key) =>
      thrownBy(() => Class.fromJSON({ [key]: 'x' }, { ...options, reviveKey: Number })).message;
    expect(messageFor('9007199254740993')).toMatch('BigInt');
    expect(messageFor('note')).toBe('item 0: "note" was revived as NaN. Correct the data or the reviver.');
  });
});

const routes = [
  ...configurations.flatMap(([name, Class, options]) =>
    ['from', 'tryFrom', 'fromJSON'].map((factory) => [`${name}.${factory}`, (data) => Class[factory](data, options)]),
  ),
  ['fromJSON with a reviver', (data) => DualHashBidiMap.fromJSON(data, { reviveKey: String })],
  ['a constructor', (data) => new HashMap(data)],
  ['withAll', (data) => ImmutableBidiMap.empty().withAll(data)],
  ['withAll of a sorted map', (data) => ImmutableSortedBidiMap.empty().withAll(data)],
  ['bidiMapOf', bidiMapOf],
];

/** Jest cannot import a real module, so this copies the shape of one. The first test below checks the likeness. */
const moduleOf = (exports) =>
  Object.defineProperty({ __proto__: null, ...exports }, Symbol.toStringTag, { value: 'Module' });

test("the stand-in for a module has a real module's keys, tag and prototype", () => {
  const shapeOf = (module) =>
    JSON.stringify([Object.keys(module), module[Symbol.toStringTag], Object.getPrototypeOf(module)]);
  const script = `import('data:text/javascript,export default {}').then(${shapeOf}).then(console.log)`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }).trim()).toBe(
    shapeOf(moduleOf({ default: {} })),
  );
});

describe.each(routes)('%s', (_name, load) => {
  test('refuses an imported module, and mentions .default', () => {
    const codes = { de: 'Germany' };
    const compiled = Object.defineProperty({ default: codes }, '__esModule', { value: true });
    for (const module of [moduleOf({ default: codes }), moduleOf({ ...codes, default: codes }), compiled]) {
      expectRefusal(() => load(module), '.default');
    }
  });

  test('refuses a map that went through structuredClone, and mentions toArray()', () => {
    const maps = [
      ...configurations.map(([, Class, options]) => Class.from({ a: 1 }, options)),
      new HashMap({ a: 1 }),
      new TreeMap({ a: 1 }),
      new TreeBidiMap({ a: 1 }).headMap('b'),
      ImmutableSortedBidiMap.of(['a', 1]).headMap('b'),
      new Decorator(new Decorator(new DualHashBidiMap({ a: 1 }))),
      new DualHashBidiMap({ a: 1 }).asMap(),
      bidiMapOf({ a: 1 }),
    ];
    for (const map of maps) expectRefusal(() => load(structuredClone(map)), 'toArray()');
  });

  test('accepts ordinary data under the same names, and a module of named constants', () => {
    const sources = [{ default: 'en' }, { $store: 'shop', $reverse: 'back', $map: 'm' }, moduleOf({ de: 'Germany' })];
    for (const source of sources) expect(load(source).toObject()).toEqual({ ...source });
  });
});

test('a plain object may hold an object under the key default, and a real map under the key map', () => {
  for (const source of [{ default: { de: 'Germany' } }, { map: new DualHashBidiMap({ a: 1 }) }]) {
    expect(DualHashBidiMap.from(source).toArray()).toEqual(Object.entries(source));
  }
});

test('fromEnum refuses a module that has nothing but a default export', () => {
  expectRefusal(() => fromEnum(moduleOf({ default: { A: 1 } })), '.default');
});
