// Finds the palindromes x and y with n = x + y. It uses the idea in the paper's proof of Theorem 1.2: once the two
// lengths are fixed, the digits follow from the carries.
import { D, type Digits, difference, largestFirst, newDigits, setPair } from "../digits.js";
import { emptyStarts, extendStarts, placeStart, type Start } from "./outer-digits.js";

/** For l digits the search takes time proportional to l^2, in any base. This length keeps it quick enough for chat. */
export const LONGEST_FOR_TWO = 5000;

export function findTwoPalindromes(n: Digits, g: number): Digits[] | undefined {
  const [first] = listTwoPalindromes(n, g);
  return first;
}

/** Yields each pair of positive palindromes that add up to n, with the larger palindrome first. */
export function* listTwoPalindromes(n: Digits, g: number): Generator<Digits[]> {
  const l = n.length;
  // x is as long as n, or one digit shorter when n's leading 1 is a carry.
  for (const length of l > 1 && n[l - 1] === 1 ? [l, l - 1] : [l]) {
    const equal = withEqualLengths(n, g, length);
    if (equal) yield* everyShare(equal[0], equal[1], g);
    yield* withUnequalLengths(n, g, length);
  }
}

/** Yields the sums in which x has `length` digits and y has fewer, starting with the longest y. */
function* withUnequalLengths(n: Digits, g: number, length: number): Generator<Digits[]> {
  const [y, starts] = [newDigits(length, g), emptyStarts(n, g, length)];
  const search: Search = { y, shorter: length, starts, forks: [], visited: new Set(), path: [] };
  while (fillNextSum(n, g, search)) {
    yield [difference(n, y, g), y.slice(0, search.shorter)];
    // The forks on this path led to a sum, so they must be explored again if another path reaches them.
    for (const key of search.path) search.visited.delete(key);
  }
}

/** Yields every way to divide each column's sum between x and y, in order of decreasing x. */
function* everyShare(largest: Digits, smallest: Digits, g: number): Generator<Digits[]> {
  const [x, y] = [largest.slice(), smallest.slice()];
  while (largestFirst(x, y) <= 0) {
    yield [x.slice(), y.slice()];
    let i = (x.length - 1) >> 1;
    for (; i >= 0 && (x[i] === (i === 0 ? 1 : 0) || y[i] === g - 1); i--) {
      setPair(x, i, largest[i]);
      setPair(y, i, smallest[i]);
    }
    if (i < 0) return;
    setPair(x, i, x[i] - 1);
    setPair(y, i, y[i] + 1);
  }
}

/** If x and y have the same length, only the column sums matter, and they read the same from both ends. */
function withEqualLengths(n: Digits, g: number, length: number): Digits[] | undefined {
  const x = newDigits(length, g);
  const y = newDigits(length, g);
  let leftCarry = n.length - length;
  let rightCarry = 0;
  for (let i = 0, j = length - 1; i <= j; i++, j--) {
    const total = n[j] + g * leftCarry;
    const carryIn = i === j ? rightCarry : D(total + rightCarry - n[i], g);
    const sum = total - carryIn;
    const least = i === 0 ? 1 : 0;
    if (carryIn > 1 || sum < 2 * least || sum > 2 * g - 2) return undefined;
    setPair(x, i, Math.min(sum - least, g - 1));
    setPair(y, i, sum - x[i]);
    leftCarry = carryIn;
    if (i < j) rightCarry = sum + rightCarry >= g ? 1 : 0;
  }
  return leftCarry === rightCarry ? [x, y] : undefined;
}

/**
 * A fork is a step at which the carry could be either 0 or 1. The search tries 0 first, and saves what it needs to come
 * back and try 1: the step, both carries, and the number of forks on the path so far. A start (see outer-digits.ts) is
 * saved in the same form, with a `depth` of 0.
 */
type Fork = [step: number, leftCarry: number, rightCarry: number, depth: number];

/**
 * The state of the search between one sum and the next. `visited` and `path` identify each fork by a key, which is a
 * number made from its step and its right carry.
 */
interface Search {
  /** This array is as long as x. Only its first `shorter` digits belong to y, and the rest are 0. */
  y: Digits;
  shorter: number;
  starts: Start[];
  forks: Fork[];
  visited: Set<number>;
  /** The forks that lead to the current step. */
  path: number[];
}

/** Fills y for the next sum, and returns false if there is none. */
function fillNextSum(n: Digits, g: number, search: Search): boolean {
  while (search.forks.length > 0 || search.shorter > 1) {
    const fork = search.forks.pop();
    if (!fork) shorten(n, g, search);
    else if (fillFrom(fork, n, g, search)) return true;
  }
  return false;
}

/** Moves on to the next length of y. That leaves one more column to its left, until the two ends of x meet. */
function shorten(n: Digits, g: number, search: Search): void {
  const { y, starts, forks, visited } = search;
  const shorter = --search.shorter;
  const steps = Math.min(y.length - shorter, y.length >> 1);
  if (steps === y.length - shorter) extendStarts(starts, n, g, steps - 1, n[shorter]);
  y[shorter] = 0;
  if (visited.size > 0) visited.clear();
  for (let carry = 1; carry >= 0; carry--)
    if (starts[carry].isPossible) forks.push([steps, carry, starts[carry].rightCarry, 0]);
}

/**
 * Follows one path from a fork or a start, and returns whether it gives a sum. Step i finds x_i from column j on the
 * left, and then y_i from column i on the right.
 *
 * x_i depends on the carry into column j. That carry equals the borrow in the subtraction n - y, so it is 1 exactly
 * when the part of y to the right of column j is larger than the same part of n. Because y is shorter than x, the first
 * digits of that part mirror digits that were already found on the right. The search forks only if they all equal those
 * of n.
 *
 * What happens after a fork depends only on i, `rightCarry` and `total`, which is x_i plus the carry into column j. So
 * a fork that led to no sum is not explored again. Its key can leave out `total`, because the other two determine it.
 * To see why, let s be the sum of the digits that were chosen for x and y so far, and work modulo g - 1, where a number
 * equals the sum of its digits. The last i digits of n add up to s - `rightCarry`. The digits of n from column j
 * leftwards add up to s + `total`. So `total` is known modulo g - 1, and at a fork it is between 1 and g - 1.
 */
function fillFrom(fork: Fork, n: Digits, g: number, { y, shorter, starts, forks, visited, path }: Search): boolean {
  // `| 0` tells V8 that these are integers, and `g & -carry` below is g times a carry. Both make the loop faster.
  let i = fork[0] | 0;
  let leftCarry = fork[1] | 0;
  let rightCarry = fork[2] | 0;
  const isStart = fork[3] === 0;
  if (isStart && !placeStart(starts[leftCarry], i, y, shorter)) return false;
  const resumedAt = isStart ? -1 : i;
  path.length = fork[3];

  for (let j = y.length - 1 - i; i <= j; i++, j--) {
    const total = n[j] + (g & -leftCarry) - y[j];
    let carryIn: number;
    if (j === i) carryIn = rightCarry;
    else if (total <= 0) carryIn = 0;
    else if (total >= g || i === resumedAt) carryIn = 1;
    else {
      const lowestKnown = 2 * i >= shorter ? 0 : shorter - i;
      let gap = 0;
      for (let column = j - 1; gap === 0 && column >= lowestKnown; column--) gap = n[column] - y[column];
      carryIn = gap >>> 31;
      if (gap === 0 && lowestKnown > 0) {
        const key = 2 * i + rightCarry;
        if (visited.has(key)) return false;
        visited.add(key);
        forks.push([i, leftCarry, rightCarry, path.push(key)]);
      }
    }

    const xi = total - carryIn;
    if (xi < 0 || xi >= g) return false;
    if (j === i) return true;
    leftCarry = carryIn;

    const rest = n[i] - xi - rightCarry;
    rightCarry = rest >>> 31;
    const yi = rest + (g & -rightCarry);
    if (2 * i < shorter) y[i] = y[shorter - 1 - i] = yi;
    else if (y[i] !== yi) return false;
  }
  return leftCarry === rightCarry;
}
