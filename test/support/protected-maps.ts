/** Helpers for the tests of maps that an application has frozen or put behind a read-only proxy. */
import { TreeBidiMap } from '../../src';
import { bidiMapContract } from '../../src/testing';
import { allClasses, Decorator, filled, SortedDecorator, TemplateBidiMap } from './classes';

export const makers = [
  ...[...allClasses, TemplateBidiMap].map((Class) => [Class.name, () => new Class()]),
  ['a decorator', () => new Decorator(new TemplateBidiMap())],
  ['a sorted decorator', () => new SortedDecorator(new TreeBidiMap())],
];

/** Expects a map from `create` to pass all the checks of reading, with no warning, once `protect` has wrapped it. */
export function expectReadable(create, protect) {
  const warn = jest.spyOn(console, 'warn');
  const order = 'headMap' in create() ? 'sorted' : 'none';
  const checks = bidiMapContract({ create: (pairs) => protect(filled(create(), pairs)), order, writes: false });
  for (const { name, run } of checks) if (!name.includes('mutator')) expect([name, run()]).toEqual([name, undefined]);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
}
