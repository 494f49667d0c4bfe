// Lists every sum that meets some constraints, choosing whichever method works for the longest numbers under those
// constraints.

import { type Constraints, hasWrongParity, meetsConstraints } from "./constraints.js";
import { isCountable, WIDEST_COUNT } from "./count/count.js";
import { listSums } from "./count/list.js";
import { type Digits, isPalindrome } from "./digits.js";
import { LONGEST_FOR_TWO, listTwoPalindromes } from "./search/two-palindromes.js";

/** Sums of three are listable if that takes no more work than for a number of `decimalDigits` digits in base 10. */
export function isListable(n: Digits, g: number, constraints: Constraints, decimalDigits = WIDEST_COUNT): boolean {
  if (constraints.terms === 1 || hasWrongParity(n, g, constraints)) return true;
  return constraints.terms === 2 ? n.length <= LONGEST_FOR_TWO : isCountable(n.length, g, decimalDigits);
}

/** Yields each sum once, as a list of at most three rows (palindromes). The caller must check `isListable` first. */
export function* listMatchingSums(n: Digits, g: number, constraints: Constraints): Generator<Digits[]> {
  if (hasWrongParity(n, g, constraints)) return;
  for (const rows of withTerms(n, g, constraints.terms)) if (meetsConstraints(rows, constraints)) yield rows;
}

/**
 * The same list, for a request that reads its start twice: for the first sum that meets the constraints, and for a
 * variant. Each sum is searched for only once, when it is first read.
 */
export function rereadableSums(n: Digits, g: number, constraints: Constraints): Iterable<Digits[]> {
  const unread = listMatchingSums(n, g, constraints);
  const found: Digits[][] = [];
  return {
    *[Symbol.iterator](): Generator<Digits[]> {
      yield* found;
      // A `for...of` loop would close `unread` when the reader stops early.
      for (let next = unread.next(); !next.done; next = unread.next()) {
        found.push(next.value);
        yield next.value;
      }
    },
  };
}

function withTerms(n: Digits, g: number, terms: number | undefined): Iterable<Digits[]> {
  if (terms === 1) return isPalindrome(n) ? [[n]] : [];
  return terms === 2 ? listTwoPalindromes(n, g) : listSums(n, g, terms);
}
