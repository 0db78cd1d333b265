/**
 * Says what is compared with what. A comparison runs some workloads on one kind and size of map, for some groups of
 * subjects. There are two sets: the synthetic one (the main cells and the extras), and the one on real tables.
 */
import { caches, constants, families } from './subjects.mjs';
import { ORDERED_TABLES, SIMILAR_TABLES, SMALL_TABLES, TYPICAL_TABLES } from './tables.mjs';

export const OPERATIONS = ['put', 'get', 'getKey', 'remove'];
export const KINDS = ['integers', 'string-id', 'string-string', 'string-id-parsed', 'string-string-parsed'];
export const SIZES = [1000, 100_000, 1_000_000];

const { hash, tree, persistent } = families;
const everyone = [hash, tree, persistent];
const versus = (peers, ...groups) => [{ classes: groups.flatMap((group) => group.classes), peers }];

export const EXTRA_DEFAULTS = { kind: 'string-id', size: 100_000, workloads: OPERATIONS, groups: everyone };

const onOneMap = (workload, groups = everyone) => ({ workloads: [workload], groups, process: 'one map' });
const ascendingLoad = (kind) => ({
  kind,
  workloads: ['ascending load'],
  groups: versus(['sorted-btree'], tree),
  brief: true,
});
const longStrings = (kind) => ({ kind, groups: versus(hash.peers, hash) });
const observed = (workload) => ({
  workloads: [workload],
  condition: 'one listener',
  beside: { label: 'no listener', condition: undefined },
  groups: versus([], hash, tree, caches),
  process: 'observed',
  brief: true,
});
const cache = (size) => ({
  size,
  workloads: ['put when full', 'get', 'getKey', 'remove'],
  groups: [caches],
  weighed: true,
  brief: true,
});

/**
 * The synthetic comparisons beyond the main cells, each a row of the report. To add one, add a line here and
 * in `EXTRA_TITLES`, and whatever it needs to workloads.mjs, conditions.mjs or subjects.mjs.
 *
 * - `kind`, `size` and `workloads` replace the defaults. Several workloads give their geometric mean.
 * - `groups` lists `{ classes, peers }`. A class without peers has times but no ratio.
 * - `beside` compares a class with itself under another `workload` or `condition`. Its `label` is for the report.
 * - `condition` names an entry of conditions.mjs.
 * - `weighed` adds a row for memory.
 * - `brief` marks a quick comparison, in which trees and persistent maps get as many processes as the hash classes.
 * - Comparisons that name the same `process` run in one process for each subject. The others each get their own.
 */
export const extras = {
  'five-pair': { workloads: ['five-pair maps'], weighed: true },
  clone: { workloads: ['clone'], groups: versus(['two Maps'], hash, tree), brief: true },
  'ascending-load': ascendingLoad('string-id'),
  'ascending-load-integers': ascendingLoad('integers'),
  'first-keySet': {
    workloads: ['new map and keySet'],
    beside: { label: 'only creating it', workload: 'new map' },
    groups: versus([], hash, tree),
  },
  'strings-36': longStrings('strings-36'),
  'strings-36-parsed': longStrings('strings-36-parsed'),
  'strings-200': longStrings('strings-200'),
  'strings-200-parsed': longStrings('strings-200-parsed'),

  'missed-get': onOneMap('missed get'),
  forEach: onOneMap('forEach'),
  'for-of': onOneMap('for-of'),
  mapIterator: onOneMap('mapIterator', versus([], ...everyone)),
  'range-scan': onOneMap('range scan', [tree]),
  'evicting-put': onOneMap('evicting put'),

  plain: { process: 'main' },
  'equals-hashCode': { kind: 'objects', groups: [...versus([], hash), ...versus(['Immutable.js'], persistent)] },
  'custom-comparator': { condition: 'custom comparator', groups: [tree] },

  'observed-put': observed('put'),
  'observed-remove': observed('remove'),
  'lru-1000': cache(1000),
  'lru-100000': cache(100_000),
};

/** What the published tables call each of the extras. */
export const EXTRA_TITLES = {
  'five-pair': 'Creating maps of five pairs',
  clone: '`clone`',
  'ascending-load': 'Loading sorted pairs',
  'ascending-load-integers': 'Loading sorted pairs of integers',
  'first-keySet': 'Creating a map and calling `keySet()`',
  'strings-36': 'Reused strings of 36 characters',
  'strings-36-parsed': 'Parsed strings of 36 characters',
  'strings-200': 'Reused strings of 200 characters',
  'strings-200-parsed': 'Parsed strings of 200 characters',
  'missed-get': '`get` of an absent key',
  forEach: '`forEach`',
  'for-of': '`for...of`',
  mapIterator: '`mapIterator`',
  'range-scan': 'Looping over ranges of 100 keys',
  'evicting-put': '`put` that evicts a pair',
  plain: 'The four operations, with no extra setup',
  'equals-hashCode': 'Objects with `equals` and `hashCode`',
  'custom-comparator': 'A custom comparator',
  'observed-put': '`put` with one listener',
  'observed-remove': '`remove` with one listener',
  'lru-1000': 'A full cache of 1,000 pairs',
  'lru-100000': 'A full cache of 100,000 pairs',
};

export const STRINGS = ['reused', 'parsed'];

const MIXED = { condition: 'mixed program', strings: STRINGS, process: 'mixed' };
const LOAD = { workloads: ['from'], tables: TYPICAL_TABLES, strings: ['parsed'], process: 'load' };

/**
 * The comparisons that run on the tables of tables.mjs. To add a workload, write it in workloads.mjs and name it in a line
 * here. It then becomes a choice of `--workloads` and a column of the report.
 *
 * - `groups`, `condition` and `process` are as for the extras. `--programs` chooses among the names in `process`.
 * - `strings` lists the sorts of string that the workloads run with, each in a process of its own.
 */
export const onRealTables = [
  { ...MIXED, workloads: OPERATIONS, groups: [hash], tables: [...TYPICAL_TABLES, ...SIMILAR_TABLES] },
  { ...MIXED, workloads: ['get', 'getKey'], groups: [constants], tables: SMALL_TABLES, process: 'constants' },
  { workloads: [...OPERATIONS, 'for-of'], groups: [hash], tables: TYPICAL_TABLES, strings: STRINGS, process: 'alone' },
  { ...LOAD, workloads: ['new', 'from', 'fromJSON', 'putAll', 'addAll'], groups: [hash] },
  { ...LOAD, groups: [tree], tables: ORDERED_TABLES },
  { ...LOAD, groups: versus(['Immutable.js'], persistent) },
];

export const PROGRAMS = [...new Set(onRealTables.map((comparison) => comparison.process))];

export const REAL_WORKLOADS = [...new Set(onRealTables.flatMap((comparison) => comparison.workloads))];
