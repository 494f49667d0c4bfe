import { expect, test } from "vitest";
import { decompose } from "../../src/index.js";
import { decodeText } from "../../src/input/files/encoding.js";
import { checkIsPlainText } from "../../src/input/files/formats.js";
import { isHeading, isSkipped, readListLine } from "../../src/input/files/list-line.js";
import { readOneNumber } from "../../src/input/files/one-number.js";
import { describeResult } from "../../src/render/read-result.js";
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
  expect(["deadbeef", "12y4", "-5", "3.14", "1,234", "NaN", "n/a,,", "#DIV/0!"].filter(isHeading)).toEqual([]);
});

test("a stray zero byte does not make a file UTF-16", () => {
  expect(decodeText(Buffer.from("name,number\nalpha\0,2026\n"))).toContain("2026");
});

const wholeFile = async (text, from, base) =>
  describeResult((await readOneNumber([text.split("\n")], { from, base }, 1000)).result, "file");
const M127 = "170141183460469231731687303715884105727";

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
  expect(decompose((await wholeFile(text)).request.n).n).toBe(n);
});

test.each([
  [`Out[1]= ${M127}`, M127, "Out[1]="],
  [`In[1]:= 2^127 - 1\n\nOut[1]= ${M127}`, M127, "In[1]"],
  [`? 2^127-1\n%1 = ${M127}`, M127, "%1 ="],
  [`>>> 2**127-1\n${M127}`, M127, "2**127-1"],
  [`The 12th Mersenne prime\n=======\n${M127.slice(0, 20)}\n${M127.slice(20)}`, M127, "12th"],
  [`Result:\n${M127}`, M127, "Result:"],
  ["Pi to 20 places\n3.14159 26535\n89793 23846", "314159265358979323846", "without the point"],
  ["2,71828182845904523536", "271828182845904523536", "without the point"],
])("the file %j is %s, with a note", async (text, n, note) => {
  const { request, notes } = await wholeFile(text);
  expect([decompose(request.n).n, notes.join(" ")]).toEqual([n, expect.stringContaining(note)]);
});

test("an empty file is called empty", async () => {
  await expect(wholeFile(" \n\n")).rejects.toMatchObject({
    code: "INVALID_NUMBER",
    message: expect.stringContaining("empty"),
  });
});

test("with another input base, a line of letters is digits", async () => {
  expect((await wholeFile("CAFE\nBABE", 16)).request.n).toBe("CAFEBABE");
});

test.each([
  ["FFFFFFFF\nFFFFFFFF\n00000001", "FFFFFFFFFFFFFFFF00000001"],
  ["ff\n00000001", "FF00000001"],
  ["F7\n1234567890\nabcdef0123", "F71234567890ABCDEF0123"],
  ["FFFF FFFF\n0000 0001", "FFFFFFFF00000001"],
  [" de ad be\n 00 01", "DEADBE0001"],
  ["Modulus:\n  c3:a1:ff:\n  00:01", "C3A1FF0001"],
  ["p = FFFFFFFF\n00000001", "FFFFFFFF00000001"],
  ["The prime\nABCDEF01\n23", "ABCDEF0123"],
  ["1234567e\n00000001", "1234567E00000001"],
])("the hexadecimal file %j is read whole if the base is given, and refused otherwise", async (text, n) => {
  for (const { request } of [await wholeFile(text, 16), await wholeFile(text, undefined, 16)])
    expect(decompose(request.n, { from: request.from, base: request.base }).n).toBe(n);
  expect((await wholeFile(text)).error.message).toContain("--from 16");
});

test.each(["Result", "e", "F7", "A000040", "a long number"])("%j above a decimal number is a title", async (title) => {
  for (const base of [undefined, 16, 36]) {
    const { request } = await wholeFile(`${title}\n${M127}`, undefined, base);
    expect([request.n, request.from]).toEqual([M127, undefined]);
  }
});

test("a capitalised word is a title, even if its letters are hexadecimal digits", async () => {
  expect((await wholeFile("Decade\n2026", undefined, 16)).request.n).toBe("2026");
});

test.each([
  ["FFFFFFFG\n00000001", '"G"'],
  ["00000000: 3d31 3233  =123", "offsets"],
  ["0000000 dead beef\n0000004", "offsets"],
  ["[123,\n456]", "JSON list"],
  ['{\n"n": 123\n}', "JSON object"],
])("the file %j is refused, and the cause is named", async (text, words) => {
  const { error } = await wholeFile(text, undefined, 16).catch((thrown) => ({ error: thrown }));
  expect(error.message).toContain(words);
});

test.each([
  ...["2026 7", "123\t456", "12345 678 90123", "3.14159", "x = 5\ny = 6", "a title\nand no number"],
  ...[`l${M127}\n${M127}`, `${M127}\nThe end`],
])("the file %j is not one number", async (text) => {
  expect((await wholeFile(text)).error.code).toBe("INVALID_NUMBER");
});

test.each([
  ["PK\x03\x04....[Content_Types].xml....xl/workbook.xml", "workbook"],
  ["PK\x03\x04....mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "workbook"],
  ["\xd0\xcf\x11\xe0\xa1\xb1", "workbook"],
  ["PK\x03\x04....word/document.xml", "document"],
  ["PK\x03\x04....n.txt", "archive"],
  ["\x1f\x8b\x08", "archive"],
  ["%PDF-1.7", "PDF"],
])("a file that starts %j is called a %s", (start, name) => {
  expect(errorOf(() => checkIsPlainText(Buffer.from(start, "latin1"))).message).toMatch(new RegExp(`${name}.*text`));
});
