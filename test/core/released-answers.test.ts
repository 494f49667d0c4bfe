// The same request must give the same palindromes in every release, however the code that finds them is changed.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { assertSum } from "../../scripts/support/sums.js";
import { decompose } from "../../src/index.js";

// Each fingerprint is the start of the SHA-256 hash of the palindromes that release 1.3.0 gives, joined by commas.
test.each([
  ["7^999", {}, "e97590c5530f"],
  ["7^999", { base: 2 }, "14b2615a8250"],
  ["7^999", { base: 3 }, "02e74af9a123"],
  ["7^999", { base: 4 }, "6e26ed86d76f"],
  ["7^999", { base: 65536 }, "1797ecdddee5"],
  ["10^499", { fewest: true }, "69a627278053"],
  ["10^499+7^290", { fewest: true }, "3d1120ce8ad8"],
  ["2^499", { base: 2, terms: 2 }, "1d9af7e9579c"],
  ["2*283^299-283", { base: 283, terms: 2, distinct: true }, "d8c34e1a3a5d"],
  ["10^19+1", { terms: 3, distinct: true }, "feced0e46537"],
  ["3^36-1", { base: 3, terms: 3, distinct: true }, "ba2a851d49ae"],
  ["283^8+1", { base: 283, terms: 3, distinct: true }, "2447886b85a8"],
  ["2^49+1", { base: 2, terms: 3, distinct: true }, "86faff3fed76"],
  ["10^499", { terms: 2, variant: 7 }, "5dae56cc1119"],
  ["2^49", { base: 2, variant: 1 }, "d8516d8129f4"],
  ["2^48+2^20", { base: 2, distinct: true, variant: 3 }, "9f140bcd5683"],
  ["46321769899745484224", { base: 283, variant: 1 }, "3f5291fe82ab"],
  ["1234567890123456789", { variant: 20 }, "9cf5839b7ee9"],
  ["2026", { variant: 5 }, "c12c56aa5779"],
])("%s with %j has the same sum as in release 1.3.0", (n, options, fingerprint) => {
  const answer = decompose(n, options);
  assertSum(answer);
  expect(createHash("sha256").update(answer.palindromes.join()).digest("hex").slice(0, 12)).toBe(fingerprint);
});
