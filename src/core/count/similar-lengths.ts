// Counts ordered sums of long palindromes whose lengths are similar. It peels layers as layers.ts explains, but avoids
// arithmetic on the long totals. As in memo.ts, a total is a small number `owed`, written in front of the untouched
// middle digits of n, minus a carry. So a layer needs only `owed`, the carry, and the next digit at each end.
import type { Digits } from "../digits.js";
import { digitsToBigInt } from "../radix.js";
import { Counter, NO_SLOT } from "./counter.js";
import type { Slot } from "./layers.js";
import { CARRIES } from "./memo.js";
import type { Term } from "./shapes.js";

/** The number of ways to reach each total. The key is `owed * CARRIES + carry`. */
type Reached = Map<number, bigint>;

export function countOrdered(n: Digits, terms: readonly Term[], g: number): bigint {
  const shortest = terms[terms.length - 1].length;
  const depth = (shortest - 1) >> 1;
  const [outer, inner] = [slotsOf(terms, "outer", g), slotsOf(terms, "inner", g)];
  const firstOwed = [...n.subarray(shortest)].reduceRight((owed, digit) => owed * g + digit, 0);
  let reached: Reached = new Map([[firstOwed * CARRIES, 1n]]);
  for (let i = 0; i < depth; i++) reached = peel(reached, i === 0 ? outer : inner, n[shortest - 1 - i], n[i], g);

  // The shortest palindrome has one or two digits left, so the totals are now short.
  const middle = digitsToBigInt(n.subarray(depth, shortest - depth), g);
  const span = BigInt(g) ** BigInt(shortest - 2 * depth);
  const centres = terms.map(({ length, inner, outer }) => ({
    length: length - 2 * depth,
    inner,
    outer: depth === 0 ? outer : inner,
  }));
  const counter = new Counter(middle, centres, g);
  let count = 0n;
  for (const [key, ways] of reached) {
    const total = BigInt(Math.floor(key / CARRIES)) * span + middle - BigInt(key % CARRIES);
    if (total >= 0n) count += ways * counter.count(0, total);
  }
  return count;
}

/** Three slots for the left end of a layer. A unit of 1 is a 1 in the leftmost column of the shortest palindrome. */
function slotsOf(terms: readonly Term[], table: "outer" | "inner", g: number): Slot<number>[] {
  const shortest = terms[terms.length - 1].length;
  const units = terms.map(({ length }) => Number(BigInt(g) ** BigInt(length - shortest)));
  const most = terms.map(({ inner }, i) => (inner.length - 1) * units[i]);
  // The inner layers add up to less than one unit of each palindrome, and so `owed` must stay below that.
  let room = most.reduce((sum, each) => sum + each) / (g - 1) - 1;
  const slots: Slot<number>[] = [];
  for (let i = terms.length - 1; i >= 0; room += most[i--])
    slots.unshift({ ways: terms[i][table], unit: units[i], room });
  return [NO_SLOT, NO_SLOT, ...slots].slice(-3);
}

/** `left` and `right` are the next digits of n at its two ends. */
function peel(reached: Reached, [x, y, z]: Slot<number>[], left: number, right: number, g: number): Reached {
  const next: Reached = new Map();
  reached.forEach((count, key) => {
    const carry = key % CARRIES;
    const top = ((key - carry) / CARRIES) * g + left;
    for (let i = leastSum(x, top); i < x.ways.length && i * x.unit <= top; i++) {
      const afterX = top - i * x.unit;
      for (let j = leastSum(y, afterX); j < y.ways.length && j * y.unit <= afterX; j++) {
        // The column on the right must give the digit of n. Adding 6g keeps the left side of % positive.
        for (let k = (right + 6 * g - carry - i - j) % g; k < z.ways.length; k += g) {
          const owed = afterX - j * y.unit - k;
          const ways = x.ways[i] * y.ways[j] * z.ways[k];
          if (owed < 0 || owed > z.room || ways === 0) continue;
          const nextKey = owed * CARRIES + (((carry + i + j + k) / g) | 0);
          next.set(nextKey, (next.get(nextKey) ?? 0n) + (ways === 1 ? count : count * BigInt(ways)));
        }
      }
    }
  });
  return next;
}

function leastSum({ unit, room }: Slot<number>, total: number): number {
  return total > room ? Math.ceil((total - room) / unit) : 0;
}
