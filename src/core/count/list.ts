import { type Digits, newDigits, setPair } from "../digits.js";
import { digitsToBigInt } from "../radix.js";
import { Counter } from "./counter.js";
import { peelings } from "./layers.js";
import { shapesFor, termMaker } from "./shapes.js";

/**
 * Yields each sum of at most three palindromes once, largest row first. It chooses digits from the outside in, and
 * skips every choice that, according to `Counter`, leads to no sum.
 */
export function* listSums(digits: Digits, g: number, terms?: number): Generator<Digits[]> {
  const n = digitsToBigInt(digits, g);
  if (n === 0n) return yield [digits];
  const termOf = termMaker(g);
  for (const shape of shapesFor(n, digits.length, g, terms)) {
    const counter = new Counter(
      n,
      shape.map(({ length, size }) => termOf(length, Array(size).fill(1))),
      g,
      { stopsAtFirst: true },
    );
    const rows = shape.flatMap(({ length, size }) => Array.from({ length: size }, () => newDigits(length, g)));
    const groupOf = shape.flatMap(({ size }, group) => Array<number>(size).fill(group));

    function* fill(depth: number, total: bigint): Generator<Digits[]> {
      if (depth === counter.layers.length) return yield rows.map((row) => row.slice());
      for (const { sums, rest } of peelings(counter.layers[depth].slots, total, g)) {
        if (counter.count(depth + 1, rest) === 0n) continue;
        for (const _ of share(sums, depth, 0)) yield* fill(depth + 1, rest);
      }
    }

    /**
     * A group is the rows of one length, and `sums` says what the digits of each group must add up to at this depth.
     * This fills in those digits, starting at `row`, in every way that keeps the rows sorted.
     */
    function* share(sums: number[], depth: number, row: number): Generator<void> {
      const group = groupOf[row];
      if (row === rows.length || group >= sums.length) return yield;
      const least = depth === 0 ? 1 : 0;
      const others = groupOf.lastIndexOf(group) - row;
      const isTied =
        groupOf[row - 1] === group && rows[row].every((digit, i) => i >= depth || digit === rows[row - 1][i]);
      const most = Math.min(isTied ? rows[row - 1][depth] : g - 1, sums[group] - others * least);
      for (let digit = most; digit >= Math.max(least, sums[group] - others * (g - 1)); digit--) {
        setPair(rows[row], depth, digit);
        yield* share(sums.with(group, sums[group] - digit), depth, row + 1);
      }
    }

    yield* fill(0, n);
  }
}
