/**
 * Tests the writes that refuse or report a collision, such as `add` and `insert`, on subclasses that override `put`.
 * The checks in src/testing cover these writes on maps without an override.
 */
import {
  DualHashBidiMap,
  DualTreeBidiMap,
  DuplicateKeyException,
  DuplicateValueException,
  HashBidiMap,
  HashMap,
} from '../../src';
import { allClasses, Decorator, filled, foreign, SortedDecorator, TemplateBidiMap } from '../support/classes';
import { anyCaseOrder, thrownBy } from '../support/elements';
import { checkStorage } from '../support/invariants';

/**
 * Returns a factory for a subclass of `Class` whose `put` calls `override(superPut, key, value, map)`. Each of `args`
 * is a function that makes one constructor argument.
 */
const overriding =
  (Class, ...args) =>
  (override) =>
    new (class extends Class {
      put(key, value) {
        return override((k, v) => super.put(k, v), key, value, this);
      }
    })(...args.map((make) => make()));

const makers = [
  ...[...allClasses, TemplateBidiMap].map((Class) => [Class.name, overriding(Class)]),
  ['a decorator', overriding(Decorator, () => new HashBidiMap())],
  ['a sorted decorator', overriding(SortedDecorator, () => new DualTreeBidiMap())],
  ['two decorators', (override) => new Decorator(overriding(Decorator, () => new DualHashBidiMap())(override))],
  ['a decorated subclass', (override) => new Decorator(overriding(DualHashBidiMap)(override))],
];
const lowerCase = (put, key, value) => put(key.toLowerCase(), value);
const doubling = (put, key, value) => put(key, 2 * value);

test.each([...makers, ["a decorator of a user's map", overriding(Decorator, () => foreign(new DualHashBidiMap()))]])(
  'add on %s refuses a key that an overridden put changes into a key that is present',
  (_name, create) => {
    const map = create(lowerCase);
    map.add('Alice', 1);
    expect(thrownBy(() => map.add('Alice', 2))).toMatchObject({
      name: 'DuplicateKeyException',
      existing: ['alice', 1],
    });
    expect(() => map.addAll({ Bo: 2, BO: 3 })).toThrow(/^item 1: cannot map "bo" to 3/);
    expect(String(map)).toBe('{alice=1}');
  },
);

describe.each(makers)('%s', (_name, create) => {
  test('a pair is accepted if it no longer collides once put has changed it', () => {
    const map = create(doubling);
    map.add('a', 1);
    expect([map.tryAdd('b', 2), map.putUnique('a', 4), map.insert('c', 8).kind]).toEqual([true, 2, 'neither']);
    expect(map.toObject()).toEqual({ a: 8, b: 4, c: 16 });
  });

  test('replaceAll works when put changes a value into one that another key is about to give up', () => {
    const map = filled(create(doubling), { a: 1, b: 2, c: 4 });
    map.replaceAll((_key, value) => value);
    expect(map.toObject()).toEqual({ a: 4, b: 8, c: 16 });
    checkStorage(map);
  });

  test('no pair is lost when put ignores a write, such as one result of replaceAll', () => {
    const map = filled(
      create((put, key, value) => (value > 2 ? undefined : put(key, value))),
      { a: 1, b: 2 },
    );
    expect(() => map.replaceAll((_key, value) => value + 1)).toThrow(DuplicateValueException);
    expect([map.toObject(), map.tryAdd('c', 3), map.insert('a', 3).kind]).toEqual([{ a: 1, b: 2 }, false, 'neither']);
    const pair = [...map.entrySet()].find(([key]) => key === 'a');
    expect([pair.setValue(9), pair.getValue()]).toEqual([1, 1]);
  });

  test('add and putUnique refuse a collision even if put first removes the colliding pair', () => {
    const map = create((put, key, value, self) => {
      self.remove(key.toLowerCase());
      self.inverseBidiMap().remove(value);
      return lowerCase(put, key, value);
    });
    map.putAll({ a: 1, b: 2 });
    expect(() => map.add('A', 3)).toThrow(DuplicateKeyException);
    expect(() => map.putUnique('c', 2)).toThrow(DuplicateValueException);
    expect([map.toObject(), map.insert('A', 2).displaced.flat()]).toEqual([{ a: 1, b: 2 }, ['a', 1, 'b', 2]]);
  });

  test('add refuses a collision even if put stores through the inverse, or catches the exception', () => {
    const viaInverse = (_put, key, value, self) => void self.inverseBidiMap().put(value, key.toLowerCase());
    const swallowing = (put, key, value) => {
      put(`seen ${value}`, -value);
      try {
        return lowerCase(put, key, value);
      } catch {
        return undefined;
      }
    };
    for (const override of [viaInverse, swallowing]) {
      let current = lowerCase;
      const map = filled(
        create((...args) => current(...args)),
        { a: 1 },
      );
      // The inverse does not have the overridden `put`, so `viaInverse` does not call itself.
      current = override;
      expect(thrownBy(() => map.add('A', 2))).toMatchObject({ name: 'DuplicateKeyException', existing: ['a', 1] });
      expect(String(map)).toBe('{a=1}');
    }
  });

  test("if put throws, a colliding pair is reported as a collision, and any other pair gets put's error", () => {
    const map = create((put, key, value, self) =>
      self.containsValue(value) || value < 0 ? JSON.parse('!') : put(key, value),
    );
    map.add('a', 1);
    expect(map.tryAdd('b', 1)).toBe(false);
    expect(() => map.add('b', 1)).toThrow(DuplicateValueException);
    expect(() => map.tryAdd('b', -1)).toThrow(/JSON/);
  });

  test('a put that throws after storing its pair is undone, whichever method called it', () => {
    const map = create((put, key, value) => (put(key, value), value > 1 ? JSON.parse('!') : undefined));
    map.put('a', 1);
    for (const call of [
      () => map.merge('a', 1, () => 2),
      () => map.putIfAbsent('b', 2),
      () => map.asMap().set('b', 2),
      () => map.insert('b', 2),
      () => (map.headMap?.('z') ?? map).replace('a', 2),
    ]) {
      expect(call).toThrow(/JSON/);
      expect(String(map)).toBe('{a=1}');
    }
    checkStorage(map);
  });

  test('a pair that put stored earlier in the same call does not count as a collision', () => {
    const map = create((put, key, value) => (put(key, -value), put(key, value)));
    expect([map.add('a', 1), map.insert('b', 2).kind, map.tryAdd('a', 3)]).toEqual([undefined, 'neither', false]);
    expect(map.toObject()).toEqual({ a: 1, b: 2 });
  });

  test('if put stores several pairs, insert reports the first collision and putUnique the refused pair', () => {
    const map = create((put, key, value) => (put(key, value), value > 1 ? put(`${key}'`, -value) : undefined));
    map.putAll({ a: 1, x: -5 });
    expect(map.insert('a', 2)).toEqual({ kind: 'key', displaced: [['a', 1]] });
    expect(thrownBy(() => map.putUnique('a', 5))).toMatchObject({ key: "a'", existing: ['x', -5] });
  });

  test('put may not evict a key that it has just rebound, but may add, remove and add a key again', () => {
    const map = create((put, key, value, self) => {
      put(key, value);
      if (value === 2) put('other', value);
      if (value === 3) put(key, value, self.remove(key));
    });
    map.put('a', 1);
    expect(() => map.putUnique('a', 2)).toThrow(DuplicateValueException);
    expect([map.tryAdd('b', 3), map.toObject()]).toEqual([true, { a: 1, b: 3 }]);
  });

  test('add refuses a present key that put ignores, and a taken value that put stores through the inverse', () => {
    const map = create((_put, key, value, self) => void (value > 0 && self.inverseBidiMap().put(value, key)));
    map.add('a', 1);
    expect(() => map.add('a', 0)).toThrow(DuplicateKeyException);
    expect(thrownBy(() => map.add('b', 1))).toMatchObject({ name: 'DuplicateValueException', existing: ['a', 1] });
  });

  test('a replaceAll that swaps values calls put once for each pair', () => {
    const seen = [];
    const map = filled(
      create((put, key, value) => (seen.push(value), put(key, value))),
      { a: 1, b: 2 },
    );
    map.replaceAll((_key, value) => 3 - value);
    expect(seen).toEqual([1, 2, 2, 1]);
    expect(thrownBy(() => map.replaceAll(() => 7)).existing).toEqual(['a', 7]);
  });

  test('setValue and replaceAll refuse when put changes the key into another key that is present', () => {
    let override = (put, key, value) => put(key, value);
    const map = filled(
      create((...args) => override(...args)),
      { a: 1, A: 2 },
    );
    override = lowerCase;
    for (const call of [
      () => [...map.entrySet()].find(([key]) => key === 'A').setValue(9),
      () => map.replaceAll((_key, value) => value + 10),
    ]) {
      expect(call).toThrow(DuplicateKeyException);
    }
    // The swap collides on a key or on a value first, depending on the map's order, so either exception is accepted.
    expect(() => map.replaceAll((_key, value) => 3 - value)).toThrow(/^cannot map "a"/);
    expect(map.toObject()).toEqual({ a: 1, A: 2 });
  });

  test('setValue allows put to rebind a second key as well', () => {
    const map = filled(
      create((put, key, value) => (put('last', -value), put(key, Math.floor(value)))),
      { a: 1 },
    );
    const pair = [...map.entrySet()].find(([key]) => key === 'a');
    expect([pair.setValue(2), pair.setValue(2.5), map.toObject()]).toEqual([1, 2, { a: 2, last: -2.5 }]);
  });

  test('setValue allows put to skip an unchanged pair and still write to a second key', () => {
    let revision = 0;
    const map = create((put, key, value, self) => {
      put('revision', --revision);
      return self.get(key) === value ? value : put(key, value);
    });
    map.put('a', 1);
    const pair = [...map.entrySet()].find(([key]) => key === 'a');
    expect([pair.setValue(1), map.toObject()]).toEqual([1, { a: 1, revision: -2 }]);
  });

  test('setValue works when put copies the key, even after the key was removed and added again', () => {
    const map = filled(
      create((put, key, value) => put(new Date(key), value)),
      [[new Date(1), 1]],
    );
    const [pair] = map.entrySet();
    map.put(new Date(1), 5, map.remove(new Date(1)));
    // Native backing maps compare dates by identity, so with those the new date is a different key.
    if (map.size() === 1 && map.containsKey(new Date(1))) {
      expect([pair.setValue(7), map.get(new Date(1))]).toEqual([5, 7]);
    } else expect(map.containsKey(new Date(1))).toBe(false);
  });

  test('addAll does not check the writes that put makes to another map for collisions', () => {
    const last = new DualHashBidiMap();
    const map = create((put, key, value) => (last.put('last', key), put(key, value)));
    map.addAll({ a: 1, b: 2 });
    expect(last.get('last')).toBe('b');
  });
});

test('from and tryFrom look for duplicates among the pairs that an overridden put stores', () => {
  class Lower extends DualHashBidiMap {
    put(key, value) {
      return value > 0 ? super.put(key.toLowerCase(), value) : undefined;
    }
  }
  expect(() => Lower.from({ a: 1, A: 2 })).toThrow(DuplicateKeyException);
  expect([Lower.tryFrom({ a: 1, A: 2 }), String(Lower.tryFrom({ A: 1, b: 0 }))]).toEqual([undefined, '{a=1}']);
});

test("tryAdd uses the map's comparator to recognise a colliding key that put has removed", () => {
  const create = overriding(
    DualTreeBidiMap,
    () => anyCaseOrder,
    () => null,
  );
  const map = filled(
    create((put, key, value, self) => put(key, value, self.remove(key))),
    { a: 1 },
  );
  expect([map.tryAdd('A', 2), String(map)]).toEqual([false, '{a=1}']);
});

test("tryAdd and insert work when a decorator's put writes directly to a map written from scratch", () => {
  const own = foreign(new DualHashBidiMap({ a: 1 }));
  const map = overriding(Decorator, () => own)((_put, key, value) => own.put(key, value));
  expect([map.tryAdd('b', 2), map.insert('c', 1).displaced]).toEqual([true, [['a', 1]]]);
});

test('a one-way map undoes a put that throws after it has stored', () => {
  const map = overriding(HashMap)((put, key, value) => JSON.parse(`!${put(key, value)}`));
  expect(() => map.putIfAbsent('a', 1)).toThrow(/JSON/);
  expect(map.size()).toBe(0);
});
