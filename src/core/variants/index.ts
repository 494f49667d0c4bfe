import { isListable, listMatchingSums } from "../all-sums.js";
import { type Constraints, meetsConstraints } from "../constraints.js";
import { WIDEST_COUNT } from "../count/count.js";
import type { Variation } from "../decomposition.js";
import { type Digits, difference, digitsFrom, largestFirst } from "../digits.js";
import { OTHER_OFFSETS, reorderSearch, setAside, withRandomPalindrome } from "./makers.js";
import { type Random, seededRandom, shuffled } from "./random.js";

/** If n has at most this many sums, the variants cycle through all of them. */
const MOST_LISTED = 1000;
/**
 * Variants list the sums only if that takes no more work than for this many decimal digits. Longer numbers have far
 * more than `MOST_LISTED` sums, so their list would be discarded. Every interface has the same limit, so that a link
 * from chat shows the same sum.
 */
export const WIDEST_LISTED = 11;
/** Up to this many digits, `withRandomPalindrome` is fast enough, although it takes about l^2 steps. */
const LONGEST_FOR_RANDOM_PALINDROME = 100;
/** For a short n, variants 1 to this number are each compared with the earlier variants, so that no sum repeats. */
const ALL_DIFFERENT = 20;

export interface Variant {
  /** The rows of the variant, or those of the usual sum if no other sum was found. */
  rows: Digits[];
  variation: Variation;
}

type Test = (rows: Digits[]) => boolean;

/**
 * Returns another sum for n. `variant` is 1 or more, and `usual` must meet the constraints. The result depends only on
 * the arguments, so every interface gives the same sum. `matching` is the list of the sums that meet the constraints,
 * which is read only if n is short enough.
 */
export function variantOf(
  n: Digits,
  g: number,
  usual: Digits[],
  variant: number,
  constraints: Constraints,
  matching: Iterable<Digits[]>,
  fits: Test = (rows) => meetsConstraints(rows, constraints),
): Variant {
  const isEvenBinary = g === 2 && n[0] === 0;
  // An even binary number has no sums of three, so its list is short and quick to make.
  const widest = isEvenBinary ? WIDEST_COUNT : WIDEST_LISTED;
  const sums = isListable(n, g, constraints, widest) ? firstSums(matching, fits) : [];
  const areAll = sums.length <= MOST_LISTED;
  // Sums of two are too rare to find at random, so we use the start of the list even if it is incomplete.
  if (sums.length > 0 && (areAll || constraints.terms === 2)) return fromList(sums, areAll, usual, variant);
  if (isEvenBinary) {
    // The usual sum is 1 plus a sum for the odd number n - 1, so we vary that sum.
    const one = digitsFrom([1], g);
    const fitsWithOne: Test = (rows) => fits([...rows, one]);
    const odd = difference(n, one, g);
    const oddSums = listMatchingSums(odd, g, {});
    const { rows, variation } = variantOf(odd, g, usual.slice(0, -1), variant, {}, oddSums, fitsWithOne);
    const how = variation.how === "only" ? "not found" : variation.how;
    return { rows: [...rows, one], variation: { ...variation, how, isOfOddPart: true } };
  }

  const { how, rows } = makeVariant(n, g, usual, variant, fits);
  return rows ? { rows, variation: { how } } : { rows: usual, variation: { how: "not found" } };
}

/** Whether `variantOf` would not use a list of this many sums. A caller that knows the count need not make the list. */
export function isListDiscarded(count: bigint, { terms }: Constraints): boolean {
  return count > MOST_LISTED && terms !== 2;
}

export function differs({ variation: { how } }: Variant): boolean {
  return how !== "only" && how !== "not found";
}

/** Takes up to one sum more than `MOST_LISTED`, so that the caller can tell whether the list goes on. */
function firstSums(all: Iterable<Digits[]>, fits: Test): Digits[][] {
  const sums: Digits[][] = [];
  for (const rows of all) if (fits(rows) && sums.push(rows) > MOST_LISTED) break;
  return sums;
}

/** The list is shuffled, because neighbouring sums differ only in their middle digits. The usual sum comes last. */
function fromList(sums: Digits[][], areAll: boolean, usual: Digits[], variant: number): Variant {
  const others = sums.filter((rows) => !isSameSum(rows, usual));
  if (others.length === 0) return { rows: usual, variation: { how: "only" } };
  const cycle = [...shuffled(others, seededRandom(0)), usual].slice(0, sums.length);
  const variation: Variation = { how: areAll ? "listed" : "listed in part", sums: sums.length };
  return { rows: cycle[(variant - 1) % cycle.length], variation };
}

/** Makes random attempts to find a sum that satisfies `fits` and is not the usual sum. They may all fail. */
export function makeVariant(
  n: Digits,
  g: number,
  usual: Digits[],
  variant: number,
  fits: Test,
): { how: Variation["how"]; rows: Digits[] | undefined } {
  const taken = [usual];
  const firstNew = (
    seed: number,
    attempts: number,
    make: (random: Random, attempt: number) => Digits[] | undefined,
  ): Digits[] | undefined => {
    const random = seededRandom(seed);
    for (let attempt = 0; attempt < attempts; attempt++) {
      const rows = make(random, attempt);
      if (rows && fits(rows) && !taken.some((other) => isSameSum(rows, other))) return rows;
    }
    return undefined;
  };

  if (n.length <= LONGEST_FOR_RANDOM_PALINDROME) {
    const pick = (seed: number): Digits[] | undefined =>
      firstNew(seed, 2000, (random) => withRandomPalindrome(n, g, random));
    if (variant <= ALL_DIFFERENT)
      for (let earlier = 1; earlier < variant; earlier++) taken.push(pick(earlier) ?? usual);
    return { how: "random palindrome", rows: pick(variant) };
  }
  if (g >= 5)
    return {
      how: "set aside",
      rows: firstNew(variant, 8, (random, attempt) => setAside(n, g, usual, random, attempt)),
    };

  const usualOffsets = usual.map((row) => n.length - row.length);
  // Some sets of row lengths allow only one sum. So after the usual lengths, the search tries other sets, in an order
  // that depends on the variant number.
  const tries = [usualOffsets, usualOffsets, usualOffsets, ...shuffled(OTHER_OFFSETS, seededRandom(variant))];
  const rows = firstNew(variant, tries.length, (random, attempt) => reorderSearch(n, g, tries[attempt], random));
  return { how: "reordered", rows };
}

function isSameSum(a: Digits[], b: Digits[]): boolean {
  return a.length === b.length && a.every((row, i) => largestFirst(row, b[i]) === 0);
}
