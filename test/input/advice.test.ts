// Each generated text is built around one doubtful piece whose readings are known here, apart from the product.
import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "../../src/errors.js";
import { decompose, toBigInt } from "../../src/index.js";
import { solved } from "../support/reading.js";
import { runs } from "../support/runs.js";

const between = (min, max) => fc.integer({ min, max });
const factorial = (n, step = 1n) => (n < 2n ? 1n : n * factorial(n - step, step));

/** [text, its readings] */
const strictPiece = fc.oneof(
  fc
    .tuple(between(1, 999), fc.constantFrom("000", "234", "500"))
    .map(([a, b]) => [`${a}.${b}`, [BigInt(a + b), ...(b === "000" ? [BigInt(a)] : [])]]),
  fc
    .tuple(between(1, 999), between(0, 999), between(3, 30), fc.constantFrom("E+", "e", "×10^", " x 10**"))
    .map(([a, b, power, sign]) => [
      `${a},${String(b).padStart(3, "0")}${sign}${power}`,
      [power, power - 3].map((zeros) => BigInt(a * 1000 + b) * 10n ** BigInt(zeros)),
    ]),
  between(1, 5).map((n) => [`${n}!!`, [factorial(BigInt(n), 2n), factorial(factorial(BigInt(n)))]]),
);
const malformed = fc.constantFrom("1,43", "12,3456", "3.14", "1 23,456", "1,234.567,8").map((text) => [text, []]);
const fraction = fc.constantFrom("1,43", "12,3456", "3.14").map((text) => [text, [BigInt(text.replace(/\D/, ""))]]);
const underscored = fc
  .tuple(between(1, 1e9), between(2, 10))
  .map(([value, radix]) => [
    `${value.toString(radix)}_${radix}`,
    [BigInt(value), BigInt(value.toString(radix) + radix)],
  ]);

/** [before, after, what that does to the piece's value] */
const context = fc.constantFrom(
  ["", "", (x) => x],
  ["7*", "", (x) => 7n * x],
  ["", "-05-17", (x) => x - 22n],
  ["(", "+1)/2", (x) => ((x + 1n) % 2n === 0n ? (x + 1n) / 2n : undefined)],
  ["", "x5", (x) => x * 5n],
  [`${"1+".repeat(30)}`, "", (x) => x + 30n],
  [`${"1+".repeat(50)}`, "", (x) => x + 50n],
  ["", "+1.000", () => undefined],
);

/** The texts that the message suggests as readings. */
const offersIn = ({ message }) =>
  Array.from((/(?:, write|Did you mean) (".*)/.exec(message)?.[1] ?? "").matchAll(/"([^"]+)"/g), (match) => match[1]);

function checkOffers(pieces, endings, answer) {
  let offered = 0;
  fc.assert(
    fc.property(pieces, context, endings, ([piece, readings], [before, after, apply], [ending, base]) => {
      const error = attempt(() => answer(before + piece + after + ending));
      fc.pre(error instanceof Error);
      const values = offersIn(error).map((offer) => {
        const result = answer(offer);
        if (base) expect(result.base).toBe(base);
        return toBigInt(result.n, result.base);
      });
      for (const value of values) expect(readings.map(apply)).toContain(value);
      if (before + after === "") expect(new Set(values)).toEqual(new Set(readings));
      offered += values.length;
    }),
    { numRuns: runs(3000) },
  );
  expect(offered).toBeGreaterThan(runs(2000));
}

const asCommand = (text) => solved(text).answer;

test("the library's advice is accepted, and is a reading of the whole text", () => {
  checkOffers(fc.oneof({ weight: 3, arbitrary: strictPiece }, malformed), fc.constant([""]), decompose);
});

test("so is a command's, and it keeps the base", () => {
  const endings = fc.constantFrom([""], [" 7", 7], [" hex", 16], [" in base 36 explain", 36]);
  checkOffers(fc.oneof({ weight: 3, arbitrary: strictPiece }, underscored, fraction), endings, asCommand);
});

test.each([
  ["123 456", ["123456", "123"], [10, 456]],
  ["2^3+123 456", ["123464", "131"], [10, 456]],
  ["1e5 16", ["1E5", "186A0"], [16, 16]],
  [
    `${"1".repeat(30)}e5 16`,
    [`${"1".repeat(30)}E5`, (BigInt("1".repeat(30)) * 100_000n).toString(16).toUpperCase()],
    [16, 16],
  ],
  [`${"1".repeat(300)}e5 16`, [], []],
])("the commands offered for %s", (text, ns, bases) => {
  const error = attempt(() => asCommand(text));
  expect(error.code).toBe("AMBIGUOUS_NUMBER");
  expect(offersIn(error).map(asCommand)).toMatchObject(ns.map((n, i) => ({ n, base: bases[i] })));
});
