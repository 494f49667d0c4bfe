import { expect, test } from "vitest";
import { decompose } from "../../src/index.js";
import { PI, PI_PALINDROMES } from "../support/numbers.js";
import { button, open, server } from "./harness.js";

const place = async (page) => (await page.locator("#step-count").innerText()).match(/\d+/g).map(Number);

/** The palindromes so far. The last three rows are theirs. */
function rowsOnBoard(page) {
  return page
    .locator("#board tr")
    .evaluateAll((rows) =>
      rows.slice(-3).map((row) => Array.from(row.querySelectorAll("td"), (cell) => cell.textContent.trim()).join("")),
    );
}

test("the table starts empty and ends as the answer, and the words are those of explain", async () => {
  const page = await open(`/?n=${PI}`);
  await button(page, "Step by step").click();
  expect((await rowsOnBoard(page)).join("")).not.toMatch(/\d/);
  const texts = [];
  const [, steps] = await place(page);
  for (let step = 1; step <= steps; step++) {
    texts.push(await page.locator("#step-text").innerText());
    if (step < steps) await button(page, "Next").click();
  }
  expect(await rowsOnBoard(page)).toEqual(PI_PALINDROMES);
  const explanation = decompose(PI, { explain: true }).explanation.join(" ");
  for (const text of texts.slice(0, 6)) expect(explanation).toContain(text);
});

test("the keyboard moves through it, and a link keeps the step", async () => {
  const page = await open("/?n=19900517");
  await button(page, "Step by step").press("Enter");
  for (const key of ["Enter", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  expect(page.url()).toBe(`${server.origin}/?n=19900517&step=3`);
  const sent = await open("/?n=19900517&step=3");
  expect(await sent.locator("#player").innerText()).toBe(await page.locator("#player").innerText());
  await page.keyboard.press("Escape");
  expect([page.url(), await page.locator("#table").isVisible()]).toEqual([`${server.origin}/?n=19900517`, true]);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Step by step");
});

test("a step beyond the end is the last, and one that is no number is ignored", async () => {
  const [step, steps] = await place(await open("/?n=2026&step=999"));
  expect(step).toBe(steps);
  expect(await (await open("/?n=2026&step=x")).locator("#table").isVisible()).toBe(true);
});

test("on a phone, Play goes on by itself to the end", async () => {
  const page = await open("/?n=2026", { viewport: { width: 360, height: 700 }, hasTouch: true });
  await page.clock.install();
  for (const name of ["Step by step", "Play"]) await button(page, name).tap();
  await button(page, "Pause").waitFor();
  await page.clock.runFor(120_000);
  const [step, steps] = await place(page);
  expect([step, await button(page, "Play").isVisible()]).toEqual([steps, true]);
});

test.each([
  ["no-preference", true],
  ["reduce", false],
])("with motion at %s, new digits are animated: %s", async (reducedMotion, isAnimated) => {
  const page = await open("/?n=19900517&step=8", { reducedMotion });
  const names = await page
    .locator("#board td")
    .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).animationName));
  expect(names.some((name) => name !== "none")).toBe(isAnimated);
});

test("a million digits play their first steps and their middle", async () => {
  const page = await open("/?n=7^1183294&step=1");
  const [, steps] = await place(page);
  expect(steps).toBeLessThan(40);
  await button(page, "Next").press("End");
  expect(await page.locator("#board td").count()).toBeLessThan(400);
});
