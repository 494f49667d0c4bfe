import { type Layer, layersOf, peelings, type Slot } from "./layers.js";
import { Memo } from "./memo.js";
import type { Term } from "./shapes.js";

/** For totals below this, every sum, product and rounded-down quotient in `countSmall` is exact in a double. */
const SMALL = 2n ** 50n;
export const NO_SLOT: Slot<number> = { ways: Float64Array.of(1), unit: 1, room: Number(SMALL) };

/**
 * A layer whose totals are all below `SMALL`. A slot holds the outer digits of the palindromes of one length. If the
 * layer has fewer than three slots, the first ones are `NO_SLOT`.
 */
interface SmallLayer {
  x: Slot<number>;
  y: Slot<number>;
  z: Slot<number>;
  memo: Memo;
}

/**
 * Counts the sums of palindromes of given lengths, with p + q and q + p counted separately. layers.ts explains the
 * method.
 */
export class Counter {
  readonly layers: Layer[];
  private readonly g: number;
  private readonly small: (SmallLayer | undefined)[];
  private readonly stopsAtFirst: boolean;

  /** With `stopsAtFirst`, a count only says whether there is any sum. That is far less work if there are many. */
  constructor(n: bigint, terms: readonly Term[], g: number, { stopsAtFirst = false } = {}) {
    this.g = g;
    this.stopsAtFirst = stopsAtFirst;
    this.layers = layersOf(terms, g);
    this.small = this.layers.map(({ slots, most }, depth) => {
      if (most >= SMALL) return undefined;
      const own = slots.map(({ ways, unit, room }) => ({ ways, unit: Number(unit), room: Number(room) }));
      const [x, y, z] = [NO_SLOT, NO_SLOT, ...own].slice(-3);
      const untouched = terms[terms.length - 1].length - 2 * depth;
      return { x, y, z, memo: new Memo(n / BigInt(g) ** BigInt(depth), untouched, Number(most), g) };
    });
  }

  /** The number of ways in which the layers from `depth` inwards add up to `total`. */
  count(depth: number, total: bigint): bigint {
    if (depth === this.layers.length) return total === 0n ? 1n : 0n;
    if (this.small[depth]) {
      // A count only ever grows, so if the result is below 2^53, no intermediate value was rounded. Otherwise we count
      // again in BigInt.
      const quick = this.countSmall(depth, Number(total));
      if (quick <= Number.MAX_SAFE_INTEGER) return BigInt(quick);
    }
    let count = 0n;
    for (const { ways, rest } of peelings(this.layers[depth].slots, total, this.g)) {
      const inner = this.count(depth + 1, rest);
      if (inner === 0n) continue;
      count += ways === 1 ? inner : BigInt(ways) * inner;
      if (this.stopsAtFirst) break;
    }
    return count;
  }

  /**
   * Does the work of `peelings` and `count` in doubles and without allocating, because nearly all the time is spent
   * here.
   */
  private countSmall(depth: number, total: number): number {
    const { x, y, z, memo } = this.small[depth] as SmallLayer;
    const place = memo.placeOf(total);
    if (place >= 0 && memo.counts[place] >= 0) return memo.counts[place];

    const { g, stopsAtFirst } = this;
    const isLast = depth + 1 === this.small.length;
    const lastDigit = (total - Math.floor(total / g) * g) | 0;
    let count = 0;
    const mostX = x === NO_SLOT ? 0 : Math.min(x.ways.length - 1, Math.floor(total / x.unit)) | 0;
    outer: for (let i = total > x.room ? Math.ceil((total - x.room) / x.unit) | 0 : 0; i <= mostX; i++) {
      const afterX = total - i * x.unit;
      const mostY = y === NO_SLOT ? 0 : Math.min(y.ways.length - 1, Math.floor(afterX / y.unit)) | 0;
      const leastY = afterX > y.room ? Math.ceil((afterX - y.room) / y.unit) | 0 : 0;
      // The digit sums i + j + k must equal the last digit modulo g. Since i + j is a sum of at most three digits,
      // adding 6g is more than enough to keep the left side of % from being negative.
      let leastZ = (lastDigit + 6 * g - i - leastY) % g;
      for (let j = leastY; j <= mostY; j++) {
        const ways = x.ways[i] * y.ways[j];
        const afterY = afterX - j * y.unit;
        for (let k = leastZ; k < z.ways.length && ways > 0; k += g) {
          const rest = afterY - k * z.unit;
          if (rest < 0 || rest > z.room || z.ways[k] === 0) continue;
          count += ways * z.ways[k] * (isLast ? 1 : this.countSmall(depth + 1, rest / g));
          if (stopsAtFirst && count > 0) break outer;
        }
        leastZ = leastZ === 0 ? g - 1 : leastZ - 1;
      }
    }
    if (place >= 0) memo.counts[place] = count;
    return count;
  }
}
