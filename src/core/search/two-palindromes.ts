// Decides n = x + y by the argument in the proof of Theorem 1.2: once the lengths are fixed, carries give the digits.
import { D, type Digits, newDigits, setPair } from "../digits.js";

/** Two positive palindromes that add up to n, larger first, if there are any. About l^2 steps, whatever the base. */
export function findTwoPalindromes(n: Digits, g: number): Digits[] | undefined {
  const l = n.length;
  // x is as long as n, or one digit shorter when n's leading 1 is a carry.
  for (const length of l > 1 && n[l - 1] === 1 ? [l, l - 1] : [l]) {
    const equal = withEqualLengths(n, g, length);
    if (equal) return equal;
    const x = newDigits(length, g);
    const y = newDigits(length, g);
    for (let shorter = length - 1; shorter >= 1; shorter--) {
      y[shorter] = 0;
      if (fillUnequal(n, g, x, y, shorter)) return [x, y.slice(0, shorter)];
    }
  }
  return undefined;
}

/** With equal lengths only the column sums matter, and they read the same from both ends. */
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

/** Where to take up the other side of a fork: the step, and the two carries on reaching it. */
type Fork = [step: number, leftCarry: number, rightCarry: number];

/**
 * Fills x, and the first `shorter` columns of y. Step i reads x_i off the left column j, then y_i off the right column.
 *
 * x_i depends on the carry into column j. As x = n - y, that carry is 1 just when y's lower digits exceed n's, and the
 * nearest of those are known already, because y is the shorter. The walk forks only when all the known ones tie with
 * n's. A fork's future therefore depends on three small values, and a fork that was met before is not walked again.
 */
function fillUnequal(n: Digits, g: number, x: Digits, y: Digits, shorter: number): boolean {
  const length = x.length;
  const forks: Fork[] = [[0, n.length - length, 0]];
  const met = new Set<number>();

  for (let isFirst = true, fork = forks.pop(); fork; isFirst = false, fork = forks.pop()) {
    let [i, leftCarry, rightCarry] = fork;
    const resumedAt = isFirst ? -1 : i;
    for (; ; i++) {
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
          const key = (i * g + total) * 2 + rightCarry;
          if (met.has(key)) break;
          met.add(key);
          forks.push([i, leftCarry, rightCarry]);
        }
      }

      const xi = total - carryIn;
      if (xi < 0 || xi >= g || (i === 0 && xi === 0)) break;
      x[i] = x[j] = xi;
      if (j === i) return true;
      leftCarry = carryIn;

      const difference = n[i] - xi - rightCarry;
      rightCarry = difference >>> 31;
      const yi = difference + g * rightCarry;
      if (2 * i < shorter) y[i] = y[shorter - 1 - i] = yi;
      if (y[i] !== yi || (i === 0 && yi === 0)) break;
    }
  }
  return false;
}
