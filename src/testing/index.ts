/**
 * Ready-made tests that check whether your subclass or decorator behaves as the map interfaces promise. They work with
 * any test runner. This module also has helpers for comparing and snapshotting maps in Jest and Vitest.
 *
 * @module commons-bidimap/testing
 */
export { bidiMapContract, mapContract } from './contracts';
export { mapEqualityTester } from './equality-tester';
export { mapSnapshotSerializer } from './snapshot-serializer';
export type { ContractCheck, ContractSubject } from './subject';
