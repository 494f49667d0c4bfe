import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import { composerFor, PLATFORMS } from "../support/chat.js";
import { expectIntact, expectWholeSum } from "../support/replies.js";
import { runs } from "../support/runs.js";

/** With all the cases, every length is tried. */
const STEP = 10 / runs(10);

describe.each(PLATFORMS)("%s", (_, platform, limit) => {
  const ask = composerFor(platform);
  const compose = (text, settings) => ask({ text }, { settings });

  test("a reply leads with the sum, and tells how n was read only where that is news", async () => {
    expect(await compose("2026 7")).toMatchObject({
      private: false,
      text: [
        "`7#5623 = 7#5005 + 7#606 + 7#6`",
        "I converted `2026` to base 7.",
        "```\n n | 5 6 2 3\n---+--------\np1 | 5 0 0 5\np2 |   6 0 6\np3 |       6\n```",
      ].join("\n"),
    });
    expect(Object.keys((await compose("2026 7")).choices)).toEqual(["I typed it in base 7"]);
    expect((await compose("2089 7")).choices).toBeUndefined();
    expect((await compose("21 fewest")).text).toContain(
      "impossible to write the number with fewer than 3 palindromes.",
    );
    expect((await compose("5 fewest")).text).toMatch(
      /^The number is itself a palindrome, so one palindrome is enough\.\n`5 = 5`\n```[^`]*```$/,
    );
  });

  test.each([
    ["2026", []],
    ["5 million", []],
    ["2 million 500 thousand", []],
    ["$1,250,000", []],
    ["2^61-1", ["I calculated `2^61-1`."]],
    ["1990-05-17", ["I read `1990-05-17` as a date."]],
    ["05/07/1990", ["I read `05/07/1990` as a date, without its leading zero."]],
    ["05071990", ["I dropped the leading zero."]],
    ["0xCAFE", ["The prefix 16# means base 16."]],
    ["2026 another", ["This is alternative sum number 1."]],
    ["2026 60", ["I converted `2026` to base 60.", "The prefix 60# means base 60, and colons separate the digits."]],
  ])("beside the sum and the table, %j gets only %j", async (text, lines) => {
    const prose = (await compose(text)).text.replace(/\n```[^`]*```/, "").split("\n");
    expect(prose.filter((line) => !/^`[^`]* = [^`]*`$/.test(line))).toEqual(lines);
  });

  test("the count comes first, and only Explain and the help credit the paper", async () => {
    expect((await compose("2026 count")).text).toMatch(/^There are 39 ways/);
    for (const text of ["2026 explain", "1990-05-17 explain", "help"])
      expect((await compose(text)).text).toContain("Cilleruelo, Luca and Baxter");
  });

  test("the help is short, and describes only this platform", async () => {
    const { text } = await compose("help");
    expect(text.length).toBeLessThanOrEqual(800);
    expect([text.includes("/palindromes-file"), text.includes("direct message")]).toEqual([
      limit === 2000,
      limit !== 2000,
    ]);
  });

  test("a number that has no such sum is formatted as code, so that it cannot become an emoji", async () => {
    expect((await compose("120#1:100:5 terms 1")).text).toMatch(/^`120#1:100:5` is not/);
  });

  test.each([
    [10, 760, ""],
    [10, 500, " explain"],
    [65_536, 130, ""],
    [65_536, 80, " explain"],
  ])("every length in base %i up to %i%s is whole, in the message or its file", async (base, longest, flags) => {
    const kinds = new Set();
    for (let length = 1; length <= longest; length += STEP) {
      const n = randomNumber(length, base, length);
      const { text, file } = await compose(`${base}#${n}${flags}`);
      expectWholeSum({ text: file?.text ?? text, file: file?.content }, n, base);
      expect(Math.max(text.length, file?.text.length ?? 0)).toBeLessThanOrEqual(limit);
      kinds.add(Boolean(file));
    }
    expect(kinds.size).toBe(2);
  });

  test("without its file, a summary links to the whole number, or says what else to do", async () => {
    const kinds = new Set();
    for (let length = 800; length <= 4200; length += 7) {
      const n = randomNumber(length);
      const { text } = await compose(n);
      expectIntact(text);
      expect(text.length).toBeLessThanOrEqual(limit);
      expect(text).toContain("abridged");
      const linked = /https:\/\/example\.com\/\?n=(\d+)/.exec(text)?.[1];
      if (linked) expect(linked).toBe(n);
      else expect(text).toMatch(/direct message.*paste the number into/);
      kinds.add(Boolean(linked));
    }
    expect(kinds.size).toBe(2);
    expect((await compose("2^9999+1 7 explain")).text.replaceAll("&amp;", "&")).toContain(
      "https://example.com/?n=2%5E9999%2B1&base=7&explain=1",
    );
    expect((await compose("2^9999", {})).text).toContain("`palindromes --file FILE`");
  });

  test.each([
    [10, 100_000],
    [2, 100_000],
    [100, 33_333],
    [65_536, 16_666],
  ])("the longest number in base %i fits a file, and one digit more is refused", async (base, length) => {
    const n = randomNumber(length, base);
    const { file } = await compose(`${base}#${n} explain`);
    expectWholeSum({ text: file.text, file: file.content }, n, base);
    expect(file.content.length).toBeLessThanOrEqual(platform.maxFileBytes);
    expect(await compose(`${base}^${length} base ${base}`)).toEqual({
      private: true,
      text: expect.stringContaining("The limit is"),
    });
  });

  test("echoed input is short and inert", async () => {
    const pieces = [
      "@everyone",
      "<@123>",
      "<!channel>",
      "<#C1>",
      "```",
      "`",
      '"',
      "https://evil.com",
      "evil.com",
      "[a](b)",
      "\n",
      "\\",
      "1",
      " ",
      " base ",
      "&lt;",
    ];
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 200 }), async (parts) => {
        const reply = await compose(`x${parts.join("")}`);
        fc.pre(reply.private);
        // An error is one line. In a guess, the second line is the one that quotes the input.
        const echo = reply.buttons ? reply.text.split("\n")[1] : reply.text;
        expect(echo).not.toMatch(/[@<>\n]|```|:\/\/|evil\.com/);
        expect(echo.replace(/`[^`]+`/g, "")).not.toMatch(/`|evil|everyone|channel|\]\(/);
        expect(echo.length).toBeLessThan(400);
      }),
      { numRuns: runs(500) },
    );
  });

  test("help is private", async () => {
    expect(await compose("help")).toEqual({ private: true, text: expect.stringContaining("/palindromes") });
  });
});
