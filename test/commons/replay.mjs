/** Shows that no listed difference hides a fault, by making the calls that needed it again on a faulty map. */
import * as library from 'commons-bidimap';
import { answer } from './calls.mjs';
import { faults } from './faults.mjs';
import { judge } from './judge.mjs';
import { plant } from './plant.mjs';

function passesWith(fault, call) {
  const map = new library[call.className](call.puts);
  return judge(answer(plant(map, fault(map)), call.line, call.format), call).passes;
}

/** The checks of the difference `name`, given the calls that passed only because of it, as `[title, holds]`. */
export function checksOf(name, calls) {
  const planted = Object.entries(faults[name] ?? {});
  return [
    // A difference that nothing needs would hide a real one later.
    ['some call needs it', calls.length > 0],
    ['it has a planted fault', planted.length > 0],
    ['its calls pass again with no fault planted', calls.every((call) => passesWith(() => ({}), call))],
    ...planted.map(([title, fault]) => [
      `it catches this fault: ${title}`,
      calls.some((call) => !passesWith(fault, call)),
    ]),
  ];
}
