/** Rows of `[name, create]` for `test.each`. `create(source)` returns a map of that kind with the pairs of `source`. */
import {
  bidiMapOf,
  HashMap,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  LinkedHashMap,
  LRUBidiMap,
  TreeBidiMap,
  TreeMap,
  UnmodifiableBidiMap,
} from '../../src';
import { allClasses, Decorator, filled, TemplateBidiMap } from './classes';

const kindsOf = (classes) => classes.map((Class) => [Class.name, (source) => filled(new Class(), source)]);

const writableBidiMapKinds = [
  ...kindsOf([...allClasses, TemplateBidiMap]),
  ['LRUBidiMap', (source) => new LRUBidiMap(source, { maxSize: 9 })],
  ['an inverse', (source) => filled(new TreeBidiMap().inverseBidiMap(), source)],
  ['a decorator', (source) => new Decorator(new TreeBidiMap(source))],
];

const readOnlyKinds = [
  ['ImmutableBidiMap', (source) => ImmutableBidiMap.from(source)],
  ['ImmutableSortedBidiMap', (source) => ImmutableSortedBidiMap.from(source)],
  ['an unmodifiable map', (source) => UnmodifiableBidiMap.unmodifiableBidiMap(new TreeBidiMap(source))],
  ['a table', (source) => bidiMapOf(source)],
];

export const writableMapKinds = [
  ...writableBidiMapKinds,
  ...kindsOf([HashMap, LinkedHashMap, TreeMap]),
  ['a range view', (source) => new TreeBidiMap(source).headMap('z')],
];
export const bidiMapKinds = [...writableBidiMapKinds, ...readOnlyKinds];
export const mapKinds = [...writableMapKinds, ...readOnlyKinds];
