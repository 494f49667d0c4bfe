import { describe, expect, test, vi } from "vitest";
import { decompose, makePuzzle } from "../../src/index.js";
import { formatSum } from "../../src/render/number-text.js";
import checks from "../cases/checks.json";
import { composerFor, PLATFORMS } from "../support/chat.js";
import { digitFromHint, LEVELS } from "../support/puzzles.js";

const rowsIn = ({ text }) => Array.from(text.matchAll(/^p\d \|(.*)$/gm), ([, cells]) => cells.replaceAll(" ", ""));

describe.each(PLATFORMS)("on %s", (name, platform) => {
  const ask = composerFor(platform);
  // Slack does not send the text of a private message.
  const click = (reply, label, chat) =>
    ask(
      { button: reply.buttons[label], message: name === "Slack" ? "" : reply.text, isUnderPrivate: reply.private },
      chat,
    );

  test.each(LEVELS)(
    "the %s puzzle is played to the end from its hints, and shared without its digits",
    async (level) => {
      const post = await ask({ text: `puzzle ${level}` });
      const puzzle = makePuzzle({ level, seed: /\d{4}-\d\d-\d\d/.exec(post.text)[0] });
      expect([post.private, rowsIn(post), Object.keys(post.buttons)]).toEqual([false, puzzle.rows, ["Play"]]);
      let [game, steps] = [await click(post, "Play"), 0];
      expect([game.private, game.inPlace, Object.keys(game.buttons).join("")]).toEqual([true, false, "0123456789Hint"]);
      while (game.buttons.Hint) {
        expect(rowsIn(game).join().replace(/[^?]/g, "")).toBe("?");
        for (const value of Object.values(game.buttons)) expect(value.length).toBeLessThanOrEqual(100);
        game = await click(await click(game, "Hint"), "Hint");
        const digit = digitFromHint(game.text);
        if (steps++ === 0) game = await click(game, (digit + 1) % 10);
        game = await click(game, digit);
        expect([game.private, game.inPlace]).toEqual([true, true]);
      }
      expect(rowsIn(game)).toEqual(puzzle.palindromes);
      expect(await click(game, "Share", { caller: "<@1>" })).toMatchObject({
        private: false,
        isShare: true,
        text: `<@1> solved the ${level} puzzle for ${puzzle.seed} with 1 mistake and ${steps} hints.`,
      });
      expect((await click(game, "Share", { mayPost: false })).text).toContain("cannot share");
      const next = await click(game, "Another");
      expect([rowsIn(next)[0].length, next.inPlace, next.text]).toEqual([
        puzzle.n.length,
        true,
        expect.not.stringContaining([...puzzle.n].join(" ")),
      ]);
    },
  );

  test("a second player gets the posted puzzle from its start, even on a later day", async () => {
    const post = await ask({ text: "puzzle" });
    const first = await click(post, "Play");
    await click(first, "5");
    vi.useFakeTimers({ now: Date.now() + 3 * 86_400_000, toFake: ["Date"] });
    const [second, today] = [await click(post, "Play"), await ask({ text: "puzzle" })];
    vi.useRealTimers();
    expect(second).toEqual(first);
    expect(rowsIn(today)).not.toEqual(rowsIn(post));
  });

  test("a button in the first format of the game still works", async () => {
    const reply = await ask({ button: "puzzle:hint:easy:class-7:1:2:0:0:24d179", message: "", isUnderPrivate: true });
    expect([rowsIn(reply), reply.text]).toEqual([["12_21", "4__4", "_8?"], expect.stringContaining("the last column")]);
  });

  test("a damaged button gets a private error", async () => {
    const value = (await click(await ask({ text: "puzzle" }), "Play")).buttons[7];
    const damaged = [...value].flatMap((_, at) => [
      value.slice(0, at),
      `${value.slice(0, at)}${value[at] === "1" ? 2 : 1}${value.slice(at + 1)}`,
    ]);
    for (const button of damaged)
      expect(await ask({ button, message: "", isUnderPrivate: false })).toMatchObject({
        private: true,
        text: expect.stringContaining("ask again"),
      });
  });

  test.each([
    ["Hard puzzle please!", {}, false, "hard puzzle"],
    ["today's puzzle private", {}, true, "medium puzzle"],
    ["puzzle 36", {}, true, "36#PUZZLE"],
    ["puzzle base 36", {}, false, "36#PUZZLE"],
    ["puzzle", { base: 36 }, false, "36#PUZZLE"],
    ["puzzle tricky", {}, true, "not a level"],
    ["puzzle base 7", {}, true, "base 10"],
    ["is 2026 = 1441 + 585?", {}, true, "Correct"],
    ["**22 = 11 + 11** distinct!", {}, true, "Not yet"],
    ["10 = 8 + 2", { base: 7 }, true, "`7#13`"],
    ["22 = 1 please 1 + 11", {}, true, "not allowed"],
    ["2026 = 1441 + 585 count", {}, true, "cannot use `count`"],
    ["5 = 9^9^9 + 1", {}, true, "limit"],
    ["n = 2026 base=16", {}, false, "16#7EA ="],
  ])("%j with %j", async (text, options, isPrivate, says) => {
    expect(await ask({ text, options })).toMatchObject({ private: isPrivate, text: expect.stringContaining(says) });
  });

  const long = formatSum(decompose("7^100", { base: 60 }));
  test.each([...checks, { text: long, correct: true }])(
    "$text is checked in private, and can be shared if it is correct",
    async ({ text, correct }) => {
      const reply = await ask({ text });
      expect([
        reply.private,
        reply.text.startsWith(correct ? "Correct" : "Not yet"),
        Boolean(reply.buttons?.Share),
      ]).toEqual([true, true, correct]);
      if (correct)
        expect(await click(reply, "Share", { caller: "<@1>" })).toMatchObject({
          private: false,
          isShare: true,
          text: `${reply.text}\nShared by <@1>.`,
        });
    },
  );

  test("a forged Share button cannot publish a wrong sum", async () => {
    expect(await ask({ button: "1:check:10::0:5 = 2 + 2", message: "", isUnderPrivate: true })).toMatchObject({
      private: true,
    });
  });
});
