import { expect, test } from "vitest";
import { toDigits } from "../../scripts/support/sums.js";
import { findFault, isSameNumber } from "../../src/core/check.js";

const fault = (n, rows, g = 10) =>
  findFault(
    toDigits(n, 10),
    rows.map((row) => Uint8Array.from(row, Number)),
    g,
  );

test("the checker passes a right sum", () => {
  expect(fault(10_409_302, ["10022001", "296692", "90609"])).toBeUndefined();
  expect(fault(0, ["0"])).toBeUndefined();
});

test.each([
  [10_409_302, ["10022001", "296692", "90709"], /add up/],
  [10_409_303, ["10022001", "296692", "90609"], /add up/],
  [20_409_302, ["10022001", "296692", "90609"], /add up/],
  [10, ["55", "55"], /add up/],
  [23, ["12", "11"], /palindrome/],
  [111, ["101", "010"], /leading zero/],
  [5, ["5", "0"], /leading zero/],
  [4, ["1", "1", "1", "1"], /number of summands/],
  [4, [], /number of summands/],
  [11, ["1011"], /length/],
  [12, [[12]], /palindrome in the base/],
])("the checker refuses %i = %j", (n, rows, why) => {
  expect(fault(n, rows)).toMatch(why);
});

test("a change of base is checked", () => {
  expect(isSameNumber(2n ** 52n, toDigits(2 ** 52, 65_536), 65_536)).toBe(true);
  expect(isSameNumber(2n ** 52n + 1n, toDigits(2 ** 52, 65_536), 65_536)).toBe(false);
});
