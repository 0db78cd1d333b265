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
    { create: (pairs) => ImmutableBidiMap.from(pairs), writes: false },
  ];
  const checks = subjects.flatMap((subject) => testing.bidiMapContract(subject));
  for (const { run } of checks) run();
  const pairs = Array.from({ length: 20_000 }, (_, i) => [`k${i}`, i]);
  for (const { create } of subjects) if (create(pairs).getKey(12_345) !== 'k12345') throw new Error('a pair was lost');
  const keys = new TreeBidiMap({ a: 1 }).asMap().keys();
  if (globalThis.Iterator && keys.map((key) => key + key).toArray()[0] !== 'aa') throw new Error('no iterator helpers');
  return `${checks.length} checks passed`;
}
