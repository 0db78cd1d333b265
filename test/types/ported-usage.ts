/**
 * The types of the helpers for ported code. Compiled, never run: against the source by types.test.ts, and against the
 * package by each supported TypeScript.
 */
import {
  bidiMapOf,
  caseInsensitiveOrder,
  collectToMap,
  comparing,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  fromEnum,
  getKeyOrThrow,
  getOrThrow,
  HashBidiMap,
  HashMap,
  ImmutableBidiMap,
  LinkedHashMap,
  LRUBidiMap,
  mapsAsObjects,
  reverseOrder,
  snapshotStore,
  TreeBidiMap,
  TreeMap,
  UnmodifiableBidiMap,
  UnmodifiableOrderedBidiMap,
  UnmodifiableSortedBidiMap,
} from 'commons-bidimap';
import type { BidiMap, OrderedBidiMap, SnapshotStore, SortedBidiMap, SubscribableSnapshotStore } from 'commons-bidimap';

/** `typeOf(x).is<T>()` compiles only if `x` has exactly the type `T`. `T` has no influence on the type of `x`. */
declare function typeOf<Actual>(actual: Actual): {
  is<Expected>(
    ...proof: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : [never]
  ): void;
};

interface User {
  name: string;
  age: number;
}
declare const users: User[];
declare const text: string;
const seats = new TreeBidiMap({ ana: 1 });

// @ts-expect-error the helper itself can fail
typeOf(seats.get('ana')).is<number>();

// getOrThrow and getKeyOrThrow add no undefined, and remove none that the map can hold.
typeOf(getOrThrow(seats, 'ana')).is<number>();
typeOf(getOrThrow(seats.headMap('b'), 'ana')).is<number>();
typeOf(getOrThrow(ImmutableBidiMap.from(seats), 'ana')).is<number>();
typeOf(getOrThrow(new HashMap<string, number | undefined>(), 'ana')).is<number | undefined>();
typeOf(getKeyOrThrow(seats, 1)).is<string>();
typeOf(getKeyOrThrow(seats.inverseBidiMap(), 'ana')).is<number>();
typeOf(getKeyOrThrow(ImmutableBidiMap.from(seats), 1)).is<string>();
export function roundTrip<K, V>(map: BidiMap<K, V>, key: K): K {
  return getKeyOrThrow(map, getOrThrow(map, key));
}
// @ts-expect-error the keys are strings
getOrThrow(seats, 1);
// @ts-expect-error the key may be undefined
getOrThrow(seats, seats.getKey(1));
// @ts-expect-error the values are numbers
getKeyOrThrow(seats, 'ana');
// @ts-expect-error a one-way map has no lookup by value
getKeyOrThrow(new HashMap({ ana: 1 }), 1);
// @ts-expect-error a native Map is not a map of this library
getOrThrow(new Map([['ana', 1]]), 'ana');

// On a table they take any element of the right kind, as get and getKey do.
const animals = bidiMapOf({ cat: 'katze', dog: 'hund' });
enum Color {
  Red,
  Green,
}
typeOf(getOrThrow(animals, text)).is<'katze' | 'hund'>();
typeOf(getKeyOrThrow(animals, text)).is<'cat' | 'dog'>();
typeOf(getOrThrow(animals.inverseBidiMap(), text)).is<'cat' | 'dog'>();
typeOf(getOrThrow(bidiMapOf([[200, 'OK']]), text.length)).is<'OK'>();
typeOf(getOrThrow(fromEnum(Color), text)).is<Color>();
typeOf(getKeyOrThrow(fromEnum(Color), text.length)).is<'Red' | 'Green'>();
// @ts-expect-error the keys of the table are strings
getOrThrow(animals, 1);
// @ts-expect-error the values of the table are strings
getKeyOrThrow(animals, 1);

// collectToMap takes the key and value types from its callbacks, and the class from createMap.
typeOf(
  collectToMap(
    users,
    (user) => user.name,
    (user) => user.age,
  ),
).is<HashMap<string, number>>();
typeOf(
  collectToMap(
    new Set(users),
    (user) => user.age,
    () => 1,
    (a, b) => a + b,
  ),
).is<HashMap<number, number>>();
typeOf(
  collectToMap(
    users,
    (user) => user.age,
    (user) => user,
    () => null,
  ),
).is<HashMap<number, User>>();
const ages = collectToMap(
  users,
  (user) => user.name,
  (user) => user.age,
  undefined,
  () => new TreeBidiMap(),
);
typeOf(ages).is<TreeBidiMap<string, number>>();
const oldest = collectToMap(
  users,
  (user) => user.name,
  (user) => user.age,
  Math.max,
  () => new LinkedHashMap(),
);
typeOf(oldest).is<LinkedHashMap<string, number>>();
const counts = collectToMap(
  users,
  (user) => user.name,
  () => 1,
  (a, b) => a + b,
  () => new TreeMap(caseInsensitiveOrder),
);
typeOf(counts).is<TreeMap<string, number>>();
const owners = collectToMap(
  users,
  (user) => user.age,
  (user) => user,
  (first) => first,
  () => new DualHashBidiMap(),
);
typeOf(owners).is<DualHashBidiMap<number, User>>();
const nameOf = (user: User) => user.name;
const ageOf = (user: User) => user.age;
typeOf(collectToMap(users, nameOf, ageOf, null, () => new HashMap())).is<HashMap<string, number>>();
typeOf(collectToMap(users, nameOf, ageOf, null, () => new HashBidiMap())).is<HashBidiMap<string, number>>();
typeOf(collectToMap(users, nameOf, ageOf, null, () => new LRUBidiMap(9))).is<LRUBidiMap<string, number>>();
typeOf(collectToMap(users, nameOf, ageOf, null, () => new DualTreeBidiMap())).is<DualTreeBidiMap<string, number>>();
const linked = collectToMap(users, nameOf, ageOf, null, () => new DualLinkedHashBidiMap());
typeOf(linked).is<DualLinkedHashBidiMap<string, number>>();

// A map that has types of its own keeps them, and so does a subclass.
class Registry<K, V> extends TreeBidiMap<K, V> {
  owner = 'ana';
}
typeOf(collectToMap(users, nameOf, ageOf, null, () => new Registry<string, number>())).is<Registry<string, number>>();
typeOf(collectToMap(users, nameOf, ageOf, null, () => new Registry()).owner).is<string>();
export const declared: BidiMap<string, number> = collectToMap(users, nameOf, ageOf, null, () => new TreeBidiMap());
export function indexBy<K, V>(items: V[], keyOf: (item: V) => K): TreeMap<K, V> {
  return collectToMap(
    items,
    keyOf,
    (item) => item,
    (first) => first,
    () => new TreeMap<K, V>(),
  );
}
export function inferredIndexBy<K, V>(items: V[], keyOf: (item: V) => K): TreeMap<K, V> {
  return collectToMap(
    items,
    keyOf,
    (item) => item,
    (first) => first,
    () => new TreeMap(),
  );
}
// @ts-expect-error the comparator takes strings, but the keys are numbers
collectToMap(users, ageOf, nameOf, null, () => new TreeMap(caseInsensitiveOrder));
// @ts-expect-error merge must return a value of the map
collectToMap(users, String, Number, () => 'many');
// @ts-expect-error an immutable map cannot be filled
collectToMap(users, String, Number, undefined, () => ImmutableBidiMap.empty<string, number>());
// @ts-expect-error the map has other types of key and value
collectToMap(users, String, Number, undefined, () => new TreeMap<number, string>());

// comparing takes the type of its elements from the place where it is used.
declare const badges: [User, string][];
users.sort(comparing((user) => user.name, caseInsensitiveOrder));
users.sort(comparing((user) => user.age, reverseOrder()));
users.sort(reverseOrder(comparing((user) => user.age)));
const byAge = new TreeBidiMap(badges, {
  keyComparator: comparing((user) => user.age),
  valueComparator: caseInsensitiveOrder,
});
typeOf(byAge).is<TreeBidiMap<User, string>>();
const byLength = new DualTreeBidiMap(badges, { valueComparator: comparing((badge) => badge.length) });
typeOf(byLength).is<DualTreeBidiMap<User, string>>();
typeOf(new TreeMap(badges, { comparator: comparing((user) => user.name) })).is<TreeMap<User, string>>();
typeOf(new TreeMap({ ana: 1 }, { comparator: comparing((name) => name.length) })).is<TreeMap<string, number>>();
new TreeBidiMap<User, string>(undefined, { keyComparator: comparing((user) => user.age) });
new TreeMap<User, string>(comparing((user) => user.age));
// @ts-expect-error a user has no height
new TreeMap(badges, { comparator: comparing((user) => user.height) });
// @ts-expect-error an age is no string
users.sort(comparing((user) => user.age, caseInsensitiveOrder));

// mapsAsObjects is a replacer, and decorate has the type of the factory that it stands for.
JSON.stringify({ seats }, mapsAsObjects, 2);
typeOf(UnmodifiableBidiMap.decorate(seats)).is<BidiMap<string, number>>();
typeOf(UnmodifiableOrderedBidiMap.decorate(seats)).is<OrderedBidiMap<string, number>>();
typeOf(UnmodifiableSortedBidiMap.decorate(seats)).is<SortedBidiMap<string, number>>();
// @ts-expect-error a hash map is not sorted
UnmodifiableSortedBidiMap.decorate(new DualHashBidiMap({ ana: 1 }));

// A store takes an observer in a program without RxJS too, and is still a SnapshotStore.
const size = snapshotStore(seats, (map) => map.size());
typeOf(size).is<SubscribableSnapshotStore<number>>();
size.subscribe({ next: (count) => typeOf(count).is<number>() }).unsubscribe();
export const plainStore: SnapshotStore<number> = size;
export const stops = [size.subscribe(() => {})];
stops.push(() => {});
// @ts-expect-error the snapshot is no string
size.subscribe({ next: (count: string) => count });
