/** A transaction that fails is undone unheard, and one that succeeds is reported once, with the pair that it dropped. */
function smokeObservers({ LRUBidiMap, observe, transaction }) {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 });
  const changes = [];
  const stop = observe(cache, (change) => changes.push(change));
  try {
    transaction(cache, () => [cache.remove('a'), cache.add('a', 2)]);
  } catch (error) {
    changes.push(error.name);
  }
  transaction(cache, () => [cache.getKey(1), cache.put('c', 3), cache.put('c', 4)]);
  stop();
  cache.clear();
  const expected = ['DuplicateValueException', { added: [['c', 4]], removed: [['b', 2]] }];
  if (JSON.stringify(changes) !== JSON.stringify(expected)) throw new Error(`observed ${JSON.stringify(changes)}`);
}

/** Uses every class once. It runs unchanged on each runtime, so it has no imports. */
export function smoke(library, testing) {
  const { DualHashBidiMap, DualLinkedHashBidiMap, HashBidiMap, DualTreeBidiMap, TreeBidiMap, ImmutableBidiMap } =
    library;
  const subjects = [
    ...[DualHashBidiMap, DualLinkedHashBidiMap, HashBidiMap].map((Class) => ({
      create: (pairs) => new Class(pairs),
      nulls: true,
    })),
    ...[DualTreeBidiMap, TreeBidiMap].map((Class) => ({ create: (pairs) => new Class(pairs), order: 'sorted' })),
    {
      create: (pairs) => new library.LRUBidiMap(pairs, { maxSize: Math.max(6, pairs.length) }),
      nulls: true,
      order: 'use',
    },
    { create: (pairs) => ImmutableBidiMap.from(pairs), writes: false },
  ];
  const checks = subjects.flatMap((subject) => testing.bidiMapContract(subject));
  for (const { run } of checks) run();
  const pairs = Array.from({ length: 20_000 }, (_, i) => [`k${i}`, i]);
  for (const { create } of subjects) if (create(pairs).getKey(12_345) !== 'k12345') throw new Error('a pair was lost');
  const keys = new TreeBidiMap({ a: 1 }).asMap().keys();
  if (globalThis.Iterator && keys.map((key) => key + key).toArray()[0] !== 'aa') throw new Error('no iterator helpers');
  smokeObservers(library);
  return `${checks.length} checks passed`;
}
