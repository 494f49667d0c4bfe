import type { Decomposition, Trace } from "../decomposition.js";
import { type Digits, isPalindrome } from "../digits.js";
import { findTwoPalindromes } from "./two-palindromes.js";

/**
 * Replaces the usual sum when a shorter one exists. One and two are decided exactly, and that settles it: the usual
 * sum has at most three rows, or four for an even binary number, which three odd palindromes cannot make.
 */
export function shortenToFewest(n: Digits, g: number, usual: Decomposition, trace?: Trace): Decomposition {
  const count = usual.rows.length;
  let shorter: Digits[] | undefined;
  if (count > 1 && isPalindrome(n)) shorter = [n];
  else if (count > 2) shorter = findTwoPalindromes(n, g);

  // The usual sum's steps would explain an answer that is no longer given.
  if (shorter) trace?.splice(0);
  trace?.push({ kind: "fewest", usual: count, fewest: shorter?.length ?? count });
  return shorter ? { rows: shorter, method: { name: "search" } } : usual;
}
