/** Runs the calls that Oracle.java understands on this library or its model, and answers in the same form. */
import * as library from 'commons-bidimap';
import { element, withoutTags } from './elements.mjs';
import { Table } from './model/table.mjs';

const flag = (word) => (word === 'true' || word === 'false' ? word === 'true' : element(word));
const entryOrElement = (x) => (String(x).includes('=') ? library.entry(...x.split('=').map(element)) : x);
const pairsOf = (args) => new Table(args.flatMap((key, i) => (i % 2 ? [] : [[key, args[i + 1]]])));

function attempt(call) {
  try {
    return String(call() ?? null);
  } catch (error) {
    return error instanceof library.IllegalArgumentException ? 'IllegalArgumentException' : error.name;
  }
}

export function follow(root, route) {
  return route.split('/').reduce((map, step) => {
    const [name, ...args] = step.split(':');
    return name === 'map' ? map : map[name](...args.map(flag));
  }, root);
}

function onMap(map, method, args) {
  if (method === 'putAll' || method === 'equals') return map[method](new Map(pairsOf(args)));
  if (method === 'replaceAll') {
    return map.replaceAll((key, value) => (pairsOf(args).has(key) ? pairsOf(args).get(key) : value));
  }
  if (/^(compute|merge)/.test(method)) return map[method](...args.slice(0, -1), () => args.at(-1));
  return map[method](...args);
}

function onView(view, method, args) {
  const list = args.map(entryOrElement);
  if (method === 'removeIf') return view.removeIf((x) => list.some((y) => withoutTags(x) === withoutTags(y)));
  if (method === 'equals') return view.equals(new Set(new Map(list.map((x) => [withoutTags(x), x])).values()));
  return method.endsWith('All') ? view[method](list) : view[method](...list);
}

function walk(root, target, steps) {
  const iterator = target.mapIterator?.() ?? target.iterator();
  let current;
  const take = (name, ...args) => {
    if (name === 'next') return (current = iterator.next());
    if (name === 'find') {
      while (String(take('next')) !== String(args[0]));
      return current;
    }
    if (name === 'setValue' && !target.mapIterator) return current.setValue(...args);
    return name === 'put' ? root.put(...args) : iterator[name](...args);
  };
  return steps.map((step) => attempt(() => take(...step.split(':').map(element)))).join();
}

function state(map, isOrdered) {
  const pairs = [...map].map(([key, value]) => `${key}=${value}`);
  return (isOrdered ? pairs : pairs.sort()).join();
}

/**
 * Runs the call in `line` on the map `root`, and returns "result | map | inverse". With `oneWay`, the inverse is left
 * out, as it is for Java's TreeMap. Without `isOrdered`, the pairs are sorted so that their order is not compared.
 */
export function answer(root, line, { oneWay, isOrdered }) {
  const [route, method, ...words] = line.split(' ');
  const result = attempt(() => {
    if (route === 'new') return null;
    const target = follow(root, route);
    if (method === 'walk') return walk(root, target, words);
    return (target.mapIterator ? onMap : onView)(target, method, words.map(element));
  });
  return `${result} | ${state(root, isOrdered)} | ${oneWay ? '-' : state(root.inverseBidiMap(), isOrdered)}`;
}
