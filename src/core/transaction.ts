import type { Journal, WritableSource } from '../interfaces/seam';
import { concurrentChange } from '../lang/exceptions';

export function requireUnlocked<K, V>(store: WritableSource<K, V>, reverse: WritableSource<V, K> | undefined): void {
  if (store.locked || reverse?.locked) throw concurrentChange();
}

/** Starts a write. The caller clears `store.locked` when it ends. */
export function lock<K, V>(store: WritableSource<K, V>, reverse: WritableSource<V, K> | undefined): void {
  requireUnlocked(store, reverse);
  store.locked = true;
}

/**
 * Runs `action` and, if it throws, undoes all that it wrote to `stores`, by whatever route. Undoing runs no comparator
 * or hash function, so it works even if those keep throwing. Transactions nest.
 */
export function atomically<T>(stores: readonly WritableSource<unknown, unknown>[], action: () => T): T {
  const outer = stores[0].journal;
  // Loading an empty map is the common bulk write, and needs no journal: clearing undoes it.
  const journal: Journal | undefined = outer ?? (stores[0].size() === 0 ? undefined : []);
  const start = journal?.length ?? 0;
  const mods = stores.map((store) => store.mods);
  for (const store of stores) store.record(journal);
  try {
    return action();
  } catch (error) {
    stores.forEach((store, i) => {
      store.record(undefined);
      if (journal === undefined && store.size() > 0) store.clear();
      store.mods = mods[i];
    });
    for (const undo of journal?.splice(start).reverse() ?? []) undo();
    throw error;
  } finally {
    for (const store of stores) store.record(outer);
  }
}
