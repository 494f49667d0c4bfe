import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded, written } from "../../scripts/support/random.js";
import { solve } from "../../src/answer.js";
import { decomposeDigits } from "../../src/core/decompose.js";
import { ADJUSTMENTS } from "../../src/core/paper/adjust.js";
import { LEMMAS } from "../../src/core/paper/small/index.js";
import { TYPES } from "../../src/core/paper/types.js";
import { DISCORD } from "../../src/discord/platform.js";
import { decompose, toBigInt } from "../../src/index.js";
import { LIMITS } from "../../src/limits.js";
import { framesOf } from "../../src/render/explanation/frames.js";
import { stepsOf } from "../../src/render/explanation/index.js";
import { describeOrigin } from "../../src/render/origin.js";
import { wrap } from "../../src/text.js";
import { composerFor } from "../support/chat.js";
import { awkwardNumbers, PI } from "../support/numbers.js";
import { followSteps } from "../support/pupil.js";
import { runs } from "../support/runs.js";

const explained = (n, options = {}) => decompose(n, { ...options, explain: true }).explanation.join("\n");

function runOf(n, base) {
  const { answer, digits, rows, steps } = solve({ n, from: base }, LIMITS.library, { withSteps: true });
  return { answer, n: digits, base, rows, record: steps, constraints: {} };
}

const isTooLongForOneStep = (text) => text.match(/\.( |$)/g).length > 3;

function follow(n, base) {
  const run = runOf(n, base);
  const [value, ...palindromes] = [run.answer.n, ...run.answer.palindromes].map((text) => toBigInt(text, base));
  for (const isBrief of [false, true]) {
    const texts = stepsOf({ ...run, isBrief }).map(({ text }) => text);
    expect(followSteps(texts, value, base)).toEqual(palindromes);
    if (!isBrief) expect(texts.filter(isTooLongForOneStep)).toEqual([]);
  }
  return run.record.map(({ label }) => label);
}

test("a pupil who checks every sentence gets the answer, for every type, adjustment and lemma case", () => {
  const met = new Set();
  for (const base of [5, 7, 10, 16, 60]) {
    const below = seeded(base);
    const edges = [0, 0, 1, 1, 2, 3, base - 2, base - 1];
    const examples = new Map();
    const pick = (digits) => {
      const { rows, method } = decomposeDigits(Uint8Array.from(digits), base);
      const ways = [
        `${method.type} ${method.algorithm}`,
        `${method.adjustment}`,
        `${method.case} ${rows.map((row) => row.length)}`,
      ];
      for (const way of ways) examples.set(way, written(digits.toReversed(), base));
    };
    for (let i = 0; i < 40_000; i++) {
      const digits = Array.from({ length: 1 + (i % 12) }, () => (below(4) ? edges[below(8)] : below(base)));
      pick(digits.with(-1, digits.at(-1) || 1));
    }
    for (const n of new Set(examples.values())) for (const label of follow(n, base)) met.add(label);
  }
  // Too rare to leave to chance.
  for (const n of ["11122000", "12112000", "21100", "201000"]) for (const label of follow(n, 5)) met.add(label);
  const all = [...TYPES, ...Object.values(ADJUSTMENTS).flat(), ...LEMMAS.flat()].map(({ label }) => label);
  expect(all.filter((label) => !met.has(label))).toEqual(["B.7"]);
});

test("the pupil also gets the answer in other bases, including 2 to 4", () => {
  const numbers = awkwardNumbers(fc.constantFrom(2, 3, 4, 5, 6, 36, 37), 1, 24);
  fc.assert(
    fc.property(numbers, ({ n, base }) => void follow(n, base)),
    { numRuns: runs(400) },
  );
  for (let n = 0; n < 70; n++) for (const base of [2, 3]) follow(n.toString(base), base);
});

test("the pupil notices a wrong digit", () => {
  const texts = stepsOf(runOf("19900517", 10)).map(({ text }) =>
    text.replace("has 8 from p2 and a carry of 1", "has 8 from p2 and a carry of 2"),
  );
  expect(() => followSteps(texts, 19_900_517n, 10)).toThrow(/Untrue.*Column 2/);
});

test("no step about the fewest palindromes, a constraint or a variant has more than three sentences", () => {
  for (const n of [21, 176, 2026, 9_912_309, PI, "7^40"])
    for (const base of [2, 3, 10, 60])
      for (const options of [{ fewest: true }, { distinct: true }, { variant: 1 }, { variant: 5 }]) {
        const paragraphs = decompose(n, {
          ...options,
          base,
          explain: true,
          distinct: base > 2 && options.distinct,
        }).explanation;
        expect(paragraphs.filter((text) => /^\w.*[a-z\d]\.$/.test(text) && isTooLongForOneStep(text))).toEqual([]);
      }
});

test("2026 shows what remains", () => {
  expect(explained(2026)).toMatch(
    /2026 - 2002 = 24\.\n.*24 - 22 = 2\.\n.*\n.*arXiv:1602\.06208.*Lemma 4\.4, part i\.$/,
  );
});

const rowsIn = ({ lines }) => lines.slice(3).map(({ cells }) => cells.map(({ text }) => text).join(""));
const rowsBeforeCorrection = (n) => rowsIn(framesOf(runOf(n, 10)).find(({ text }) => text.startsWith("Our work from")));

test("pi has the first steps, the paper's temporary table, the correction, and the labels", () => {
  const text = explained(PI);
  expect(text).toMatch(
    /So p2 gets 8 here and in column 20, and the column then has 5 \+ 1 \+ 8 = 14, which ends in 4 and carries 1 to column 2\.(\n.*){5}\nWe continue like this/,
  );
  expect(rowsBeforeCorrection(PI)).toEqual(["210100100101001001012", "98639929400492993689", "5419235847485329145"]);
  expect(text).toContain(
    [
      "Before the correction, columns 7 to 16 of the table are:",
      "col| ..  7  8  9 10 11 12 13 14 15 16 ..",
      "---+------------------------------------",
      " n | ..  2  6  5  3  5  8  9  7  9  3 ..",
      "---+------------------------------------",
      "p1 | ..  1  0  0  1  0  1  0  0  1  0 ..",
    ].join("\n"),
  );
  expect(text).toMatch(/1 too small\.\n.* In p1, 0 becomes 1,.*\n.*\n.*type A\.3, Algorithm I, adjustment I\.2\.$/);
});

test("a number with a 0 in the middle has the amount that is set aside, and the paper's temporary table", () => {
  const text = explained("12267420107203532444");
  expect(text).toMatch(/columns 10 and 11\..* n has a 0 in column 10.*\n.*\n.* - 11000000000 = 12267420096203532444/);
  expect(rowsBeforeCorrection("12267420107203532444")).toEqual([
    "11310000111100001311",
    "915785061160587519",
    "41634924942943614",
  ]);
  expect(text).toMatch(/In p2, 6 1 1 6 becomes 7 2 2 7.*\sIn p3, 4 9 4 becomes 3 8 3/);
});

test("the first table numbers its columns, and marks the digits that are still missing", () => {
  expect(explained(19_900_517)).toMatch(
    /^col\| 1 2 3 4 5 6 7 8\n.*\nn' \| 1 9 8 8 9 5 1 7\n.*\np1 \| 1 _ _ _ _ _ _ 1$/m,
  );
});

test("wrapping never breaks an equation or a row of digits", () => {
  expect(wrap("It leaves 2026 - 2002 = 24. In p2, 7 7 becomes 6 6.", 10).split("\n")).toEqual([
    "It leaves",
    "2026 - 2002 = 24.",
    "In p2, 7 7",
    "becomes",
    "6 6.",
  ]);
});

test("Discord gets the full explanation if it fits, and a file has the full one if no version fits", async () => {
  const ask = composerFor(DISCORD);
  expect((await ask({ text: "2026 explain" })).text).toContain(explained(2026));
  expect(await ask({ text: `${PI} explain` })).toMatchObject({
    file: undefined,
    text: expect.stringContaining("col|"),
  });
  expect((await ask({ text: "7^300 explain" })).file.content).toContain("We now work inwards in rounds");
});

test.each([
  ["10400004", {}, /starts with 1 0\. .*\n.* p1 copies the first two digits/],
  ["2100", { from: 5 }, /Lemma 4\.4, part iii\.b/],
  ["21100", { from: 5 }, /I\.3 \(corrected\)/],
  ["176", { base: 2 }, /1 as the last palindrome[\s\S]*succeeded with rows of 7, 6 and 5 digits/],
  ["12321", {}, /itself a palindrome/],
  ["12344321", { fewest: true }, /^[^\n]*\nn is itself a palindrome[^\n]*\n12344321 is a palindrome[^\n]*$/],
  ["9912309", { fewest: true }, /we need at least 3 palindromes[\s\S]*type A/],
  ["146", { terms: 3 }, /You asked for three palindromes.* searched[\s\S]*146 - /],
])("%s with %o has its own explanation", (n, options, pattern) => {
  expect(explained(n, options)).toMatch(pattern);
});

test("the answer itself remarks on a palindrome, and gives the reason for a count of 0", () => {
  const said = (request) => describeOrigin(solve(request, LIMITS.library)).join(" ");
  expect([said({ n: 12_321 }), said({ n: 12_322 }), said({ n: 176, base: 2, count: true })]).toEqual([
    expect.stringContaining("itself a palindrome"),
    expect.not.stringContaining("itself"),
    expect.stringMatching(/0 ways.*is odd/),
  ]);
});

test("the explanation of a birthday fits in one Discord message", async () => {
  const ask = composerFor(DISCORD);
  const below = seeded(3);
  for (let i = 0; i < runs(300); i++) {
    const [year, month, day] = [1930 + below(96), 1 + below(12), 1 + below(28)].map((part) =>
      `${part}`.padStart(2, "0"),
    );
    const date = [`${year}-${month}-${day}`, day + month + year, month + day + year][i % 3];
    expect(await ask({ text: `${date} explain` }), date).toMatchObject({
      file: undefined,
      text: expect.stringContaining("from the right meets"),
    });
  }
});

test.each([10, 2])(
  "in base %i, the explanation and the frames of a long number stay short, and show its middle",
  (base) => {
    const text = explained("7^100000", { base });
    if (base === 10) expect(text).toContain("columns 42,251 to 42,260 of the table");
    expect(text.length).toBeLessThan(5000);
    const frames = framesOf(runOf(decompose("7^100000", { base }).n, base));
    expect(frames.length).toBeLessThan(25);
    expect(frames.map(({ caption }) => caption).join("\n")).toMatch(
      /^Columns 1 to 8 and [\s\S]*^Columns [\d,]{6,7} to/m,
    );
  },
);

test("the frames start empty, place one mirrored pair of digits at a time, and end on the answer", () => {
  const run = runOf(PI, 10);
  const frames = framesOf(run);
  expect([rowsIn(frames[0]), rowsIn(frames.at(-1))]).toEqual([["", "", ""], run.answer.palindromes]);
  for (const { lines, text } of frames.filter((frame) => /So p\d gets.*here and in/.test(frame.text))) {
    const columnsWith = (cells, isSo) => cells.flatMap((cell, i) => (isSo(cell) ? i + 1 : []));
    const [, column, p, mirror] = /Column (\d+).*So p(\d).* here and in column (\d+)/.exec(text).map(Number);
    expect(columnsWith(lines[2].cells, (cell) => cell.isDeciding)).toEqual([column]);
    expect(new Set(columnsWith(lines[2 + p].cells, (cell) => cell.digit?.isRinged))).toEqual(new Set([column, mirror]));
  }
});

test("explain never changes the answer, and reports a wrong column exactly when the algorithm corrects one", () => {
  fc.assert(
    fc.property(
      awkwardNumbers(fc.constantFrom(2, 3, 5, 6, 10, 60, 65_536), 1, 14),
      fc.boolean(),
      ({ n, base }, fewest) => {
        const { explanation, ...answer } = decompose(n, { from: base, fewest, explain: true });
        expect(answer).toEqual(decompose(n, { from: base, fewest }));
        const text = explanation.join("\n");
        expect(text).not.toMatch(/undefined|NaN|[!<>]=|\b(D\(|g\b|d\d)|^...\|.{37}/m);
        if (answer.method.adjustment)
          expect(text.includes("no correction is needed")).toBe(/^[IV]+\.1$/.test(answer.method.adjustment));
      },
    ),
    { numRuns: runs(2000) },
  );
});
