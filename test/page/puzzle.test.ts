import { expect, test } from "vitest";
import { makePuzzle } from "../../src/index.js";
import { digitFromHint, LEVELS } from "../support/puzzles.js";
import { button, clipboard, open, server } from "./harness.js";
import { printed } from "./paper.js";

const status = (page) => page.locator("#puzzle-status").innerText();
const rowsOf = (page) =>
  page
    .locator("#puzzle .palindrome")
    .evaluateAll((rows) =>
      rows.map((row) =>
        Array.from(row.querySelectorAll("td.digit"), (cell) => cell.textContent || cell.firstChild.value || "_").join(
          "",
        ),
      ),
    );

test.each(LEVELS)("the %s puzzle can be solved on a phone from its hints, with only a keyboard", async (level) => {
  const puzzle = makePuzzle({ level, seed: "class-7" });
  const page = await open(`/?puzzle=${level}&seed=class-7`, { viewport: { width: 360, height: 700 } });
  expect(await rowsOf(page)).toEqual(puzzle.rows);
  expect(await page.locator("#puzzle input").first().getAttribute("inputmode")).toBe("numeric");
  while ((await rowsOf(page)).join().includes("_")) {
    await button(page, "Hint").press("Enter");
    await page.keyboard.type(String(digitFromHint(await status(page))));
  }
  expect([await rowsOf(page), await status(page)]).toEqual([
    puzzle.palindromes,
    expect.stringMatching(/^You solved it with no mistakes and \d+ hints/),
  ]);
  await button(page, "Copy link").press("Enter");
  expect(await clipboard(page)).toBe(`${server.origin}/?puzzle=${level}&seed=class-7`);
});

test("a digit fills its mirrored cell, a letter does nothing, and Check marks a wrong digit", async () => {
  const { rows, palindromes } = makePuzzle({ level: "hard", seed: "a" });
  const row = rows.findIndex((each) => each.includes("_"));
  const at = rows[row].indexOf("_");
  const wrong = String((Number(palindromes[row][at]) + 1) % 10);
  const page = await open("/?puzzle=hard&seed=a");
  await page.locator("#puzzle input").first().pressSequentially(`${palindromes[row][at]}${wrong}x`);
  const typed = (await rowsOf(page))[row];
  expect([typed[at], typed.at(-1 - at)]).toEqual([wrong, wrong]);
  await button(page, "Check").click();
  expect([await status(page), await page.locator("#puzzle [aria-invalid=true]").count()]).toEqual([
    expect.stringMatching(/^Not yet/),
    2,
  ]);
  await button(page, "New puzzle").click();
  await page.waitForURL(/puzzle=hard&seed=\w{6}$/);
});

test("the home page leads to today's puzzle, and a bad link says what is wrong", async () => {
  const page = await open();
  await page.getByRole("link", { name: "Today’s puzzle" }).click();
  const title = await page.locator("#puzzle-title").filter({ hasText: "Medium" }).innerText();
  expect(await rowsOf(page)).toEqual(makePuzzle({ seed: /\d{4}-\d\d-\d\d$/.exec(title)[0] }).rows);
  expect(await (await open("/?worksheet=easy&seed=%3Cb%3E")).locator("#link-error").innerText()).toContain(
    '"<b>" is not a valid seed',
  );
});

test.each(LEVELS)(
  "the %s worksheet prints on two pages of A4 or Letter, with the answers on the second",
  async (level) => {
    const seed = "W".repeat(32);
    const page = await open(`/?worksheet=${level}&seed=${seed}`, { colorScheme: "dark" });
    for (const format of ["A4", "Letter"]) {
      const pages = await printed(page, format);
      expect(pages).toEqual([expect.stringContaining("Name:"), expect.stringContaining("Answers")]);
      for (const text of pages)
        expect([text.includes(`Level: ${level}. Seed: ${seed}`), text.match(/p3(?! add)/g).length]).toEqual([true, 12]);
    }
    const tablesIn = (id) =>
      page
        .locator(`${id} table`)
        .evaluateAll((tables) =>
          tables.map(({ rows }) =>
            [...rows]
              .slice(1)
              .map((row) =>
                Array.from(row.querySelectorAll(".total td, .digit"), (cell) => cell.textContent || "_").join(""),
              ),
          ),
        );
    const [questions, answers] = [await tablesIn("#questions"), await tablesIn("#answers")];
    for (const [i, [n, ...rows]] of answers.entries()) {
      expect(rows.reduce((sum, row) => sum + Number(row), 0)).toBe(Number(n));
      expect(answers[i].join()).toMatch(new RegExp(`^${questions[i].join().replaceAll("_", ".")}$`));
      expect(questions[i].join()).toContain("_");
    }
    expect(new Set(answers.map(([n]) => n)).size).toBe(12);
  },
);
