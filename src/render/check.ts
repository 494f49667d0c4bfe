// Says whether a person's sum is correct. It names every fault, but gives no right answer away.
import type { Digits } from "../core/digits.js";
import type { Options } from "../input/options.js";
import type { Answer } from "../solution.js";
import { capitalised, counted, listedUpTo, shorten, withCommas } from "../text.js";
import { withBasePrefix } from "./number-text.js";
import type { Code } from "./reading.js";

/** `palindromes` and `rows` are the terms in the order in which they were typed, whether they are palindromes or not. */
export interface CheckedSum extends Pick<Answer, "n" | "base" | "palindromes"> {
  correct: boolean;
  options: Options;
  digits: Digits;
  rows: Digits[];
  total: string;
  positiveTerms: number;
  notPalindromes: string[];
  /** The terms that are repeated although `distinct` was asked for. */
  repeated: string[];
  /** The first column, counted from 0 on the right, in which the total differs from n. */
  wrongColumn?: number;
  hasWrongCount: boolean;
}

const MOST_TERMS_NAMED = 12;
const IN_WORDS = ["no", "one", "two", "three", "four"];

export function describeCheck(checked: CheckedSum, code: Code = (text) => text): string {
  const { base, n, total, options, positiveTerms, notPalindromes, repeated, wrongColumn } = checked;
  const shown = (digits: string): string => code(shorten(withBasePrefix(digits, base)));
  const inBase = base === 10 ? "" : ` in base ${base}`;
  if (checked.correct) {
    const kind = positiveTerms > 1 ? `the sum of these ${IN_WORDS[positiveTerms]} palindromes` : "itself a palindrome";
    return `Correct: ${shown(n)} is ${kind}${inBase}.`;
  }

  const about = (terms: string[], one: string, several: string): string[] => {
    const names = [...new Set(terms)];
    return names.length > 0
      ? [`${listedUpTo(MOST_TERMS_NAMED, names, shown)} ${names.length > 1 ? several : one}`]
      : [];
  };
  // Two long numbers can look the same when they are shortened.
  const isShortened = [n, total].some((digits) => shown(digits).includes("..."));
  const where = isShortened ? ` (they first differ in digit ${withCommas((wrongColumn ?? 0) + 1)} from the right)` : "";
  const allowed = options.terms
    ? `you asked for exactly ${options.terms}`
    : `at most ${base === 2 ? 4 : 3} are allowed`;
  const [first, ...others] = [
    ...about(notPalindromes, `is not a palindrome${inBase}`, `are not palindromes${inBase}`),
    ...(wrongColumn === undefined ? [] : [`the terms add up to ${shown(total)}, not ${shown(n)}${where}`]),
    ...(checked.hasWrongCount ? [`the sum has ${counted(positiveTerms, "term")}, but ${allowed}`] : []),
    ...about(repeated, "is repeated", "are repeated").map(
      (fault) => `${fault}, but you asked for different palindromes`,
    ),
  ];
  return `Not yet: ${[first, ...others.map(capitalised)].join(". ")}.`;
}
