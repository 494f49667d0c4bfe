import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { assertSum } from "../scripts/support/sums.js";
import { allSums, countSums, decompose, toBigInt } from "../src/index.js";
import { errorOf } from "./support/numbers.js";

/** Bundles the built library as an application would, keeping only what `name` needs. */
function bundleOf(name) {
  const stdin = { contents: `export { ${name} } from "./dist/lib/index.js";`, resolveDir: "." };
  return buildSync({ stdin, bundle: true, minify: true, write: false, globalName: "library" }).outputFiles[0].text;
}

test.each([
  ["1234567890".repeat(30), 10, 10n],
  [`１２３ ${"456 ".repeat(30)}`, 60, 60n],
])("the library works without TextEncoder, TextDecoder and Buffer, as under jsdom (%#)", (text, base, radix) => {
  const answer = runInNewContext(`${bundleOf("decompose")}; library.decompose(text, { base })`, { text, base });
  assertSum(answer);
  const value = answer.n.split(base > 36 ? ":" : "").reduce((total, digit) => total * radix + BigInt(digit), 0n);
  expect(String(value)).toBe(text.normalize("NFKC").replaceAll(" ", ""));
});

test("countSums agrees with the list of sums, and is 0n if there is none", () => {
  for (const options of [{}, { terms: 2 }, { terms: 1 }, { base: 2, distinct: true }])
    for (const n of [0, 1, 21, 176, 2026]) expect(countSums(n, options)).toBe(BigInt([...allSums(n, options)].length));
  expect([countSums(21, { terms: 2 }), errorOf(() => countSums("10^30")).code]).toEqual([0n, "TOO_LARGE"]);
});

test("an error names the cause, and the library's own option", () => {
  expect(errorOf(() => [21, 2026].map(decompose)).message).toContain("map((n) => decompose(n))");
  expect(errorOf(() => ["11", "9"].map(toBigInt)).message).toContain("Array.map passes an index");
  expect(errorOf(() => decompose("10^30", { count: true })).message).toMatch(/^(?!.*--).*"countAtLeast"/);
});

test("a bundle that uses only formatTable is under 40% of the size of one that uses decompose", () => {
  expect(bundleOf("formatTable").length).toBeLessThan(0.4 * bundleOf("decompose").length);
});
