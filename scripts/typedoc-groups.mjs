/**
 * A TypeDoc plugin that groups the sidebar by topic, and the members of each map by task.
 *
 * The tables below list the names in each group, in the order in which the site shows them. The build fails if an
 * export or a map's member is missing from its table, or if a table has a name that no longer exists.
 */
import { Converter, JSX, ReflectionGroup, ReflectionKind } from 'typedoc';

/** The sidebar's groups of the manual's pages, by title. `typedoc.json` lists the files. */
const GUIDE_GROUPS = {
  Basics: ['Getting started', 'Choosing a write method', 'Errors'],
  'Kinds of map': ['Equality', 'Order, ranges and positions', 'Read-only and immutable maps', 'A bounded cache'],
  Applications: ['Changes and transactions', 'JSON and frameworks', 'Recipes'],
  Extending: ['Subclassing', 'Testing'],
  'Moving here': ['Porting from Java', 'Migrating'],
  Inside: ['Performance', 'Architecture'],
};

/** The sidebar's groups of exports, which follow those of the pages. */
const EXPORT_GROUPS = {
  Maps: `
    DualHashBidiMap DualLinkedHashBidiMap DualTreeBidiMap HashBidiMap TreeBidiMap LRUBidiMap ImmutableBidiMap
    ImmutableSortedBidiMap AbstractDualBidiMap HashMap LinkedHashMap TreeMap`,
  Decorators: `
    UnmodifiableBidiMap UnmodifiableOrderedBidiMap UnmodifiableSortedBidiMap
    AbstractBidiMapDecorator AbstractOrderedBidiMapDecorator AbstractSortedBidiMapDecorator`,
  Functions: `
    bidiMapOf fromEnum zip compose collectToMap entry getOrThrow getKeyOrThrow mapsAsObjects
    observe transaction snapshotStore diff applyChange invertChange
    equivalenceBy structuralEquivalence Objects naturalOrder reverseOrder comparing caseInsensitiveOrder
    compareSortedMaps
    isBidiMap isUnmodifiable`,
  Errors: `
    ClassCastException CollisionException ConcurrentModificationException DuplicateKeyException DuplicateValueException
    IllegalArgumentException IllegalStateException IndexOutOfBoundsException NoSuchElementException NullPointerException
    UnsupportedOperationException`,
  Types: `
    BidiMap ReadonlyBidiMap OrderedBidiMap SortedBidiMap BidiTable NonEmptyImmutableBidiMap ImmutableBidiMapBuilder
    NonEmptyImmutableSortedBidiMap ImmutableSortedBidiMapBuilder
    IterableMap ReadonlyIterableMap OrderedMap SortedMap ReadonlySortedMap BackingMap CustomBackingMap
    MapSource Pair MapEntry Comparator Equivalence
    HashOptions HashBidiMapOptions LRUBidiMapOptions TreeOptions HashMapOptions TreeMapOptions
    DuplicateOptions ReviveOptions Duplicate InsertResult BidiMapChange SnapshotStore SubscribableSnapshotStore
    SetView ReadonlySetView EntrySetView NativeMapView
    MapIterator OrderedMapIterator ViewIterator ResettableIterator`,
  Testing: 'commons-bidimap/testing',
};

/** The groups on the page of a map. Protected members are not listed: they form a last group, "For subclasses". */
const MEMBER_GROUPS = {
  Creating: `
    constructor from tryFrom fromJSON of empty builder build clone filter
    unmodifiableBidiMap unmodifiableOrderedBidiMap unmodifiableSortedBidiMap decorate`,
  Reading: `
    get getKey getOrDefault peek storedKey containsKey containsValue
    size isEmpty nonEmpty assumeNonEmpty isFull maxSize capacity
    [iterator] forEach mapIterator first some every equals hashCode`,
  Writing: `
    put putAll putUnique putIfAbsent add addAll tryAdd insert
    replace replaceAll compute computeIfAbsent computeIfPresent merge
    remove removeValue retain pollFirstEntry pollLastEntry clear ensureCapacity trimToSize
    with withAll withUnique updateKey updateValue without withoutKeys withoutValue withoutValues`,
  Views: `
    inverseBidiMap inverseOrderedBidiMap inverseSortedBidiMap keySet values entrySet asMap
    headMap tailMap subMap descendingMap`,
  Navigating: `
    firstKey lastKey nextKey previousKey lowerKey floorKey ceilingKey higherKey
    firstEntry lastEntry lowerEntry floorEntry ceilingEntry higherEntry
    keyAt valueAt indexOfKey comparator valueComparator`,
  Converting: 'toArray toMap toObject toJSON toString toBuilder',
};

/** The theme starts with all groups closed, and remembers which ones a reader opens. This script opens the guides. */
const OPEN_GUIDES = Object.keys(GUIDE_GROUPS)
  .map((title) => `localStorage['tsd-accordion-${title}'] ??= 'true';`)
  .join('');

export function load(app) {
  // TypeDoc makes its own groups at priority -100. A lower priority runs later, so the groups made here replace those.
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => groupProject(project, app.logger), -1000);
  app.renderer.hooks.on('head.end', () =>
    JSX.createElement('script', null, JSX.createElement(JSX.Raw, { html: OPEN_GUIDES })),
  );
}

function groupProject(project, logger) {
  const maps = project.children.filter(isMap);
  const publicMembers = maps.flatMap((map) => map.children).filter(isPublic);
  checkTable('GUIDE_GROUPS', GUIDE_GROUPS, project.documents, logger);
  checkTable('EXPORT_GROUPS', EXPORT_GROUPS, project.children, logger);
  checkTable('MEMBER_GROUPS', MEMBER_GROUPS, publicMembers, logger);

  setGroups(project, [
    ...sortIntoGroups(project.documents, GUIDE_GROUPS),
    ...sortIntoGroups(project.children, EXPORT_GROUPS),
  ]);
  for (const map of maps) {
    setGroups(map, [
      ...sortIntoGroups(map.children.filter(isPublic), MEMBER_GROUPS),
      ['For subclasses', map.children.filter((member) => !isPublic(member))],
    ]);
  }
}

/** Any class or interface with `containsKey` counts as a map. The others are small, and keep TypeDoc's own groups. */
function isMap(reflection) {
  return reflection.kindOf(ReflectionKind.ClassOrInterface) && reflection.getChildByName('containsKey') !== undefined;
}

function isPublic(member) {
  return !member.flags.isProtected;
}

/** A group is an array of names, or a text of names with white space between them. */
function splitNames(group) {
  return Array.isArray(group) ? group : group.trim().split(/\s+/);
}

/** Logs an error, which fails the build, for each name that is only in the table or only among the reflections. */
function checkTable(tableName, table, reflections, logger) {
  const place = `${tableName} in scripts/typedoc-groups.mjs`;
  const listed = Object.values(table).flatMap(splitNames);
  const found = new Map(reflections.map((reflection) => [reflection.name, reflection]));
  for (const [name, reflection] of found) {
    if (!listed.includes(name)) logger.error(`${reflection.getFullName()} has no group. Add "${name}" to ${place}.`);
  }
  for (const name of listed) {
    if (!found.has(name)) logger.error(`Nothing public is named "${name}". Remove that name from ${place}.`);
  }
}

/** Returns a `[title, reflections]` pair for each group of the table. */
function sortIntoGroups(reflections, table) {
  return Object.entries(table).map(([title, names]) => [
    title,
    splitNames(names).flatMap((name) => reflections.filter((reflection) => reflection.name === name)),
  ]);
}

/** Replaces the groups of `owner` with the given `[title, reflections]` pairs, and leaves out the empty groups. */
function setGroups(owner, groups) {
  owner.groups = groups
    .filter(([, children]) => children.length > 0)
    .map(([title, children]) => Object.assign(new ReflectionGroup(title, owner), { children }));
}
