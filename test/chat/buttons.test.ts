import { describe, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import { DISCORD } from "../../src/discord/platform.js";
import { decompose } from "../../src/index.js";
import { SLACK } from "../../src/slack/platform.js";
import { composerFor, PLATFORMS } from "../support/chat.js";
import { PI } from "../support/numbers.js";
import { expectWholeSum } from "../support/replies.js";

const labelsOf = ({ buttons }) => Object.keys(buttons).join(" ");

describe.each(PLATFORMS)("%s", (_, platform) => {
  const ask = composerFor(platform);
  const click = (reply, label) =>
    ask({ button: reply.buttons[label], message: reply.text, isUnderPrivate: reply.private });

  test.each([
    ["2026", "Explain Fewest Another Count Picture"],
    [PI, "Explain Fewest Another Count Picture"],
    ["1", "Explain Fewest Count Picture"],
    ["2^200+1 base 2", "Explain Fewest Another Count Picture Copy"],
    ["2026 terms 2", "Explain Fewest Another Count Picture"],
    ["10^1000", "Explain Fewest Another Picture"],
    ["10^5000", "Explain Another Picture"],
    ["2026 fewest explain count private", "Another Picture Share"],
  ])("%s is offered %s", async (text, labels) => {
    expect(labelsOf(await ask({ text }))).toBe(labels);
  });

  test("buttons keep the constraints", async () => {
    const counted = await click(await click(await ask({ text: "146 terms 3 distinct" }), "Another"), "Count");
    const { palindromes } = decompose(146, { terms: 3, distinct: true, variant: 1 });
    expect(expectWholeSum(counted, "146", 10).palindromes).toEqual(palindromes);
    expect(counted.text).toContain("11 ways to write this number as a sum of three different palindromes");
  });

  test("that there is no such sum is as public as an answer, and says how the number was read", async () => {
    expect(await ask({ text: "1990-05-17 terms 1" })).toMatchObject({
      private: false,
      text: expect.stringMatching(/^`19900517` is not a palindrome\.\n.*as a date/),
    });
    const guess = await ask({ text: "my age 21 terms 2" });
    expect(guess).toMatchObject({
      private: true,
      text: expect.stringMatching(/^`21` is not a sum of two.*\nI ignored `my age`/),
    });
    expect(await ask({ button: guess.buttons.Share, message: guess.text, isUnderPrivate: true })).toMatchObject({
      private: false,
      isShare: true,
      text: "`21` is not a sum of two palindromes.",
    });
    expect((await ask({ text: "21 terms 2 private" })).private).toBe(true);
  });

  test.each([
    ["21 terms 2", "21", 10],
    ["176 base 2 terms 3 distinct explain", "10110000", 2],
    ["0xCAFE terms 1", "CAFE", 16],
    [`99${randomNumber(120)}09 terms 2`, `99${randomNumber(120)}09`, 10],
  ])("%s has no such sum, and its Fewest button gives the shortest one", async (text, n, base) => {
    const reply = await ask({ text });
    expect(labelsOf(reply)).toBe("Fewest");
    const { palindromes } = expectWholeSum(await click(reply, "Fewest"), n, base);
    expect(palindromes).toEqual(decompose(n, { from: base, fewest: true }).palindromes);
  });

  test("if no button can hold the number, the reply suggests fewest, unless the number is too long for that", async () => {
    expect((await ask({ text: `12${"3".repeat(3000)} terms 1` })).text).toMatch(/not a palindrome\.\n.*`fewest`/);
    const tooLong = await ask({ text: "10^5000 terms 1" });
    expect([tooLong.buttons, tooLong.text]).toEqual([undefined, expect.stringMatching(/not a palindrome\.$/)]);
  });

  test("Count is exact for up to 15 digits, and a rounded lower bound above that", async () => {
    const counted = async (text) => await click(await ask({ text }), "Count");
    expect((await counted("1234567890")).text).toMatch(/There are [\d,]+ ways/);
    const pi = await counted(PI);
    expect([pi.text, pi.buttons.Count]).toEqual([expect.stringContaining("at least 31 billion ways"), undefined]);
    expect((await click(pi, "Share")).text).toContain("at least 31 billion ways");
    expect((await ask({ text: "2^521-1 count" })).text).toMatch(/at least \d(\.\d)? × 10\^\d+ ways/);
    expect((await ask({ text: "10^999+7 count" })).text).toMatch(/at least [\s\S]*count=1/);
  });

  test("a click is private, then updates in place, keeps the base and the sum, and can be shared", async () => {
    const first = await click(await ask({ text: "2026 7" }), "Another");
    const second = await click(first, "Another");
    const counted = await click(second, "Count");
    const shared = await click(counted, "Share");
    expect([first, second, counted, shared].map((reply) => [reply.private, reply.inPlace])).toEqual([
      [true, false],
      [true, true],
      [true, true],
      [false, false],
    ]);
    expect(expectWholeSum(shared, "5623", 7).palindromes).toEqual(decompose(2026, { base: 7, variant: 2 }).palindromes);
    expect([shared.text, shared.buttons.Share]).toEqual([counted.text, undefined]);
    expect(shared.text).toContain("54 ways");
    expect((await click(second, "Fewest")).text).toContain("fewer than 2");
    expect((await click(second, "Picture")).picture.altText).toContain("7#5623 = ");
  });

  test.each([
    ["1990-05-17", "19900517", 10],
    ["2026 - 12 - 21", "1993", 10],
    ["1e5 base 12", "49A54", 12],
    ["10k 36", "10K", 36],
  ])("a click under %s is for the same number", async (text, n, base) => {
    expectWholeSum(await click(await ask({ text }), "Explain"), n, base);
  });

  test.each([
    [10, ""],
    [10, " explain"],
    [36, ""],
    [65_536, ""],
  ])("in base %i%s, buttons work at every length whose table fits", async (base, flags) => {
    for (let length = 2; ; length += 5) {
      const n = randomNumber(length, base, length);
      const reply = await ask({ text: `${base}#${n}${flags}` });
      if (reply.file) return expect(length).toBeGreaterThan(40);
      for (const value of Object.values(reply.buttons))
        expect(value.length).toBeLessThanOrEqual(platform.maxButtonLength);
      const next = await click(reply, flags ? "Another" : "Explain");
      expectWholeSum({ text: next.file?.text ?? next.text, file: next.file?.content }, n, base);
    }
  });

  test.each([36, 157, 270])("Copy gives the palindromes of %i digits unbroken, beside the answer", async (length) => {
    const n = randomNumber(length);
    const copy = await click(await click(await ask({ text: n }), "Another"), "Copy");
    const palindromes = Array.from(copy.text.matchAll(/`(\d+)`/g), (match) => match[1]);
    expect(palindromes).toEqual(decompose(n, { variant: 1 }).palindromes);
    expect([copy.private, copy.inPlace]).toEqual([true, undefined]);
  });

  test("a choice is private, and a tap keeps the base and the options", async () => {
    const { choices, text, ...reply } = await ask({ text: "2026 or 2027 in base 7, explain" });
    expect([reply.private, Object.keys(choices)]).toEqual([true, ["2026", "2027"]]);
    const chosen = await ask({ button: choices["2027"], message: text, isUnderPrivate: true });
    expectWholeSum(chosen, "5624", 7);
    expect(chosen).toMatchObject({ inPlace: true, text: expect.stringContaining("n has 4 digits") });
  });

  test("a choice may be longer than a button", async () => {
    const digits = randomNumber(200);
    const { choices, text } = await ask({ text: `3.${digits}` });
    const [button] = Object.values(choices);
    expectWholeSum(await ask({ button, message: text, isUnderPrivate: true }), `3${digits}`, 10);
  });

  test("format 1, as it stands in old messages", async () => {
    const reply = await ask({ button: "1:explain:7:e:2:2026", message: "", isUnderPrivate: false });
    expectWholeSum(reply, "5623", 7);
    expect(reply.text).toMatch(/sum number 2[\s\S]*The computer listed/);
    const table = "```\n n | 2 0 2 6\n```";
    expectWholeSum(await ask({ button: "1:count:10:c:0:@158a323a7ba44870", message: table }), "2026", 10);
  });

  test.each([
    ["2:explain:10:e:0:2026", /do not know that button/],
    ["1:dance:10::0:2026", /do not know that button/],
    ["", /do not know that button/],
    ["1:count:10:c:0:@158a323a7ba44870", /cannot read back/],
    ["1:count:10:c:0:1e1000", /number of sums works for up to 1,000 digits/],
    ["1:explain:10:e:0:9^9^9", /limit is 100,000/],
    ["1:explain:1:e:0:5", /not a valid base/],
    ["1:share:10::0:<!channel>", /^[^<]*$/],
  ])("the button %j gets a private explanation, and changes nothing", async (button, text) => {
    const reply = await ask({ button, message: "```\n n | 2 0 2 7\n```", isUnderPrivate: true });
    expect(reply).toEqual({ private: true, text: expect.stringMatching(text) });
  });
});

test("Picture is offered only where one can be shown", async () => {
  const offers = async (platform, chat, text = "123456") =>
    "Picture" in (await composerFor(platform)({ text }, chat)).buttons;
  expect([
    await offers(DISCORD, { settings: {} }),
    await offers(DISCORD, { mayAttach: false }),
    await offers(SLACK, {}),
    await offers(SLACK, { settings: {} }),
    await offers(SLACK, { settings: { PUBLIC_URL: "https://example.com", HTTP_MAX_DIGITS: "5" } }),
  ]).toEqual([true, false, true, false, false]);
  for (const host of ["localhost:3000", "127.0.0.1", "192.168.1.5", "[::1]", "nas.local"])
    expect(await offers(SLACK, { settings: { PUBLIC_URL: `http://${host}` } })).toBe(false);
});

test("an answer that outgrows its message does not replace the one that has the buttons", async () => {
  const ask = composerFor(DISCORD);
  const { text, buttons } = await ask({ text: `${randomNumber(250)} private` });
  const reply = await ask({ button: buttons.Explain, message: text, isUnderPrivate: true });
  expect(reply).toMatchObject({
    private: true,
    inPlace: false,
    file: { content: expect.stringContaining("n has 250 digits") },
  });
});
