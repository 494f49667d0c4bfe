// The shared handler. Every surface ends up in `solve`, and no sum leaves it unchecked.
import { findFault } from "./core/check.js";
import { decomposeDigits } from "./core/decompose.js";
import type { Method, Step } from "./core/decomposition.js";
import type { Digits } from "./core/digits.js";
import { asPalindromeError, PalindromeError } from "./errors.js";
import type { Expression } from "./input/numbers/expression.js";
import { evaluate, parseNumber, soleLiteral } from "./input/numbers/number.js";
import { checkRequest, type Options, type UncheckedRequest } from "./input/request.js";
import { MAX_DIGITS, sizeLimit } from "./limits.js";
import { explain } from "./render/explanation.js";
import { spell } from "./render/spelling.js";

export interface Answer {
  /** In `base`: `0-9A-Z` up to base 36, and above it decimal digits joined by colons. */
  n: string;
  base: number;
  /** Written like `n`. Largest first, with no zero unless n is zero. */
  palindromes: string[];
  method: Method;
  /** Present when `fewest` was asked for: no sum with fewer palindromes exists. */
  fewest?: true;
  /** Present when `explain` was asked for. */
  explanation?: string[];
}

/** An answer, and what lies behind it. */
export interface Solution {
  answer: Answer;
  /** n as it was written. */
  source: Expression | bigint;
  digits: Digits;
  rows: Digits[];
  /** Present when `explain` was asked for. */
  steps?: Step[];
  /** On how a person's text was read. The surface that read it adds them. */
  notes?: string[];
}

export function solve(request: UncheckedRequest, maxDigits: number): Solution {
  try {
    const { n, base: askedBase, from, fewest, explain: wantsSteps } = checkRequest(request, maxDigits);
    const source = typeof n === "bigint" ? n : parseNumber(n, from);
    const literal = soleLiteral(source);
    const base = askedBase ?? literal?.radix ?? 10;
    const digits = evaluate(source, sizeLimit(maxDigits, base, fewest));

    const steps: Step[] | undefined = wantsSteps ? [] : undefined;
    const { rows, method } = decomposeDigits(digits, base, fewest, steps);
    const fault = findFault(digits, rows, base);
    if (fault)
      throw new PalindromeError("INTERNAL", `Sorry, the answer failed its check (${fault}), so it is withheld.`);

    const isSpeltAlready =
      base <= 10 && literal?.radix === base && literal.text.length === digits.length && literal.zeros === 0;
    const answer: Answer = {
      n: isSpeltAlready ? literal.text : spell([digits], base)[0],
      base,
      palindromes: spell(rows, base),
      method,
    };
    if (fewest) answer.fewest = true;
    if (steps) answer.explanation = explain(digits, base, steps);
    return { answer, source, digits, rows, steps };
  } catch (error) {
    throw asPalindromeError(error);
  }
}

export interface DecomposeOptions extends Options {
  /** The most digits that n may have in `base`. By default 10,000,000. */
  maxDigits?: number;
}

/**
 * Writes `n` as a sum of at most three palindromes, or four in base 2.
 *
 * @example
 * decompose("10409302").palindromes; // ["10022001", "296692", "90609"]
 * decompose("2^61-1", { base: 7, fewest: true });
 * @throws {PalindromeError} for bad input, and rather than return a sum that fails its check.
 */
export function decompose(n: string | bigint | number, options?: DecomposeOptions): Answer {
  if (options !== undefined && typeof options !== "object") {
    throw new PalindromeError("INVALID_REQUEST", "The options must be an object, such as { base: 7 }.");
  }
  const { base, from, fewest, explain, maxDigits = MAX_DIGITS.library } = options ?? {};
  if (!(maxDigits >= 1 && (Number.isInteger(maxDigits) || maxDigits === Number.POSITIVE_INFINITY))) {
    throw new PalindromeError("INVALID_REQUEST", "maxDigits must be a whole number, 1 or more.");
  }
  return solve({ n, base, from, fewest, explain }, maxDigits).answer;
}
