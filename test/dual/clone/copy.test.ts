import { transformSync } from 'esbuild';
import { observe, UnmodifiableBidiMap } from '../../../src';
import { allClasses, filled, named, TemplateBidiMap } from '../../support/classes';
import { Id, range, scattered, snapshot } from '../../support/elements';
import { checkStorage } from '../../support/invariants';

/** Three kinds of subclass, each of which `clone` and `filter` copy in a different way. */
const styles = {
  'no constructor parameters': (Class) => Class,
  'constructor parameters': (Class) =>
    class extends Class {
      constructor(label) {
        super();
        this.label = label;
      }
    },
  createBidiMap: (Class) =>
    class Own extends Class {
      createBidiMap(normal, reverse, inverse) {
        return new this.constructor(normal, reverse, inverse);
      }
    },
};
const copiesOf = (map) => [map.clone(), map.filter(() => true)];

describe.each(named([...allClasses, TemplateBidiMap]))('a subclass of %s', (_name, Class) => {
  describe.each(Object.entries(styles))('with %s', (style, styled) => {
    const Base = styled(Class);

    test('passes the value of a counter field on to the copy', () => {
      class Interner extends Base {
        next = 0;
        intern(word) {
          return this.computeIfAbsent(word, () => this.next++);
        }
      }
      const map = new Interner();
      map.intern('a');
      for (const copy of copiesOf(map)) expect([copy.intern('b'), copy.get('a'), map.next]).toEqual([1, 0, 1]);
    });

    test("points fields that hold the map or its inverse at the copy or the copy's inverse", () => {
      class Registry extends Base {
        byId = this.inverseBidiMap();
        self = this;
      }
      const map = filled(new Registry(), { a: 1 });
      for (const copy of copiesOf(map)) {
        copy.byId.put(2, 'b');
        expect([copy.byId === copy.inverseBidiMap(), copy.self === copy]).toEqual([true, true]);
        expect([String(copy.byId), String(map)]).toEqual(['{1=a, 2=b}', '{a=1}']);
      }
    });

    test('binds to the copy the methods that were bound to the original', () => {
      class Bound extends Base {
        put = this.put.bind(this);
        count = this.size.bind(this);
      }
      const map = filled(new Bound(), { a: 1 });
      for (const { put, count } of copiesOf(map)) {
        put('b', 2);
        expect([count(), String(map)]).toEqual([2, '{a=1}']);
      }
    });

    test.each([
      [
        'an arrow function',
        class extends Base {
          held = () => this.size();
        },
        (held) => held(),
      ],
      [
        'a method that is bound to the inverse',
        class extends Base {
          byValue = this.inverseBidiMap();
          held = this.byValue.size.bind(this.byValue);
        },
        (held) => held(),
      ],
      [
        'a method that is bound with an argument',
        class extends Base {
          held = this.size.bind(this, 'unused');
        },
        (held) => held(),
      ],
      [
        'a wrapper',
        class extends Base {
          held = UnmodifiableBidiMap.unmodifiableBidiMap(this);
        },
        (held) => held.size(),
      ],
    ])('shares a field that holds %s, unless a constructor sets it again', (_title, Holder, sizeOf) => {
      const map = filled(new Holder(), { a: 1 });
      for (const copy of copiesOf(map)) {
        if (style === 'constructor parameters') expect(copy.held).toBe(map.held);
        else expect(sizeOf(filled(copy, { b: 2 }).held)).toBe(2);
      }
    });

    test.each(['keySet', 'values', 'entrySet', 'asMap'])("points fields that hold %s() at the copy's view", (view) => {
      class Viewing extends Base {
        own = this[view]();
        ofInverse = this.inverseBidiMap()[view]();
      }
      const map = Object.assign(new Viewing(), { ofAnother: new Class()[view]() });
      map.later = map[view]();
      for (const copy of copiesOf(map)) {
        expect(copy.own).toBe(copy[view]());
        expect(copy.later).toBe(copy[view]());
        expect(copy.ofInverse).toBe(copy.inverseBidiMap()[view]());
        expect(copy.ofAnother).toBe(map.ofAnother);
      }
    });

    test("binds the base class's method to the copy if the original had bound it through super", () => {
      class Padded extends Base {
        trueSize = super.size.bind(this);
        size() {
          return super.size() + 100;
        }
      }
      expect(filled(filled(new Padded(), { a: 1 }).clone(), { b: 2 }).trueSize()).toBe(2);
    });
  });

  test("creates the copy's inverse on demand, and does not give it the fields of the original's inverse", () => {
    class Listing extends styles.createBidiMap(Class) {
      initial = this.keySet().toArray();
      sorted() {
        return (this.cache ??= this.keySet().toArray());
      }
    }
    const map = filled(new Listing(), { a: 1, b: 2 });
    map.inverseBidiMap().sorted();
    const inverse = map.filter((key) => key === 'a').inverseBidiMap();
    expect([inverse.initial, inverse.sorted()]).toEqual([[1], [1]]);
  });

  test('lets the copy keep its own read-only field, and shares a method that is bound to another object', () => {
    let ids = 0;
    class Named extends Class {
      constructor() {
        super();
        Object.defineProperty(this, 'id', { value: ids++ });
      }
    }
    class Notifying extends Class {
      constructor(events) {
        super();
        this.events = events;
        this.notify = this.events.add.bind(this.events);
      }
    }
    const events = new Set();
    new Notifying(events).clone().notify('cloned');
    expect([new Named().clone().id, [...events]]).toEqual([1, ['cloned']]);
  });

  test('passes a count kept by its listener on to the clone, without counting the copied pairs again', () => {
    class Counting extends Class {
      count = 0;
      heard = [];
      constructor() {
        super();
        observe(this, ({ added }) => ((this.count += added.length), this.heard.push(...added.flat())));
      }
    }
    const copy = filled(new Counting(), { a: 1, b: 2 }).clone();
    expect([copy.count, copy.heard]).toEqual([2, ['a', 1, 'b', 2]]);
  });

  test('calls the listener of a filtered copy, so that a field that tracks the size is right', () => {
    class Sized extends Class {
      count = 0;
      stop = observe(this, () => (this.count = this.size()));
    }
    expect(filled(new Sized(), { a: 1, b: 2 }).filter((key) => key === 'a').count).toBe(1);
  });

  test('can be cloned when its constructor freezes it, and the clone keeps its default fields', () => {
    class Frozen extends Class {
      constructor(label = 'x') {
        super();
        this.label = label;
        Object.freeze(this);
      }
    }
    const copy = filled(new Frozen('y'), { a: 1 }).clone();
    expect([String(copy), copy.label]).toEqual(['{a=1}', 'x']);
  });

  describe.each([
    ['as it is written', (code) => code],
    ['minified', (code) => transformSync(code, { minify: true }).code],
    ['compiled for an engine without class fields', (code) => transformSync(code, { target: 'es2020' }).code],
  ])('with its source text %s', (_title, compile) => {
    const code = String.raw`exports.Registry = class extends Base {
      quotes = /["'/]/g;
      home = 'https://example.com/*';
      greeting = ${"`${1 ? `it's` : 2}`"};
      count = this // A comment may stand anywhere.
        .size /* Even here. */ .bind( this, );
      lookUp = this.alias = this.get.bind(this);
      label = () => this.name;
      hint = () => 'call this.containsKey.bind(this)';
      constructor(name, other) {
        super();
        this.name = name;
        this.lookUpOther = other.get.bind(other);
        // this.isInOther = this.containsKey.bind(this);
        this.isInOther = other.containsKey.bind(other);
        for (const method of ['put']) this[method] = this[method].bind(this);
      }
    };`;

    test('binds to the copy exactly the methods that were bound to the original', () => {
      const exports = {};
      new Function('exports', 'Base', compile(code))(exports, Class);
      const map = filled(new exports.Registry('users', new Class()), { a: 1 });
      for (const copy of copiesOf(map)) {
        const { put, count, lookUp } = copy;
        put('b', 2);
        expect([count(), lookUp('b'), map.size()]).toEqual([2, 2, 1]);
        for (const shared of ['label', 'hint', 'lookUpOther', 'isInOther']) expect(copy[shared]).toBe(map[shared]);
      }
    });
  });

  test('shares a function that was passed to its constructor with the copy', () => {
    class Checked extends Class {
      constructor(accepts) {
        super();
        this.accepts = accepts;
      }
    }
    const owner = {
      max: 5,
      create() {
        return (value) => value < this.max;
      },
    };
    const table = new Map();
    for (const accepts of [owner.create(), table.get.bind(table)]) {
      expect(new Checked(accepts).clone().accepts).toBe(accepts);
    }
  });

  test('does not copy a put that was assigned to the instance, but copies other assigned fields', () => {
    const map = Object.assign(new Class(), { $label: 'x' });
    const put = map.put.bind(map);
    map.put = (key, value) => put(key, value);
    const copy = filled(map.clone(), { a: 1 });
    expect([map.size(), copy.size(), copy.$label]).toEqual([0, 1, 'x']);
  });
});

describe.each(named(allClasses))('a clone of a large %s', (_name, Class) => {
  test('keeps the order of both directions, is independent, and hashes or compares no element', () => {
    let calls = 0;
    class Counted extends Id {
      hashCode = () => (calls++, this.id);
      compareTo = (other) => (calls++, this.id - other.id);
    }
    const keys = range(3000, (i) => new Counted(i));
    const original = new Class(scattered(3000).map((i) => [keys[i], i]));
    for (let i = 0; i < 3000; i += 3) original.put(keys[i], i + 1);
    for (const map of [original, original.inverseBidiMap()]) {
      const before = snapshot(map);
      calls = 0;
      const copy = map.clone();
      expect([calls, snapshot(copy)]).toEqual([0, before]);
      before[0].forEach(([key, value], i) => (i % 2 ? copy.remove(key) : expect(copy.getKey(value)).toBe(key)));
      expect([copy.size(), snapshot(map)]).toEqual([map.size() / 2, before]);
      checkStorage(copy);
      checkStorage(map);
    }
  });
});
