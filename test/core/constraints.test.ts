import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForce } from "../../scripts/support/brute-force.js";
import { randomNumber, seeded, written } from "../../scripts/support/random.js";
import { assertSum, toDigits } from "../../scripts/support/sums.js";
import { findFault } from "../../src/core/check.js";
import { countSums } from "../../src/core/count/count.js";
import { allSums, decompose, toBigInt } from "../../src/index.js";
import cases from "../cases/terms.json";
import { awkwardNumbers, errorOf } from "../support/numbers.js";
import { runs } from "../support/runs.js";

const CONSTRAINTS = [undefined, 1, 2, 3]
  .flatMap((terms) => [false, true].map((distinct) => ({ terms, distinct })))
  .slice(1);

const fits = (sum, { terms = sum.length, distinct }) =>
  sum.length === terms && (!distinct || new Set(sum).size === terms);

function constrained(n, options) {
  const answer = decompose(n, options);
  assertSum(answer);
  expect([fits(answer.palindromes, options), answer.terms, answer.distinct]).toEqual([
    true,
    options.terms,
    options.distinct || undefined,
  ]);
  return answer;
}

test.each(cases)("$n in base $base has its counts", ({ n, base, byTerms, distinctByTerms }) => {
  const counts = (distinct) =>
    [1, 2, 3].map((terms) => Number(countSums(toDigits(Number(n), base), base, { terms, distinct })));
  expect([counts(false), counts(true)]).toEqual([byTerms, distinctByTerms]);
});

test.each([2, 3, 4, 5, 10, 16])("in base %i, answers, counts and lists are those of brute force", (base) => {
  const below = seeded(base);
  for (const n of [...Array(40).keys(), 176, 188, ...Array.from({ length: 12 }, () => below(1500))].slice(1)) {
    const all = [];
    bruteForce(n, base, (...sum) => all.push(sum.filter(Boolean).reverse()));
    const usual = decompose(n, { base });
    for (const constraints of CONSTRAINTS) {
      const options = { base, ...constraints };
      const expected = all.filter((sum) => fits(sum, constraints)).map(String);
      const listed = Array.from(allSums(n, options), (sum) => String(sum.map((each) => toBigInt(each, base))));
      expect(listed.sort()).toEqual(expected.sort());
      if (expected.length === 0 && !fits(usual.palindromes, constraints)) {
        expect(errorOf(() => decompose(n, options)).code).toBe("NO_SUM");
        continue;
      }
      const answer = constrained(n, { ...options, count: true });
      expect(answer.count).toBe(String(expected.length));
      if (fits(usual.palindromes, constraints)) expect(answer).toMatchObject(usual);
    }
  }
});

test("zero has no positive terms", () => {
  for (const terms of [1, 2, 3])
    expect([errorOf(() => decompose(0, { terms })).code, [...allSums(0, { terms })]]).toEqual(["NO_SUM", []]);
  expect(decompose(0, { distinct: true, count: true })).toMatchObject({ palindromes: ["0"], count: "1" });
});

test("the list of two, which is a search, has as many sums as are counted, with long runs of ties too", () => {
  fc.assert(
    fc.property(awkwardNumbers(fc.constantFrom(2, 3, 4, 5), 2, 18), fc.boolean(), ({ n, base }, distinct) => {
      const sums = [...allSums(n, { from: base, terms: 2, distinct })];
      for (const palindromes of sums) assertSum({ n, base, palindromes });
      const count = countSums(toDigits(Number(toBigInt(n, base)), base), base, { terms: 2, distinct });
      expect([sums.length, new Set(sums.map(String)).size]).toEqual([Number(count), Number(count)]);
    }),
    { numRuns: runs(1000) },
  );
});

test("two are decided and listed up to 5,000 digits, and one at any length", () => {
  const palindrome = (half) => BigInt(half + [...half].reverse().join(""));
  const [x, y] = [2500, 1700].map((length) => palindrome(`3${randomNumber(length - 1)}`));
  expect([...allSums(x + y, { terms: 2 })]).toContainEqual([`${x}`, `${y}`]);
  constrained(2n * x, { terms: 2, distinct: true });
  expect(errorOf(() => decompose(`99${"5".repeat(4000)}09`, { terms: 2 })).code).toBe("NO_SUM");
  for (const ask of [decompose, allSums]) expect(errorOf(() => ask("1e5000", { terms: 2 })).code).toBe("TOO_LARGE");
  expect(constrained("1e100000+1", { terms: 1 }).palindromes).toHaveLength(1);
  expect(errorOf(() => decompose("1e100000", { terms: 1 })).message).toMatch(/100,001 digits, is not a palindrome/);
});

test("in the low bases, parity decides at any length, and what is not decided is too large", () => {
  const codeOf = (n, options) => errorOf(() => decompose(n, options)).code;
  expect([
    codeOf("2^9000", { base: 2, terms: 3 }),
    codeOf("2^9000+1", { base: 2, terms: 2 }),
    codeOf("2^9000", { base: 2, terms: 2 }),
  ]).toEqual(["NO_SUM", "NO_SUM", "TOO_LARGE"]);
});

test("three different ones are found for any number that has them, and so are their variants", () => {
  const numbers = fc.oneof(
    awkwardNumbers(fc.constantFrom(5, 10, 60, 1000, 65_536), 3, 8),
    awkwardNumbers(fc.constantFrom(3, 4, 5, 10), 30, 140),
  );
  fc.assert(
    fc.property(
      numbers,
      fc.nat(3),
      ({ n, base }, variant) => void constrained(n, { from: base, terms: 3, distinct: true, variant }),
    ),
    { numRuns: runs(150) },
  );
  // The usual sum has two rows, in each.
  for (const [n, base] of [
    [written([1, 0, 0, 0, 0, 0], 65_536), 65_536],
    [`1${"0".repeat(300)}`, 3],
  ])
    constrained(n, { from: base, terms: 3, distinct: true });
});

test.each([
  [146, { terms: 3 }, 11],
  [1453, { terms: 2 }, 16],
  [21, { distinct: true }, 7],
  [121, { terms: 1 }, 1],
])("the variants of %i with %o run through all %i sums", (n, constraints, count) => {
  const sums = Array.from({ length: count + 1 }, (_, variant) =>
    String(constrained(n, { ...constraints, variant }).palindromes),
  );
  expect(new Set(sums).size).toBe(count);
});

test("a number with very many sums of two has variants among them", () => {
  const sums = [0, 1, 2].map((variant) => String(constrained("8".repeat(200), { terms: 2, variant }).palindromes));
  expect(new Set(sums).size).toBe(3);
});

test("the checker refuses a correct sum that breaks the constraints", () => {
  const rows = [11, 11].map((each) => toDigits(each, 10));
  const faults = [{ terms: 2 }, { terms: 3 }, { distinct: true }].map((constraints) =>
    findFault(toDigits(22, 10), rows, 10, constraints),
  );
  expect(faults).toEqual([undefined, expect.stringContaining("as requested"), expect.stringContaining("equal")]);
});

test.each([{ terms: 0 }, { terms: 4 }, { terms: 2, fewest: true }, { distinct: true, fewest: true }, { distinct: 1 }])(
  "%o is refused",
  (options) => {
    expect(errorOf(() => decompose(5, options)).code).toBe("INVALID_REQUEST");
  },
);
