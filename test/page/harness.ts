// The page in Chromium, on a server of its own.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startServer } from "../../scripts/support/processes.js";
import { SECRETS } from "../../scripts/support/requests.js";
import { launchChromium } from "./browser.js";

let browser;
export let server;
beforeAll(async () => {
  browser = await launchChromium();
  server = await startServer({ ...SECRETS, PUBLIC_URL: "https://example.com" });
});
afterAll(async () => {
  server?.child.kill();
  await browser?.close();
});

/** Every test also checks that the page breaks no policy, throws nothing, and fetches only its own files. */
export async function open(address = "/", options = {}) {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  context.on("request", (request) => {
    if (!new RegExp(`^(blob:${server.origin}/|${server.origin}/(assets/|\\?|$))`).test(request.url()))
      faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(server.origin + address);
  await settled(page);
  return page;
}

export const settled = (page) => page.locator("body:not(.is-working)").waitFor();
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const number = (page) => page.getByLabel("Number", { exact: true });
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function type(page, field, text) {
  await field.fill(text);
  await settled(page);
}

/** The rows that are drawn: carries, n, then the palindromes. */
export function drawnRows(page) {
  return page.evaluate(() => {
    const tables = [...document.querySelectorAll("table")];
    const textOf = (row) => Array.from(row.querySelectorAll("td"), (cell) => cell.textContent || " ").join("");
    return Array.from(tables[0].rows, (_, i) => tables.map((table) => textOf(table.rows[i])).join(""));
  });
}

export async function downloaded(page, name = "Download") {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return readFileSync(await download.path(), "utf8");
}
