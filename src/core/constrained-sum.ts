import { isListable } from "./all-sums.js";
import { type Constraints, meetsConstraints } from "./constraints.js";
import type { Decomposition, Trace } from "./decomposition.js";
import type { Digits } from "./digits.js";
import { makeVariant } from "./variants/index.js";

/**
 * Finds a sum that meets the constraints, when the usual sum does not. It returns "none" if it is certain that no such
 * sum exists, and "undecided" if it found none but n is too long to check every sum. `matching` is the list of
 * the sums that meet the constraints, which is read only if n is short enough.
 */
export function findConstrainedSum(
  n: Digits,
  g: number,
  usual: Decomposition,
  constraints: Constraints,
  matching: Iterable<Digits[]>,
  trace?: Trace,
): Decomposition | "none" | "undecided" {
  const isDecided = isListable(n, g, constraints);
  const [rows] = isDecided ? matching : [findAtRandom(n, g, usual.rows, constraints)];
  if (!rows) return isDecided ? "none" : "undecided";

  // Discard the steps of the usual sum, because that sum is no longer the answer.
  trace?.splice(0);
  trace?.push({ kind: "constrained" });
  return { rows, method: { name: "search" } };
}

/** Sums of three palindromes are common enough to find at random. Sums of two are too rare. */
function findAtRandom(n: Digits, g: number, usual: Digits[], constraints: Constraints): Digits[] | undefined {
  return constraints.terms === 2
    ? undefined
    : makeVariant(n, g, usual, 1, (rows) => meetsConstraints(rows, constraints)).rows;
}
