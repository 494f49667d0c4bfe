// A lower bound on the number of sums, for numbers that are too long to count exactly. Most sums use palindromes of
// nearly equal length, and those sums are quick to count. So we count exactly those sums, and use that count as the
// bound.
import { listMatchingSums } from "../all-sums.js";
import type { Constraints } from "../constraints.js";
import type { Digits } from "../digits.js";
import { digitsToBigInt } from "../radix.js";
import { countUnordered } from "./burnside.js";
import { countSums, isCountable } from "./count.js";
import { shapesFor, termMaker } from "./shapes.js";
import { countOrdered } from "./similar-lengths.js";

const MOST_DECIMAL_DIGITS = 1000;
/** Up to this many decimal digits, the exact count costs no more than a bound, so it is used as the bound. */
const EXACT_UP_TO = 12;
/**
 * A peeling is one way to remove the outer digits (see layers.ts). Computing one bound may use about this many
 * peelings. Changing this number or the next would change the bounds that users get.
 */
const WORK_BUDGET = 100_000;
/** At this many decimal digits, a peeling counts double, because its counts are longer numbers. */
const DIGITS_THAT_DOUBLE_THE_COST = 450;
const MOST_PAIRS_LISTED = 1000n;

/**
 * How many decimal digits one digit of base g can take. `Math.log` is avoided, because JavaScript engines round it
 * differently.
 */
const decimalWidth = (g: number): number => String(g - 1).length;

/** The most digits that n may have in base g. */
export function longestForLowerBound(g: number): number {
  return Math.floor(MOST_DECIMAL_DIGITS / decimalWidth(g));
}

/** A number that is never above `countSums`. It depends only on its arguments, and never on the time available. */
export function countAtLeast(n: Digits, g: number, constraints: Constraints = {}): bigint {
  if (isCountable(n.length, g, EXACT_UP_TO)) return countSums(n, g, constraints);
  const similar = countWithSimilarLengths(n, g, constraints, spreadFor(n.length, g));
  // Every binary palindrome is odd, so an even binary number is never a sum of one or three palindromes.
  const terms = constraints.terms ?? (g === 2 && n[0] === 0 ? 2 : undefined);
  if (terms !== 2 || similar >= MOST_PAIRS_LISTED) return similar;

  // The two palindromes of a sum often differ widely in length, but such sums are few enough to list.
  let listed = 0n;
  for (const _ of listMatchingSums(n, g, { ...constraints, terms })) if (++listed === MOST_PAIRS_LISTED) break;
  return listed;
}

/** The exact number of sums in which the longest and the shortest palindrome differ by at most `spread` digits. */
export function countWithSimilarLengths(digits: Digits, g: number, constraints: Constraints, spread: number): bigint {
  const n = digitsToBigInt(digits, g);
  const termOf = termMaker(g);
  let count = 0n;
  for (const shape of shapesFor(n, digits.length, g, constraints.terms, spread))
    count += countUnordered(shape, termOf, constraints.distinct, (terms) => countOrdered(digits, terms, g));
  return count;
}

/**
 * The largest difference in length (the spread) for which the estimated work is within `WORK_BUDGET`. A spread of 1 is
 * cheap in every base, so it is always allowed.
 */
function spreadFor(l: number, g: number): number {
  const costPerPeeling = 1 + (l * decimalWidth(g)) / DIGITS_THAT_DOUBLE_THE_COST;
  // This formula is fitted to measurements in bases 2 to 36.
  const peelingsPerLayer = (spread: number): number => (spread ** 2 * (g + 1) ** spread) / 2;
  let spread = 1;
  while ((l / 2) * peelingsPerLayer(spread + 1) * costPerPeeling <= WORK_BUDGET) spread++;
  return spread;
}
