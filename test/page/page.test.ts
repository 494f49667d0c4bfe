import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import { send, slashCall } from "../../scripts/support/requests.js";
import { assertSum, readTable } from "../../scripts/support/sums.js";
import { decompose, formatTable } from "../../src/index.js";
import { PI, PI_PALINDROMES } from "../support/numbers.js";
import { clipboard, downloaded, drawnRows, number, open, server, settled, type } from "./harness.js";

test("a choice is a row of buttons, and a tap answers it", async () => {
  const page = await open("/?n=2026%20or%202027&base=7");
  await page.getByRole("button", { name: "2027", exact: true }).click();
  await page.getByText("7#5624").first().waitFor();
  expect(await page.locator("#choices").isHidden()).toBe(true);
});

test("it opens on a number for which every button works", async () => {
  const page = await open();
  expect((await drawnRows(page))[1]).toBe("3141592653");
  expect(await page.locator("button:disabled").count()).toBe(0);
});

test("pi is computed in a worker, with the carries and the adjusted centre marked", async () => {
  const page = await open(`/?n=${PI}`);
  expect((await drawnRows(page)).map((row) => row.trimStart())).toEqual([
    "111 11 11   1 111 11 ",
    PI,
    ...PI_PALINDROMES,
  ]);
  expect(
    await page.locator("td.adjusted").evaluateAll((cells) => cells.map(({ dataset }) => ({ ...dataset }))),
  ).toEqual([{ row: "0", column: "10" }]);
  expect(page.workers()).toHaveLength(1);
});

test("it answers as you type, and keeps the question in its address", async () => {
  const page = await open();
  await number(page).clear();
  await number(page).pressSequentially("2000+26");
  await page.getByLabel("Base").fill("7");
  await page.getByLabel("Fewest").check();
  await page.getByLabel("Explain").check();
  await settled(page);
  expect(page.url()).toBe(`${server.origin}/?n=2000%2B26&base=7&fewest=1&explain=1`);
  const before = await page.locator("#result").innerText();
  expect(before).toMatch(/7#5623[\s\S]*is impossible[\s\S]*How the sum was found/);
  await page.reload();
  await settled(page);
  expect(await page.locator("#result").innerText()).toBe(before);
});

test("mirrored digits share a colour and light up together, by pointer and by keyboard", async () => {
  const page = await open(`/?n=${PI}`);
  const colours = await page
    .locator('[data-row="1"]')
    .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).backgroundColor));
  expect(colours).toEqual(colours.toReversed());
  expect(new Set(colours).size).toBe(10);

  const lit = () =>
    page.locator(".lit").evaluateAll((cells) => cells.map(({ dataset }) => `${dataset.row}:${dataset.column}`));
  await page.getByRole("button", { name: "A million digits" }).focus();
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  expect(await lit()).toEqual(["1:19", "1:0"]);
  expect(await page.locator("#readout").innerText()).toBe(
    "Digit 1 of p2 is 9, and mirrors digit 20. Its column adds up to 1 + 9 + carry 1 = 11, so n has 1 there, and 1 is carried.",
  );
  await page.locator('[data-row="2"][data-column="3"]').hover();
  expect(await lit()).toEqual(["2:15", "2:3"]);
});

test("an error appears beside its field, as text, and no stale answer stays", async () => {
  const page = await open();
  await type(page, number(page), "1<img src=x>");
  expect(await page.locator("#reading").innerText()).toContain("<img src=x>");
  await type(page, number(page), "1.5<img src=x>");
  expect(await page.getByRole("alert").innerText()).toContain('"<img src=x>"');
  expect([
    await number(page).getAttribute("aria-invalid"),
    await page.locator("#result").isVisible(),
    await page.locator("img").count(),
  ]).toEqual(["true", false, 0]);
  await type(page, number(page), "5");
  await type(page, page.getByLabel("Base"), "1");
  expect([
    await number(page).getAttribute("aria-invalid"),
    await page.getByLabel("Base").getAttribute("aria-invalid"),
  ]).toEqual(["false", "true"]);
});

test("an address is read as the API reads it", async () => {
  expect(await (await open("/?n=1+234")).getByRole("alert").innerText()).toContain("%2B");
  expect((await drawnRows(await open("/?n=5623&from=7&base=10")))[1]).toBe("2026");
  expect((await drawnRows(await open("/?n=10%2B10&from=7")))[1]).toBe("14");
});

test("each example gives an answer", async () => {
  const page = await open("/?n=5");
  const readings = [];
  for (const example of await page.locator("#examples button").all()) {
    await example.click();
    await settled(page);
    readings.push(
      await page
        .locator("#table table")
        .first()
        .evaluate((table) => table.caption?.textContent ?? table.ariaLabel),
    );
  }
  expect(readings.map((text) => / of ([\d,]+)$/.exec(text)[1])).toEqual(["21", "8", "157", "8", "1,000,000"]);
});

test("copy, and a link that is too long for a query", async () => {
  const page = await open(`/?n=${PI}`);
  await page.getByRole("button", { name: "Copy table" }).click();
  expect(await clipboard(page)).toBe(formatTable(decompose(PI)));

  const n = randomNumber(20_000);
  await type(page, number(page), n);
  await page.getByRole("button", { name: "Copy link" }).click();
  expect(await clipboard(page)).toBe(`${server.origin}/#n=${n}`);
  expect(readTable(await downloaded(await open(`/#n=${n}`)), 10).n).toBe(n);
});

test("a wrapped paste is joined, so that its last line is not taken for a base", async () => {
  const page = await open();
  await page.evaluate(() => navigator.clipboard.writeText("3141592653\r\n58\r\n"));
  await number(page).selectText();
  await page.keyboard.press("ControlOrMeta+V");
  await page.locator("#sum", { hasText: /^314159265358 = / }).waitFor();
  expect(await number(page).inputValue()).toBe("314159265358");
});

test("a pasted million digits are held out of the field, and none is lost", async () => {
  const page = await open();
  const n = randomNumber(1_000_000);
  await page.evaluate((text) => navigator.clipboard.writeText(text), n);
  await number(page).selectText();
  for (const key of ["ControlOrMeta+V", "End", "5"]) await page.keyboard.press(key);
  await settled(page);
  const shown = `${n.slice(0, 12)}…999,976 more…${n.slice(-12)}5`;
  expect(await number(page).inputValue()).toBe(shown);
  expect(readTable(await downloaded(page), 10).n).toBe(`${n}5`);

  await number(page).selectText();
  await page.keyboard.press("ControlOrMeta+C");
  expect(await clipboard(page)).toBe(`${n}5`);
  await type(page, number(page), shown.replace("more", "mor"));
  expect(await page.getByRole("alert").innerText()).toContain("digits are missing");
});

test("a link from chat opens the whole answer", async () => {
  const { text } = await (await send(server.origin, slashCall("2^9999+1 7"))).json();
  const page = await open(/<https:\/\/example\.com(.*)\|/.exec(text)[1].replaceAll("&amp;", "&"));
  const sum = readTable(await downloaded(page), 7);
  expect(sum.n).toBe((2n ** 9999n + 1n).toString(7));
  assertSum(sum);
});

test.each([360, 1200])("at %i px, a million digits are drawn only where in view, right to the end", async (width) => {
  const page = await open("/?n=7^1183294", { viewport: { width, height: 800 } });
  const { n, palindromes } = decompose("7^1183294");
  for (const [place, digit] of [
    ["Centre", 500_000],
    ["End", 1_000_000],
    ["Start", 1],
  ]) {
    await page.getByRole("button", { name: place, exact: true }).click();
    const start = Number(/[\d,]+/.exec(await page.locator("caption").first().innerText())[0].replaceAll(",", "")) - 1;
    const [, ...rows] = await drawnRows(page);
    const end = start + rows[0].length;
    expect(rows).toEqual([n, ...palindromes].map((row) => row.padStart(n.length).slice(start, end)));
    expect(digit > start && digit <= end && end - start < 500).toBe(true);
    const [box, cell] = [await page.locator("#table").boundingBox(), await page.locator(".lit").last().boundingBox()];
    expect(cell.y >= box.y && cell.y + cell.height <= box.y + box.height).toBe(true);
  }
});

test("Another gives a new sum each time, and its link keeps it", async () => {
  const page = await open("/?n=2026&fewest=1");
  for (const variant of [1, 2]) {
    await page.getByRole("button", { name: "Another" }).click();
    await settled(page);
    expect((await drawnRows(page)).slice(2).map((row) => row.trim())).toEqual(decompose(2026, { variant }).palindromes);
  }
  expect(page.url()).toBe(`${server.origin}/?n=2026&variant=2`);
  expect(await drawnRows(await open("/?n=2026&variant=2"))).toEqual(await drawnRows(page));
  await type(page, number(page), "2027");
  expect(page.url()).toBe(`${server.origin}/?n=2027`);
});

test("the picture can be saved", async () => {
  const picture = await downloaded(await open("/?n=2026"), "Save picture");
  expect(picture).toMatch(/^.PNG/);
});

test("a sum can be ordered, and that there is none is an answer", async () => {
  const page = await open("/?n=146");
  await page.getByLabel("Terms").selectOption("3");
  await page.getByLabel("Distinct").check();
  await settled(page);
  const palindromes = (await drawnRows(page)).slice(2).map((row) => row.trim());
  assertSum({ n: "146", base: 10, palindromes });
  expect([new Set(palindromes).size, page.url()]).toEqual([3, `${server.origin}/?n=146&terms=3&distinct=1`]);

  const none = await open("/?n=21&terms=2");
  expect(await none.locator("#verdict").innerText()).toMatch(/^21 is not a sum of/);
  expect([await none.locator("#error").innerText(), await none.locator("#result").isVisible()]).toEqual(["", false]);
});

test("a count shows its progress, can be cancelled, and becomes a lower bound for a long number", async () => {
  const page = await open("/?n=31415926535897932384");
  const count = page.getByRole("button", { name: "How many ways?" });
  await count.click();
  await page.getByRole("progressbar").waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await settled(page);
  expect([(await drawnRows(page))[1], page.url().includes("count")]).toEqual(["31415926535897932384", false]);

  await type(page, number(page), "2026");
  await count.click();
  await page.getByText("There are 39 ways").waitFor();
  await type(page, number(page), PI);
  await count.click();
  await page.getByText("There are at least 31 billion ways").waitFor();
  await type(page, number(page), "10^1000");
  expect(await count.isDisabled()).toBe(true);
  await (await open(`/?n=${PI}&countAtLeast=1`)).getByText("at least 31 billion ways").waitFor();
});

test.each([
  ["/?n=21&terms=2&distinct=1", "/?n=21&fewest=1"],
  ["/?n=176%20base%202%20terms%203", "/?n=176&base=2&fewest=1"],
])("%s has no such sum, and offers the shortest one", async (address, next) => {
  const page = await open(address);
  const offer = page.getByRole("button", { name: "Show the shortest sum" });
  await offer.click();
  await page.locator("#table").waitFor();
  expect([page.url(), await offer.count()]).toEqual([server.origin + next, 0]);
});

test("the page says how it read the number only when that is not obvious", async () => {
  const reading = async (query) => await (await open(`/?${query}`)).locator("#reading").textContent();
  expect([await reading("n=2026"), await reading("n=2026&base=7")]).toEqual([
    "",
    expect.stringContaining("in base 10"),
  ]);
});

test("a new question does not wait for a slow one", async () => {
  const page = await open();
  const [slow] = page.workers();
  await number(page).fill("7^11000000");
  await page.waitForURL(/11000000$/);
  await Promise.all([slow.waitForEvent("close"), type(page, number(page), "21")]);
  expect((await drawnRows(page))[1]).toBe("21");
});

describe.each([
  [360, "light"],
  [360, "dark"],
  [1200, "light"],
  [1200, "dark"],
])("at %i px in %s", (width, colorScheme) => {
  test.each([
    "/?n=12267420107203532444&explain=1",
    "/?n=2^9999&base=65536&explain=1",
    "/?n=12y4",
    `/?n=${PI}&step=6`,
    "/?n=21&terms=2",
    "/?n=help",
    "/?n=2026%3D1990%2B34%2B3",
    "/?puzzle=hard&seed=a",
    "/?puzzle=impossible",
    "/?worksheet=hard&seed=a",
  ])("%s fits, and passes axe", async (address) => {
    const page = await open(address, { viewport: { width, height: 800 }, colorScheme });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain("color-contrast");
  });
});
