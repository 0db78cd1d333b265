import type { Comparator } from '../interfaces/elements';
import { resized } from '../maps/arrays';
import { type Branch, type Mode, notAfter, type TreeNode } from '../maps/tree-node';

const NO_SLOT = -1;

/**
 * One side of the pair store: slot → element. The key column and the value column take and release slots in the same
 * sequence, so a pair has the same slot in both without their ever consulting each other.
 */
export class Column<T> {
  /** A released cell holds the slot released before it, which makes a stack. */
  cells: (T | number)[] = [];
  /** The slots below this one have been taken at some time. */
  used = 0;
  private released = NO_SLOT;

  take(element: T): number {
    let slot = this.released;
    if (slot !== NO_SLOT) {
      this.released = this.cells[slot] as number;
    } else {
      slot = this.used++;
      // Growing by an eighth keeps the slack at about one byte a pair.
      if (slot === this.cells.length) this.cells = resized(this.cells, slot, slot + (slot >> 3) + 8);
    }
    this.cells[slot] = element;
    return slot;
  }

  release(slot: number): void {
    this.cells[slot] = this.released;
    this.released = slot;
  }

  /** Keeps only the elements in `slots`, each in the slot that is its index there. */
  keep(slots: Int32Array): void {
    const cells = resized<T | number>([], 0, slots.length);
    slots.forEach((slot, i) => (cells[i] = this.cells[slot]));
    this.cells = cells;
    this.used = slots.length;
    this.released = NO_SLOT;
  }
}

/** Large, because a typed array costs about 200 bytes before its first element. */
const CAPACITY = 256;
/** The most that V8 allocates inside the heap, which is much quicker. A tree's first leaf starts so, and doubles. */
const FIRST_ROOM = 16;

/** A leaf that holds slot numbers, not keys, so that a pair is stored once for both orders. */
export class SlotLeaf<K, V> implements TreeNode<K, V> {
  parent: Branch<K> | undefined = undefined;
  length = 0;
  size = 0;
  /** Entry → slot. */
  slots: Int32Array;

  constructor(
    private readonly keys: Column<K>,
    private readonly values: Column<V>,
    room = FIRST_ROOM,
  ) {
    this.slots = new Int32Array(room);
  }

  get capacity(): number {
    return CAPACITY;
  }

  keyAt(index: number): K {
    return this.keys.cells[this.slots[index]] as K;
  }

  valueAt(index: number): V {
    return this.values.cells[this.slots[index]] as V;
  }

  /** The value is a key of the other tree, which writes it. */
  setValue(): void {}

  search(key: K, mode: Mode, comparator: Comparator<K> | undefined): number {
    const slots = this.slots;
    const cells = this.keys.cells;
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >> 1;
      if (notAfter(cells[slots[middle]] as K, key, mode, comparator)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  insert(index: number, key: K): void {
    if (this.length === this.slots.length) {
      const slots = new Int32Array(2 * this.length);
      slots.set(this.slots);
      this.slots = slots;
    }
    this.slots.copyWithin(index + 1, index, this.length++);
    this.slots[index] = this.keys.take(key);
  }

  remove(index: number): void {
    this.keys.release(this.slots[index]);
    this.slots.copyWithin(index, index + 1, this.length--);
  }

  transfer(from: number, count: number, target: this, to: number): void {
    target.slots.copyWithin(to + count, to, target.length);
    target.slots.set(this.slots.subarray(from, from + count), to);
    this.slots.copyWithin(from, from + count, this.length);
    target.length += count;
    this.length -= count;
  }

  sibling(): SlotLeaf<K, V> {
    return new SlotLeaf(this.keys, this.values, CAPACITY);
  }
}
