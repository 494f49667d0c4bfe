import { type Layer, layersOf, peelings, type Slot } from "./layers.js";
import { Memo } from "./memo.js";
import type { Term } from "./shapes.js";

/** Below this, a double's sums, products and rounded-down quotients are all exact. */
const SMALL = 2n ** 50n;
const NO_SLOT: Slot<number> = { ways: Float64Array.of(1), unit: 1, room: Number(SMALL) };

/** A layer in doubles. It always has three slots, the first of which may be empty. */
interface SmallLayer {
  x: Slot<number>;
  y: Slot<number>;
  z: Slot<number>;
  memo: Memo;
}

/** Counts the ways in which terms of fixed lengths add up to n, or to what is left of it at some depth. */
export class Counter {
  readonly layers: Layer[];
  private readonly g: number;
  private readonly small: (SmallLayer | undefined)[];

  constructor(n: bigint, terms: readonly Term[], g: number) {
    this.g = g;
    this.layers = layersOf(terms, g);
    this.small = this.layers.map(({ slots, most }, depth) => {
      if (most >= SMALL) return undefined;
      const own = slots.map(({ ways, unit, room }) => ({ ways, unit: Number(unit), room: Number(room) }));
      const [x, y, z] = [NO_SLOT, NO_SLOT, ...own].slice(-3);
      const untouched = terms[terms.length - 1].length - 2 * depth;
      return { x, y, z, memo: new Memo(n / BigInt(g) ** BigInt(depth), untouched, Number(most), g) };
    });
  }

  count(depth: number, total: bigint): bigint {
    if (depth === this.layers.length) return total === 0n ? 1n : 0n;
    if (this.small[depth]) {
      // Nothing is ever subtracted from a count, so one that ends up below 2^53 was never rounded.
      const quick = this.countSmall(depth, Number(total));
      if (quick <= Number.MAX_SAFE_INTEGER) return BigInt(quick);
    }
    let count = 0n;
    for (const { ways, rest } of peelings(this.layers[depth].slots, total, this.g))
      count += BigInt(ways) * this.count(depth + 1, rest);
    return count;
  }

  /** `peelings` and `count` once more, in doubles and with no allocation. Nearly all the time is spent here. */
  private countSmall(depth: number, total: number): number {
    const { x, y, z, memo } = this.small[depth] as SmallLayer;
    const place = memo.placeOf(total);
    if (place >= 0 && memo.counts[place] >= 0) return memo.counts[place];

    const { g } = this;
    const isLast = depth + 1 === this.small.length;
    const lastDigit = (total - Math.floor(total / g) * g) | 0;
    let count = 0;
    const mostX = x === NO_SLOT ? 0 : Math.min(x.ways.length - 1, Math.floor(total / x.unit)) | 0;
    for (let i = total > x.room ? Math.ceil((total - x.room) / x.unit) | 0 : 0; i <= mostX; i++) {
      const afterX = total - i * x.unit;
      const mostY = y === NO_SLOT ? 0 : Math.min(y.ways.length - 1, Math.floor(afterX / y.unit)) | 0;
      const leastY = afterX > y.room ? Math.ceil((afterX - y.room) / y.unit) | 0 : 0;
      let leastZ = (lastDigit + 6 * g - i - leastY) % g;
      for (let j = leastY; j <= mostY; j++) {
        const ways = x.ways[i] * y.ways[j];
        const afterY = afterX - j * y.unit;
        for (let k = leastZ; k < z.ways.length && ways > 0; k += g) {
          const rest = afterY - k * z.unit;
          if (rest < 0 || rest > z.room || z.ways[k] === 0) continue;
          count += ways * z.ways[k] * (isLast ? 1 : this.countSmall(depth + 1, rest / g));
        }
        leastZ = leastZ === 0 ? g - 1 : leastZ - 1;
      }
    }
    if (place >= 0) memo.counts[place] = count;
    return count;
  }
}
