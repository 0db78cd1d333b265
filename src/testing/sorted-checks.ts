import type { SortedMap } from '../index';
import { naturalOrder } from '../index';
import { type Checks, requireBothDirections, same, throws } from './fixture';

type AnySortedMap = SortedMap<unknown, unknown>;

export const sortedReadChecks: Checks<AnySortedMap> = {
  'iterates by key, as its comparator says': ({ create, k, pairs }) => {
    const map = create('32 05 51 14');
    same([...map], pairs('05 14 32 51'));
    same((map.comparator() ?? naturalOrder)(k[0], k[1]) < 0, true);
  },
  'knows its ends': ({ map, create, k }) => {
    same(
      [map.firstKey(), map.lastKey(), map.firstEntry()?.getKey(), map.lastEntry()?.getKey()],
      [k[0], k[2], k[0], k[2]],
    );
    same([create('').firstEntry(), create('').lastEntry()], [undefined, undefined]);
    throws('NoSuchElementException', () => create('').firstKey());
    throws('NoSuchElementException', () => create('').lastKey());
  },
  'nextKey and previousKey need a present key': ({ create, k }) => {
    const map = create('11 33');
    same(
      k.slice(0, 5).map((key) => map.nextKey(key)),
      [undefined, k[3], undefined, undefined, undefined],
    );
    same(
      k.slice(0, 5).map((key) => map.previousKey(key)),
      [undefined, undefined, undefined, k[1], undefined],
    );
  },
  'finds the neighbours of any key': ({ create, k, v }) => {
    const map = create('11 33');
    const expected = { lower: '--113', floor: '-1133', ceiling: '1133-', higher: '133--' };
    for (const name of ['lower', 'floor', 'ceiling', 'higher'] as const) {
      [...expected[name]].map(Number).forEach((found, i) => {
        same(
          [map[`${name}Key`](k[i]), map[`${name}Entry`](k[i])?.getValue()],
          [k[found], v[found]],
          `${name} of key ${i}`,
        );
      });
    }
    throws('UnsupportedOperationException', () => map.firstEntry()?.setValue(v[5]));
  },
  'ranks count from 0': ({ map, k, v }) => {
    same([map.keyAt(0), map.valueAt(2), map.indexOfKey(k[1]), map.indexOfKey(k[3])], [k[0], v[2], 1, -1]);
    for (const index of [-1, 3, 0.5, NaN]) {
      throws('IndexOutOfBoundsException', () => map.keyAt(index));
      throws('IndexOutOfBoundsException', () => map.valueAt(index));
    }
  },
  'range views honour their bounds': ({ map, k, v, pairs }) => {
    const views: [AnySortedMap, string][] = [
      [map.headMap(k[1]), '00'],
      [map.headMap(k[1], true), '00 11'],
      [map.tailMap(k[1]), '11 22'],
      [map.tailMap(k[1], false), '22'],
      [map.subMap(k[0], k[2]), '00 11'],
      [map.subMap(k[0], false, k[2], true), '11 22'],
      [map.subMap(k[1], false, k[1], false), ''],
      [map.descendingMap(), '22 11 00'],
      [map.descendingMap().headMap(k[0]).descendingMap(), '11 22'],
    ];
    for (const [view, digits] of views) {
      same([[...view], view.size()], [pairs(digits), pairs(digits).length], `the view of ${digits}`);
      for (const i of [0, 1, 2]) {
        const inside = digits.includes(String(i));
        same(
          [view.containsKey(k[i]), view.values().contains(v[i])],
          [inside, inside],
          `pair ${i} in the view of ${digits}`,
        );
      }
    }
    throws('IllegalArgumentException', () => map.subMap(k[2], k[1]));
    throws('IllegalArgumentException', () => map.headMap(k[1]).tailMap(k[1]));
  },
  'a map iterator turns around': ({ map, k, v }) => {
    const it = map.mapIterator();
    same(it.hasPrevious(), false);
    throws('NoSuchElementException', () => it.previous());
    same([it.next(), it.next(), it.hasPrevious(), it.previous(), it.previous()], [k[0], k[1], true, k[1], k[0]]);
    same([it.getValue(), it.hasPrevious(), it.next()], [v[0], false, k[0]]);
  },
};

export const sortedWriteChecks: Checks<AnySortedMap> = {
  'polling removes an end': ({ map, create, k, holds }) => {
    same([map.pollFirstEntry()?.getKey(), map.pollLastEntry()?.getKey()], [k[0], k[2]]);
    same([create('').pollFirstEntry(), create('').pollLastEntry()], [undefined, undefined]);
    holds('11');
  },
  'a range view is live, and writes only inside its bounds': ({ map, k, v, pairs, holds }) => {
    const view = map.subMap(k[1], k[4]);
    view.put(k[3], v[3]);
    map.remove(k[1]);
    requireBothDirections(view, pairs('22 33'));
    throws('IllegalArgumentException', () => view.put(k[4], v[2]));
    throws('IllegalArgumentException', () => view.putAll(pairs('11 05')));
    same([view.remove(k[0]), view.values().remove(v[0])], [undefined, false]);
    holds('00 22 33');
    view.keySet().clear();
    holds('00');
  },
  'an iterator can remove after moving back': ({ map, k, holds }) => {
    const it = map.mapIterator();
    same(
      [it.next(), it.next(), it.previous(), it.remove(), it.next(), it.hasNext()],
      [k[0], k[1], k[1], undefined, k[2], false],
    );
    same([it.remove(), it.previous(), it.hasPrevious()], [undefined, k[0], false]);
    holds('00');
  },
};
