import {
  AbstractBidiMapDecorator,
  AbstractDualBidiMap,
  AbstractOrderedBidiMapDecorator,
  AbstractSortedBidiMapDecorator,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  HashBidiMap,
  TreeBidiMap,
} from '../../src';

export const hashClasses = [DualHashBidiMap, DualLinkedHashBidiMap, HashBidiMap];
export const treeClasses = [DualTreeBidiMap, TreeBidiMap];
export const allClasses = [...hashClasses, ...treeClasses];

/** Turns classes into `[name, class]` rows for `describe.each`, so that each title can show the class's name. */
export const named = (classes) => classes.map((Class) => [Class.name, Class]);

/** A minimal subclass of `AbstractDualBidiMap`. Its backing maps are native Maps unless it is given others. */
export class TemplateBidiMap extends AbstractDualBidiMap {
  constructor(normal = new Map(), reverse = new Map(), inverse = undefined) {
    super(normal, reverse, inverse);
  }

  createBidiMap(normal, reverse, inverse) {
    return new TemplateBidiMap(normal, reverse, inverse);
  }

  createBackingMaps() {
    return [new Map(), new Map()];
  }
}

export class Decorator extends AbstractBidiMapDecorator {}
export class OrderedDecorator extends AbstractOrderedBidiMapDecorator {}
export class SortedDecorator extends AbstractSortedBidiMapDecorator {}

export function filled(map, source) {
  map.putAll(source);
  return map;
}

/**
 * Imitates a map that a user wrote from scratch. Returns a plain object that extends no class of the library and
 * forwards the methods of `map`, except for the internal ones whose names start with `$`.
 */
export function foreign(map, inverse = undefined) {
  const facade = { [Symbol.iterator]: () => map[Symbol.iterator]() };
  for (let type = Object.getPrototypeOf(map); type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const name of Object.getOwnPropertyNames(type)) {
      if (!/^\$|^constructor$/.test(name)) facade[name] = (...args) => map[name](...args);
    }
  }
  if (map.inverseBidiMap) facade.inverseBidiMap = () => (inverse ??= foreign(map.inverseBidiMap(), facade));
  return facade;
}
