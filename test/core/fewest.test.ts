import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, written } from "../../scripts/support/random.js";
import { assertSum, isRightSum, toDigits } from "../../scripts/support/sums.js";
import { decomposeDigits } from "../../src/core/decompose.js";
import { decompose, toBigInt } from "../../src/index.js";
import oeis from "../cases/oeis.json";
import { runs } from "../support/runs.js";

const fewest = (n, options = {}) => decompose(n, { ...options, fewest: true });
const upTo = (last) => Array.from({ length: last }, (_, i) => i + 1);

test.each([2, 3, 4, 5, 7, 10, 16, 40])("it agrees with brute force in base %i", (base) => {
  const numbers = upTo(20_000);
  const palindromes = numbers.filter((n) => toDigits(n, base).join() === toDigits(n, base).reverse().join());
  const least = new Map(palindromes.map((n) => [n, 1]));
  for (let count = 2, sums = palindromes; count <= 4; count++) {
    const found = [];
    for (const sum of sums) {
      for (const palindrome of palindromes) {
        const n = sum + palindrome;
        if (n > numbers.length || least.has(n)) continue;
        least.set(n, count);
        found.push(n);
      }
    }
    sums = found;
  }
  const wrong = numbers.filter((n) => {
    const { rows } = decomposeDigits(toDigits(n, base), base, true);
    return rows.length !== least.get(n) || !isRightSum(n, rows, base);
  });
  expect(wrong).toEqual([]);
});

test("it agrees with OEIS A035137 and A261678", () => {
  expect(upTo(oeis.A035137.upTo).filter((n) => fewest(n).palindromes.length > 2)).toEqual(oeis.A035137.terms);
  const even = upTo(oeis.A261678.upTo).filter((n) => n % 2 === 0);
  expect(even.filter((n) => fewest(n, { base: 2 }).palindromes.length > 2)).toEqual(oeis.A261678.terms);
});

function plant(base, lengths, digitAt) {
  const [x, y] = lengths.map((length) => {
    const half = Array.from({ length: Math.ceil(length / 2) }, (_, i) => digitAt(i) || (i === 0 ? 1 : 0));
    return toBigInt(written([...half, ...half.slice(0, length >> 1).reverse()], base), base);
  });
  const answer = fewest(x + y, { base });
  assertSum(answer);
  expect(answer.palindromes.length).toBeLessThanOrEqual(2);
}

test("it finds planted sums whose digits are runs, where the search must fork", () => {
  const bases = fc.constantFrom(2, 3, 4, 10, 257, 65_536);
  fc.assert(
    fc.property(bases, fc.integer({ min: 1, max: 90 }), fc.nat(89), fc.nat(), (base, length, shorter, seed) => {
      const below = seeded(seed % 100_000);
      const stay = 1 + below(8);
      let digit = 1;
      plant(base, [length, length - (shorter % length)], () => {
        if (below(stay) === 0) digit = [0, 1, base - 1, below(base)][below(4)];
        return digit;
      });
    }),
    { numRuns: runs(4000) },
  );
});

test.each([
  [10, 4999, 4999],
  [10, 4999, 4998],
  [2, 4999, 1234],
  [65_536, 4998, 3333],
])("it finds a planted sum in base %i of %i and %i digits", (base, ...lengths) => {
  const below = seeded(base);
  plant(base, lengths, () => below(base));
});

test.each([3, 4, 5, 10, 60, 65_536])("Theorem 1.3 in base %i: (g-1)(g-1)...0(g-1) is never a sum of two", (base) => {
  const below = seeded(base);
  for (const middle of [...upTo(40), 1000]) {
    const digits = [base - 1, base - 1, ...Array.from({ length: middle - 1 }, () => below(base)), 0, base - 1];
    expect(fewest(written(digits, base), { from: base }).palindromes).toHaveLength(3);
  }
});

test("only a shortened sum becomes a search", () => {
  expect(fewest("12344321")).toMatchObject({ palindromes: ["12344321"], method: { name: "search" }, fewest: true });
  expect(fewest("12").method).toEqual({ name: "paper", case: "2" });
  expect(fewest("9912309")).toEqual({ ...decompose("9912309"), fewest: true });
});
