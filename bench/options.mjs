/** Reads the command line. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { extras, KINDS, OPERATIONS, PROGRAMS, REAL_WORKLOADS, SIZES, STRINGS } from './comparisons.mjs';
import { allClasses, subjects } from './subjects.mjs';
import { tables } from './tables.mjs';

const choices = {
  subjects: Object.keys(subjects),
  kinds: KINDS,
  workloads: OPERATIONS,
  extras: Object.keys(extras),
  tables: Object.keys(tables),
  strings: STRINGS,
  programs: PROGRAMS,
};

/** How many processes each cell on a real table gets in the published run. */
const FULL_REAL_ROUNDS = 2;

export const USAGE = `Usage: node bench/run.mjs [options]

With no option: the main synthetic cells at 1,000 and 100,000 pairs. Lists are separated by commas, and a list of names
can be "all".

For both sets:
  --subjects <list>   ${choices.subjects.join(', ')}
                      A class brings its peers, or only those of them that the list names.
  --no-peers          Leave out the peers, as when only --against matters.
  --rounds <n>        Processes for each cell, of which the best counts.
  --against <folder>  Also run the classes of another built copy of the package, and compare with them.
  --full              Run the whole set, and rewrite its results in docs/. It takes no other option than --real.
  --help

For the synthetic set:
  --kinds <list>      ${choices.kinds.join(', ')}
  --sizes <list>      Numbers of pairs, such as 1000,1e6.
  --workloads <list>  ${choices.workloads.join(', ')}
  --extras <list>     ${choices.extras.join(', ')}
                      Each has its own kind and size. The main cells then run only with --kinds, --sizes or --workloads.

For the real tables:
  --real              Run the real tables instead of the synthetic set. All of them take about ten minutes a round.
  --programs <list>   ${choices.programs.join(', ')}
  --tables <list>     ${choices.tables.join(', ')}
  --workloads <list>  ${REAL_WORKLOADS.join(', ')}
  --strings <list>    ${choices.strings.join(', ')}
                      The workloads that load a whole table run only with parsed strings.`;

function names(option, text, known = choices[option]) {
  if (text === undefined) return undefined;
  if (text === 'all') return known;
  const given = text.split(',').map((name) => name.trim());
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${known.join(', ')}, not "${unknown}".`);
  return known.filter((name) => given.includes(name));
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

function syntheticOptions(values) {
  const misplaced = ['tables', 'strings', 'programs'].find((option) => option in values);
  if (misplaced) throw new Error(`--${misplaced} needs --real.`);
  const sizes = values.sizes?.split(',').map((size) => count('sizes', size));
  const hasMainCells = !values.extras || values.kinds || values.sizes || values.workloads;
  return {
    kinds: names('kinds', values.kinds),
    sizes: hasMainCells ? [...new Set(sizes ?? (values.full ? SIZES : SIZES.slice(0, 2)))].sort((a, b) => a - b) : [],
    workloads: names('workloads', values.workloads ?? 'all'),
    extras: names('extras', values.full ? 'all' : values.extras) ?? [],
    rounds: values.rounds === undefined ? undefined : count('rounds', values.rounds),
  };
}

function realOptions(values) {
  const misplaced = ['kinds', 'sizes', 'extras'].find((option) => option in values);
  if (misplaced) throw new Error(`--${misplaced} is for the synthetic set, so it does not go with --real.`);
  return {
    tables: names('tables', values.tables ?? 'all'),
    programs: names('programs', values.programs ?? 'all'),
    strings: names('strings', values.strings ?? 'all'),
    workloads: names('workloads', values.workloads ?? 'all', REAL_WORKLOADS),
    extras: [],
    rounds: values.full ? FULL_REAL_ROUNDS : count('rounds', values.rounds ?? '1'),
  };
}

/** Returns the options with their defaults filled in. For a wrong argument, it throws an error that is fit to print. */
export function readOptions(args) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const lists = {
    subjects: text,
    kinds: text,
    sizes: text,
    workloads: text,
    extras: text,
    tables: text,
    strings: text,
    programs: text,
  };
  const options = { ...lists, rounds: text, against: text, 'no-peers': flag, real: flag, full: flag, help: flag };
  const { values } = parseArgs({ args, options });
  if (values.help) return { help: true };
  const { full = false, real = false } = values;
  if (full && Object.keys(values).some((option) => option !== 'full' && option !== 'real')) {
    throw new Error('--full rewrites the docs, so it takes no other option than --real.');
  }

  const chosen = names('subjects', values.subjects);
  if (chosen?.every((name) => !allClasses.includes(name))) throw new Error('--subjects must name one of our classes.');
  return {
    ...(real ? realOptions(values) : syntheticOptions(values)),
    full,
    real,
    subjects: chosen,
    withPeers: !values['no-peers'],
    against: values.against === undefined ? undefined : builtCopy(values.against),
  };
}
