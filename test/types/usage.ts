/** Compiled, never run: against the source by types.test.ts, and against the package by each supported TypeScript. */
import {
  AbstractDualBidiMap,
  AbstractSortedBidiMapDecorator,
  applyChange,
  bidiMapOf,
  compareSortedMaps,
  compose,
  diff,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  entry,
  equivalenceBy,
  fromEnum,
  HashBidiMap,
  HashMap,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  invertChange,
  isBidiMap,
  LinkedHashMap,
  LRUBidiMap,
  observe,
  reverseOrder,
  snapshotStore,
  structuralEquivalence,
  transaction,
  TreeBidiMap,
  TreeMap,
  UnmodifiableSortedBidiMap,
  zip,
} from 'commons-bidimap';
import type {
  BackingMap,
  BidiMap,
  BidiMapChange,
  IterableMap,
  MapSource,
  OrderedBidiMap,
  ReadonlyBidiMap,
  SubscribableSnapshotStore,
  ReadonlySortedMap,
  SortedBidiMap,
  SortedMap,
} from 'commons-bidimap';
import { bidiMapContract, mapContract } from 'commons-bidimap/testing';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `is<T>()(x)` compiles only if `x` has exactly the type `T`. */
declare function is<Expected>(): <Actual>(
  actual: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;
// @ts-expect-error the helper itself can fail
is<string>()('a' as 'a' | 'b');

// Constructors and factories infer from each kind of source.
type Words = DualHashBidiMap<string, number>;
declare const words: Words;
declare function generate(): Generator<[string, number]>;
declare const literals: Map<'a' | 'b', 1 | 2>;
is<Words>()(new DualHashBidiMap([['a', 1]]));
is<Words>()(new DualHashBidiMap({ a: 1 }));
is<Words>()(new DualHashBidiMap(new Map([['a', 1]])));
is<Words>()(new DualHashBidiMap(generate()));
is<Words>()(new DualHashBidiMap([entry('a', 1)]));
is<Words>()(new DualHashBidiMap(new TreeBidiMap(words)));
is<Words>()(new DualHashBidiMap(words.entrySet()));
is<Words>()(DualHashBidiMap.from({ a: 1 }));
is<Words | undefined>()(DualHashBidiMap.tryFrom([['a', 1]]));
is<DualHashBidiMap<'a' | 'b', 1 | 2>>()(new DualHashBidiMap(literals));
is<DualHashBidiMap<unknown, unknown>>()(new DualHashBidiMap());
is<DualLinkedHashBidiMap<string, number>>()(new DualLinkedHashBidiMap({ a: 1 }));
is<HashBidiMap<number, string>>()(new HashBidiMap({ a: 1 }, { initialCapacity: 8 }).inverseBidiMap());
is<TreeBidiMap<string, number>>()(new TreeBidiMap(reverseOrder<string>(), (a: number, b: number) => a - b));
is<DualTreeBidiMap<number, unknown>>()(DualTreeBidiMap.fromJSON({}, { reviveKey: Number }));
is<ImmutableBidiMap<string, number>>()(ImmutableBidiMap.of(['a', 1]));
is<ImmutableBidiMap<string, number>>()(ImmutableBidiMap.from({ a: 1 }));
is<TreeMap<string, number>>()(new TreeMap({ a: 1 }));
is<BidiMap<string, boolean>>()(compose(zip([1], [true]), words));
new DualHashBidiMap<'a' | 'b', number>({ a: 1 });
// @ts-expect-error an object's keys are strings
new DualHashBidiMap<number, number>({ 1: 1 });
// @ts-expect-error the values are numbers
words.putAll({ a: 'one' });
// @ts-expect-error a hash class has no comparator
new DualHashBidiMap([['a', 1]], { keyComparator: reverseOrder() });

// Java code carries over.
export const sorted: SortedBidiMap<string, number> = UnmodifiableSortedBidiMap.unmodifiableSortedBidiMap(
  new DualTreeBidiMap<string, number>(),
);
export const ordered: OrderedBidiMap<string, number> = new TreeBidiMap(null, null);
export const range: SortedMap<string, number> = sorted.subMap('a', true, 'b', false).descendingMap();
is<number | undefined>()(words.remove('a'));
is<boolean>()(words.remove('a', 1));
is<number>()(words.computeIfAbsent('a', (key) => key.length));
for (const [key, value] of words.entrySet()) is<[string, number]>()([key, value] as [typeof key, typeof value]);

export class Own<K, V> extends AbstractDualBidiMap<K, V> {
  constructor(
    normal: BackingMap<K, V> = new LinkedHashMap(),
    reverse: BackingMap<V, K> = new HashMap(),
    inverse?: BidiMap<V, K>,
  ) {
    super(normal, reverse, inverse);
  }
  protected createBidiMap(normal: Map<V, K>, reverse: Map<K, V>, inverse: BidiMap<K, V>): BidiMap<V, K> {
    return new Own(normal, reverse, inverse);
  }
}
export class Extended extends DualTreeBidiMap<string, number> {
  // Ordinary names are free for subclasses.
  store = 1;
  map = 2;
  inverse = 3;
  constructor(source?: MapSource<string, number>) {
    super(source);
  }
}
export class Decorated extends AbstractSortedBidiMapDecorator<string, number> {
  inner(): SortedBidiMap<string, number> {
    return this.decorated();
  }
}
is<Extended>()(new Extended().clone());
// @ts-expect-error decorated() is protected
new Decorated(sorted).decorated();
bidiMapContract({ create: (pairs) => new Extended(pairs), order: 'sorted' });

// insert narrows by kind.
const result = words.insert('a', 1);
if (result.kind === 'neither') is<[]>()(result.displaced);
else if (result.kind === 'both') is<[[string, number], [string, number]]>()(result.displaced);
else is<[[string, number]]>()(result.displaced);

// asMap is a native Map, and a read-only map has no mutators at any depth.
export const native: Map<string, number> = words.asMap();
export const readOnly: ReadonlyBidiMap<string, number> = words;
is<ReadonlyMap<string, number>>()(readOnly.asMap());
type Mutator =
  | 'put'
  | 'putAll'
  | 'putIfAbsent'
  | 'putUnique'
  | 'insert'
  | 'add'
  | 'tryAdd'
  | 'addAll'
  | 'remove'
  | 'removeValue'
  | 'retain'
  | 'clear'
  | 'replace'
  | 'replaceAll'
  | 'merge'
  | `compute${string}`;
declare const mutators: Extract<keyof ReadonlyBidiMap<1, 1> | keyof ImmutableBidiMap<1, 1>, Mutator>[];
is<never[]>()(mutators);
// @ts-expect-error nor has its inverse
readOnly.inverseBidiMap().put(1, 'a');
// @ts-expect-error nor have its views
readOnly.keySet().clear();

const immutable = ImmutableBidiMap.of(['a', 1]);
is<[string, number] | undefined>()(immutable.first());
is<[string, number]>()(immutable.assumeNonEmpty().first());
if (immutable.nonEmpty()) is<[string, number]>()(immutable.first());
else immutable.with('a', 1);

// The immutable sorted map keeps its type through every update, and its ranges have no method that writes.
type Ranking = ImmutableSortedBidiMap<string, number>;
const ranking = ImmutableSortedBidiMap.from({ a: 1 }, { valueComparator: (a, b) => b - a });
is<Ranking>()(ranking);
is<Ranking>()(ranking.with('b', 2).without('a').toBuilder().build());
is<ImmutableBidiMap<string, number>>()(immutable.with('b', 2).without('a').toBuilder().build());
is<ImmutableSortedBidiMap<number, string>>()(ranking.inverseBidiMap());
is<[string, number] | undefined>()(ranking.first());
if (ranking.nonEmpty()) is<[string, number]>()(ranking.first());
else ranking.with('a', 1);
is<ReadonlySortedMap<string, number>>()(ranking.headMap('b').descendingMap());
declare const sortedMutators: Extract<keyof ReadonlySortedMap<1, 1> | keyof Ranking, Mutator | `poll${string}`>[];
is<never[]>()(sortedMutators);
// @ts-expect-error nor have the views of a range
ranking.tailMap('a').keySet().clear();
declare const anySorted: SortedMap<string, number>;
declare const mutableRanking: SortedBidiMap<string, number>;
export const readOnlySorted: ReadonlySortedMap<string, number>[] = [ranking, anySorted, mutableRanking];
// Whatever only reads a map takes the immutable sorted map.
is<number>()(compareSortedMaps(ranking, mutableRanking) + compareSortedMaps(new TreeBidiMap({ a: 1 }), ranking));
// @ts-expect-error a range has no order of values
compareSortedMaps(ranking, ranking.headMap('b'));
is<BidiMap<string, string>>()(compose(ranking.inverseBidiMap(), ranking));
is<BidiMapChange<string, number>>()(diff(ranking, mutableRanking));
is<TreeMap<string, number>>()(new TreeMap(ranking.headMap('b')));
is<number>()(transaction([ranking, ranking.headMap('b')], () => 1));
bidiMapContract({ create: (pairs) => ImmutableSortedBidiMap.from(pairs), order: 'sorted', writes: false });
mapContract({ create: (pairs) => ImmutableSortedBidiMap.from(pairs).headMap('z'), order: 'sorted', writes: false });

// Tables keep their literal types.
const german = bidiMapOf({ cat: 'katze', dog: 'hund' });
declare const text: string;
is<'cat'>()(german.getKey('katze'));
is<'hund'>()(german.get('dog'));
is<'cat' | 'dog' | undefined>()(german.getKey(text));
is<'katze' | 'hund' | undefined>()(german.get(text));
is<'dog'>()(german.inverseBidiMap().get('hund'));
if (german.containsKey(text)) is<'katze' | 'hund'>()(german.get(text));
if (german.containsValue(text)) is<'cat' | 'dog'>()(german.getKey(text));
export const plain: ReadonlyBidiMap<'cat' | 'dog', 'katze' | 'hund'> = german;
is<'200'>()(bidiMapOf({ 200: 'OK' }).getKey('OK'));
is<'b'>()(bidiMapOf({ a: 1, b: '1', c: true, d: null }).getKey('1'));
declare const wide: string;
is<'a' | 'b' | undefined>()(bidiMapOf({ a: wide, b: wide }).getKey(wide));
// @ts-expect-error a repeated value
bidiMapOf({ cat: 'katze', kitten: 'katze' });
// @ts-expect-error a repeated number
bidiMapOf({ a: 1, b: 2, c: 1 });
// @ts-expect-error a table has no mutators
german.put('cat', 'katze');

enum Mixed {
  Zero,
  One,
  Text = 'text',
}
const members = fromEnum(Mixed);
declare const count: number;
export const one: Mixed.One = members.get('One');
is<'One'>()(members.getKey(1));
is<'Text'>()(members.getKey(Mixed.Text));
is<'Zero'>()(members.getKey(Mixed.Zero));
is<'Zero' | 'One' | undefined>()(members.getKey(count));
is<'Zero' | 'One' | 'Text' | undefined>()(members.getKey(text));

// Enum members as the keys of a table, and tables from pairs.
enum Color {
  Red = 'red',
  Blue = 'blue',
}
enum Code {
  R = 'r',
  B = 'b',
}
const codes = bidiMapOf({ [Color.Red]: Code.R, [Color.Blue]: Code.B });
is<Code.R>()(codes.get(Color.Red));
is<Code.B>()(codes.get('blue'));
const statuses = bidiMapOf([
  [200, 'OK'],
  [404, 'Not Found'],
]);
is<404>()(statuses.getKey('Not Found'));
is<'OK'>()(statuses.get(200));
is<'OK' | 'Not Found' | undefined>()(statuses.get(count));
const colors = bidiMapOf([
  [Color.Red, Mixed.Zero],
  [Color.Blue, Mixed.One],
]);
is<Color.Blue>()(colors.getKey(Mixed.One));
export const zero: Mixed.Zero = colors.get(Color.Red);
declare const some: (readonly ['a', 1] | readonly ['b', 2])[];
is<1 | 2 | undefined>()(bidiMapOf(some).get('a'));
declare const loose: [string, number][];
is<number | undefined>()(bidiMapOf(loose).get('a'));
// prettier-ignore
// @ts-expect-error a repeated key
bidiMapOf([[1, 'a'], [1, 'b']]);
// prettier-ignore
// @ts-expect-error a repeated value
bidiMapOf([[1, 'a'], [2, 'a']]);
// @ts-expect-error an array must hold pairs
bidiMapOf(['a', 'b']);
DualHashBidiMap.fromJSON([1, 'a'], { layout: 'flat' });

// Observers, transactions, the cache and equivalences keep the element types.
export const stop: () => void = observe(words, ({ added }) => is<[string, number][]>()(added));
is<number>()(transaction([words, range, immutable, german], () => words.size()));
is<LRUBidiMap<number, string>>()(new LRUBidiMap({ a: 1 }, { maxSize: 2 }).inverseBidiMap());
// @ts-expect-error a cache needs its bound
new LRUBidiMap({ a: 1 });
is<Words>()(
  DualHashBidiMap.from({ a: 1 }, { onDuplicate: ({ key, value }) => (key.length > value ? 'skip' : 'evict') }),
);
// @ts-expect-error only from and fromJSON meet duplicates
new DualHashBidiMap({ a: 1 }, { onDuplicate: 'skip' });
const board = new DualHashBidiMap([[[1, 2], 'a']], { keyEquivalence: structuralEquivalence });
is<DualHashBidiMap<number[], string>>()(board);
is<Words>()(new DualHashBidiMap([['a', 1]], { keyEquivalence: equivalenceBy((key: string) => key.length) }));
if (isBidiMap(range)) is<string | undefined>()(range.getKey(1));
declare const anything: unknown;
if (isBidiMap(anything)) anything.inverseBidiMap();

// A change has the element types of the maps that it comes from, whatever their classes.
type WordChange = BidiMapChange<string, number>;
declare const sortedWords: TreeBidiMap<string, number>;
declare const wordVersion: ImmutableBidiMap<string, number>;
declare const readonlyWords: ReadonlyBidiMap<string, number>;
is<WordChange>()(diff(words, sortedWords));
is<WordChange>()(diff(wordVersion, wordVersion.with('a', 1)));
is<WordChange>()(diff(readonlyWords, wordVersion));
is<BidiMapChange<number, string>>()(diff(words.inverseBidiMap(), sortedWords.inverseBidiMap()));
// @ts-expect-error the second map has its keys and values the other way round
diff(words, words.inverseBidiMap());
// @ts-expect-error a native Map is no bidi map
diff(words, new Map([['a', 1]]));
is<WordChange>()(invertChange(diff(words, wordVersion)));
is<WordChange>()(invertChange({ added: [['a', 1]], removed: [] }));
const constantChange = { added: [['a', 1]], removed: [] } as const;
is<BidiMapChange<'a', 1>>()(invertChange(constantChange));
// @ts-expect-error a change needs both lists
invertChange({ added: [['a', 1]] });

// applyChange takes a mutable map, and a change of that map's element types.
is<void>()(applyChange(words, diff(words, wordVersion)));
applyChange(words, constantChange);
applyChange(words, { added: [entry('a', 1)], removed: [] });
applyChange(words.inverseBidiMap(), { added: [[1, 'a']], removed: [] });
observe(words, (change) => applyChange(sortedWords, invertChange(change)));
// @ts-expect-error the values are not strings
applyChange(words, { added: [['a', 'b']], removed: [] });
// @ts-expect-error the change was made for the other direction
applyChange(words.inverseBidiMap(), diff(words, wordVersion));
applyChange(words, invertChange(JSON.parse('{}')));
applyChange(words, diff(ImmutableBidiMap.empty(), words));
applyChange(words, diff(words, bidiMapOf({ a: 1 })));
// @ts-expect-error a change must not bring values that the map cannot hold
applyChange(words, { added: [['a', words.get('b')]], removed: [] });
// @ts-expect-error an item is no pair
applyChange(words, { added: ['a'], removed: [] });
// @ts-expect-error an immutable map cannot be written to
applyChange(wordVersion, constantChange);
// @ts-expect-error a read-only map cannot be written to
applyChange(readonlyWords, constantChange);

// A snapshot is the map's pairs, or what the selector returns. The selector sees the map's own class.
is<SubscribableSnapshotStore<[string, number][]>>()(snapshotStore(words));
is<SubscribableSnapshotStore<[number, string][]>>()(snapshotStore(readonlyWords.inverseBidiMap()));
is<SubscribableSnapshotStore<string | undefined>>()(snapshotStore(words, (map) => map.getKey(1)));
snapshotStore(sortedWords, (map) => is<TreeBidiMap<string, number>>()(map));
const { subscribe, getSnapshot } = snapshotStore(words, (map) => map.size());
is<number>()(getSnapshot());
is<() => void>()(subscribe((size) => is<number>()(size)));
// @ts-expect-error the snapshot is no string
subscribe((size: string) => size);
// @ts-expect-error a one-way map is no bidi map
snapshotStore(new HashMap({ a: 1 }));

// onEvict gets the cache's element types, from the source, the type arguments or the declared type.
type WordCache = LRUBidiMap<string, number>;
const isWordPair = is<[string, number]>();
is<WordCache>()(new LRUBidiMap({ a: 1 }, { maxSize: 2, onEvict: (...pair) => isWordPair(pair) }));
is<WordCache>()(new LRUBidiMap([['a', 1]], { maxSize: 2, onEvict: (...pair) => isWordPair(pair) }));
is<WordCache>()(LRUBidiMap.from(words, { maxSize: 2, onEvict: (...pair) => isWordPair(pair) }));
new LRUBidiMap<string, number>({ maxSize: 2, onEvict: (...pair) => isWordPair(pair) });
export const declaredCache: WordCache = new LRUBidiMap({ maxSize: 2, onEvict: (...pair) => isWordPair(pair) });
// Without any of those, the cache gets its element types from onEvict.
is<WordCache>()(new LRUBidiMap({ maxSize: 2, onEvict: (key: string, value: number) => key.repeat(value) }));
// @ts-expect-error the key comes first
new LRUBidiMap(words, { maxSize: 2, onEvict: (value: number, key: string) => key.repeat(value) });
// @ts-expect-error only a cache evicts for lack of room
new HashBidiMap(words, { onEvict: () => {} });

// A record over an enum or a union of strings fills a map whose declared type has those keys.
declare const byColor: Record<Color, number>;
declare const bySide: Record<'left' | 'right', number>;
declare const someColors: Partial<Record<Color, number>>;
declare const byText: Record<string, number>;
declare function compareColors(a: Color, b: Color): number;
export const colorMaps: (IterableMap<Color, number> | undefined)[] = [
  new DualHashBidiMap(byColor),
  DualHashBidiMap.from(byColor),
  DualHashBidiMap.tryFrom(byColor),
  new DualLinkedHashBidiMap(byColor),
  DualLinkedHashBidiMap.from(byColor),
  DualLinkedHashBidiMap.tryFrom(byColor),
  new DualTreeBidiMap(byColor),
  DualTreeBidiMap.from(byColor),
  DualTreeBidiMap.tryFrom(byColor),
  new HashBidiMap(byColor),
  HashBidiMap.from(byColor),
  HashBidiMap.tryFrom(byColor),
  new TreeBidiMap(byColor),
  TreeBidiMap.from(byColor),
  TreeBidiMap.tryFrom(byColor),
  new LRUBidiMap(byColor, { maxSize: 2 }),
  LRUBidiMap.from(byColor, { maxSize: 2 }),
  LRUBidiMap.tryFrom(byColor, { maxSize: 2 }),
  new HashMap(byColor),
  new LinkedHashMap(byColor),
  new TreeMap(byColor),
];
export const sideMaps: (IterableMap<'left' | 'right', number> | undefined)[] = [
  new DualHashBidiMap(bySide),
  DualHashBidiMap.from(bySide),
  DualHashBidiMap.tryFrom(bySide),
  new HashMap(bySide),
  new LinkedHashMap(bySide),
  new TreeMap(bySide),
];
export const assigned: BidiMap<Color, number> = DualHashBidiMap.from(byColor);
export const constructed: SortedBidiMap<Color, number> = new TreeBidiMap(byColor, { keyComparator: compareColors });
export const skipping: BidiMap<Color, number> = HashBidiMap.from(byColor, { onDuplicate: () => 'skip' });
export const reversed: BidiMap<Color, number> = new TreeBidiMap(byColor, { keyComparator: reverseOrder() });
export const partial: BidiMap<Color, number> = DualHashBidiMap.from(someColors);
export const literal: BidiMap<Color, 1 | 2> = DualHashBidiMap.from({ [Color.Red]: 1 });
export const persistent: ImmutableBidiMap<Color, number> = ImmutableBidiMap.from(byColor);
export const tried: ReadonlyBidiMap<Color, number> | undefined = ImmutableBidiMap.tryFrom(byColor);
export const returned = (): BidiMap<Color, number> => DualHashBidiMap.from(byColor);
declare function valueOfRed<V>(map: BidiMap<Color, V>): V;
is<number>()(valueOfRed(new DualHashBidiMap(byColor)));
is<DualHashBidiMap<Color, number>>()(DualHashBidiMap.from<Color, number>(byColor));
is<TreeMap<Color, number>>()(new TreeMap<Color, number>(byColor));
assigned.putAll(byColor);
persistent.withAll(byColor);
// @ts-expect-error the keys are not numbers
export const numberKeys: BidiMap<number, number> = DualHashBidiMap.from(byColor);
// @ts-expect-error an object's keys are strings, whatever they look like
export const digitKeys: BidiMap<1, number> = new DualHashBidiMap({ 1: 1 });
// @ts-expect-error the values are not strings
export const textValues: BidiMap<Color, string> = DualHashBidiMap.from(byColor);
// @ts-expect-error the keys are those of another enum
export const otherKeys: BidiMap<Code, number> = new DualHashBidiMap(byColor);
// @ts-expect-error the keys may be any strings
export const textKeys: BidiMap<Color, number> = DualHashBidiMap.from(byText);
// @ts-expect-error one key is no color
export const extraKey: BidiMap<Color, number> = DualHashBidiMap.from({ red: 1, green: 2 });

// Without a declared type, the keys of such a record are strings, and options that take any key do not widen them.
is<Words>()(DualHashBidiMap.from(byColor));
is<Words>()(new DualHashBidiMap(bySide));
is<Words>()(new DualHashBidiMap(byColor, { keyEquivalence: structuralEquivalence }));
is<TreeBidiMap<string, number>>()(TreeBidiMap.from(byColor, { keyComparator: (a: string, b: string) => +(a > b) }));
// Other sources infer their types as if no record were accepted.
declare const source: MapSource<string, number>;
is<Words>()(DualHashBidiMap.from(source));
is<Words>()(DualHashBidiMap.from(['a'].map((word) => [word, word.length])));

// With onDuplicate, only one name of an aliased member is in the table, so a lookup of either name may give undefined.
enum Reply {
  Ok = 200,
  Success = Ok,
  Gone = 410,
}
const replies = fromEnum(Reply, { onDuplicate: ({ key }) => (key === 'Success' ? 'skip' : 'evict') });
export const gone: Reply.Gone = replies.get('Gone');
is<'Ok' | 'Success'>()(replies.getKey(Reply.Ok));
// @ts-expect-error the alias may have been skipped
export const aliased: Reply = replies.get('Success');
// A factory can be passed as a callback.
export const loaded: Promise<Words> = Promise.resolve({ a: 1 }).then(DualHashBidiMap.fromJSON<string, number>);
