/** The carry from three rows is 0, 1 or 2. */
export const CARRIES = 3;
/** The most entries in one table. They take 32 MB. */
const LARGEST = 1 << 22;
const NONE = new Float64Array(0);

/**
 * Remembers the counts of one layer, by total.
 *
 * The outer layers do not touch the middle digits of n. So every total that reaches this layer can be made in the same
 * way: write some number in front of those digits, and subtract a carry of 0, 1 or 2. We call the number in front
 * `owed`. The table is indexed by `owed` and the carry. If the palindromes have similar lengths, `owed` is small and
 * most totals repeat.
 */
export class Memo {
  /** An entry is -1 until its count is known. */
  counts = NONE;
  private readonly span: number;
  private readonly shift: number;
  private readonly size: number;
  private visitsToWait: number;

  /** The last `untouched` digits of `middle` are those that no outer layer has reached. */
  constructor(middle: bigint, untouched: number, most: number, g: number) {
    const span = BigInt(g) ** BigInt(Math.max(0, untouched));
    // If there are too few untouched digits, a total does not determine `owed` and the carry. The total itself is then
    // the index.
    this.span = span > CARRIES ? Number(span) : CARRIES;
    this.shift = span > CARRIES ? Number(span - (middle % span)) + CARRIES - 1 : 0;
    this.size = CARRIES * (Math.floor((most + this.shift) / this.span) + 1);
    // Filling a table takes time, so it is created only after the layer has been visited often enough.
    this.visitsToWait = this.size <= LARGEST ? this.size >> 3 : Number.POSITIVE_INFINITY;
  }

  /** The index in `counts`, or -1 while there is no table. */
  placeOf(total: number): number {
    if (this.counts === NONE) {
      if (this.visitsToWait-- > 0) return -1;
      this.counts = new Float64Array(this.size).fill(-1);
    }
    const owed = Math.floor((total + this.shift) / this.span);
    return (owed * CARRIES + (total + this.shift - owed * this.span)) | 0;
  }
}
