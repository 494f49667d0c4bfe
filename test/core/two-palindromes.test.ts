// Checks the search for two palindromes against a second procedure, which shares no code with it and has no shortcuts.
import { expect, test } from "vitest";
import { palindromesUpTo } from "../../scripts/support/brute-force.js";
import { seeded } from "../../scripts/support/random.js";
import { assertSum } from "../../scripts/support/sums.js";
import { allSums, decompose } from "../../src/index.js";

/** Removes the outer digits of both palindromes in every possible way, and keeps the set of totals that remain. */
function hasSumWithLengths(n, g, powers, xLength, yLength) {
  const weightOf = (length) => (length < 1 ? 0n : length === 1 ? 1n : powers[length - 1] + 1n);
  const largestOf = (length) => (length < 1 ? 0n : powers[length] - 1n);
  let totals = new Set([n]);
  for (let x = xLength, y = yLength; x > 0 && totals.size > 0; x -= 2, y -= 2) {
    const least = x === xLength ? 1n : 0n;
    const room = largestOf(x - 2) + largestOf(y - 2);
    const next = new Set();
    for (const total of totals) {
      for (let a = least; a < g; a++) {
        // The last column determines the digit of y.
        const b = y < 1 ? 0n : (total + g - a) % g;
        const rest = total - a * weightOf(x) - b * weightOf(y);
        if (b >= least && rest >= 0n && rest % g === 0n && rest / g <= room) next.add(rest / g);
      }
    }
    totals = next;
  }
  return totals.has(0n);
}

function isSumOfTwo(n, base) {
  const { length } = n.toString(base);
  const powers = Array.from({ length: length + 1 }, (_, i) => BigInt(base) ** BigInt(i));
  for (const x of [length, length - 1])
    for (let y = x; y >= 1; y--) if (hasSumWithLengths(n, BigInt(base), powers, x, y)) return true;
  return false;
}

function productFindsSum(n, base) {
  try {
    assertSum(decompose(n, { base, terms: 2 }));
    return true;
  } catch (error) {
    if (error.code === "NO_SUM") return false;
    throw error;
  }
}

/** Runs and short repeating patterns make the digits of n and y equal, which is where the product's search forks. */
function repetitiveDigits(length, base, below) {
  const digits = [];
  while (digits.length < length) {
    const pattern = Array.from({ length: 1 + below(3) }, () => [0, 1, base - 1, below(base)][below(4)]);
    for (let i = 1 + below(length); i > 0; i--) digits.push(pattern[i % pattern.length]);
  }
  return [digits[0] || 1, ...digits.slice(1, length)];
}

test("the second procedure knows the numbers below 100 that are not a sum of two positive palindromes", () => {
  const numbers = Array.from({ length: 99 }, (_, i) => i + 1);
  expect(numbers.filter((n) => !isSumOfTwo(BigInt(n), 10))).toEqual([1, 21, 32, 43, 54, 65, 76, 87, 98]);
});

test.each([2, 3, 4, 10])("in base %i, both procedures agree on repetitive numbers of up to 300 digits", (base) => {
  const below = seeded(base);
  const valueOfDigits = (digits) => digits.reduce((value, digit) => value * BigInt(base) + BigInt(digit), 0n);
  const palindrome = (length) =>
    valueOfDigits(repetitiveDigits(length, base, below).map((_, i, all) => all[Math.min(i, length - 1 - i)]));
  const results = [];
  for (const length of [...Array.from({ length: 60 }, () => 5 + below(60)), 120, 200, 300]) {
    const sum = palindrome(length) + palindrome(length - below(below(2) ? 4 : length));
    // A sum with one changed digit keeps the search going for a long time before it fails.
    const nearMiss = sum + BigInt(base) ** BigInt(1 + below(length - 1));
    for (const n of [sum, nearMiss, valueOfDigits(repetitiveDigits(length, base, below))]) {
      const expected = isSumOfTwo(n, base);
      expect(productFindsSum(n, base), n.toString(base)).toBe(expected);
      results.push(expected);
    }
  }
  expect(results.filter((isSum) => !isSum).length).toBeGreaterThan(30);
  expect(results.filter(Boolean).length).toBeGreaterThan(63);
});

test.each([
  [2, 12],
  [3, 7],
  [5, 5],
])("in base %i, every number of up to %i digits has all its sums of two, in a fixed order", (base, length) => {
  const palindromes = palindromesUpTo(base ** length, base).slice(1);
  const isPalindrome = new Set(palindromes);
  for (let n = 1; n < base ** length; n++) {
    // The longest x comes first, then the longest y, and then the largest x.
    const expected = palindromes
      .filter((y) => 2 * y <= n && isPalindrome.has(n - y))
      .map((y) => [(n - y).toString(base), y.toString(base)])
      .sort(([x1, y1], [x2, y2]) => x2.length - x1.length || y2.length - y1.length);
    expect([...allSums(n, { base, terms: 2 })]).toEqual(expected);
  }
});
