/**
 * Lets the processes of a heat take turns of a few milliseconds. Each process has its own heap and compiled code, but a
 * slow spell of the machine hits all of them alike. A process prints an empty line to end its turn, and waits for an
 * empty line on its input to start the next.
 */
import { spawn, spawnSync } from 'node:child_process';
import { readSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** In a process of a heat: waits until the others have had their turn. */
export function nextTurn() {
  writeSync(1, '\n');
  readSync(0, Buffer.alloc(1));
}

/**
 * Pins a process's main thread to core 0, because the cores of a shared machine speed up and slow down independently.
 * V8's compiler and garbage collector threads can still run on any core.
 */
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
    if (!children.every(bindToFirstCore)) {
      console.error('taskset did not run, so the subjects may use different cores.');
    }
    while (lines.includes('') && !lines.includes(undefined)) {
      for (const [i, child] of children.entries()) {
        if (lines[i] !== '') continue;
        child.stdin.write('\n');
        lines[i] = (await outputs[i].next()).value;
      }
    }
    if (lines.includes(undefined)) {
      throw new Error(`This job failed: ${argumentLists[lines.indexOf(undefined)].at(-1)}`);
    }
    return lines.map((line) => JSON.parse(line));
  } finally {
    for (const child of children) child.kill();
  }
}
