/**
 * The way from a tree's root to an entry, or to the gap before one, as a number: with an object for each search, loading
 * a large tree takes up to twice as long. From the lowest digit up, it holds the index in the leaf, whether that is a
 * gap, and the child to take at each level from the root down. It is valid until the tree changes.
 * That of a tall tree exceeds 32 bits, so it may be masked but not shifted.
 */
export type Path = number;

/** Added to the index of a gap. No kind of leaf may have a greater capacity. */
export const GAP = 256;
/** What the child of the root is multiplied by. Each further level multiplies by `BRANCH_CAPACITY` again. */
export const ROOT_DIGIT = 2 * GAP;

export function isGap(path: Path): boolean {
  return (path & GAP) !== 0;
}

export function indexOf(path: Path): number {
  return path & (GAP - 1);
}
