/**
 * A seating plan with undo and redo, mirrored in a worker thread.
 *
 * Both features rest on the same idea: `observe` reports each write as a change, which is plain data. To undo a change,
 * apply its inverse. To keep a copy of the map, send each change to the copy, and apply it there.
 *
 * Node runs this file twice: in the main thread it edits the plan, and in the worker it keeps the mirror.
 */
import { applyChange, diff, DualHashBidiMap, invertChange, observe, transaction } from 'commons-bidimap';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

/** Records the changes to `map`. Its `undo` and `redo` return false if there is no step to take. */
function trackHistory(map) {
  const undoable = [];
  const redoable = [];
  // While an undo or a redo runs, this is the list that its own change belongs in.
  let listForRevert;

  observe(map, (change) => {
    (listForRevert ?? undoable).push(change);
    // After a new edit, the steps that were undone no longer fit the map.
    if (!listForRevert) redoable.length = 0;
  });

  /** Reverts the last change in the list `from`. The listener above adds the change that did so to the list `to`. */
  function revertLast(from, to) {
    if (from.length === 0) return false;
    listForRevert = to;
    try {
      applyChange(map, invertChange(from.pop()));
    } finally {
      listForRevert = undefined;
    }
    return true;
  }

  return { undo: () => revertLast(undoable, redoable), redo: () => revertLast(redoable, undoable) };
}

/** In the main thread: starts a worker with the pairs that `map` has now, and sends it every later change. */
function startMirror(map) {
  const worker = new Worker(new URL(import.meta.url), { workerData: map.toArray() });
  const stopSending = observe(map, (change) => worker.postMessage({ type: 'change', change }));
  return {
    /** Fetches the worker's pairs. Messages arrive in order, so the worker has applied all changes by then. */
    async read() {
      worker.postMessage({ type: 'read' });
      const [pairs] = await once(worker, 'message');
      return new DualHashBidiMap(pairs);
    },
    async close() {
      stopSending();
      await worker.terminate();
    },
  };
}

/** In the worker: keeps a map in step with the changes that arrive. */
function serveMirror() {
  const mirror = new DualHashBidiMap(workerData);
  parentPort.on('message', (message) => {
    if (message.type === 'change') applyChange(mirror, message.change);
    else parentPort.postMessage(mirror.toArray());
  });
}

/** Lets two guests change places. The transaction makes the two writes one change, and so one step to undo. */
function swap(seats, guest, otherGuest) {
  const [seat, otherSeat] = [seats.get(guest), seats.get(otherGuest)];
  transaction(seats, () => {
    seats.put(guest, otherSeat);
    seats.put(otherGuest, seat);
  });
}

async function planDinner() {
  const seats = new DualHashBidiMap({ ana: 1, bo: 2 });
  const firstDraft = seats.clone();
  const history = trackHistory(seats);
  const mirror = startMirror(seats);

  /** Prints the plan, and checks that both the plan and its mirror hold the `expected` pairs. */
  async function check(title, expected) {
    console.log(`${title.padEnd(40)}${seats}`);
    assert.deepEqual(Object.fromEntries(seats), expected);
    assert.deepEqual(Object.fromEntries(await mirror.read()), expected);
  }

  seats.put('cy', 3);
  await check('cy arrives', { ana: 1, bo: 2, cy: 3 });

  swap(seats, 'ana', 'bo');
  await check('ana and bo swap seats', { ana: 2, bo: 1, cy: 3 });

  seats.put('di', 3);
  await check("di takes cy's seat", { ana: 2, bo: 1, di: 3 });

  // The change holds the pair that `put` evicted, so undoing it brings cy back.
  history.undo();
  await check('Undo: cy has the seat again', { ana: 2, bo: 1, cy: 3 });

  history.undo();
  await check('Undo: the whole swap is one step', { ana: 1, bo: 2, cy: 3 });

  history.redo();
  await check('Redo: they swap again', { ana: 2, bo: 1, cy: 3 });

  // A write that is refused reports no change, so neither the history nor the mirror hears of it.
  assert.throws(() => seats.add('ed', 1), { name: 'DuplicateValueException' });
  await check("ed is refused bo's seat", { ana: 2, bo: 1, cy: 3 });

  seats.remove('cy');
  assert.equal(history.redo(), false);
  await check('cy leaves, so there is nothing to redo', { ana: 2, bo: 1 });

  // `diff` finds the change that leads to another plan. Applying it is an edit like any other.
  applyChange(seats, diff(seats, firstDraft));
  await check('Back to the first draft', { ana: 1, bo: 2 });

  history.undo();
  await check('Undo: the later plan was better', { ana: 2, bo: 1 });

  await mirror.close();
}

if (isMainThread) await planDinner();
else serveMirror();
