import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solve } from "../../src/answer.js";
import { readCommand } from "../../src/input/reader/index.js";
import { RULES } from "../../src/input/reader/rules/index.js";
import messages from "../cases/messages.json";
import sentences from "../cases/sentences.json";
import { decimalOf, LIMITS, readAsCommand, readAsMessage, solved } from "../support/reading.js";
import { runs } from "../support/runs.js";

const said = ({ error, notes }) => error?.message ?? notes.join(" ");
const offered = ({ offers }) => offers.map(({ request }) => decimalOf(request));

test.each(RULES.flatMap((rule) => Object.entries(rule.examples).map(([text, n]) => [text, rule.name, n, rule])))(
  "%j as %s",
  (text, _, n, rule) => {
    expect(rule.read(text, { base: 16, isAlone: true, isCommand: true })).toEqual(n);
  },
);

test.each([
  ...sentences,
  { text: "in base 7, 2026 please", n: "5623", base: 7 },
  { text: "2026 (hex)", n: "7EA", base: 16 },
  { text: "2026 7 fewst", n: "5623", base: 7, quotes: "fewst" },
  { text: "show me 36", n: "36", base: 10 },
  { text: "my lucky number is 30!", n: "30", base: 10, offers: ["265252859812191058636308480000000"] },
  { text: "my birthday (1990-05-17)", n: "19900517", base: 10 },
  { text: "2 crore 30 lakhs", n: "23000000", base: 10 },
  { text: "3 hundred and 21 thousand", n: "321000", base: 10 },
  { text: "1 decillion", n: `1${"0".repeat(33)}`, base: 10 },
  { text: "2 million 500", n: "8:0:0", base: 500 },
  { text: "3万", n: "3", base: 10, quotes: "万" },
  { text: "2026 https://example.com/55", n: "2026", base: 10, quotes: "55" },
  { text: "2026, 2027", code: "AMBIGUOUS_NUMBER", offers: ["2026", "2027"] },
  { text: "12 base 7 345", code: "AMBIGUOUS_NUMBER", offers: ["12", "345"] },
  { text: "we won 108-97", code: "AMBIGUOUS_NUMBER", offers: ["108", "97", "11"] },
  { text: "7EA", code: "INVALID_NUMBER", offers: ["2026"] },
  ...["twenty thousand", "it is -5", "2^ please", "about 12y4", "pi"].map((text) => ({ text, code: "INVALID_NUMBER" })),
])("the command $text", ({ text, n, base, explain, code, offers = [], quotes = "" }) => {
  const reply = readAsCommand(text);
  expect(said(reply)).toContain(quotes);
  expect(offered(reply)).toEqual(expect.arrayContaining(offers));
  if (code) expect(reply.error.code).toBe(code);
  if (n) expect([solved(text).answer, reply.request.explain]).toMatchObject([{ n, base }, explain]);
});

test.each([
  ["terms 2 123 terms 3", "terms 2"],
  ["variant 7 123 another", "variant 7"],
  ["base 2 123 in base 12", "base 2"],
])("in %j, the earlier value is quoted, and does not join the number", (text, earlier) => {
  expect(readAsCommand(text, {})).toMatchObject({
    request: { n: "123" },
    notes: [expect.stringContaining(`"${earlier}"`)],
  });
});

test("digits that may be in the first of two bases are a choice", () => {
  const { error, offers } = readAsCommand("base 2 101 to base 10", {});
  expect([error.code, ...offers.map(({ command }) => solved(command).answer.n)]).toEqual([
    "AMBIGUOUS_NUMBER",
    "5",
    "101",
  ]);
});

test("an option that overrules the text says so", () => {
  expect(said(readAsCommand("2026 7", { base: 16 }))).toContain('"base 7"');
});

test.each([
  ...messages,
  ...[
    ["We have 12 cats, 10409302 fleas and 7 dogs.", "10409302"],
    ["The prize (1,234,567) is yours", "1234567"],
    ["about 1 234 567, give or take 89", "1234567"],
    ["rooms 12 3456 789", "3456"],
    ["100, 200, 300", "100"],
    ["101    103    107", "101"],
    ["is 2^61 - 1 prime? 12345678 is not", "2305843009213693951"],
    ["born 1990-05-17, age 36", "19900517"],
    ["call (212) 555-0142 after 10:30", "2125550142"],
    ["**4567** and `89` and ||123||", "4567"],
    ["`12` `345`", "345"],
    ["it costs $3 million, not 999", "3000000"],
    ["between 3 million and 5 million", "3000000"],
    ["5-10 million users", "10000000"],
    ["a £5m deal", "5000000"],
    ["thanks a million, ticket 4821", "4821"],
    ["see https://example.com/123456789 or example.com/987654321 for 42", "42"],
    ["[123456](https://example.com) a1234@example.com 42", "42"],
    [":100: 1️⃣2️⃣3️⃣ 42🎉", "42"],
    ["1️⃣ 500 apples", "500"],
    ["１２３４ and 0xCAFE", "51966"],
    ["17014118346046923173\n1687303715884105727 wow", "170141183460469231731687303715884105727"],
    ["12\n345\n6", "345"],
    ["- 123\n- 45", "123"],
    ["100-5", "95"],
    ["5m", "5000000"],
    ["so 5! = 119", "120"],
    ["abc123", "123"],
  ].map(([text, n]) => ({ text, n })),
  { text: "Try 5!", n: "5", offers: ["120"] },
  { text: "rooms 101 103 107", n: "101103107", offers: ["101", "103", "107"], quotes: "as one number" },
  { text: "v1.2.3456 gave 3.14159265 on the 1000th run", offers: ["314159265", "3456", "1000"] },
  { text: "1.234 or 5", offers: ["1234", "5"] },
  { text: "pi is 314159... and 5", offers: ["314159"], quotes: "missing" },
])("the message $text", ({ text, n, offers = [], quotes = "" }) => {
  const reply = readAsMessage(text);
  expect(reply.request && decimalOf(reply.request)).toBe(n);
  expect(said(reply)).toContain(quotes);
  expect(offered(reply)).toEqual(expect.arrayContaining(offers));
});

test.each(["", "no digits", "https://example.com/5", "millions of them"])("the message %j holds none", (text) => {
  expect(readAsMessage(text).error.message).toContain("no number");
});

test("a number that is too large does not lose to a shorter one", () => {
  expect(readAsMessage("9^9^9 and 5").request.n).toBe("9^9^9");
});

test.each(["5, ", "12 ", "1,", "1-", "(", "(1", "*", "*a ", "`", "$", "\\(", "_", ":a", "1\n", "[", "a@", "😀"])(
  "600,000 characters of %j are refused",
  (piece) => {
    const text = piece.repeat(600_000 / piece.length);
    const outcome = readCommand(text, {}, 100_000);
    expect(readAsMessage(text).error.code).toMatch(/TOO_LARGE|INVALID_NUMBER/);
    expect(outcome === "help" || "problem" in outcome || outcome.request.n.length > 100_000).toBe(true);
  },
);

describe("no digit is dropped or joined silently", () => {
  const WORDS = ["cost", "für", "円", "около", "γύρω", "عدد", "🎉", "doubled", "moins"];
  const DRESSINGS = [
    "#",
    "#€",
    "$#",
    "#km",
    "#th",
    "(#)",
    "**#**",
    "`#`",
    "#.",
    "#!",
    "total:#",
    "会員が#人",
    "«#»",
    "#%",
    "||#||",
    "#:tada:",
    "#,",
    "_#_",
  ];
  const SCRIPTS = ["0123456789", "0123456789", "０１２３４５６７８９", "٠١٢٣٤٥٦٧٨٩", "०१२३४५६७८९"];
  const planted = fc.record({
    value: fc.bigInt(1n, 10n ** 13n).chain((n) => fc.integer({ min: 1, max: 14 }).map((k) => String(n).slice(0, k))),
    separator: fc.constantFrom("", "", ",", "'"),
    script: fc.constantFrom(...SCRIPTS),
    dressing: fc.constantFrom(...DRESSINGS),
    word: fc.constantFrom(...WORDS),
  });
  const written = ({ value, separator, script, dressing, word }) => {
    const digits = value.replace(/\B(?=(\d{3})+$)/g, separator).replace(/\d/g, (digit) => script[digit]);
    return `${dressing.replace("#", digits)} ${word}`;
  };

  test.each([
    ["message", readAsMessage],
    ["command", readAsCommand],
  ])("in a %s each planted number is answered, offered or named, and no other is", (_, read) => {
    fc.assert(
      fc.property(fc.array(planted, { minLength: 1, maxLength: 8 }), (numbers) => {
        const reply = read(`so ${numbers.map(written).join(" ")}`);
        const values = numbers.map(({ value }) => value);
        const answered = reply.request ? [decimalOf(reply.request)] : [];
        // An exclamation's other reading is a factorial.
        const offers = reply.offers.filter(({ request }) => !request.n.endsWith("!"));
        const named = Array.from(said(reply).matchAll(/"([\d,']+)"/g), ([, digits]) => digits.replace(/\D/g, ""));
        expect(new Set([...answered, ...offered({ offers }), ...named])).toEqual(new Set(values));
        for (const { label, request, command } of offers) {
          const { n, base } = solve(request, LIMITS).answer;
          expect(label).toBe(decimalOf(request) + (base === 10 ? "" : ` in base ${base}`));
          expect(solved(command).answer).toMatchObject({ n, base });
        }
        if (answered.length === 0) return;
        const longest = numbers.find(({ value }) => value === answered[0]);
        expect(longest.value.length).toBe(Math.max(...values.map(({ length }) => length)));
        expect(said(reply)).toContain(longest.word);
      }),
      { numRuns: runs(1000) },
    );
  });

  test("separate groups are joined only in a usual format, or with a note", () => {
    const group = fc.oneof(
      fc.stringMatching(/^[1-9]\d{0,3}$/),
      fc.stringMatching(/^\d{3}$/),
      fc.constantFrom("add", "face"),
    );
    const between = fc.constantFrom(" ", " ", " ", " ", ", ", " explain ", '"', "` `", " *", "* ", " please ");
    const parts = fc.array(fc.tuple(group, between), { minLength: 2, maxLength: 4 });
    const [before, after] = [
      fc.constantFrom("", "what is ", "question ", "номер "),
      fc.constantFrom("", " base 10", " hex", " km"),
    ];
    let joins = 0;
    fc.assert(
      fc.property(before, parts, after, (opening, pairs, closing) => {
        const typed = pairs.flat().slice(0, -1).join("");
        const reply = readAsCommand(opening + typed + closing);
        const groups = pairs.map(([each]) => each);
        const answered = reply.request?.n.replace(/[ ,]/g, "");
        if (!answered || answered.includes("*") || groups.includes(answered)) return;
        joins++;
        const isThousands =
          /^\d{1,3}( \d{3})+$|^\d\d?( \d\d)+ \d{3}$/.test(reply.request.n) && typed.includes(reply.request.n);
        const hasUnknownWord = /question|номер|km|add|face/.test(opening + typed + closing);
        const couldBeList = / [1-9]/.test(reply.request.n);
        if (isThousands && !(hasUnknownWord && couldBeList)) return;
        expect(said(reply)).toMatch(/I joined the parts|as a date|as a telephone number|as the digits of one number/);
        // Equal groups of letters, as in DEAD BEEF, are reported but not in doubt.
        if (hasUnknownWord && !/^(face)+$/.test(answered)) expect(reply.kind).toBe("guess");
      }),
      { numRuns: runs(5000) },
    );
    expect(joins).toBeGreaterThan(runs(200));
  });

  test("any text with a digit in it is answered or refused, and never loses that digit", () => {
    const pieces = [
      ..."0123456789 ,.'_:#+-*/^!()[]{}$`\"\n\\xekm€人…",
      " million",
      " and ",
      " base ",
      "http://a",
      "0x",
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), (parts) => {
        const reply = readAsMessage(`${parts.join("")} or 777`);
        expect([said(reply), reply.request?.n].join()).toContain("777");
      }),
      { numRuns: runs(3000) },
    );
  });
});
