import { observe } from '../../src';
import { check } from './invariants';

/** Keeps a copy of a bidi map up to date using only the changes that `observe` reports. */
export class Mirror {
  constructor(map) {
    this.map = map;
    this.copy = map.toMap();
    this.changes = [];
    observe(map, (change) => this.changes.push(change));
  }

  /**
   * Applies the changes reported since the last call, and returns how many there were. Checks that each change lists
   * only real differences, and that the copy equals the map afterwards.
   */
  catchUp() {
    const { map, copy } = this;
    const changes = this.changes.splice(0);
    for (const { added, removed } of changes) {
      check(added.length + removed.length > 0, 'a report tells of a change');
      check(!added.some(([key, value]) => copy.has(key) && copy.get(key) === value), 'what is added is new');
      for (const [key, value] of removed) {
        check(copy.get(key) === value && copy.delete(key), 'what is removed was there');
      }
      for (const [key, value] of added) check(!copy.has(key) && copy.set(key, value), 'a rebinding is in both lists');
    }
    check(map.size() === copy.size && map.every((key, value) => copy.get(key) === value), 'the copy equals the map');
    return changes.length;
  }
}
