/**
 * The types behind `collectToMap(items, keyOf, valueOf, merge, () => new TreeBidiMap())`. TypeScript settles the type of
 * the last argument before it looks at `keyOf` and `valueOf`, and so makes it a `TreeBidiMap<unknown, unknown>`. These
 * types put the key and value types in afterwards.
 */
import type { DualHashBidiMap } from '../dual/dual-hash-bidi-map';
import type { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { DualTreeBidiMap } from '../dual/dual-tree-bidi-map';
import type { HashBidiMap } from '../hash/hash-bidi-map';
import type { LRUBidiMap } from '../hash/lru-bidi-map';
import type { IterableMap } from '../interfaces/maps';
import type { HashMap } from '../maps/hash-map';
import type { LinkedHashMap } from '../maps/linked-hash-map';
import type { TreeMap } from '../maps/tree-map';
import type { TreeBidiMap } from '../tree/tree-bidi-map';

/** The type of the pairs of `M`, as `[key, value]`. */
export type PairIn<M extends IterableMap<unknown, unknown>> = ReturnType<M['toArray']>[number];

/** Accepts a map whose key type or value type is `unknown`, and no other map. */
export type Untyped<M extends IterableMap<unknown, unknown>> = unknown extends PairIn<M>[0 | 1] ? unknown : never;

/** The classes that {@link Retyped} knows. TypeScript cannot give new type arguments to a class that it has inferred. */
type MapClasses<K, V> = [
  HashMap<K, V>,
  LinkedHashMap<K, V>,
  TreeMap<K, V>,
  DualHashBidiMap<K, V>,
  DualLinkedHashBidiMap<K, V>,
  DualTreeBidiMap<K, V>,
  HashBidiMap<K, V>,
  LRUBidiMap<K, V>,
  TreeBidiMap<K, V>,
];

/** Finds `M` in the list `Old`, and gives the type at the same position of `New`. Gives `M` if it is not in the list. */
type Replaced<M, Old, New> = [Old, New] extends [[infer OldClass, ...infer OldRest], [infer NewClass, ...infer NewRest]]
  ? [M, OldClass] extends [OldClass, M]
    ? NewClass
    : Replaced<M, OldRest, NewRest>
  : M;

/** The class of `M` with the keys `K` and the values `V`. A user's own class stays as it is. */
export type Retyped<M extends IterableMap<unknown, unknown>, K, V> = Replaced<
  M,
  MapClasses<PairIn<M>[0], PairIn<M>[1]>,
  MapClasses<K, V>
>;
