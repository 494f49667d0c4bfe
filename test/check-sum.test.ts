import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSum, decompose } from "../src/index.js";
import { formatSum } from "../src/render/number-text.js";
import cases from "./cases/checks.json";
import { awkwardNumbers, errorOf } from "./support/numbers.js";
import { runs } from "./support/runs.js";

test.each(cases)("$text", ({ text, ...expected }) => {
  expect(checkSum(text)).toMatchObject({
    ...expected,
    message: expect.stringMatching(expected.correct ? /^Correct/ : /^Not yet/),
  });
});

test.each([
  ["2026 = 1990 + 34 + 2", {}, "Not yet: 1990 and 34 are not palindromes."],
  [
    "20 = 12 + 3 + 3 + 3",
    {},
    "Not yet: 12 is not a palindrome. The terms add up to 21, not 20. The sum has 4 terms, but at most 3 are allowed.",
  ],
  ["22 = 11 + 11", { distinct: true }, "Not yet: 11 is repeated, but you asked for different palindromes."],
  ["22 = 22 + 0", { terms: 2 }, "Not yet: the sum has 1 term, but you asked for exactly 2."],
  ["12 = 11 + 1", { base: 2 }, "Not yet: 2#1011 is not a palindrome in base 2."],
  ["100 = 1 + 1 + 1 + 1", { from: 2 }, "Correct: 2#100 is the sum of these four palindromes in base 2."],
  ["2^10 = 1e3 + 22 + 2", {}, "Not yet: 1000 is not a palindrome."],
  ["(10+2) = (5+6) + 1", {}, "Correct: 12 is the sum of these two palindromes."],
  ["0 = 0", {}, "Correct: 0 is itself a palindrome."],
])("%j with %j", (text, options, message) => {
  expect(checkSum(text, options).message).toBe(message);
});

test.each([
  ["2026", "no equals sign"],
  ["1 = 1 = 1", "more than one"],
  ["2026 =", "nothing after"],
  ["1 + 2 = 2 + 1", "Both sides"],
  ["121 = 130 - 9", "minus sign"],
  ["3 = 1 + + 2", "missing"],
  ["3 = 1 +", "missing"],
  ["3 = 1.5 + 1.5", "whole"],
  ["26 = 2O + 6", '"O"'],
  [2026, "as text"],
])("%j is refused, and the error says %j", (text, cause) => {
  expect(errorOf(() => checkSum(text))).toMatchObject({
    code: "INVALID_NUMBER",
    message: expect.stringContaining(cause),
  });
});

test.each(["5 = 9^9^9 + 1", "9^9^9 = 5", `5 = ${Array(50).fill("7^9999999").join(" + ")}`])(
  "%.30s is too large",
  (text) => {
    expect(errorOf(() => checkSum(text)).code).toBe("TOO_LARGE");
  },
);

test("every sum that we print is correct when it is pasted back, even at the limit", () => {
  fc.assert(
    fc.property(awkwardNumbers(fc.constantFrom(2, 3, 7, 10, 16, 36, 60, 65_536), 1, 30), ({ n, base }) => {
      const answer = decompose(n, { from: base });
      expect(checkSum(formatSum(answer))).toMatchObject({ correct: true, n: answer.n, base, total: answer.n });
    }),
    { numRuns: runs(2000) },
  );
  for (const base of [2, 10, 36]) {
    const sum = formatSum(decompose(`${base}^20000-2`, { base }));
    expect(checkSum(sum, { maxDigits: 20_000 }).correct).toBe(true);
    expect(errorOf(() => checkSum(sum, { maxDigits: 19_999 })).code).toBe("TOO_LARGE");
  }
});

test("the verdict agrees with plain arithmetic", () => {
  const term = fc.oneof(fc.nat(12), fc.nat(400), fc.constantFrom(121, 999, 1001));
  fc.assert(
    fc.property(
      fc.array(term, { minLength: 1, maxLength: 5 }),
      fc.constantFrom(0, 0, 1, 100),
      fc.integer({ min: 2, max: 12 }),
      (terms, error, base) => {
        const total = terms.reduce((sum, each) => sum + each);
        const written = (value) => value.toString(base).toUpperCase();
        const notPalindromes = terms.map(written).filter((text) => text !== [...text].reverse().join(""));
        const correct =
          error === 0 && notPalindromes.length === 0 && terms.filter(Boolean).length <= (base === 2 ? 4 : 3);
        expect(checkSum(`${total + error} = ${terms.join(" + ")}`, { base })).toMatchObject({
          correct,
          total: written(total),
          notPalindromes,
        });
      },
    ),
    { numRuns: runs(5000) },
  );
});
