/**
 * Checks that a subclass or decorator keeps the contract, under any test runner.
 *
 * @module commons-bidimap/testing
 */
export { bidiMapContract, mapContract } from './contracts';
export { mapEqualityTester } from './equality-tester';
export { mapSnapshotSerializer } from './snapshot-serializer';
export type { ContractCheck, ContractSubject } from './subject';
