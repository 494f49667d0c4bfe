import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomNumber, seeded } from "../../scripts/support/random.js";
import { assertSum } from "../../scripts/support/sums.js";
import { checkRange } from "../../scripts/verify/range.js";
import { decomposeDigits } from "../../src/core/decompose.js";
import { decompose } from "../../src/index.js";
import { awkwardNumbers } from "../support/numbers.js";
import { runs } from "../support/runs.js";

describe.each([2, 3, 4])("base %i", (base) => {
  test("every number below 2^16", () => {
    expect(checkRange({ base, start: 0, end: 2 ** 16 }, decomposeDigits)).toEqual({
      checked: 2 ** 16,
      cases: { search: 2 ** 16 },
    });
  });

  test("awkward numbers", () => {
    const property = fc.property(awkwardNumbers(fc.constant(base), 1, 200), ({ n }) =>
      assertSum(decompose(n, { from: base })),
    );
    fc.assert(property, { numRuns: runs(500) });
  });

  test("long numbers, and long runs of one digit", () => {
    const below = seeded(base);
    const runs = Array.from({ length: 60 }, () => String(below(base)).repeat(below(3000))).join("");
    const zeros = "0".repeat(100_000);
    for (const n of [
      randomNumber(100_001, base),
      `1${zeros}`,
      `1${zeros}1`,
      "1".repeat(100_000),
      String(base - 1).repeat(99_999),
      `1${runs}`,
    ]) {
      const answer = decompose(n, { from: base });
      expect(answer).toMatchObject({ n, method: { name: "search" } });
      assertSum(answer);
    }
  });
});

test("the paper's binary example needs four", () => {
  expect(decompose("0b10110000", { fewest: true }).palindromes).toHaveLength(4);
});
