import { expect } from "vitest";
import { assertSum, readTable } from "../../scripts/support/sums.js";

/** A chat message is well formed if its fences pair up, each on a line of its own, around lines that fit a phone. */
export function expectIntact(text) {
  const parts = text.split("```");
  expect(parts.length % 2).toBe(1);
  for (const block of parts.filter((_, i) => i % 2 === 1)) {
    expect(block).toMatch(/^\n[^`]*\n$/);
    const lines = block.replace(/&\w+;/g, "_").split("\n");
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(40);
  }
}

/** The whole sum for n can be read back from the message or, if that says it is abridged, from its file. */
export function expectWholeSum({ text, file }, n, base) {
  expectIntact(text);
  expect(/abridged: the whole/.test(text)).toBe(file !== undefined);
  const sum = readTable(file ?? text, base);
  expect(sum.n).toBe(n);
  assertSum(sum);
  return sum;
}
