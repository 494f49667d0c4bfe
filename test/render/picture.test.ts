import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { bundlePath, invokeBundle } from "../../scripts/support/processes.js";
import { randomNumber } from "../../scripts/support/random.js";
import { gatewayEvent } from "../../scripts/support/requests.js";
import { solve } from "../../src/answer.js";
import { LIMITS } from "../../src/limits.js";
import { drawPicture } from "../../src/render/picture/formats.js";
import { drawSvg } from "../../src/render/picture/svg.js";

const solved = (n, from) => solve({ n, from }, LIMITS.library, { withSteps: true });

/** Each line's digits stand just before its label. */
function rowsIn(svg) {
  const rows = {};
  for (const [, digits, label] of svg.matchAll(/>([\dA-Z]+)<\/text>\n<text[^>]*>(n|p\d)</g))
    rows[label] = (rows[label] ?? "") + digits;
  return Object.values(rows);
}

test.each([
  [1, 10],
  [8, 10],
  [40, 10],
  [184, 10],
  [30, 2],
  [56, 65_536],
])("%i digits in base %i are all there, and within the picture", (length, base) => {
  const solution = solved(randomNumber(length, base), base);
  const { n, palindromes } = solution.answer;
  const svg = drawSvg(solution);
  expect(rowsIn(svg)).toEqual([n, ...palindromes].map((row) => row.replaceAll(":", "")));
  expect(svg).not.toContain("not shown");
  for (const [, x, width] of svg.matchAll(/<rect x="([\d.]+)" y="[\d.]+" width="([\d.]+)"/g))
    expect(Number(x) + Number(width)).toBeLessThan(720);
});

test("mirrored digits have the same colour, and corrected digits are outlined", () => {
  const svg = drawSvg(solved("314159265358979323846"));
  const hues = Array.from(svg.matchAll(/hsl\((\d+)/g), (match) => match[1]).slice(0, 21);
  expect([hues.toReversed(), new Set(hues).size, svg.match(/hsl[^>]*stroke/g).length]).toEqual([hues, 11, 1]);
});

test.each([185, 100_000])("%i digits show their ends, and say how many are left out", (length) => {
  const n = randomNumber(length);
  const svg = drawSvg(solved(n));
  const [shown] = rowsIn(svg);
  expect(shown).toBe(n.slice(0, shown.length / 2) + n.slice(-shown.length / 2));
  expect(svg).toContain(`... ${(length - shown.length).toLocaleString("en")} digits in the middle are not shown`);
});

test("a PNG has the SVG's size, and its text is drawn", async () => {
  // These two have the same coloured cells, so only their digits can tell them apart.
  const [one, other] = await Promise.all(["7", "8"].map(async (n) => Buffer.from(await drawPicture(solved(n), "png"))));
  expect(one.toString("latin1", 1, 4)).toBe("PNG");
  expect(drawSvg(solved("7"))).toContain(`width="${one.readUInt32BE(16)}" height="${one.readUInt32BE(20)}"`);
  expect(one.equals(other)).toBe(false);
});

test("a PNG decodes, and its pixels show each cell's colour with a dark digit on it", async () => {
  const solution = solved("10409302");
  // The decoder checks every chunk's CRC, and throws on data that does not inflate.
  const { width, height, data } = PNG.sync.read(Buffer.from(await drawPicture(solution, "png")));
  const svg = drawSvg(solution);
  const scale = width / Number(/viewBox="0 0 ([\d.]+)/.exec(svg)[1]);
  const pixelAt = (x, y) => [
    ...data.subarray(4 * (Math.round(y * scale) * width + Math.round(x * scale))).subarray(0, 4),
  ];
  expect(data).toHaveLength(4 * width * height);
  expect(pixelAt(0, 0)[3]).toBe(0);

  const cells = Array.from(
    svg.matchAll(/<rect x="([\d.]+)" y="([\d.]+)" width="([\d.]+)" height="([\d.]+)"[^>]*hsl\((\d+)\D+(\d+)\D+(\d+)/g),
  );
  expect(cells).toHaveLength(solution.answer.palindromes.join("").length);
  for (const [x, y, w, h, ...colour] of cells.map((match) => match.slice(1).map(Number))) {
    const [expected, actual] = [rgbOf(...colour), pixelAt(x + w / 2, y + 0.12 * h)];
    for (const [i, value] of [...expected, 255].entries()) expect(Math.abs(actual[i] - value)).toBeLessThanOrEqual(2);
    const across = Array.from({ length: 40 }, (_, i) => pixelAt(x + (0.2 + 0.015 * i) * w, y + h / 2));
    expect(Math.min(...across.map(([red, green, blue]) => red + green + blue))).toBeLessThan(250);
  }
});

test("the partly transparent pixels at the rounded corners have the colour of the picture's edge", async () => {
  const solution = solved("2026");
  const { data } = PNG.sync.read(Buffer.from(await drawPicture(solution, "png")));
  const edge = Buffer.from(/rx="16"[^>]*stroke="#(\w{6})"/.exec(drawSvg(solution))[1], "hex");
  const errors = [];
  // A pixel that is nearly transparent has lost most of the precision of its colour.
  for (let i = 0; i < data.length; i += 4)
    if (data[i + 3] >= 64 && data[i + 3] < 255) errors.push(...edge.map((value, k) => Math.abs(data[i + k] - value)));
  expect(errors.length).toBeGreaterThan(100);
  expect(Math.max(...errors)).toBeLessThanOrEqual(4);
});

test("a Lambda bundle draws the same PNG, although it does not contain the encoder", async () => {
  const event = gatewayEvent({ method: "GET", path: "/palindromes?n=2026&format=png" });
  const { body } = invokeBundle(bundlePath("http"), event, {}).result;
  expect(Buffer.from(body, "base64").equals(await drawPicture(solved("2026"), "png"))).toBe(true);
  for (const name of ["http", "discord", "slack"]) expect(readFileSync(bundlePath(name), "utf8")).not.toContain("IDAT");
});

/** The conversion from HSL that CSS defines. */
function rgbOf(hue, saturation, lightness) {
  const amplitude = (saturation / 100) * (Math.min(lightness, 100 - lightness) / 100);
  return [0, 8, 4].map((offset) => {
    const k = (offset + hue / 30) % 12;
    return 255 * (lightness / 100 - amplitude * Math.max(-1, Math.min(k - 3, 9 - k, 1)));
  });
}
