/** The model's iterator: a position between two keys, as in java.util.ListIterator. */
import { idOf } from '../elements.mjs';
import { refuse } from './errors.mjs';

export class ModelIterator {
  constructor(map, elementAt) {
    Object.assign(this, { map, elementAt });
    this.reset();
  }

  /**
   * Returns a value that changes when this direction of the whole map gains or loses a key, so that the iterator can
   * fail fast. In a map with insertion order, it also changes when a key moves.
   */
  structure = () => (this.map.isSorted ? this.map.forward.keys().map(idOf).sort().join() : this.map.forward.changes);

  reset() {
    Object.assign(this, { position: 0, current: undefined, known: this.structure() });
  }

  hasNext = () => this.position < this.map.keys().length;
  hasPrevious = () => this.position > 0;
  next = () => this.move(this.position, 1);
  previous = () => this.move(this.position - 1, -1);
  getKey = () => (this.current === undefined ? refuse('IllegalStateException') : this.current);
  getValue = () => this.map.get(this.getKey());
  setValue = (value) => this.map.setValue(this.getKey(), value);

  move(index, step) {
    if (this.structure() !== this.known) refuse('ConcurrentModificationException');
    const keys = this.map.keys();
    if (index < 0 || index >= keys.length) refuse('NoSuchElementException');
    this.current = keys[index];
    this.position += step;
    return this.elementAt(this.current);
  }

  remove() {
    const position = this.map.indexOf(this.getKey());
    this.map.drop(this.current);
    Object.assign(this, { position, current: undefined, known: this.structure() });
  }
}
