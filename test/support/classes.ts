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

/** Rows for `describe.each`, titled by class name. */
export const named = (classes) => classes.map((Class) => [Class.name, Class]);

/** A subclass of the template, on native Maps unless it is given others. */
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

/** An object of no library class that offers only the public methods of `map`, as a user's own implementation would. */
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
