import fc from "fast-check";
import { written } from "../../scripts/support/random.js";

export const PI = "314159265358979323846";
export const PI_PALINDROMES = ["210100100111001001012", "98639929400492993689", "5419235847485329145"];

/** Rich in 0, 1 and g-1, where the rare cases are. */
export function awkwardNumbers(bases, minLength, maxLength) {
  return bases.chain((base) => {
    const digit = fc.oneof(
      fc.constantFrom(0, 0, 1, 1, base - 1, base - 1, base - 2),
      fc.integer({ min: 0, max: base - 1 }),
    );
    return fc
      .array(digit, { minLength, maxLength, size: "max" })
      .map(([first, ...rest]) => ({ base, n: written([first || 1, ...rest], base) }));
  });
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("It did not throw");
}
