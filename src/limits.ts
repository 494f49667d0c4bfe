import { type Controls, HTTP_FIELDS, LIBRARY_OPTIONS, SHELL_FLAGS, TYPED_WORDS } from "./controls.js";
import { isCountable, WIDEST_COUNT } from "./core/count/count.js";
import { longestForLowerBound } from "./core/count/lower-bound.js";
import { LONGEST_FOR_TWO } from "./core/search/two-palindromes.js";
import { PalindromeError } from "./errors.js";
import { capitalised, withCommas } from "./text.js";

export const MIN_BASE = 2;
export const MAX_BASE = 65_536;
/** Up to this base, a digit is written as one of 0-9A-Z. Above it, digits are decimal numbers joined by colons. */
export const LAST_LETTER_BASE = 36;

/** The number of characters needed to write the largest digit of the base. */
export function widestDigit(base: number): number {
  return base > LAST_LETTER_BASE ? String(base - 1).length : 1;
}

/** The limits of one interface. */
export interface Limits {
  /** The most digits that n may have in the output base. */
  digits: number;
  /**
   * The most decimal digits for an exact count or a list. In another base, the limit allows the same amount of work.
   */
  countDigits: number;
  /** For the advice in an error about a limit. By default it names the library's options. */
  controls?: Controls;
}

export const LIMITS = {
  library: { digits: 10_000_000, countDigits: WIDEST_COUNT },
  http: { digits: 1_000_000, countDigits: 16, controls: HTTP_FIELDS },
  chat: { digits: 100_000, countDigits: 15, controls: TYPED_WORDS },
} as const satisfies Record<string, Limits>;
export const SHELL_LIMITS: Limits = { ...LIMITS.library, controls: SHELL_FLAGS };

export const MAX_FEWEST_DIGITS = LONGEST_FOR_TWO;
export const maxLowerBoundDigits = longestForLowerBound;
export const MAX_VARIANT = 2 ** 31 - 1;

export function mayCount({ countDigits }: Limits, base: number, digits: number): boolean {
  return isCountable(digits, base, countDigits);
}

export function maxCountDigits(limits: Limits, base: number): number {
  let digits = 1;
  while (mayCount(limits, base, digits + 1)) digits++;
  return digits;
}

/**
 * Allows six characters of input for each digit of the answer. That is enough for binary input with an answer in base
 * 36, or for input that has separators between its digits.
 */
export function maxTextLength(maxDigits: number): number {
  return 6 * maxDigits + 10_000;
}

export function checkTextLength(length: number, maxDigits: number): void {
  if (length <= maxTextLength(maxDigits)) return;
  throw new PalindromeError("TOO_LARGE", `The input is too long. The limit is ${withCommas(maxDigits)} digits.`);
}

export interface SizeLimit {
  base: number;
  /** The most digits that n may have. */
  digits: number;
  /** The most digits that an intermediate value of an expression may have. */
  workingDigits: number;
  /** The kind of work that made `digits` lower than `workingDigits`. It is absent if the two are equal. */
  lowerFor?: ExpensiveWork;
  controls?: Controls;
}

interface WorkLimit {
  /** The subject of the sentence that states the limit. */
  name: string;
  most(limits: Limits, base: number): number;
  advice?(controls: Controls, base: number): string;
}

/** The kinds of work that have a lower limit than a plain sum. */
export type ExpensiveWork = "count" | "lowerBound" | "list" | "fewest" | "twoTerms";

const WORK_LIMITS: Record<ExpensiveWork, WorkLimit> = {
  count: {
    name: "Exact counting",
    most: maxCountDigits,
    advice: (controls, base) =>
      `For up to ${withCommas(maxLowerBoundDigits(base))} digits, ${controls.set("countAtLeast")} instead, to get an answer such as 'at least 29 billion ways'.`,
  },
  lowerBound: { name: "Estimating the number of sums", most: (_, base) => maxLowerBoundDigits(base) },
  list: { name: "Listing every sum", most: maxCountDigits },
  fewest: {
    name: "Finding the fewest palindromes",
    most: () => MAX_FEWEST_DIGITS,
    advice: (controls) => `${capitalised(controls.unset("fewest"))} to get an ordinary sum.`,
  },
  twoTerms: { name: "Searching for a sum of two palindromes", most: () => MAX_FEWEST_DIGITS },
};

export function sizeLimit(limits: Limits, base: number, work?: ExpensiveWork): SizeLimit {
  // A digit such as `65535:` takes six characters of the answer, so it counts six times.
  const workingDigits = base > LAST_LETTER_BASE ? Math.floor(limits.digits / (widestDigit(base) + 1)) : limits.digits;
  const most = work ? WORK_LIMITS[work].most(limits, base) : workingDigits;
  if (most >= workingDigits) return { base, workingDigits, digits: workingDigits };
  return { base, workingDigits, digits: most, lowerFor: work, controls: limits.controls };
}

/** `size` is a phrase such as "1,200 digits" or "about 1,200 digits". */
export function tooLarge(size: string, limit: SizeLimit, subject: string = "Your number"): PalindromeError {
  const { base, digits, lowerFor, controls = LIBRARY_OPTIONS } = limit;
  const work = lowerFor && WORK_LIMITS[lowerFor];
  const sentences = [
    `${subject} has ${size}${base === 10 ? "" : ` in base ${base}`}.`,
    `${work ? `${work.name} works for up to` : "The limit is"} ${withCommas(digits)} digits.`,
    work?.advice?.(controls, base) ?? "Try a smaller number.",
  ];
  return new PalindromeError("TOO_LARGE", sentences.join(" "));
}
