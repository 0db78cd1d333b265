/**
 * One-to-one maps: the `BidiMap` family of Apache Commons Collections, and more.
 *
 * @module commons-bidimap
 * @mergeModuleWith <project>
 */
export { applyChange } from './changes/apply-change';
export { diff } from './changes/diff';
export { invertChange } from './changes/invert-change';
export { observe } from './changes/observe';
export { snapshotStore } from './changes/snapshot-store';
export { transaction } from './changes/transaction';
export { AbstractBidiMapDecorator } from './decorators/abstract-bidi-map-decorator';
export { AbstractOrderedBidiMapDecorator } from './decorators/abstract-ordered-bidi-map-decorator';
export { AbstractSortedBidiMapDecorator } from './decorators/abstract-sorted-bidi-map-decorator';
export { UnmodifiableBidiMap } from './decorators/unmodifiable-bidi-map';
export { UnmodifiableOrderedBidiMap } from './decorators/unmodifiable-ordered-bidi-map';
export { UnmodifiableSortedBidiMap } from './decorators/unmodifiable-sorted-bidi-map';
export { AbstractDualBidiMap } from './dual/abstract-dual-bidi-map';
export { DualHashBidiMap } from './dual/dual-hash-bidi-map';
export { DualLinkedHashBidiMap } from './dual/dual-linked-hash-bidi-map';
export { DualTreeBidiMap } from './dual/dual-tree-bidi-map';
export { HashBidiMap } from './hash/hash-bidi-map';
export { LRUBidiMap } from './hash/lru-bidi-map';
export { ImmutableBidiMap } from './immutable/immutable-bidi-map';
export type { ImmutableBidiMapBuilder, NonEmptyImmutableBidiMap } from './immutable/immutable-bidi-map';
export { ImmutableSortedBidiMap } from './immutable/immutable-sorted-bidi-map';
export type {
  ImmutableSortedBidiMapBuilder,
  NonEmptyImmutableSortedBidiMap,
} from './immutable/immutable-sorted-bidi-map';
export type { BidiMap, InsertResult, OrderedBidiMap, ReadonlyBidiMap, SortedBidiMap } from './interfaces/bidi-maps';
export type { BidiMapChange, SnapshotStore, SubscribableSnapshotStore } from './interfaces/changes';
export type { Comparator, Equivalence, MapEntry, Pair } from './interfaces/elements';
export type { MapIterator, OrderedMapIterator, ResettableIterator, ViewIterator } from './interfaces/iterators';
export type { IterableMap, OrderedMap, ReadonlyIterableMap, ReadonlySortedMap, SortedMap } from './interfaces/maps';
export type {
  BackingMap,
  CustomBackingMap,
  Duplicate,
  DuplicateOptions,
  HashBidiMapOptions,
  HashMapOptions,
  HashOptions,
  LRUBidiMapOptions,
  MapSource,
  ReviveOptions,
  TreeMapOptions,
  TreeOptions,
} from './interfaces/sources';
export type { BidiTable } from './interfaces/table';
export type { EntrySetView, NativeMapView, ReadonlySetView, SetView } from './interfaces/views';
export { entry } from './lang/entry';
export {
  ClassCastException,
  CollisionException,
  ConcurrentModificationException,
  DuplicateKeyException,
  DuplicateValueException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  NullPointerException,
  UnsupportedOperationException,
} from './lang/exceptions';
export { Objects } from './lang/objects';
export { naturalOrder, reverseOrder } from './lang/order';
export { isUnmodifiable } from './lang/read-only';
export { HashMap } from './maps/hash-map';
export { LinkedHashMap } from './maps/linked-hash-map';
export { TreeMap } from './maps/tree-map';
export { TreeBidiMap } from './tree/tree-bidi-map';
export { collectToMap } from './utils/collect-to-map';
export { caseInsensitiveOrder, comparing } from './utils/comparators';
export { compareSortedMaps } from './utils/compare-sorted-maps';
export { compose } from './utils/compose';
export { equivalenceBy, structuralEquivalence } from './utils/equivalences';
export { getKeyOrThrow, getOrThrow } from './utils/get-or-throw';
export { isBidiMap } from './utils/is-bidi-map';
export { mapsAsObjects } from './utils/maps-as-objects';
export { bidiMapOf, fromEnum } from './utils/tables';
export { zip } from './utils/zip';
