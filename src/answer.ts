// The shared handler. Every surface ends up in `solve` or `solveAll`, and no sum leaves them unchecked.
import { findFault } from "./core/check.js";
import { countSums, type OnProgress } from "./core/count/count.js";
import { listSums } from "./core/count/list.js";
import { decomposeDigits } from "./core/decompose.js";
import type { Step } from "./core/decomposition.js";
import type { Digits } from "./core/digits.js";
import { differs, variantOf } from "./core/variants/index.js";
import { asPalindromeError, attempt, orThrow, PalindromeError } from "./errors.js";
import { evaluate, parseNumber, soleLiteral } from "./input/numbers/number.js";
import { type CheckedRequest, checkRequest, type UncheckedRequest } from "./input/request.js";
import { type Limits, sizeLimit } from "./limits.js";
import { explain } from "./render/explanation.js";
import { spell } from "./render/spelling.js";
import type { Answer, Solution } from "./solution.js";

/** What a surface may want beside the answer. */
export interface Extras {
  /** A coloured table needs the steps, to ring the digits that were adjusted. */
  withSteps?: boolean;
  onProgress?: OnProgress;
}

export function solve(unchecked: UncheckedRequest, limits: Limits, extras?: Extras): Solution {
  try {
    const request = checkRequest(unchecked, limits.digits);
    const { source, digits, base, n } = readNumber(request, limits);
    const steps: Step[] | undefined = request.explain || extras?.withSteps ? [] : undefined;
    const usual = decomposeDigits(digits, base, request.fewest, steps);
    const variant = request.variant ? variantOf(digits, base, usual.rows, request.variant) : undefined;
    const isVaried = variant !== undefined && differs(variant);
    const { rows, method } = isVaried ? ({ rows: variant.rows, method: { name: "search" } } as const) : usual;

    const answer: Answer = { n, base, palindromes: checkAndSpell(digits, rows, base), method };
    if (request.fewest) answer.fewest = true;
    if (request.count) answer.count = String(countSums(digits, base, extras?.onProgress));
    if (variant) answer.variant = isVaried ? request.variant : 0;
    // The usual sum's steps would explain an answer that is no longer given.
    if (isVaried) steps?.splice(0);
    if (variant) steps?.push({ kind: "variant", ...variant.variation });
    if (steps && request.explain) answer.explanation = explain(digits, base, steps);
    return { answer, source, digits, rows, steps, variation: variant?.variation };
  } catch (error) {
    throw asPalindromeError(error);
  }
}

/** Bad input is refused at once. The sums are found as they are asked for. */
export function solveAll(
  unchecked: UncheckedRequest,
  limits: Limits,
): { n: string; base: number; sums: Generator<string[]> } {
  const { digits, base, n } = orThrow(
    attempt(() => readNumber(checkRequest({ ...unchecked, count: true }, limits.digits), limits)),
  );
  function* sums(): Generator<string[]> {
    try {
      for (const rows of listSums(digits, base)) yield checkAndSpell(digits, rows, base);
    } catch (error) {
      throw asPalindromeError(error);
    }
  }
  return { n, base, sums: sums() };
}

/** Whether a variant of this solution would be another sum. From base 5 up it is, for any n above 1. */
export function hasVariants({ digits, answer: { base } }: Solution): boolean {
  if (base >= 5) return digits.length > 1 || digits[0] > 1;
  return differs(variantOf(digits, base, decomposeDigits(digits, base).rows, 1));
}

function readNumber(
  request: CheckedRequest,
  limits: Limits,
): Pick<Solution, "source" | "digits"> & Pick<Answer, "n" | "base"> {
  const source = typeof request.n === "bigint" ? request.n : parseNumber(request.n, request.from);
  const literal = soleLiteral(source);
  const base = request.base ?? literal?.radix ?? 10;
  const digits = evaluate(source, sizeLimit(limits, base, request));
  const isSpeltAlready =
    base <= 10 && literal?.radix === base && literal.text.length === digits.length && literal.zeros === 0;
  return { source, digits, base, n: isSpeltAlready ? literal.text : spell([digits], base)[0] };
}

function checkAndSpell(n: Digits, rows: Digits[], base: number): string[] {
  const fault = findFault(n, rows, base);
  if (fault) throw new PalindromeError("INTERNAL", `Sorry, the answer failed its check (${fault}), so it is withheld.`);
  return spell(rows, base);
}
