/**
 * The route from the root of a B+ tree to an entry, packed into one number. If the key is absent, the route leads to
 * the gap where the key would be inserted. A path is valid until the tree changes.
 *
 * - Bits 0 to 7 hold the index within the leaf.
 * - Bit 8 (`GAP`) is set if the key is absent.
 * - Each further group of 6 bits holds the child to take at one level, starting with the child of the root.
 *
 * The path of a tall tree needs more than 32 bits, so use division instead of shifts to read the groups. A path is a
 * number because allocating an object for each search makes loading a large tree take up to twice as long.
 */
export type Path = number;

/**
 * The flag in a path that says that the key is absent. The index within the leaf uses the bits below this flag, so no
 * leaf may have a capacity greater than `GAP`.
 */
export const GAP = 256;
/**
 * A path packs one child index per tree level into a single number. The index chosen at the root is multiplied by this
 * factor. At each level further down, the factor is `BRANCH_CAPACITY` times greater.
 */
export const ROOT_WEIGHT = 2 * GAP;

export function isGap(path: Path): boolean {
  return (path & GAP) !== 0;
}

export function indexOf(path: Path): number {
  return path & (GAP - 1);
}
