import { expect, test } from "vitest";
import { solve } from "../../src/answer.js";
import { readPageQuery } from "../../src/input/page-form.js";
import { describeReading } from "../../src/render/reading.js";
import { errorOf } from "../support/numbers.js";
import { understood } from "../support/reading.js";

function read(text, given = {}) {
  const { request, notes } = understood(text, given);
  const solution = solve(request, { digits: 5000 });
  const { n, base } = solution.answer;
  return { n: base === 10 ? n : `${base}#${n}`, said: describeReading({ ...solution, notes }) };
}

test.each([
  ...["2026-12-21", "21-12-2026", "12/21/2026", "2026/12/21", "2026.12.21", "21. 12. 2026", "2026 12 21", "2026–12–21"],
  ...["1990-5-7", "7/5/1990", "17-05-90", "12/25/90", "1990-05", "1066-10-14"],
])("%j is a date", (text) => {
  const { n, said } = read(text);
  expect([n, said[1]]).toEqual([text.replace(/\D/g, ""), expect.stringContaining("as a date")]);
});

test.each([
  ...["555-1234", "555 0123", "212 555-0142", "800.555.0123", "800 555 1234", "1-800-555-0123", "+1 (212) 555-0142"],
  ...["+44 20 7946 0958", "+33 6 12 34 56 78", "+91 98765 43210", "020 7946 0958", "06.12.34.56.78", "(020) 7946 0958"],
  ...["090-1234-5678", "030/1234567", "11-2345-6789"],
])("%j is a telephone number", (text) => {
  const { n, said } = read(text);
  expect([n, said[1]]).toEqual([text.replace(/\D/g, "").replace(/^0/, ""), expect.stringContaining("telephone")]);
});

test.each([
  ["2026-12-21", "20261221", "2026 - 12 - 21", "1993"],
  ["2000/10/10", "20001010", "2000 / 10 / 10", "20"],
  ["800-555-0123", "8005550123", "800 - 555 - 123", "122"],
  ["30-10-12", "8", "301012", "301012"],
  ["9123-4567", "4556", "91234567", "91234567"],
  ["1024-8-8", "1008", "102488", "102488"],
  ["250 000 1000", "1000#250:0", "2500001000", "2500001000"],
  ["555 1234", "1234#555", "5551234", "5551234"],
  ["800 555 1234", "8005551234", "800555 base 1234", "1234#648:923"],
  ["10k 36", "36#10K", "(10e3) base 36", "36#7PS"],
  ["21x9 36", "36#21X9", "21*9 base 36", "36#59"],
  ["try 36", "36#TRY", "36", "36"],
  ["2x 36", "36#2X", "2*36", "72"],
])("%j is %s, and the reply shows %j, which is %s", (text, n, other, otherN) => {
  expect(read(text).n).toBe(n);
  expect(read(text).said.join(" ")).toContain(`meant "${other}"`);
  expect(read(other).n).toBe(otherN);
});

test.each([
  ["50-20-10", "20"],
  ["2026-13-45", "1968"],
  ["+1.234.567.890", "1234567890"],
  ["555.0000", "555"],
  ["1_000", "1000"],
  ["19_2", "192"],
  ["0b1011_10", "2#101110"],
  ["1,5 million", "1500000"],
  ["a million+1", "1000001"],
  ["1.5bn", "1500000000"],
  ["2 lakh", "200000"],
  ["googol/10^99", "10"],
  ["12x13 16", "16#9C"],
  ["123n 16", "16#7B"],
  ["what is 36", "36"],
  ["find 2026 base 36", "36#1KA"],
  ["What’s 2026 into hex?", "16#7EA"],
  ["what is cafe hex", "16#CAFE"],
  ["can you do $2^{6}-1$ please", "63"],
  ["||2026|| base 7", "7#5623"],
  ["\\( 5 + 3 \\)", "8"],
  ["2 x 3 x 4", "24"],
  ["2026\n7", "7#5623"],
  ["2^10\n1000", "1000#1:24"],
  ["2026\nbase 7\nfewest", "7#5623"],
])("%j is %s, with nothing to remark on", (text, n) => {
  expect(read(text).n).toBe(n);
  expect(understood(text).notes).toEqual([]);
});

test.each([
  ["5\n2048", "2048#5", "52048"],
  ["0b10\n485", "485#2", "0b10"],
  ["2026 2027", "2027#2026", "20262027"],
  ["5 million 300", "300#55:166:200", "5e6+300e0"],
])("without buttons, %j is still %s, and a note offers %s", (text, n, other) => {
  expect(read(text).n).toBe(n);
  expect(understood(text).footnotes.join(" ")).toContain(`meant "${other}"`);
});

test.each([
  ["May 17, 1990", "5171990"],
  ["3 Jan 2013", "3012013"],
  ["the 1st of FEBRUARY, 2001", "1022001"],
  ["2013 Sept 3", "20130903"],
  ["17-Mar-90", "170390"],
  ["december 5th 1999 hex", "16#B7E61F"],
  ["I was born on 9 Nov. 1989 in Berlin", "9111989"],
])("%j is the date %s", (text, n) => {
  expect(read(text)).toEqual({ n, said: expect.arrayContaining([expect.stringContaining("as a date")]) });
});

test.each([
  [" n | 2 6", "26"],
  ["p1 | 1 0 0 2 2 0 0 1", "10022001"],
  ["p2 |  98639929400492993689", "98639929400492993689"],
  ["7 E A hex", "16#7EA"],
  ["n |  1 30  5 base 60", "60#1:30:5"],
  ["2 0 2 6 16", "16#7EA"],
  ["3141592653\r\n58", "314159265358"],
  ["1234\\\n56", "123456"],
  ["```\n1234567890\n123\n```\nexplain", "1234567890123"],
  ["1000000\n000 hex", "16#3B9ACA00"],
])("%j is read whole", (text, n) => {
  expect(read(text).n).toBe(n);
});

test.each([
  ...["2^3 million", "0x10k", "2.5555k", "1234\\"].map((text) => [text, "INVALID_NUMBER"]),
  ...["FF_16", "1011_2+1", "2 x 1011_2", "1,500k", "what is 123 456", "2 x 123 456"].map((text) => [
    text,
    "AMBIGUOUS_NUMBER",
  ]),
])("%j is %s", (text, code) => {
  expect(errorOf(() => read(text)).code).toBe(code);
});

test("with another radix, digits and hyphens are arithmetic", () => {
  expect(read("2010-10-10", { from: 3 }).n).toBe("51");
});

test("the page's URL applies `from` to every number", () => {
  const opened = (query) => readPageQuery(query).question;
  expect(opened("n=10%2B10&from=7").n).toBe("7#10+7#10");
  expect(opened("n=0x10*ff&from=16").n).toBe("0x10*16#FF");
  expect(opened("n=5623%20fewest%2010&from=7")).toMatchObject({ n: "7#5623", base: "10", fewest: true });
  expect(readPageQuery("n=9&from=7").problem.problem.error.message).toContain("not a digit in base 7");
  expect(readPageQuery("n=1&from=x").problem.code).toBe("INVALID_BASE");
});
