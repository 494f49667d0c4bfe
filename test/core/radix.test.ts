import fc from "fast-check";
import { expect, test } from "vitest";
import { bigIntToDigits, digitsToBigInt } from "../../src/core/radix.js";

function byLongDivision(value, base) {
  const digits = [];
  for (let rest = value; rest > 0n || digits.length === 0; rest /= BigInt(base))
    digits.push(Number(rest % BigInt(base)));
  return digits;
}

test("a change of base agrees with long division, at and around powers of the base", () => {
  const bases = fc.oneof(fc.constantFrom(2, 37, 60, 256, 8192, 65_536), fc.integer({ min: 2, max: 65_536 }));
  const offsets = fc.oneof(fc.constantFrom(-1n, 0n, 1n), fc.bigInt(0n, 1n << 900n));
  fc.assert(
    fc.property(bases, fc.nat(130), offsets, (base, exponent, offset) => {
      const value = BigInt(base) ** BigInt(exponent) + offset;
      const digits = bigIntToDigits(value, base);
      expect([...digits]).toEqual(byLongDivision(value, base));
      expect(digitsToBigInt(digits, base)).toBe(value);
    }),
    { numRuns: 1000 },
  );
});
