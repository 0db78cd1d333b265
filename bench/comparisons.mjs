/** What is compared with what. */
import { caches, families } from './subjects.mjs';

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
 * The comparisons beyond the main cells, each a row of the report. To add one, add a line here, and whatever it needs
 * to workloads.mjs, conditions.mjs or subjects.mjs.
 *
 * - `kind`, `size` and `workloads` replace the defaults. Several workloads give their geometric mean.
 * - `groups` lists `{ classes, peers }`. A class without peers has times but no ratio.
 * - `beside` makes the class itself stand in for a peer. It has a `label`, and another `workload` or `condition`.
 * - `condition` names an entry of conditions.mjs.
 * - `weighed` adds a row for memory.
 * - `brief` says that it is quick enough for trees and persistent maps to run as often as the hash classes.
 * - Comparisons that name the same `process` share one. Any other has its own.
 */
export const extras = {
  'five-pair': { workloads: ['five-pair maps'], weighed: true },
  clone: { workloads: ['clone'], groups: versus(['two Maps'], hash, tree), brief: true },
  'ascending-load': ascendingLoad('string-id'),
  'ascending-load-integers': ascendingLoad('integers'),
  'first-keySet': {
    workloads: ['new map and keySet'],
    beside: { label: 'new map alone', workload: 'new map' },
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
  'all-classes-in-use': { condition: 'all classes in use', groups: versus([], ...everyone) },

  'observed-put': observed('put'),
  'observed-remove': observed('remove'),
  'lru-1000': cache(1000),
  'lru-100000': cache(100_000),
};
