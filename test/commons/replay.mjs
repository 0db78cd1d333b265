/**
 * Replays recorded calls on a map with a deliberate fault. This shows that the comparison with Java catches faults, and
 * that no listed difference hides one.
 */
import * as library from 'commons-bidimap';
import { answer } from './calls.mjs';
import { faults, keepsOldValue } from './faults.mjs';
import { judge } from './judge.mjs';
import { plant } from './plant.mjs';

const noFault = () => ({});

function passesWith(fault, call) {
  const map = new library[call.className](call.puts);
  return judge(answer(plant(map, fault(map)), call.line, call.format), call).passes;
}

/**
 * Checks the listed difference `name`, and returns a `[title, holds]` pair for each check. `calls` are the calls that
 * passed only because of that difference.
 */
export function checksOf(name, calls) {
  const planted = Object.entries(faults[name] ?? {});
  return [
    // A difference that no call needs should be removed, because it could hide a real bug later.
    ['some call needs it', calls.length > 0],
    ['it has a planted fault', planted.length > 0],
    ['its calls pass again with no fault planted', calls.every((call) => passesWith(noFault, call))],
    ...planted.map(([title, fault]) => [
      `it catches this fault: ${title}`,
      calls.some((call) => !passesWith(fault, call)),
    ]),
  ];
}

const ROUTES = {
  'the map': /^map( |\/entrySet)/,
  'the inverse': /^inverseBidiMap( |\/entrySet)/,
  'a range': /^map\/\w+Map:/,
  'a range of the inverse': /^inverseBidiMap\/\w+Map:/,
};

/**
 * Checks that the tagged `calls` would catch any writing method that wrongly kept the old value object. Returns a
 * `[title, holds]` pair for each method on the map, on its inverse and on their ranges.
 */
export function valueObjectChecks(className, calls) {
  // Of Commons' classes, only DualTreeBidiMap has range views.
  const routes = Object.entries(ROUTES).filter(([name]) => className === 'DualTreeBidiMap' || !name.includes('range'));
  return routes.flatMap(([name, route]) =>
    Object.entries(keepsOldValue).map(([method, fault]) => [
      `it catches this fault: ${method} on ${name} keeps the old value object`,
      calls.some(
        (call) =>
          route.test(call.line) && call.line.includes(method) && !passesWith(fault, call) && passesWith(noFault, call),
      ),
    ]),
  );
}
