/**
 * Lists where this library may differ from Commons, as docs/porting-from-java.md describes. Each difference has:
 *
 * `applies`, which says whether the difference concerns a call, judging only by the call and the map before it. If so,
 * our result and both directions must be exactly those of the model in model/.
 *
 * `explains`, which says whether Java's answer differs from ours in the expected way. A difference that is only about
 * which of two equal objects a map holds has `overlooks` instead, which returns Java's answer with our objects in it.
 *
 * `name`, under which faults.mjs lists the faults that the difference must not hide.
 */
import { follow } from './calls.mjs';
import { element } from './elements.mjs';
import { inBothDirections, inOtherDirection, twinsOf } from './objects.mjs';

const threw = ({ result }) => /^\w+Exception$/.test(result);
const sameState = (ours, java) => ours.state === java.state;
const sameResult = (ours, java) => ours.result === java.result;
const stepResults = ({ result }) => result.split(',');
const STORES = /^(put|replace$|compute|merge)/;

export const differences = [
  {
    name: 'a failed call changes nothing',
    applies: (call) => call.isSorted && (call.hasNull || (call.isRange && STORES.test(call.method))),
    explains: (ours, java) => threw(ours) && threw(java),
  },
  {
    name: 'null has no natural order, even where Commons never compares it',
    applies: (call) => call.isSorted && call.hasNull,
    explains: (ours) => ours.result === 'NullPointerException',
  },
  {
    name: 'a put through a range view evicts a pair outside it',
    applies: (call) => call.isRange && STORES.test(call.method),
    explains: (ours, java) => sameResult(ours, java) && java.state.length > ours.state.length,
  },
  {
    name: "a range view's values() sees only the range",
    applies: (call) =>
      call.isRange && call.view === 'values' && /^(contains|remove)/.test(call.method) && call.namesOutsider(),
    explains: (ours, java) => ours.result === 'false' || sameResult(ours, java),
  },
  {
    name: "clearing a range's view removes only its pairs",
    applies: (call) =>
      call.isRange && call.view && (call.method === 'clear' || (call.method === 'retainAll' && call.args.length === 0)),
    explains: (ours, java) => java.state.split(' | ').includes(''),
  },
  {
    name: 'nextKey and previousKey of an absent key',
    applies: (call) =>
      call.isDualTree &&
      /^(next|previous)Key/.test(call.method) &&
      !call.hasNull &&
      !call.target.containsKey(element(call.args[0])),
    explains: (ours, java) => ours.result === 'null' && sameState(ours, java),
  },
  {
    name: 'replaceAll judges its result as a whole',
    applies: (call) => call.method === 'replaceAll' && !call.isTree,
    explains: (_ours, java) => java.result === 'IllegalArgumentException',
  },
  {
    name: "TreeBidiMap's iterator turns around as the others do",
    applies: (call) => call.isTree && call.steps.has('previous'),
    explains: () => true,
  },
  {
    name: 'TreeBidiMap supports setValue',
    applies: (call) => call.isTree && (call.steps.has('setValue') || call.method === 'replaceAll'),
    explains: (_ours, java) => java.result.includes('UnsupportedOperationException'),
  },
  {
    name: "DualTreeBidiMap's mapIterator is no copy, and fails fast",
    applies: (call) => call.isDualTree && !call.isRange && !call.view && call.steps.has('put'),
    explains: sameState,
  },
  {
    name: 'giving a present key a value that no other holds does not end an iteration',
    applies: (call) => call.isSorted && call.steps.has('put'),
    explains: (ours, java) => sameState(ours, java) && java.result.endsWith('ConcurrentModificationException'),
  },
  {
    name: 'values() is a set',
    applies: (call) => !call.isTree && call.view === 'values' && /^(equals|hashCode)/.test(call.method),
    explains: (ours, java) => sameState(ours, java) && java.result !== 'true',
  },
  {
    name: 'setValue returns the old value',
    applies: (call) => call.steps.has('setValue') && (call.view === 'entrySet' || call.isRange),
    explains: sameState,
  },
  {
    name: "a range view's mapIterator has no current pair after reset()",
    applies: (call) => call.isRange && call.steps.has('reset'),
    explains: (ours) => ours.result.includes('IllegalStateException'),
  },
  {
    name: "a range view's mapIterator can remove a pair that it went back to",
    applies: (call) => call.isRange && /next.*next.*previous.*remove/.test(call.args.join()),
    explains: (ours, java) =>
      stepResults(ours).some((result, i) => result === 'null' && stepResults(java)[i] === 'IllegalStateException'),
  },
  {
    name: 'the other direction keeps the first key object too',
    applies: (call) => !call.isTree && call.secondKeys.length > 0,
    overlooks: (ours, java, call) => inOtherDirection(ours, java, call.secondKeys, call),
  },
  {
    name: 'after an eviction, the other direction holds the given value object too',
    applies: (call) => !call.isTree && call.evictedValues.length > 0,
    overlooks: (ours, java, call) => inOtherDirection(ours, java, call.evictedValues, call),
  },
  {
    name: 'TreeBidiMap keeps the first key object',
    applies: (call) => call.isTree && call.secondKeys.length > 0,
    overlooks: (ours, java, call) => inBothDirections(ours, java, call.secondKeys),
  },
];

/**
 * Returns the differences that apply to the call in `line` as `allowed`, and the description of the call that they were
 * given as `facts`. Call this before the call is made on `map`.
 */
export function differencesFor(map, className, line) {
  const [route, method, ...args] = line.split(' ');
  const target = follow(map, route);
  const whole = follow(map, route.split('/')[0]);
  const call = {
    method,
    args,
    target,
    view: route.match(/keySet|values|entrySet/)?.[0],
    steps: new Set(method === 'walk' ? args.map((step) => step.split(':')[0]) : []),
    hasNull: method !== 'walk' && line.includes('null'),
    isRange: /(head|tail|sub)Map/.test(route),
    walksInverse: method === 'walk' && route.startsWith('inverse'),
    isSorted: className.includes('Tree'),
    isDualTree: className === 'DualTreeBidiMap',
    isTree: className === 'TreeBidiMap',
    namesOutsider: () => args.map(element).some((x) => x !== null && whole.containsValue(x) && !target.contains(x)),
    ...twinsOf(map, route, method, args),
  };
  return { allowed: differences.filter(({ applies }) => applies(call)), facts: call };
}
