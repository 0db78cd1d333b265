/** Works out what a series of writes amounts to, so that listeners do not hear of writes that cancel each other. */
import { identityTable } from '../storage/hash-table/element-sets';
import type { PairEvent } from '../storage/write-state';
import { putOneWay } from './write';

/**
 * A record of one pair that was added or removed. `key` and `value` are always as the original map sees them, even if
 * the write went through its inverse. The original map is the one whose store has `isFlipped` set to false.
 */
export interface PairRecord {
  readonly key: unknown;
  readonly value: unknown;
  readonly event: PairEvent;
  readonly serial: number;
}

function isAdded(record: PairRecord): boolean {
  return record.event === 'added';
}

function areOfSamePair(a: PairRecord, b: PairRecord): boolean {
  return Object.is(a.key, b.key) && Object.is(a.value, b.value);
}

/** Returns `records` without those that cancel each other, such as a pair that was removed and then put back. */
export function netEffect(records: readonly PairRecord[]): readonly PairRecord[] {
  // A record can only be cancelled by one of the opposite kind. So if all the records are additions, or all are
  // removals, they are returned as they are.
  if (records.every((record) => isAdded(record) === isAdded(records[0]))) return records;
  // This is a fast path for a single `put`, which makes at most three records: two removals and one addition. If no two
  // records are about the same pair, nothing cancels. Returning early saves creating the table below.
  if (records.length <= 3 && !records.some((a) => records.some((b) => a !== b && areOfSamePair(a, b)))) return records;

  // The records of one key alternate between removing and adding, so a record can cancel only the latest record of its
  // key that still stands. `latest` holds the index of that record, and `earlier` links each record to the one before.
  // No key is ever deleted from `latest`, because V8 slows down when one object is deleted and set again many times.
  const latest = identityTable<unknown, number>();
  const earlier = new Int32Array(records.length);
  const stands = new Uint8Array(records.length);
  records.forEach((record, i) => {
    const last = latest.lookup(record.key, -1);
    const cancels = last >= 0 && areOfSamePair(records[last], record);
    if (cancels) stands[last] = 0;
    else stands[i] = 1;
    earlier[i] = last;
    putOneWay(latest, undefined, record.key, cancels ? earlier[last] : i);
  });
  return records.filter((_record, i) => stands[i]);
}
