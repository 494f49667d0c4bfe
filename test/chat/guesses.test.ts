// What a slash command publishes, what it keeps private, and what it refuses.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readTable } from "../../scripts/support/sums.js";
import { composeReply } from "../../src/chat/reply.js";
import certain from "../cases/certain.json";
import cases from "../cases/guesses.json";
import { chatOn, composerFor, PLATFORMS } from "../support/chat.js";
import { runs } from "../support/runs.js";

const understood = (pairs) => Object.entries(pairs).map(([text, n]) => ({ text, n, private: false }));
const refused = (pairs) => Object.entries(pairs).map(([text, says]) => ({ text, says, isRefused: true }));

const MORE_CASES = [
  ...understood({
    "100 minus 5": "95",
    "What is 2 to the power 7 minus 1?": "127",
    "2 raised to the power of 5 plus 3 cubed": "59",
    "(1 plus 2) squared": "9",
    "3 million divided by 1 thousand": "3000",
    "2026 minus 12 minus 21": "1993",
    "factorial of 5": "120",
    "5 factorial plus 1 = ?": "121",
    "12 squared 7": "264",
    "2 plus 36": "38",
    "255 --base 16 --fewest": "FF",
    "255 —base=hex": "FF",
    "--from 2 101 base 10": "5",
    "255 16": "FF",
    "1 234 567 7": "13331215",
    "10 00 000": "1000000",
    "1990-05-17": "19900517",
    "hi! 2026 :)": "2026",
    "cafe 16": "CAFE",
    "log2 36": "LOG2",
    "*2026 fewest* !": "2026",
    "2026 variant 3!": "2026",
    "2026 (hex)": "7EA",
    "US$ 5m": "5000000",
    "45000€, please.": "45000",
    "@bot 2026 https://example.com/a": "2026",
    "5000 4096": "1:904",
  }),
  { text: "0b1011 0000", n: "10110000", private: false, says: "I joined" },
  ...[
    "3 million divided by 1k",
    "2*(3n)+1",
    "5 m",
    "$5 + 3",
    "2026 )",
    ". 5",
    "2026 3️⃣",
    "2026 explain 7",
    "2026. 7",
    "~~2026~~",
    "a 20",
  ].map((text) => ({ text, private: true })),
  { text: "~~2025~~ 2026", n: "2026", private: true, says: "2025" },
  { text: "2026 ~2025~", n: "2026", private: true },
  { text: "**20**!", private: true, offers: ["20"] },
  { text: "500-1000", private: true, offers: ["500", "1000"] },
  { text: "50 64", private: true, offers: ["5064", "50"] },
  { text: "12345 67890", private: true, offers: ["1234567890"] },
  { text: "call 0612 34-56 7", offers: ["61234567"] },
  { text: "777 octal", offers: ["777", "1411"] },
  { text: "1010 binary to decimal", private: true, offers: ["10"] },
  { text: "7EAh", private: true, offers: ["7EA"] },
  { text: "FF", private: true, offers: ["FF"] },
  { text: "1.234", offers: ["1234"], says: "Did you mean `1234`?" },
  { text: "24062 dec", n: "24062", private: true },
  { text: "May 17", private: true, offers: ["517"] },
  { text: "die Hälfte von 4568", n: "4568", private: true, says: "Hälfte" },
  { text: "144の平方根", n: "144", private: true, says: "平方根" },
  { text: "2026 explian", n: "2026", private: true, says: "Did you mean `explain`" },
  { text: "I tried 5 times", n: "5", private: true },
  { text: "~2026", n: "2026", private: true },
  { text: "...159", n: "159", private: true },
  { text: "room 3 1440", private: true, offers: ["1440", "3"] },
  { text: "номер 7 144 233", n: "7144233", private: true, offers: ["144233", "7"], says: "I joined" },
  { text: "12 explain 345 base 10", n: "12345", private: true, offers: ["12", "345"], says: "I joined" },
  { text: "face 2026 16", n: "FACE2026", private: true, offers: ["7EA"], says: "I joined" },
  { text: "page 30", n: "PAGE", private: true, offers: ["30"] },
  { text: "terms 2 123 terms 3", n: "123", private: true },
  { text: "1 0 0", n: "100", private: true, offers: ["1000000"] },
  { text: "25 0", offers: ["25000"] },
  { text: "1 5 678", offers: ["1005678"] },
  { text: "1 500 0", offers: ["1500000"] },
  { text: "12 34 567 890", offers: ["12034567890"] },
  { text: "1 48 576 hex", offers: ["100000", "24460"] },
  { text: "1 48 576+1", offers: ["1048577", "148577"] },
  ...refused({
    "0bZZ": "not a digit",
    "try 0XG1": "not a digit",
    "1..100": "is a range",
    "1.5 apples": "`apples`",
    "∛27": "∛",
    "sqrt(81)": "sqrt",
    "sqrt 36": "sqrt",
    "the square root of 144": "square root",
    "$\\sqrt{144}$": "sqrt",
    "log 1000": "log",
    "10 mod 3": "mod",
    "10 choose 3": "choose",
    "2½": "½",
    "! 5": "`!`",
    "2x+5": "`x`",
    "minus 5": "minus",
    "ten plus 2": "plus",
    "2^3 squared": "squared",
    "2 to the power of ten": "to the power",
    "so 2 * (3 + 4": "not closed",
    "[2026": "not closed",
    "so 1+2)": "never opened",
  }),
];

describe.each(PLATFORMS)("on %s", (_, platform) => {
  const ask = composerFor(platform);
  const baseIn = (text) => Number(/^`(\d+)#/m.exec(text)?.[1] ?? 10);
  const numberIn = ({ text }) => (text.includes("```") ? readTable(text, baseIn(text)).n : undefined);
  const click = (button, { text }) => ask({ button, message: text, isUnderPrivate: true });

  test.each([...cases, ...certain, ...MORE_CASES])(
    "$text",
    async ({ text, n, offers = [], never, says = "", ...expected }) => {
      const reply = await ask({ text });
      const clicked = await Promise.all(Object.values(reply.choices ?? {}).map((button) => click(button, reply)));
      if (n) expect(numberIn(reply)).toBe(n);
      if (never || expected.isRefused) expect([numberIn(reply), reply.private]).toEqual([undefined, true]);
      expect([reply, ...clicked].map(numberIn)).toEqual(expect.arrayContaining(offers));
      expect(reply.text).toContain(says);
      if ("private" in expected) expect(reply.private).toBe(expected.private);
      if ("private" in expected && numberIn(reply)) expect("Share" in reply.buttons).toBe(expected.private);
    },
  );

  test("the first choice for an unusual base is all the digits, and the number in that base is another", async () => {
    const { message } = await composeReply({ text: "98765 43210" }, chatOn(platform));
    expect(message.choices.map(({ label }) => label)).toEqual(["9876543210", "98765 in base 43210", "98765", "43210"]);
    expect(await ask({ text: "2026", options: { base: 2027 } })).toMatchObject({ private: false });
  });

  test("no reply is public if there is an unknown word, a symbol or an emoji beside the number", async () => {
    // Each piece has a letter that no known word has, or a symbol that is not an operator, punctuation or formatting.
    const piece = fc.oneof(
      fc.stringMatching(/^[a-z]{0,5}[jzé][a-z]{0,5}$/),
      fc.stringMatching(/^[A-Z][a-z]{0,3}[ßя語]$/),
      fc.string({ unit: fc.constantFrom(..."%&<>§°¬¿†‰→≈≤©™✓♥‼❗🎉💯🔢🥳"), minLength: 1, maxLength: 3 }),
      fc.stringMatching(/^:[a-z][a-z_0-9]{0,8}:$/),
      fc.stringMatching(/^~~[a-z0-9]{1,5}~~$/),
    );
    const number = fc.oneof(
      fc.integer({ min: 37 }).map(String),
      fc.constantFrom("1,234", "2^10", "5 million", "2026 7", "17 May 1990"),
    );
    const ending = fc.constantFrom("", "", " explain", " please", " hex", "?");
    await fc.assert(
      fc.asyncProperty(
        number,
        piece,
        fc.constantFrom("", " "),
        fc.boolean(),
        ending,
        async (n, other, space, isFirst, end) => {
          const text = (isFirst ? [other, n] : [n, other]).join(space) + end;
          expect((await ask({ text })).private, text).toBe(true);
        },
      ),
      { numRuns: runs(3000) },
    );
  });

  test("a guess stays private even if the private option is turned off, and Share publishes it", async () => {
    const reply = await ask({ text: "half of 4568", options: { private: false } });
    const shared = await click(reply.buttons.Share, reply);
    expect([reply.private, shared.private, numberIn(shared)]).toEqual([true, false, "4568"]);
  });

  test("a guess about an ordinary message is answered where it was asked, and says what was ignored", async () => {
    expect(await ask({ text: "half of 4568", isMessage: true })).toMatchObject({
      private: false,
      text: expect.stringContaining("`half of`"),
    });
  });
});
