// The shared handler. Every interface calls `solve` or `solveAll`, and both check each sum before they return it.

import { listMatchingSums, rereadableSums } from "./core/all-sums.js";
import { findFault } from "./core/check.js";
import { findConstrainedSum } from "./core/constrained-sum.js";
import { type Constraints, meetsConstraints } from "./core/constraints.js";
import { countSums, type OnProgress } from "./core/count/count.js";
import { countAtLeast } from "./core/count/lower-bound.js";
import { decomposeDigits } from "./core/decompose.js";
import type { Decomposition, Step } from "./core/decomposition.js";
import type { Digits } from "./core/digits.js";
import { digitsToBigInt } from "./core/radix.js";
import { differs, isListDiscarded, type Variant, variantOf } from "./core/variants/index.js";
import { asPalindromeError, attempt, orThrow, PalindromeError } from "./errors.js";
import { evaluate, parseNumber, plainDecimal, soleLiteral } from "./input/numbers/number.js";
import type { Options } from "./input/options.js";
import { type CheckedRequest, checkRequest, type UncheckedRequest } from "./input/request.js";
import { fromShortDecimal } from "./letters.js";
import { type ExpensiveWork, type Limits, mayCount, sizeLimit } from "./limits.js";
import { noSum, undecided } from "./render/constraints.js";
import { explain } from "./render/explanation/index.js";
import { formatDigits } from "./render/number-text.js";
import type { Answer, Solution } from "./solution.js";

/** Choices that the interface makes, and that are not part of the user's request. */
export interface SolveSettings {
  /** A coloured table needs the steps, so that it can outline the digits that were corrected. */
  withSteps?: boolean;
  /** If n is too long to count exactly, answer `count` with `countAtLeast` instead of an error. */
  allowLowerBound?: boolean;
  onProgress?: OnProgress;
}

export function solve(unchecked: UncheckedRequest, limits: Limits, settings?: SolveSettings): Solution {
  try {
    const request = checkRequest(unchecked, limits.digits);
    const { options } = request;
    const { source, digits, base, n } =
      readShortDecimal(request, limits) ??
      readNumber(request, limits, (base) => expensiveWorkIn(options, base, settings));
    const steps: Step[] | undefined = options.explain || settings?.withSteps ? [] : undefined;
    const isCountExact = options.count && mayCount(limits, base, digits.length);
    const count = isCountExact ? countSums(digits, base, options, settings?.onProgress) : undefined;
    const { first, variant } = findSums(digits, base, options, count, steps);
    const isVaried = variant !== undefined && differs(variant);
    const { rows, method } = isVaried ? ({ rows: variant.rows, method: { name: "search" } } as const) : first;

    const answer: Answer = { n, base, palindromes: checkAndFormat(digits, rows, base, options), method };
    if (options.fewest) answer.fewest = true;
    if (options.terms) answer.terms = options.terms;
    if (options.distinct) answer.distinct = true;
    if (count !== undefined) answer.count = String(count);
    if (options.countAtLeast || (options.count && count === undefined))
      answer.countAtLeast = String(lowerBound(digits, base, options, first.rows));
    if (variant) answer.variant = isVaried ? options.variant : 0;
    // Discard the steps of the usual sum, because that sum is no longer the answer.
    if (isVaried) steps?.splice(0);
    if (variant) steps?.push({ kind: "variant", ...variant.variation });
    if (steps && options.explain)
      answer.explanation = explain({ n: digits, base, rows, record: steps, constraints: options });
    return { answer, options, source, digits, rows, steps, variation: variant?.variation };
  } catch (error) {
    throw asPalindromeError(error);
  }
}

/** Throws at once for bad input. Each sum is found only when the caller asks for it. */
export function solveAll(
  unchecked: UncheckedRequest,
  limits: Limits,
): { n: string; base: number; sums: Generator<string[]> } {
  const request = orThrow(attempt(() => checkRequest(unchecked, limits.digits)));
  const { digits, base, n } = orThrow(attempt(() => readNumber(request, limits, () => workToList(request.options))));
  function* sums(): Generator<string[]> {
    try {
      for (const rows of listMatchingSums(digits, base, request.options))
        yield checkAndFormat(digits, rows, base, request.options);
    } catch (error) {
      throw asPalindromeError(error);
    }
  }
  return { n, base, sums: sums() };
}

/** Counts the sums without finding one, so a number that has none gets 0 and not an error. */
export function solveCount(unchecked: UncheckedRequest, limits: Limits): { value: bigint; count: bigint } {
  try {
    const request = checkRequest(unchecked, limits.digits);
    const { digits, base } = readNumber(request, limits, () => "count");
    return { value: digitsToBigInt(digits, base), count: countSums(digits, base, request.options) };
  } catch (error) {
    throw asPalindromeError(error);
  }
}

/**
 * The request's number, or nothing if it is too long for `fewest`. Interfaces use it to offer `fewest` after NO_SUM.
 */
export function numberForFewest(request: UncheckedRequest, limits: Limits): ReadNumber | undefined {
  const number = attempt(() => readNumber(checkRequest(request, limits.digits), limits, () => "fewest"));
  return number instanceof PalindromeError ? undefined : number;
}

/**
 * False if we already know that asking for another sum would show nothing new. It does no search, which could take as
 * long as the answer did, so it may be true for a number that has only one sum.
 */
export function hasVariants({ digits, rows, answer, options, variation }: Solution): boolean {
  if (answer.terms === 1 || (digits.length === 1 && digits[0] <= 1)) return false;
  // Variant 1 is the one that would be tried next, and its search would fail in the same way again.
  if (variation?.how === "only" || (variation?.how === "not found" && options.variant === 1)) return false;
  // The count leaves out sums of four palindromes.
  return answer.count !== "1" || rows.length > 3;
}

/** `first` is the sum that is given when no variant is asked for. */
function findSums(
  digits: Digits,
  base: number,
  options: Options,
  count: bigint | undefined,
  steps?: Step[],
): { first: Decomposition; variant?: Variant } {
  const usual = decomposeDigits(digits, base, options.fewest, steps);
  const isUsualAllowed = meetsConstraints(usual.rows, options);
  if (isUsualAllowed && !options.variant) return { first: usual };

  const matching = rereadableSums(digits, base, options);
  const first = isUsualAllowed ? usual : findConstrainedSum(digits, base, usual, options, matching, steps);
  if (first === "none") throw noSum(digits, base, options);
  if (first === "undecided") throw undecided(digits, options);
  if (!options.variant) return { first };
  const listed = count !== undefined && isListDiscarded(count, options) ? [] : matching;
  return { first, variant: variantOf(digits, base, first.rows, options.variant, options, listed) };
}

/**
 * `known` is a sum that has already been found. It proves that the count is at least 1, unless it has four palindromes,
 * because only sums of at most three are counted.
 */
function lowerBound(digits: Digits, base: number, constraints: Constraints, known: Digits[]): bigint {
  const bound = countAtLeast(digits, base, constraints);
  return bound === 0n && known.length <= 3 ? 1n : bound;
}

/** Of the operations that the options ask for, returns the one that has the lowest limit on the length of n. */
function expensiveWorkIn(options: Options, base: number, settings?: SolveSettings): ExpensiveWork | undefined {
  if (options.count && !settings?.allowLowerBound) return "count";
  if (options.count || options.countAtLeast) return "lowerBound";
  if (options.fewest) return "fewest";
  // In bases 2 and 3, `terms 2` often needs no search, so no limit applies yet. The usual sum may already have two
  // palindromes, or an odd binary n may rule out such a sum.
  return options.terms === 2 && base > 3 ? "twoTerms" : undefined;
}

function workToList({ terms }: Options): ExpensiveWork | undefined {
  if (terms === 1) return undefined;
  return terms === 2 ? "twoTerms" : "list";
}

type ReadNumber = Pick<Solution, "source" | "digits"> & Pick<Answer, "n" | "base">;

/** A shortcut for a few plain decimal digits, where the full parser would take as long as finding the sum. */
function readShortDecimal({ n, options }: CheckedRequest, limits: Limits): ReadNumber | undefined {
  if (typeof n !== "string" || n.length > limits.digits) return undefined;
  if ((options.base ?? 10) !== 10 || (options.from ?? 10) !== 10 || expensiveWorkIn(options, 10)) return undefined;
  const digits = fromShortDecimal(n);
  return digits && { source: plainDecimal(n), digits, base: 10, n };
}

function readNumber(
  { n, options }: CheckedRequest,
  limits: Limits,
  workFor: (base: number) => ExpensiveWork | undefined,
): ReadNumber {
  const source = typeof n === "bigint" ? n : parseNumber(n, options.from);
  const literal = soleLiteral(source);
  const base = options.base ?? literal?.radix ?? 10;
  const digits = evaluate(source, sizeLimit(limits, base, workFor(base)));
  const canReuseTypedText =
    base <= 10 && literal?.radix === base && literal.text.length === digits.length && literal.zeros === 0;
  return { source, digits, base, n: canReuseTypedText ? literal.text : formatDigits([digits], base)[0] };
}

function checkAndFormat(n: Digits, rows: Digits[], base: number, constraints: Constraints): string[] {
  const fault = findFault(n, rows, base, constraints);
  if (fault)
    throw new PalindromeError(
      "INTERNAL",
      `Sorry, there was an internal error. The sum failed its check (${fault}), so it is not shown.`,
    );
  return formatDigits(rows, base);
}
