import { expect, test } from "vitest";
import { decompose } from "../../src/index.js";
import { findLongestNumber } from "../../src/input/commands/find-number.js";
import { errorOf } from "../support/numbers.js";

const found = (message) => findLongestNumber(message, 100_000);

test.each([
  ["We have 12 cats, 10409302 fleas and 7 dogs.", "10409302"],
  ["The prize (1,234,567) is yours", "1234567"],
  ["about 1 234 567, give or take 89", "1234567"],
  ["rooms 12 3456 789", "3456"],
  ["100, 200, 300", "100"],
  ["is 2^61 - 1 prime? 12345678 is not", "2305843009213693951"],
  ["born 1990-05-17, age 36", "19900517"],
  ["call (212) 555-0142 after 10:30", "2125550142"],
  ["**4567** and `89` and ||123||", "4567"],
  ["it costs $3 million, not 999", "3000000"],
  ["Happy 2026!", "2026"],
  ["see https://example.com/123456789 or example.com/987654321 for 42", "42"],
  ["[123456](https://example.com) a1234@example.com 42", "42"],
  [":100: 1️⃣2️⃣3️⃣ 42🎉", "42"],
  ["v1.2.3456 gave 3.14159265 on the 1000th of 42 runs", "42"],
  ["１２３４ and 0xCAFE", "51966"],
  ["17014118346046923173\n1687303715884105727 wow", "170141183460469231731687303715884105727"],
  ["12\n345\n6", "345"],
  ["- 123\n- 45", "123"],
])("%j holds %s", (message, n) => {
  expect(decompose(found(message).request.n, { base: 10 }).n).toBe(n);
});

test.each(["", "no digits", "https://example.com/5", "at 10:30", "-5 degrees", "abc123"])(
  "%j holds none",
  (message) => {
    expect(found(message)).toBeUndefined();
  },
);

test.each([
  ["1.234 or 5", "AMBIGUOUS_NUMBER"],
  ["pi is 314159... and 5", "INVALID_NUMBER"],
  ["9^9^9 and 5", "TOO_LARGE"],
  ["5, ".repeat(5000), "TOO_LARGE"],
])("case %# does not settle for a shorter number", (message, code) => {
  expect(errorOf(() => found(message)).code).toBe(code);
});

test("an exclamation shows its other reading", () => {
  expect(found("Try 100!").notes).toEqual([expect.stringContaining('"100!"')]);
});
