// Checks a sum that a person wrote. Every interface calls `checkEquation`.
import { type Digits, isPalindrome, largestFirst, sumOf } from "./core/digits.js";
import { asPalindromeError, PalindromeError } from "./errors.js";
import { parseEquation } from "./input/numbers/equation.js";
import { checkExpressionSize } from "./input/numbers/estimate.js";
import { evaluate, soleLiteral } from "./input/numbers/number.js";
import { type Options, readOptions } from "./input/options.js";
import { checkTextLength, type Limits, sizeLimit } from "./limits.js";
import { type CheckedSum, describeCheck } from "./render/check.js";
import { formatDigits } from "./render/number-text.js";

export interface SumCheck {
  correct: boolean;
  /** The number on one side of the equation. Like the other numbers, it is written in `base`. */
  n: string;
  base: number;
  /** What the terms on the other side add up to. */
  total: string;
  notPalindromes: string[];
  /** It starts with "Correct" or "Not yet", and names every fault. */
  message: string;
}

/** All the numbers of an equation together may be as long as this many numbers of the largest allowed size. */
const MOST_FULL_SIZE_NUMBERS = 6;

export function checkEquation(text: string, given: Options, limits: Limits): CheckedSum {
  try {
    checkTextLength(text.length, limits.digits);
    const options = readOptions(given);
    const equation = parseEquation(text, options.from);
    const base = options.base ?? soleLiteral(equation.n)?.radix ?? 10;
    const [sources, limit] = [[equation.n, ...equation.terms], sizeLimit(limits, base)];
    const bits = sources.reduce((sum, { program }) => sum + checkExpressionSize(program, limit), 0);
    if (bits > MOST_FULL_SIZE_NUMBERS * (limit.digits + 100) * Math.log2(base))
      throw new PalindromeError("TOO_LARGE", "The sum has too many long terms to check.");

    const [n, ...terms] = sources.map((source) => evaluate(source, limit));
    const positive = terms.filter((term) => term.length > 1 || term[0] > 0).sort(largestFirst);
    const total = sumOf(terms, base);
    const written = (digits: Digits): string => formatDigits([digits], base)[0];
    const faults = {
      notPalindromes: terms.filter((term) => !isPalindrome(term)).map(written),
      repeated: options.distinct
        ? positive.filter((term, i) => i > 0 && largestFirst(positive[i - 1], term) === 0).map(written)
        : [],
      wrongColumn: firstDifference(n, total),
      hasWrongCount: options.terms ? positive.length !== options.terms : positive.length > (base === 2 ? 4 : 3),
    };
    const correct =
      faults.notPalindromes.length + faults.repeated.length === 0 &&
      faults.wrongColumn === undefined &&
      !faults.hasWrongCount;
    const sum = { n: written(n), base, palindromes: terms.map(written) };
    return {
      ...sum,
      ...faults,
      correct,
      total: written(total),
      positiveTerms: positive.length,
      options,
      digits: n,
      rows: terms,
    };
  } catch (error) {
    throw asPalindromeError(error);
  }
}

export function asSumCheck(checked: CheckedSum): SumCheck {
  const { correct, n, base, total, notPalindromes } = checked;
  return { correct, n, base, total, notPalindromes, message: describeCheck(checked) };
}

/** The first column from the right in which two numbers differ. */
function firstDifference(a: Digits, b: Digits): number | undefined {
  const length = Math.max(a.length, b.length);
  for (let column = 0; column < length; column++) if ((a[column] ?? 0) !== (b[column] ?? 0)) return column;
  return undefined;
}
