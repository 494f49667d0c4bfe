import { PalindromeError } from "../../errors.js";
import { type SizeLimit, tooLarge } from "../../limits.js";
import { withCommas } from "../../text.js";
import { compute, run } from "./arithmetic.js";
import type { Expression, Operator } from "./expression.js";
import { bigIntOf, bitsOf } from "./literal-value.js";

interface Size {
  /** No less than log2 of the magnitude, rounding aside. */
  bits: number;
  /** Known for small values, so that an exponent such as 10-7 is sized by what it is. */
  exact?: bigint;
}

const SMALL_BITS = 1000;
/** An estimate this close to the limit is let through, to be checked exactly. */
const MARGIN_BITS = 8;
/** An expression may cost as much as this many powers of the largest size allowed. */
const WORK_ALLOWANCE = 8;
/** Under a very low limit the allowance stays this high, which still costs next to nothing. */
const LEAST_WORK_BITS = 2 ** 17;

export function checkBits(bits: number, digits: number, limit: SizeLimit): void {
  const bitsPerDigit = Math.log2(limit.base);
  if (bits <= digits * bitsPerDigit + MARGIN_BITS) return;
  const estimate = Math.floor(bits / bitsPerDigit) + 1;
  throw tooLarge(estimate < 1e15 ? `about ${withCommas(estimate)} digits` : "over a thousand trillion digits", limit);
}

/** Refuses an expression whose result, steps or total work would be too large, before any large value is computed. */
export function checkExpressionSize(program: Expression["program"], limit: SizeLimit): void {
  let allowance = WORK_ALLOWANCE * Math.max(limit.workingDigits * Math.log2(limit.base), LEAST_WORK_BITS);
  const admit = (bits: number, cost: number, exactly?: () => bigint): Size => {
    if (bits <= SMALL_BITS && exactly) {
      const exact = exactly();
      return { exact, bits: Math.log2(Math.max(1, Math.abs(Number(exact)))) };
    }
    checkBits(bits, limit.workingDigits, limit);
    allowance -= bits * cost;
    if (allowance >= 0) return { bits };
    throw new PalindromeError("TOO_LARGE", "The expression has too many large terms. Use fewer or smaller ones.");
  };

  const result = run<Size>(
    program,
    (literal) => admit(bitsOf(literal), 1, () => bigIntOf(literal)),
    (operator, a, b) => {
      const [x, y] = [a.exact, b.exact];
      const exactly = x !== undefined && y !== undefined ? (): bigint => compute(operator, x, y) : undefined;
      return admit(bitsAfter(operator, a, b), costPerBit(operator, a, b), exactly);
    },
  );
  checkBits(result.bits, limit.digits, limit);
}

function bitsAfter(operator: Operator, a: Size, b: Size): number {
  const atMost = b.exact === undefined ? 2 ** b.bits : Math.max(0, Number(b.exact));
  switch (operator) {
    case "negate":
      return a.bits;
    case "+":
    case "-":
      return Math.max(a.bits, b.bits) + Math.log2(1 + 2 ** -Math.abs(a.bits - b.bits));
    case "*":
      return a.exact === 0n || b.exact === 0n ? 0 : a.bits + b.bits;
    case "^":
      return a.bits === 0 ? 0 : a.bits * atMost;
    case "!":
      // Stirling's formula.
      return atMost < 2 ? 0 : atMost * Math.log2(atMost / Math.E) + Math.log2(2 * Math.PI * atMost) / 2;
  }
}

/** Against a power of the same size. Sums, and products with a small number, take one pass. */
function costPerBit(operator: Operator, a: Size, b: Size): number {
  if (operator === "!") return 4;
  if (operator === "^" || (operator === "*" && Math.min(a.bits, b.bits) > SMALL_BITS)) return 1;
  return 1 / 32;
}
