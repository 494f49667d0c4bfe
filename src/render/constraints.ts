// Describes the constraints on a sum, and makes the errors for a number that cannot meet them.

import { type Constraints, hasWrongParity } from "../core/constraints.js";
import type { Digits } from "../core/digits.js";
import { PalindromeError } from "../errors.js";
import { MAX_FEWEST_DIGITS } from "../limits.js";
import { counted, shorten, withCommas } from "../text.js";
import { formatDigits, withBasePrefix } from "./number-text.js";

const HOW_MANY = ["at most three", "one", "two", "three"];
const LONGEST_SHOWN_IN_FULL = 60;

/** Such as "two different palindromes". */
export function describeConstraints({ terms = 0, distinct }: Constraints): string {
  return terms === 1 ? "one palindrome" : `${HOW_MANY[terms]} ${distinct ? "different " : ""}palindromes`;
}

/** This error takes the place of an answer, so it must say which number it is about. That number is its first word. */
export function noSum(digits: Digits, base: number, constraints: Constraints): PalindromeError {
  const whole = withBasePrefix(formatDigits([digits], base)[0], base);
  const n =
    whole.length <= LONGEST_SHOWN_IN_FULL ? whole : `${shorten(whole)}, which has ${counted(digits.length, "digit")},`;
  const what = constraints.terms === 1 ? "a palindrome" : `a sum of ${describeConstraints(constraints)}`;
  const isZero = whole === withBasePrefix("0", base);
  const reason = isZero
    ? " Only palindromes above 0 are allowed."
    : hasWrongParity(digits, base, constraints)
      ? ` Every binary palindrome is odd, and this number is ${digits[0] ? "odd" : "even"}.`
      : "";
  const where = base === 10 ? "" : ` in base ${base}`;
  return new PalindromeError(
    "NO_SUM",
    `${n} is not ${isZero ? `a sum of ${describeConstraints(constraints)}` : what}${where}.${reason}`,
  );
}

export function undecided(digits: Digits, constraints: Constraints): PalindromeError {
  const limit = constraints.terms === 2 ? ` That search works for up to ${withCommas(MAX_FEWEST_DIGITS)} digits.` : "";
  const question = `whether it is a sum of ${describeConstraints(constraints)}`;
  return new PalindromeError(
    "TOO_LARGE",
    `Your number has ${counted(digits.length, "digit")}, which is too many to find out ${question}.${limit}`,
  );
}
