import { expect, test } from "vitest";
import { decompose } from "../../src/index.js";
import { decodeText } from "../../src/input/files/encoding.js";
import { isHeading, isSkipped, readListLine } from "../../src/input/files/list-line.js";
import { joinWrappedLines } from "../../src/input/files/wrapped-lines.js";
import { errorOf } from "../support/numbers.js";

test.each([
  [" 2026 ", "2026"],
  ['"1,234"', "1234"],
  ['"1,234",,', "1234"],
  ['"2026","",""', "2026"],
  ["2026;;", "2026"],
  ["2026\t\t", "2026"],
  [",,2026", "2026"],
  ['="2026"', "2026"],
  ["'2026", "2026"],
  ["'2026'", "2026"],
  ["1 234 567", "1234567"],
  ["7#5623 # a year", "5623"],
])("the batch line %j is %s", (line, n) => {
  expect(decompose(readListLine(line)).n).toBe(n);
});

test.each(["", "  ", "# 2026", ",,,", "```", '"",""', '"# note, saved as a cell"'])(
  "the batch line %j is skipped",
  (line) => {
    expect(isSkipped(line)).toBe(true);
  },
);

test.each(["1,234", "123,456,,", "123\t456", "123;456", '"123","456"', "1, 234", ",5", '1,234,""', '"",1,234,""'])(
  "the batch line %j may be several cells",
  (line) => {
    expect(errorOf(() => readListLine(line)).code).toBe("AMBIGUOUS_NUMBER");
  },
);

test.each(["#N/A", "#DIV/0!", '"#VALUE!",,'])("the spreadsheet error %s is no comment", (line) => {
  expect(isSkipped(line)).toBe(false);
  expect(errorOf(() => decompose(readListLine(line))).code).toBe("INVALID_NUMBER");
});

test("a bad number is never taken for a heading", () => {
  expect(["n", '"Numbers for 2026"', "-----", "sep=;"].filter(isHeading)).toHaveLength(4);
  expect(["12y4", "-5", "3.14", "1,234", "NaN", "n/a,,", "#DIV/0!"].filter(isHeading)).toEqual([]);
});

test("a stray zero byte does not make a file UTF-16", () => {
  expect(decodeText(Buffer.from("name,number\nalpha\0,2026\n"))).toContain("2026");
});

const joined = async (text) => (await joinWrappedLines([text.split("\n")], 1000)).n;

test.each([
  ["1234\n\n  5678\n9\n", "123456789"],
  ["1234\\\n5678", "12345678"],
  ["1,234,\n567", "1234567"],
  ["1 234\n567 890", "1234567890"],
  ["12 34\n5 678", "12345678"],
  ["14159 26535\n89793 23", "14159265358979323"],
  ['"1,234",,', "1234"],
  ["2^10\n-1", "1023"],
])("the file %j is %s", async (text, n) => {
  expect(decompose(await joined(text)).n).toBe(n);
});

test.each(["2026 7", "123\t456", "12345 678 90123"])("the file %j is not one number", async (text) => {
  const n = await joined(text);
  expect(errorOf(() => decompose(n)).code).toBe("INVALID_NUMBER");
});
