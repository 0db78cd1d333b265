/** Reads the command line. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { extras, KINDS, OPERATIONS, SIZES } from './comparisons.mjs';
import { allClasses, subjects } from './subjects.mjs';

const choices = { subjects: Object.keys(subjects), kinds: KINDS, workloads: OPERATIONS, extras: Object.keys(extras) };

export const USAGE = `Usage: node bench/run.mjs [options]

With no option: the main cells at 1,000 and 100,000 pairs. Lists are separated by commas, and names can be "all".

  --subjects <list>   ${choices.subjects.join(', ')}
                      A class brings its peers, or only those of them that the list names.
  --no-peers          Leave out the peers, as when only --against matters.
  --kinds <list>      ${choices.kinds.join(', ')}
  --sizes <list>      Numbers of pairs, such as 1000,1e6.
  --workloads <list>  ${choices.workloads.join(', ')}
  --extras <list>     ${choices.extras.join(', ')}
                      Each has its own kind and size. The main cells then run only with --kinds, --sizes or --workloads.
  --rounds <n>        Processes for each cell, of which the best counts.
  --against <folder>  Also run the classes of another built copy of the package, and compare with them.
  --full              Run everything, and rewrite the tables and the chart in docs/. It takes no other option.
  --help`;

function names(option, text) {
  if (text === undefined) return undefined;
  if (text === 'all') return choices[option];
  const given = text.split(',').map((name) => name.trim());
  const unknown = given.find((name) => !choices[option].includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${choices[option].join(', ')}, not "${unknown}".`);
  return choices[option].filter((name) => given.includes(name));
}

function count(option, text) {
  const n = Number(text);
  if (!Number.isSafeInteger(n) || n < 1) throw new Error(`--${option} takes positive integers, not "${text}".`);
  return n;
}

function builtCopy(folder) {
  const path = resolve(folder);
  try {
    return createRequire(import.meta.url).resolve(path);
  } catch (cause) {
    throw new Error(`--against found no built package in ${path}.`, { cause });
  }
}

/** Throws an error that is fit to print if the arguments are wrong. */
export function readOptions(args) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const lists = { subjects: text, kinds: text, sizes: text, workloads: text, extras: text };
  const options = { ...lists, rounds: text, against: text, 'no-peers': flag, full: flag, help: flag };
  const { values } = parseArgs({ args, options });
  if (values.help) return { help: true };
  const { full = false } = values;
  if (full && Object.keys(values).length > 1) throw new Error('--full rewrites the docs, so it takes no other option.');

  const chosen = names('subjects', values.subjects);
  if (chosen?.every((name) => !allClasses.includes(name))) throw new Error('--subjects must name one of our classes.');
  const sizes = values.sizes?.split(',').map((size) => count('sizes', size));
  const hasMainCells = !values.extras || values.kinds || values.sizes || values.workloads;
  return {
    full,
    subjects: chosen,
    withPeers: !values['no-peers'],
    kinds: names('kinds', values.kinds),
    sizes: hasMainCells ? [...new Set(sizes ?? (full ? SIZES : SIZES.slice(0, 2)))].sort((a, b) => a - b) : [],
    workloads: names('workloads', values.workloads) ?? OPERATIONS,
    extras: names('extras', full ? 'all' : values.extras) ?? [],
    rounds: values.rounds === undefined ? undefined : count('rounds', values.rounds),
    against: values.against === undefined ? undefined : builtCopy(values.against),
  };
}
