/**
 * Lets the processes of a heat take turns of a few milliseconds. Each has a heap and compiled code of its own, and yet
 * all meet the same moods of the machine. A process prints an empty line to end its turn, and reads one to start the next.
 */
import { spawn, spawnSync } from 'node:child_process';
import { readSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** In a process of a heat: waits until the others have had their turn. */
export function nextTurn() {
  writeSync(1, '\n');
  readSync(0, Buffer.alloc(1));
}

/** Each core of a shared machine has moods of its own. Only the main thread is bound: the engine's others run anywhere. */
function bindToFirstCore({ pid }) {
  return spawnSync('taskset', ['--pid', '--cpu-list', '0', String(pid)]).status === 0;
}

/** Starts Node with each list of arguments, and returns the JSON that each process prints last. */
export async function runHeat(argumentLists) {
  const children = argumentLists.map((args) => spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] }));
  const outputs = children.map((child) => createInterface(child.stdout)[Symbol.asyncIterator]());
  try {
    const lines = [];
    for (const output of outputs) lines.push((await output.next()).value);
    if (!children.every(bindToFirstCore))
      console.error('taskset did not run, so the subjects may use different cores.');
    while (lines.includes('') && !lines.includes(undefined)) {
      for (const [i, child] of children.entries()) {
        if (lines[i] !== '') continue;
        child.stdin.write('\n');
        lines[i] = (await outputs[i].next()).value;
      }
    }
    if (lines.includes(undefined))
      throw new Error(`This job failed: ${argumentLists[lines.indexOf(undefined)].at(-1)}`);
    return lines.map((line) => JSON.parse(line));
  } finally {
    for (const child of children) child.kill();
  }
}
