import type { SortedSource, Source } from '../interfaces/seam';
import { ABSENT } from '../lang/absent';
import { keysOf } from './host';
import { NativeIterator } from './native-iterators';

/** After a change, a sorted walk goes on behind the last key that it gave. */
function* walkSorted<K, V>(store: SortedSource<K, V>): Generator<[K, V]> {
  let cursor = store.cursor();
  for (let left = store.size(); left > 0; left--) {
    const mods = store.mods;
    cursor.next();
    yield [cursor.key, cursor.value];
    if (store.mods !== mods) {
      const rank = store.rank(cursor.key, true);
      cursor = store.cursor(rank);
      left = store.size() - rank + 1;
    }
  }
}

/** A removal can move other pairs, so after a change this walk goes by the keys that it has not yet given. */
function* walkUnsorted<K, V>(store: Source<K, V>): Generator<[K, V]> {
  const given: K[] = [];
  const cursor = store.cursor();
  let mods = store.mods;
  for (let left = store.size(); left > 0 && store.mods === mods; left--) {
    cursor.next();
    given.push(cursor.key);
    yield [cursor.key, cursor.value];
  }
  if (store.mods === mods) return;
  const seen = new Set(given);
  while (store.mods !== mods) {
    mods = store.mods;
    for (const key of keysOf(store)) {
      const value = seen.has(key) ? ABSENT : store.lookup(key, ABSENT);
      if (value === ABSENT) continue;
      seen.add(key);
      yield [key, value];
    }
  }
}

/** Iterates as a native `Map` does: changes never throw, and `break` does not close it. */
export class TolerantIterator<K, V, T> extends NativeIterator<T> {
  private readonly walk: Generator<[K, V]>;

  constructor(
    store: Source<K, V>,
    private readonly pick: (pair: [K, V]) => T,
  ) {
    super();
    this.walk = 'rank' in store ? walkSorted(store as SortedSource<K, V>) : walkUnsorted(store);
  }

  next(): IteratorResult<T> {
    const step = this.walk.next();
    return step.done ? step : { done: false, value: this.pick(step.value) };
  }
}
