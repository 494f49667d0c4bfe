// What a teacher needs from the page that shows a sum.
import { expect, test } from "vitest";
import { button, clipboard, drawnRows, number, open, settled, type } from "./harness.js";
import { printed } from "./paper.js";

const shows = (page, text) => page.getByText(text).first().waitFor();

test("the sum is hidden until the last step, and the arrow keys work after opening a link to a step", async () => {
  const page = await open("/?n=19900517&step=2");
  expect(await page.locator("#sum").isVisible()).toBe(false);
  await page.keyboard.press("ArrowRight");
  await shows(page, "Step 3 of");
  await page.keyboard.press("End");
  expect(await page.locator("#sum").isVisible()).toBe(true);
});

test("a printed answer has every digit, and no controls", async () => {
  const text = (await printed(await open("/?n=7^300"), "A4")).join("");
  const rowsOfN = text.match(/^ *n +[\d ]+$/gm).join("");
  expect(rowsOfN.replace(/\D/g, "")).toBe(String(7n ** 300n));
  expect(text).not.toMatch(/Fewest|Copy|Step by step|Examples|Centre/);
});

test("typing replaces the opening number, and Back returns to each earlier number", async () => {
  const page = await open();
  await number(page).click();
  await page.keyboard.type("2026");
  await shows(page, "2026 = 2002");
  await type(page, number(page), "77");
  await page.goBack();
  await shows(page, "2026 = 2002");
  while ((await number(page).inputValue()) !== "3141592653") await page.goBack();
  await shows(page, "3141592653 =");
});

test("Cancel says so, and Enter starts again", async () => {
  const page = await open();
  // The worker never answers the first request, so there is always time to cancel it.
  await page.evaluate(() => {
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply: (send, worker, data) => window.mayAnswer && send.apply(worker, data),
    });
  });
  await number(page).fill("2026");
  await button(page, "Cancel").click();
  await shows(page, "was cancelled");
  await page.evaluate(() => Object.assign(window, { mayAnswer: true }) && 0);
  await page.keyboard.press("Enter");
  await shows(page, "2026 = 2002");
});

test("ticking Explain brings the explanation into view", async () => {
  const page = await open("/?n=19900517", { viewport: { width: 360, height: 640 } });
  await page.getByLabel("Explain").check();
  await page.locator("#account").waitFor();
  const { y } = await page.locator("#account-title").boundingBox();
  expect(y >= -1 && y < 600).toBe(true);
});

test.each(["2026 fewest 7", "2026 variant 3 base 7"])("Another sum works with %j in the field", async (text) => {
  const page = await open(`/?n=${encodeURIComponent(text)}`);
  await button(page, "Another sum").click();
  await shows(page, `alternative sum number ${text.includes("3") ? 4 : 1}.`);
  expect(await page.locator("#result").innerText()).toMatch(/^7#5623 =(?!.*(ignored|variant))/s);
});

test("cutting a long number puts all its digits on the clipboard", async () => {
  const [page, digits] = [await open(), "1234567890".repeat(2000)];
  await type(page, number(page), digits);
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+x"]) await number(page).press(key);
  await settled(page);
  expect([await clipboard(page), await number(page).inputValue()]).toEqual([digits, ""]);
});

test("help, an empty field, a base and a limit are each explained in the page's own terms", async () => {
  const page = await open("/?n=help");
  await shows(page, "What you can type");
  await type(page, number(page), "");
  await shows(page, "Type a whole number");
  await type(page, number(page), "2026 60");
  await shows(page, "60# means base 60, and colons separate");
  await button(page, "Copy table").click();
  expect(await clipboard(page)).toContain("base 60");
  await shows(await open("/?n=10^6000&fewest=1"), 'Untick "Fewest palindromes"');
});

test("an unusual base is a choice", async () => {
  const page = await open("/?n=2026%202027");
  expect((await page.locator("#choices button").allInnerTexts()).slice(0, 2)).toEqual([
    "20262027",
    "2026 in base 2027",
  ]);
});

test("a pupil's sum is drawn with its first wrong column and its unmatched digits marked", async () => {
  const page = await open(`/?n=${encodeURIComponent("926 = 1991 + 34 + 1")}`);
  expect(await page.locator("#verdict").innerText()).toMatch(
    /^Not yet: 34 is not a palindrome. The terms add up to 2026/,
  );
  expect((await drawnRows(page)).slice(1)).toEqual([" 926", "1991", "  34", "   1"]);
  expect(await page.locator("td.adjusted").allInnerTexts()).toEqual(["3", "4"]);
  expect(await page.locator(".total td.deciding").allInnerTexts()).toEqual(["9"]);
});
