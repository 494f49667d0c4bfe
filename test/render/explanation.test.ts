import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose } from "../../src/index.js";
import { awkwardNumbers, PI } from "../support/numbers.js";

const explained = (n, options = {}) => decompose(n, { ...options, explain: true }).explanation.join("\n");

test("pi: the type, the paper's temporary table, and the adjustment", () => {
  const text = explained(PI);
  expect(text).toContain("type A.3, because first != 1, second <= 2");
  expect(text).toContain(
    " x | 210100100101001001012\n y |  98639929400492993689\n z |   5419235847485329145\n c | 111011011000101110110",
  );
  expect(text).toContain("0 + 0 + 4 + carry 0 = 4, which leaves the digit 4, where n has 5");
  expect(text).toMatch(/Adjustment I\.2 .* 0 becomes 1 in x\./);
});

test("a special number: why, n', and the paper's temporary table for n'", () => {
  const text = explained("12267420107203532444");
  expect(text).toMatch(/n is special: .* 0 and 7, include a zero/);
  expect(text).toContain("n' = n - s = 12267420096203532444");
  expect(text).toContain(" x | 11310000111100001311\n y |   915785061160587519\n z |    41634924942943614");
  expect(text).toContain("6 1 1 6 becomes 7 2 2 7 in y; 4 9 4 becomes 3 8 3 in z");
});

test.each([
  ["10400004", {}, /n' takes type B\.1, because its own type, A\.5/],
  ["2100", { from: 5 }, /Lemma 4\.4, case 4\.iii\.b/],
  ["21100", { from: 5 }, /I\.3 \(mended\)/],
  ["176", { base: 2 }, /one summand is 1[\s\S]*succeeded with 7, 6 and 5 digits/],
  ["12344321", { fewest: true }, /^[^\n]*\nn is a palindrome itself[^\n]*$/],
  ["9912309", { fewest: true }, /type A[\s\S]*fewer than 3 is impossible/],
])("%s with %o has its own account", (n, options, pattern) => {
  expect(explained(n, options)).toMatch(pattern);
});

test("a long number is abridged around the centre", () => {
  const text = explained("7^100000");
  expect(text).toContain("(Abridged: digits 42248-42262 of 84510.)");
  expect(text.length).toBeLessThan(2000);
});

test("it never changes the answer, and it finds the sweep wrong exactly when something is adjusted", () => {
  fc.assert(
    fc.property(
      awkwardNumbers(fc.constantFrom(2, 3, 5, 6, 10, 60, 65_536), 1, 14),
      fc.boolean(),
      ({ n, base }, fewest) => {
        const { explanation, ...answer } = decompose(n, { from: base, fewest, explain: true });
        expect(answer).toEqual(decompose(n, { from: base, fewest }));
        const text = explanation.join("\n");
        expect(text).not.toMatch(/undefined|NaN|^.. \|.{37}/m);
        if (answer.method.adjustment)
          expect(text.includes("as it should")).toBe(/^[IV]+\.1$/.test(answer.method.adjustment));
      },
    ),
    { numRuns: 2000 },
  );
});
