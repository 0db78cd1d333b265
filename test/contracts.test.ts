import {
  bidiMapOf,
  compose,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  HashBidiMap,
  HashMap,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  LinkedHashMap,
  LRUBidiMap,
  reverseOrder,
  TreeBidiMap,
  TreeMap,
  UnmodifiableBidiMap,
  UnmodifiableOrderedBidiMap,
  UnmodifiableSortedBidiMap,
} from '../src';
import { bidiMapContract, mapContract } from '../src/testing';
import {
  Decorator,
  filled,
  foreign,
  OrderedDecorator,
  SortedDecorator,
  TemplateBidiMap,
  treeClasses,
} from './support/classes';
import { anyCase, Id, range } from './support/elements';

function suite(title, contract, create, traits) {
  describe(title, () => {
    for (const { name, run } of contract({ create, ...traits })) test(name, run);
  });
}

const bidi = (title, create, traits) => suite(title, bidiMapContract, create, traits);
const oneWay = (title, create, traits) => suite(title, mapContract, create, traits);

const hashed = { nulls: true };
const linked = { nulls: true, order: 'insertion' };
const sorted = { nulls: false, order: 'sorted' };
const objects = { keys: range(6, (i) => new Id(i, 0)), values: range(6, (i) => new Date(i)) };
const descending = { keys: [...'fedcba'] };

for (const [Class, traits] of [
  [DualHashBidiMap, hashed],
  [DualLinkedHashBidiMap, linked],
  [HashBidiMap, linked],
  [DualTreeBidiMap, sorted],
  [TreeBidiMap, sorted],
]) {
  bidi(Class.name, (pairs) => new Class(pairs), traits);
  bidi(`${Class.name} of objects`, (pairs) => new Class(pairs), { ...traits, ...objects });
  bidi(`a decorated ${Class.name}`, (pairs) => new Decorator(new Class(pairs)), { nulls: traits.nulls });
}
const cache = (pairs) => new LRUBidiMap(pairs, { maxSize: 6 });
bidi('LRUBidiMap', cache, { nulls: true, order: 'use' });
bidi('LRUBidiMap of objects', cache, { ...objects, order: 'use' });
bidi('a decorated LRUBidiMap', (pairs) => new Decorator(cache(pairs)), { order: 'use' });
bidi('mixed key types', (pairs) => new DualHashBidiMap(pairs), { keys: ['a', 1, 2n, true, 0.5, new Id(7)] });
bidi('DualHashBidiMap with an equivalence', (pairs) => new DualHashBidiMap(pairs, { keyEquivalence: anyCase }), {});

for (const Class of treeClasses) {
  const padded = (pairs) => new Class([['A', -1], ['M', -2], ...pairs, ['x', -3], ['z', -4]]);
  const nested = (map) => map.tailMap('A').subMap('M', false, 'z', true).headMap('x');
  bidi(`${Class.name} with a comparator`, (pairs) => filled(new Class(reverseOrder(), null), pairs), {
    ...sorted,
    ...descending,
  });
  bidi(`a sorted decorator of ${Class.name}`, (pairs) => new SortedDecorator(new Class(pairs)), sorted);
  oneWay(`a nested range of ${Class.name}`, (pairs) => nested(padded(pairs)), sorted);
  oneWay(`a descending range of ${Class.name}`, (pairs) => nested(padded(pairs)).descendingMap(), {
    ...sorted,
    ...descending,
  });
  oneWay(`a range of a decorated ${Class.name}`, (pairs) => nested(new SortedDecorator(padded(pairs))), sorted);
}
bidi('an ordered decorator', (pairs) => new OrderedDecorator(new TreeBidiMap(pairs)), { nulls: false });
bidi("a decorator of a user's own BidiMap", (pairs) => new Decorator(foreign(new DualHashBidiMap(pairs))), hashed);

const template = (normal, reverse) => (pairs) => filled(new TemplateBidiMap(normal(), reverse()), pairs);
bidi(
  'the template on native Maps',
  template(
    () => new Map(),
    () => new Map(),
  ),
  linked,
);
bidi(
  'the template on a LinkedHashMap and a native Map',
  template(
    () => new LinkedHashMap(),
    () => new Map(),
  ),
  linked,
);
bidi(
  "the template on a user's own maps",
  template(
    () => foreign(new HashMap()),
    () => foreign(new HashMap()),
  ),
  hashed,
);
bidi(
  "DualTreeBidiMap on a user's own sorted maps",
  (pairs) => filled(new DualTreeBidiMap(foreign(new TreeMap()), foreign(new TreeMap()), null), pairs),
  sorted,
);
bidi('a composed map', (pairs) => filled(compose(new DualTreeBidiMap(), new HashBidiMap()), pairs), {});

const readOnly = { writes: false };
bidi('UnmodifiableBidiMap', (pairs) => UnmodifiableBidiMap.unmodifiableBidiMap(new DualHashBidiMap(pairs)), {
  ...hashed,
  ...readOnly,
});
bidi(
  'UnmodifiableOrderedBidiMap',
  (pairs) => UnmodifiableOrderedBidiMap.unmodifiableOrderedBidiMap(new TreeBidiMap(pairs)),
  readOnly,
);
for (const [title, wrap] of [
  ['', (map) => map],
  [" of a user's own map", foreign],
]) {
  bidi(
    `UnmodifiableSortedBidiMap${title}`,
    (pairs) => UnmodifiableSortedBidiMap.unmodifiableSortedBidiMap(wrap(new DualTreeBidiMap(pairs))),
    { ...sorted, ...readOnly },
  );
}
bidi('bidiMapOf', (pairs) => bidiMapOf(Object.fromEntries(pairs)), { ...readOnly, order: 'insertion' });
bidi('ImmutableBidiMap', (pairs) => ImmutableBidiMap.from(pairs), { ...hashed, ...readOnly });
bidi('ImmutableBidiMap of objects', (pairs) => ImmutableBidiMap.from(pairs), { ...objects, ...readOnly });

const immutableSorted = (options) => (pairs) => ImmutableSortedBidiMap.from(pairs, options);
const readOnlySorted = { ...sorted, ...readOnly };
bidi('ImmutableSortedBidiMap', immutableSorted(), readOnlySorted);
bidi('ImmutableSortedBidiMap of objects', immutableSorted(), { ...readOnlySorted, ...objects });
bidi('ImmutableSortedBidiMap with a comparator', immutableSorted({ keyComparator: reverseOrder() }), {
  ...readOnlySorted,
  ...descending,
});
const immutableRange = (pairs) =>
  ImmutableSortedBidiMap.of(['A', -1], ...pairs, ['z', -2])
    .tailMap('M')
    .headMap('x');
oneWay('a nested range of ImmutableSortedBidiMap', immutableRange, readOnlySorted);
oneWay('a descending range of ImmutableSortedBidiMap', (pairs) => immutableRange(pairs).descendingMap(), {
  ...readOnlySorted,
  ...descending,
});

oneWay('HashMap', (pairs) => new HashMap(pairs), hashed);
oneWay('LinkedHashMap', (pairs) => new LinkedHashMap(pairs), linked);
oneWay('TreeMap', (pairs) => new TreeMap(pairs), sorted);
oneWay('a range of TreeMap', (pairs) => new TreeMap([...pairs, ['z', 9]]).headMap('x'), sorted);
