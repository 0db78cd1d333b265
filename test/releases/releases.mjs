/**
 * The commits of the earlier releases, oldest first. After a release, add its commit here, and put programs that use its
 * new features in a folder `since-COMMIT`. Do not change an existing program to make it pass: it stands for users' code.
 */
export const RELEASES = ['64e08cf', 'd81e36a', '818f5b0'];
