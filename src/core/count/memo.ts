/** Three rows carry 0, 1 or 2. */
const CARRIES = 3;
/** 32 MB. */
const LARGEST = 1 << 22;
const NONE = new Float64Array(0);

/**
 * One layer's counts so far, by total. The totals that reach a layer share n's own middle digits, less a carry, and
 * differ only in what is owed above those. Where the lengths are close, that is little, and most totals recur.
 */
export class Memo {
  /** -1 where it is not known yet. */
  counts = NONE;
  private readonly span: number;
  private readonly shift: number;
  private readonly size: number;
  private visitsToWait: number;

  /** The last `untouched` digits of `middle` are those that no outer layer has reached. */
  constructor(middle: bigint, untouched: number, most: number, g: number) {
    const span = BigInt(g) ** BigInt(Math.max(0, untouched));
    // With no middle to speak of, a total is its own place.
    this.span = span > CARRIES ? Number(span) : CARRIES;
    this.shift = span > CARRIES ? Number(span - (middle % span)) + CARRIES - 1 : 0;
    this.size = CARRIES * (Math.floor((most + this.shift) / this.span) + 1);
    // A table is made only once there have been enough visits to pay for it.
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
