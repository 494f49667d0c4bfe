import fc from "fast-check";
import { expect, test } from "vitest";
import { assertSum } from "../../scripts/support/sums.js";
import { pageQuery } from "../../src/render/page-query.js";
import cases from "../cases/commands.json";
import formats from "../cases/formats.json";
import { errorOf } from "../support/numbers.js";
import { readAsCommand, solutionOf, solved, understood } from "../support/reading.js";
import { runs } from "../support/runs.js";

test.each([
  ...cases,
  ...formats,
  { text: "2026 base=16", n: "7EA", base: 16 },
  { text: "2026, BASE 16.", n: "7EA", base: 16 },
  { text: "5 in binary", n: "101", base: 2 },
  { text: "8 octal", n: "10", base: 8 },
  { text: "65536 65,536", n: "1:0", base: 65_536 },
  { text: "cafe hex", n: "CAFE", base: 16 },
  { text: "1:30:5 60", n: "1:30:5", base: 60 },
  { text: "0xFF 256", n: "255", base: 256 },
  { text: "0b1011 16", n: "B", base: 16 },
  { text: "0b1011 0000", n: "10110000", base: 2 },
  { text: "1e5 12", n: "49A54", base: 12 },
  { text: "123 456 base 10", n: "123456", base: 10 },
  { text: "123 456 16", n: "1E240", base: 16 },
  { text: "1,234 256", n: "4:210", base: 256 },
  { text: "2^8 - 1 16", n: "FF", base: 16 },
  { text: "“2026” 7", n: "5623", base: 7 },
  { text: "what is *2 0 2 6* 7", n: "5623", base: 7 },
  { text: "try $1 234$ explain 256", n: "4:210", base: 256 },
  { text: "\\(1 234\\) 256", n: "4:210", base: 256 },
  { text: "variant 3 *95* 60", n: "1:35", base: 60 },
  { text: "variant 3 457 variant 3", n: "457", base: 10 },
  { text: "*2026* *7*", n: "5623", base: 7 },
  { text: "**2026** base 7?", n: "5623", base: 7 },
  { text: "_`2026 7`_", n: "5623", base: 7 },
  { text: "```\n2026\n```", n: "2026", base: 10 },
  { text: "'1'234'", n: "1234", base: 10 },
  { text: "*2*3*", n: "6", base: 10 },
  { text: "2 *3* 4", n: "24", base: 10 },
  { text: "5!", n: "120", base: 10 },
  { text: "314159...", code: "INVALID_NUMBER" },
  { text: '"2026""7"', n: "5623", base: 7 },
  { text: "CAFE", code: "INVALID_NUMBER" },
  { text: "CAFG 16", code: "INVALID_NUMBER" },
  { text: "2026 010", code: "AMBIGUOUS_NUMBER" },
  { text: "2026 7 8", code: "AMBIGUOUS_NUMBER" },
  { text: "fewest", code: "INVALID_NUMBER" },
  { text: "1e5 hex", code: "AMBIGUOUS_NUMBER" },
  { text: "2026 base", code: "INVALID_BASE" },
  { text: "2026 base seven", code: "INVALID_BASE" },
  { text: "2026 0", code: "INVALID_BASE" },
])("$text", ({ text, code, n, base }) => {
  if (code) expect(errorOf(() => solved(text)).code).toBe(code);
  else expect(solved(text).answer).toMatchObject({ n, base });
});

test("flags and help", () => {
  expect(readAsCommand("2026 7 Private explain fewest.", {})).toEqual({
    kind: "certain",
    remarks: [],
    request: { n: "2026", base: 7, fewest: true, explain: true },
    private: true,
    notes: [],
    offers: [],
  });
  expect(["help", " HELP? ", "", "`help`"].map((text) => readAsCommand(text, {}))).toEqual(Array(4).fill("help"));
});

test.each([
  ["2026 count", { n: "2026", count: true }],
  ["Count 2026 7", { n: "2026", base: 7, count: true }],
  ["2026 another", { n: "2026", variant: 1 }],
  ["2026 variant 7", { n: "2026", base: undefined, variant: 7 }],
  ["variant=7 2026 hex", { n: "2026", base: 16, variant: 7 }],
  ["36 count", { n: "36", count: true }],
  ["count 20", { n: "20", count: true }],
  ["count 36", { n: "count", from: 36 }],
  ["another base 36 count", { n: "another", from: 36, count: true }],
])("the words of %j", (text, request) => {
  expect(understood(text).request).toMatchObject(request);
});

test.each(["2026 variant", "2026 variant -1", "2026 variant 1.5", "2026 another fewest"])("%j is refused", (text) => {
  expect(errorOf(() => solved(text)).code).toBe("INVALID_REQUEST");
});

test("options given apart win, and settle how n is read", () => {
  expect(solved("2026 7", { base: 16 }).answer.n).toBe("7EA");
  expect(solved("CAFE 16", { base: 10 }).answer.n).toBe("51966");
  expect(solved("CAFE", { base: 16 }).answer.n).toBe("CAFE");
  expect(solved("123 456", { base: 10 }).answer.n).toBe("123456");
  expect(readAsCommand("5 private fewest", { private: false, fewest: false })).toMatchObject({
    private: false,
    request: { fewest: false },
  });
});

const PIECES = [
  ..."0123456789012 ,.'_:#+-*^!()eExXbF²×?/₂kn$\n`\"\u00a0\u200b٣",
  "0x",
  "000",
  "base ",
  " 16",
  " hex",
  " fewest",
  "2026-12",
  "-21",
  " explain",
];
const numberLike = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(""));

test("any text gives a right answer or an error about the text, and an answer's link gives it again", () => {
  let answered = 0;
  fc.assert(
    fc.property(
      fc.oneof({ weight: 4, arbitrary: numberLike }, { weight: 1, arbitrary: fc.string({ unit: "binary" }) }),
      (text) => {
        let solution;
        try {
          const reply = readAsCommand(text);
          if (reply === "help") return;
          solution = solutionOf(reply);
        } catch (error) {
          if (error.name === "PalindromeError" && /NUMBER|BASE|LARGE/.test(error.code)) return;
          throw error;
        }
        answered++;
        assertSum(solution.answer);
        const query = new URLSearchParams(pageQuery(solution));
        const given = {
          base: query.get("base") ?? undefined,
          fewest: query.has("fewest"),
          explain: query.has("explain"),
        };
        expect(solved(query.get("n"), given).answer).toEqual(solution.answer);
      },
    ),
    { numRuns: runs(20_000) },
  );
  expect(answered).toBeGreaterThan(runs(1000));
});

test("plain digits, which skip the patterns, read as they do with a space after them", () => {
  const given = fc.record(
    { base: fc.constantFrom(2, 7, 10, 60), explain: fc.boolean(), private: fc.boolean() },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,24}$/), given, (digits, options) => {
      expect(readAsCommand(digits, options)).toEqual(readAsCommand(`${digits} `, options));
    }),
    { seed: 1, numRuns: 500 },
  );
});
