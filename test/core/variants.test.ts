import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForce } from "../../scripts/support/brute-force.js";
import { randomNumber } from "../../scripts/support/random.js";
import { assertSum } from "../../scripts/support/sums.js";
import { solve } from "../../src/answer.js";
import { decompose } from "../../src/index.js";
import { LIMITS } from "../../src/limits.js";
import { describeOrigin } from "../../src/render/origin.js";
import { awkwardNumbers, PI } from "../support/numbers.js";

/** Variants 0 to `last`, each checked. */
function variants(n, options, last) {
  return Array.from({ length: last + 1 }, (_, variant) => {
    const answer = decompose(n, { ...options, variant });
    assertSum(answer);
    if (variant > 0) expect(answer).toMatchObject({ variant, method: { name: "search" } });
    return answer.palindromes.join();
  });
}

test("variant 0 is the usual answer, and a variant is the same in every interface", () => {
  expect(decompose(PI, { variant: 0 })).toEqual(decompose(PI));
  for (const n of ["2026", "1234567890123456789", PI])
    expect(solve({ n, variant: 7 }, LIMITS.chat).answer).toEqual(decompose(n, { variant: 7 }));
});

test.each([
  [2, 10],
  [2026, 10],
  [2026, 7],
  [2027, 2],
  [12_345_678, 2],
  [300, 3],
])("the variants of %i in base %i run through every sum, and start again", (n, base) => {
  const count = bruteForce(n, base);
  const [, ...sums] = variants(n, { base }, count + 2);
  expect(new Set(sums).size).toBe(count);
  expect(sums.slice(count)).toEqual(sums.slice(0, 2));
});

test("from base 5 up, variants 0 to 20 of a number with many sums all differ", () => {
  const bases = fc.constantFrom(5, 6, 10, 60, 65_536);
  const numbers = fc.oneof(
    awkwardNumbers(bases, 14, 40),
    awkwardNumbers(bases, 95, 130),
    awkwardNumbers(fc.constant(65_536), 5, 8),
  );
  fc.assert(
    fc.property(numbers, ({ n, base }) => new Set(variants(n, { from: base }, 20)).size === 21),
    { numRuns: 60 },
  );
});

test.each(["1e200", "1e200-1", "104e200+7", "104000009e200+7", "1040000009e200+7", "103e200+3", "5^200"])(
  "so do those of %s, where a borrow may change the type",
  (n) => {
    expect(new Set(variants(n, { base: n.startsWith("5") ? 5 : 10 }, 20)).size).toBe(21);
  },
);

test.each([
  [10, 8],
  [10, 60],
  [10, 5000],
  [3, 5000],
])("in base %i, variants of %i digits differ in many places", (base, length) => {
  const [usual, first, second] = variants(randomNumber(length, base), { from: base }, 2);
  const differing = (a, b) => Array.from(a).filter((digit, i) => digit !== b[i]).length / a.length;
  expect(Math.min(differing(usual, first), differing(first, second))).toBeGreaterThan(0.3);
});

test("in bases 2 to 4, a variant is another sum, or says that it is not", () => {
  fc.assert(
    fc.property(awkwardNumbers(fc.constantFrom(2, 3, 4), 1, 140), ({ n, base }) => {
      const [usual, answer] = [0, 1].map((variant) => decompose(n, { from: base, variant }));
      assertSum(answer);
      if (answer.variant === 0) expect(answer).toEqual({ ...usual, variant: 0 });
      else expect(answer.palindromes).not.toEqual(usual.palindromes);
    }),
    { numRuns: 200 },
  );
  const said = (n, base) => describeOrigin(solve({ n, base, variant: 3 }, LIMITS.library)).at(-1);
  expect(said(1, 10)).toContain("There is no other");
});

test.each([
  ["2^K+1", 2],
  ["2^K+2", 2],
  ["3^K+3", 3],
  ["3^K", 3],
  ["4^K+1", 4],
])("%s in base %i has variants, though its usual lengths may allow one sum alone", (form, base) => {
  for (const k of [101, 102, 103, 104, 1000])
    expect(new Set(variants(form.replace("K", k), { base }, 3)).size).toBeGreaterThan(2);
});

test.each([
  ["2026", 10, /found 39 sums/],
  [PI, 10, /picked a palindrome at random.* searched for two/],
  ["7^999", 10, /picked a palindrome at random.* The usual method split/],
  ["7^999+1", 2, /n is even[\s\S]*random order/],
])("the explanation of a variant of %s tells how it was made, and not the paper's way", (n, base, pattern) => {
  const text = decompose(n, { base, variant: 2, explain: true }).explanation.join("\n");
  expect(text).toMatch(pattern);
  expect(text).not.toMatch(/type|Adjustment|Lemma/);
});

test("asking for the count as well does not change a variant", () => {
  for (const n of ["2026", "54321", "1234567", "19900517", "2#110101101011010110101100", "283#1:282:0"])
    for (const options of [{ variant: 1 }, { variant: 7, distinct: true }])
      expect(decompose(n, { ...options, count: true }).palindromes).toEqual(decompose(n, options).palindromes);
});
