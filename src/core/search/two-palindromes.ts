// Finds the palindromes x and y with n = x + y. It uses the idea in the paper's proof of Theorem 1.2: once the two
// lengths are fixed, the digits follow from the carries.
import { D, type Digits, difference, largestFirst, newDigits, setPair } from "../digits.js";
import { emptyStarts, extendStarts, placeStart } from "./outer-digits.js";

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
  const y = newDigits(length, g);
  const starts = emptyStarts(n, g, length);
  for (let shorter = length - 1, steps = 0; shorter >= 1; shorter--) {
    y[shorter] = 0;
    // Each shorter y leaves one more column to its left, until the two ends of x meet.
    if (steps < length >> 1) extendStarts(starts, n, g, steps++, n[shorter]);
    for (let carry = 0; carry <= 1; carry++) {
      const start = starts[carry];
      if (!start.isPossible || !placeStart(start, steps, y, shorter)) continue;
      const search: Search = { forks: [[steps, carry, start.rightCarry, 0]], visited: new Set(), path: [] };
      while (fillUnequal(n, g, y, shorter, search)) {
        yield [difference(n, y, g), y.slice(0, shorter)];
        // The forks on this path led to a sum, so they must be explored again if another path reaches them.
        for (const key of search.path) search.visited.delete(key);
      }
    }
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
 * back and try 1: the step, both carries, and the number of forks on the path so far. The entry that starts the search
 * has the same form, with a `depth` of 0.
 */
type Fork = [step: number, leftCarry: number, rightCarry: number, depth: number];

/**
 * The state of the search between one sum and the next. `visited` and `path` identify each fork by a key, which is a
 * number made from its step and its right carry.
 */
interface Search {
  forks: Fork[];
  visited: Set<number>;
  /** The forks that lead to the current step. */
  path: number[];
}

/**
 * Fills the first `shorter` columns of y for the next sum. The array y is as long as x. Step i finds x_i from column j
 * on the left, and then y_i from column i on the right.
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
function fillUnequal(n: Digits, g: number, y: Digits, shorter: number, { forks, visited, path }: Search): boolean {
  const length = y.length;
  for (let fork = forks.pop(); fork; fork = forks.pop()) {
    let [firstStep, leftCarry, rightCarry, depth] = fork;
    const resumedAt = depth > 0 ? firstStep : -1;
    path.length = depth;
    for (let i = firstStep; ; i++) {
      const j = length - 1 - i;
      if (j < i) {
        if (leftCarry === rightCarry) return true;
        break;
      }
      const total = n[j] + g * leftCarry - y[j];

      let carryIn: number;
      if (j === i) carryIn = rightCarry;
      else if (total <= 0) carryIn = 0;
      else if (total >= g || i === resumedAt) carryIn = 1;
      else {
        const lowestKnown = 2 * i >= shorter ? 0 : shorter - i;
        let column = j - 1;
        while (column >= lowestKnown && y[column] === n[column]) column--;
        carryIn = column >= lowestKnown ? (n[column] - y[column]) >>> 31 : 0;
        if (column < lowestKnown && lowestKnown > 0) {
          const key = 2 * i + rightCarry;
          if (visited.has(key)) break;
          visited.add(key);
          forks.push([i, leftCarry, rightCarry, path.push(key)]);
        }
      }

      const xi = total - carryIn;
      if (xi < 0 || xi >= g) break;
      if (j === i) return true;
      leftCarry = carryIn;

      const rest = n[i] - xi - rightCarry;
      rightCarry = rest >>> 31;
      const yi = rest + g * rightCarry;
      if (2 * i < shorter) y[i] = y[shorter - 1 - i] = yi;
      else if (y[i] !== yi) break;
    }
  }
  return false;
}
