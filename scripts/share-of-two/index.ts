// Counts, for each length, the decimal numbers that are a sum of two palindromes, and draws docs/share-of-two.svg.
// As in the paper, 0 is a palindrome, so a palindrome counts too. A sieve checks `fewest` on every number.
import { writeFileSync } from "node:fs";
import { decomposeDigits } from "../../src/core/decompose.js";
import { withCommas } from "../../src/text.js";
import { toDigits } from "../support/sums.js";
import { plot } from "./plot.js";

const LONGEST = 7;
const END = 10 ** LONGEST;

const palindromes: number[] = [];
for (let n = 0; n < END; n++)
  if (toDigits(n, 10).every((digit, i, all) => digit === all.at(-1 - i))) palindromes.push(n);
const isSum = new Uint8Array(2 * END);
for (const a of palindromes) for (const b of palindromes) isSum[a + b] = 1;

console.log("| digits | numbers | sums of two | share |\n|--:|--:|--:|--:|");
const shares = Array.from({ length: LONGEST }, (_, i) => {
  const [start, end] = [10 ** i, 10 ** (i + 1)];
  let count = 0;
  for (let n = start; n < end; n++) {
    const isTwo = decomposeDigits(toDigits(n, 10), 10, true).rows.length <= 2;
    if (isTwo !== (isSum[n] === 1)) throw new Error(`The sieve disagrees with fewest on ${n}`);
    if (isTwo) count++;
  }
  const share = count / (end - start);
  console.log(`| ${i + 1} | ${withCommas(end - start)} | ${withCommas(count)} | ${(100 * share).toFixed(1)}% |`);
  return share;
});
writeFileSync("docs/share-of-two.svg", plot(shares));
