/** Takes the snapshots of a `snapshotStore`. A user interface compares them with `===` to learn of a change. */
import type { BaseBidiMap } from '../core/base-bidi-map';
import { isObject } from '../lang/kinds';

type Pairs = [unknown, unknown][];

function areSamePairs(a: Pairs, b: Pairs): boolean {
  return a.length === b.length && a.every(([key, value], i) => Object.is(key, b[i][0]) && Object.is(value, b[i][1]));
}

type Method = (...args: unknown[]) => unknown;

/**
 * Returns a new object that stands in for `live`, which is a map or a view. Its methods and getters run on `live` itself,
 * so that they can reach the `#private` fields of a subclass. Behind a further proxy, such as Vue's, they run on that
 * proxy as usual.
 */
function standInFor(live: object): object {
  const receiverFor = (given: unknown): unknown => (given === standIn ? live : given);
  const methods = new Map<Method, Method>();
  const standIn: object = new Proxy(live, {
    get(target, name, receiver) {
      const member = Reflect.get(target, name, receiverFor(receiver)) as Method;
      if (typeof member !== 'function' || name === 'constructor' || Object.hasOwn(target, name)) return member;
      if (!methods.has(member)) {
        methods.set(member, function (this: unknown, ...args) {
          return member.apply(receiverFor(this), args);
        });
      }
      return methods.get(member);
    },
  });
  return standIn;
}

/**
 * Returns the function `getSnapshot`. It notices changes by comparing the map's counters, because it must work without
 * subscribers, and a permanent listener on the map would keep the store from being garbage collected.
 */
export function snapshotsOf<M extends BaseBidiMap<unknown, unknown>>(
  map: M,
  select: ((map: M) => unknown) | undefined,
): () => unknown {
  let snapshot: unknown;
  let snapshotVersions: number[] | undefined;
  /** The live object that `select` returned last, with its stand-in and the map's `writeCount` at that time. */
  let shown: { live: object; standIn: object; writeCount: number } | undefined;

  function take(): unknown {
    if (select === undefined) {
      // The counters can change while the pairs stay the same, for example when a pair is added and then removed. The
      // old array is kept in that case, so that the UI does not render again.
      const pairs = map.toArray();
      return snapshotVersions && areSamePairs(snapshot as Pairs, pairs) ? snapshot : pairs;
    }
    const selected = map.$withLock(() => select(map));
    if (!isObject(selected) || selected.$state !== map.$state) return selected;
    // The map, its inverse and its views are the same objects after a write, so each write needs a new stand-in. A mere
    // lookup in a cache must not bring one, or a component that calls `get` while it renders would render for ever.
    const { writeCount } = map.$store;
    if (shown?.live !== selected || shown.writeCount !== writeCount) {
      shown = { live: selected, standIn: standInFor(selected), writeCount };
    }
    return shown.standIn;
  }

  return () => {
    // These counters change when the keys change, when the values change, and when a stored object is replaced by an
    // equal object.
    const { $store, $reverse, $state } = map;
    const versions = [$store.structureVersion, $reverse.structureVersion, $state.replacedObjects];
    const withWriteCount = [...versions, $store.writeCount];
    if (snapshotVersions?.every((version, i) => version === withWriteCount[i])) return snapshot;
    snapshot = take();
    // A locked map may be in the middle of a write, where a synchronous Vue effect can call this function. The three
    // counters may then be final although the pairs are not. So such a snapshot also depends on `writeCount`, which goes
    // up when the write is complete.
    snapshotVersions = $state.locked ? withWriteCount : versions;
    return snapshot;
  };
}
