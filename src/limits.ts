import { PalindromeError } from "./errors.js";
import { withCommas } from "./text.js";

export const MIN_BASE = 2;
export const MAX_BASE = 65_536;
/** Up to here a digit is one of 0-9A-Z. Above it, digits are decimal numbers joined by colons. */
export const LAST_LETTER_BASE = 36;

/** How many characters the base's last digit takes. */
export function widestDigit(base: number): number {
  return base > LAST_LETTER_BASE ? String(base - 1).length : 1;
}

/** Digits of n in the base of the answer. */
export const MAX_DIGITS = { library: 10_000_000, http: 1_000_000, chat: 100_000, fewest: 5_000 } as const;

/** Six characters a digit is room for binary input with an answer in base 36, or for any grouping. */
export function maxTextLength(maxDigits: number): number {
  return 6 * maxDigits + 10_000;
}

export function checkTextLength(length: number, maxDigits: number): void {
  if (length <= maxTextLength(maxDigits)) return;
  throw new PalindromeError("TOO_LARGE", `The input is too long. The limit here is ${withCommas(maxDigits)} digits.`);
}

export interface SizeLimit {
  base: number;
  /** The most digits that n may have. */
  digits: number;
  /** The most that a value on the way to n may have. Only `fewest` makes the two differ. */
  workingDigits: number;
}

export function sizeLimit(maxDigits: number, base: number, fewest: boolean): SizeLimit {
  // A digit such as `65535:` takes six characters of the answer, so it counts six times.
  const cost = base > LAST_LETTER_BASE ? widestDigit(base) + 1 : 1;
  const workingDigits = Math.floor(maxDigits / cost);
  return { base, workingDigits, digits: fewest ? Math.min(workingDigits, MAX_DIGITS.fewest) : workingDigits };
}

/** `size` is such as "1,200 digits" or "about 1,200 digits". */
export function tooLarge(size: string, { base, digits, workingDigits }: SizeLimit): PalindromeError {
  const limit = withCommas(digits);
  const advice =
    digits < workingDigits
      ? `The limit with "fewest" is ${limit}; without it, ${withCommas(workingDigits)}.`
      : `The limit here is ${limit}.`;
  return new PalindromeError("TOO_LARGE", `That needs ${size} in base ${base}. ${advice}`);
}
