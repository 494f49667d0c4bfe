// Three ways to make a random sum. Each of them may fail, and the caller then tries again.
import { type Digits, difference, largestFirst, newDigits, setPair } from "../digits.js";
import { decomposeByPaper } from "../paper/index.js";
import { searchFixedLengths } from "../search/fixed-lengths.js";
import { makePlan } from "../search/plan.js";
import { findTwoPalindromes } from "../search/two-palindromes.js";
import { type Random, randomPalindrome, shuffled } from "./random.js";

/** For a short n in any base. It subtracts a random palindrome, and the rest is usually a sum of two palindromes. */
export function withRandomPalindrome(n: Digits, g: number, random: Random): Digits[] | undefined {
  const picked = randomPalindrome(Math.max(1, n.length - random(4)), g, random);
  if (largestFirst(n, picked) >= 0) return undefined;
  return findTwoPalindromes(difference(n, picked, g), g)
    ?.concat([picked])
    .sort(largestFirst);
}

/** In the paper's p1, every digit that is at least this many places from both ends and from the middle is 0 or 1. */
const MARGIN = 5;

/**
 * For a long n in base 5 or higher. As in Algorithm V, an amount is "set aside": it is subtracted from n first, and
 * added to p1 afterwards. Here the amount is a random palindrome with zeros at its ends and in its middle. Its other
 * digits are even, and p1 has 0 or 1 in those columns. So the addition never carries, and different random palindromes
 * always give different sums.
 */
export function setAside(n: Digits, g: number, usual: Digits[], random: Random, attempt: number): Digits[] | undefined {
  // Subtracting the amount can change the first digits of n, and so its type and the length of p1. p1 is either as long
  // as n or one digit shorter, so the attempts alternate between these lengths. Later attempts also put more zeros at
  // the ends of the amount.
  const length = attempt % 2 === 0 ? usual[0].length : 2 * n.length - 1 - usual[0].length;
  const aside = newDigits(length, g);
  for (let i = MARGIN + (attempt & ~1); i < (length >> 1) - MARGIN; i++) setPair(aside, i, 2 * random(g >> 1));
  const { rows } = decomposeByPaper(difference(n, aside, g), g);
  const [p1] = rows;
  if (p1.length !== length) return undefined;
  for (let i = 0; i < length; i++) p1[i] += aside[i];
  return rows;
}

/**
 * Other sets of row lengths, to try if the usual lengths allow only one sum. Each number is an offset, which says how
 * many digits shorter than n a row is.
 */
export const OTHER_OFFSETS: readonly number[][] = [1, 2, 3, 4].flatMap((last) =>
  [0, 1, 2].flatMap((first) => [0, 1, 2, 3, 4].filter((i) => i >= first && i <= last).map((i) => [first, i, last])),
);

/**
 * For a long n in bases 2 to 4. It runs the usual search with the given offsets, and tries the moves (the choices of
 * digits) in a random order.
 */
export function reorderSearch(n: Digits, g: number, offsets: number[], random: Random): Digits[] | undefined {
  const plan = makePlan(g, offsets);
  const moves = plan.moves.map((choices) => shuffled(choices, random));
  const rows = searchFixedLengths(n, { ...plan, moves })?.rows;
  if (!rows) return undefined;
  for (let i = 1; i < rows.length; i++)
    if (rows[i].length === rows[i - 1].length) swapSome(rows[i], rows[i - 1], random);
  return rows.sort(largestFirst);
}

/** Two palindromes of equal length can swap any mirrored pair of digits without changing their sum. */
function swapSome(a: Digits, b: Digits, random: Random): void {
  for (let i = 0; 2 * i < a.length; i++) {
    if (a[i] === b[i] || random(2) === 0) continue;
    const digit = a[i];
    setPair(a, i, b[i]);
    setPair(b, i, digit);
  }
}
