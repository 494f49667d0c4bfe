import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../scripts/support/random.js";
import { assertSum, isRightSum, toDigits } from "../../scripts/support/sums.js";
import { checkRange } from "../../scripts/verify/range.js";
import { decomposeDigits } from "../../src/core/decompose.js";
import { ADJUSTMENTS, adjust } from "../../src/core/paper/adjust.js";
import { LEMMAS } from "../../src/core/paper/small/index.js";
import { SIX_DIGIT_EXCEPTIONS } from "../../src/core/paper/small/six-exceptions.js";
import { sweep } from "../../src/core/paper/sweep.js";
import { classify, startOf, TYPES } from "../../src/core/paper/types.js";
import { decompose } from "../../src/index.js";
import cases from "../cases/paper.json";
import { awkwardNumbers } from "../support/numbers.js";
import { runs } from "../support/runs.js";

test.each(cases)("$n: $why", ({ n, base, palindromes, type, algorithm, adjustment }) => {
  expect(decompose(n, { base })).toEqual({
    n,
    base,
    palindromes,
    method: { name: "paper", type, algorithm, adjustment },
  });
});

test.each([
  [5, 7],
  [6, 7],
  [7, 6],
  [8, 6],
  [9, 6],
  [10, 6],
])("every number in base %i of up to %i digits", (base, length) => {
  const { checked, wrong } = checkRange({ base, start: 0, end: base ** length }, decomposeDigits);
  expect({ checked, wrong }).toEqual({ checked: base ** length, wrong: undefined });
});

test.each([
  ["short", 1, 6],
  ["long", 7, 60],
])("%s awkward numbers in bases up to 65,536", (_, shortest, longest) => {
  const bases = fc.oneof(
    fc.constantFrom(5, 6, 10, 36, 37, 255, 256, 257, 65_535, 65_536),
    fc.integer({ min: 5, max: 65_536 }),
  );
  fc.assert(
    fc.property(awkwardNumbers(bases, shortest, longest), ({ n, base }) => {
      const answer = decompose(n, { from: base });
      expect(answer.n).toBe(n);
      assertSum(answer);
    }),
    { numRuns: runs(4000) },
  );
});

test("every type, adjustment and lemma table that can occur is reached", () => {
  const tables = [...Object.values(ADJUSTMENTS).flat(), ...LEMMAS.flat(), ...SIX_DIGIT_EXCEPTIONS];
  const unreached = new Set([...TYPES, ...tables]);
  const restorers = [...unreached].map((entry) => {
    const name = ["start", "set", "rows"].find((key) => key in entry);
    const original = entry[name];
    entry[name] = (given) => {
      unreached.delete(entry);
      return original(given);
    };
    return () => Object.assign(entry, { [name]: original });
  });

  const below = seeded(1);
  const longer = Array.from(
    { length: 150_000 },
    () => 5 ** 6 + below(5 ** (7 + below(2)) - 5 ** 6) * (below(4) ? 1 : 25),
  );
  // The two tables of IV.4.iii.a are too rare to leave to chance.
  const rare = ["11122000", "12112000"].map((digits) => Number.parseInt(digits, 5));
  const wrong = [...Array(5 ** 6).keys(), ...longer, ...rare].filter(
    (n) => !isRightSum(n, decomposeDigits(toDigits(n, 5), 5).rows, 5),
  );
  for (const restore of restorers) restore();
  expect(wrong).toEqual([]);
  expect([...unreached].map(({ label }) => label)).toEqual(["B.7"]);
});

test("B.7 is never chosen, since B.2 comes first, but its start is right", () => {
  const n = toDigits(1_134_563, 10);
  const b7 = TYPES.at(-1);
  expect(b7.fits({ g: 10, first: 1, second: 1, third: 3, last: 3 })).toBe(true);
  expect(classify(n, 10).label).toBe("B.2");
  const configuration = sweep(n, 10, startOf(n, 10, b7));
  adjust(configuration);
  expect(isRightSum(1_134_563, configuration.rows, 10)).toBe(true);
});

describe("corrections to the printed paper", () => {
  test.each([
    ["21100", "5"],
    ["100014", "6.v.a"],
    ["130002", "6.v.d"],
    ["141023", "6.iv.b"],
    ["2100", "4.iii.b"],
    ["120121", "6.v.c"],
  ])("%s in base 5 is case %s", (n, label) => {
    const answer = decompose(n, { from: 5 });
    expect(answer.method).toEqual({ name: "paper", case: label });
    assertSum(answer);
  });
});

test("zero and short numbers", () => {
  expect(decompose(0)).toEqual({ n: "0", base: 10, palindromes: ["0"], method: { name: "paper", case: "1" } });
  expect(decompose(10).palindromes).toEqual(["9", "1"]);
  expect(decompose(21).palindromes).toEqual(["11", "9", "1"]);
  expect(decompose(201).palindromes).toEqual(["101", "99", "1"]);
  expect(decompose(11)).toMatchObject({ palindromes: ["11"], method: { case: "2" } });
});

test("a million digits, with a borrow that runs through half of them", () => {
  const answer = decompose("2e999999");
  expect(answer.method.algorithm).toBe("V");
  assertSum(answer);
});
