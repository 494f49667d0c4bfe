import { isCountable, WIDEST_COUNT } from "../count/count.js";
import { listSums } from "../count/list.js";
import type { Variation } from "../decomposition.js";
import { type Digits, difference, digitsFrom, largestFirst } from "../digits.js";
import { drawOne, reorderSearch, setAside } from "./makers.js";
import { type Random, seededRandom, shuffled } from "./random.js";

/** With no more sums than this, the variants run through them all. */
const MOST_LISTED = 1000;
/** Up to here a draw is cheap, although it takes about l^2 steps. */
const LONGEST_DRAWN = 100;
/** A short number's variants up to this one are made in turn, so that none repeats. */
const ALL_DIFFERENT = 20;

export interface Variant {
  /** The usual rows, if there are no others. */
  rows: Digits[];
  variation: Variation;
}

/** Variant 1, 2, ... of the sum `usual`. It depends on nothing but n and g, so it is the same on every surface. */
export function variantOf(n: Digits, g: number, usual: Digits[], variant: number): Variant {
  const sums = fewSums(n, g);
  if (sums?.length) return fromList(sums, usual, variant);
  if (g === 2 && n[0] === 0) {
    // The usual sum is 1 and a sum for the odd number below.
    const one = digitsFrom([1], g);
    const { rows, variation } = variantOf(difference(n, one, g), g, usual.slice(0, -1), variant);
    const how = variation.how === "only" ? "not found" : variation.how;
    return { rows: [...rows, one], variation: { ...variation, how, isOfOddPart: true } };
  }

  const [how, rows] = makeVariant(n, g, usual, variant);
  return rows ? { rows, variation: { how } } : { rows: usual, variation: { how: "not found" } };
}

export function differs({ variation: { how } }: Variant): boolean {
  return how !== "only" && how !== "not found";
}

function fewSums(n: Digits, g: number): Digits[][] | undefined {
  if (!isCountable(n.length, g, WIDEST_COUNT)) return undefined;
  const sums: Digits[][] = [];
  for (const rows of listSums(n, g)) if (sums.push(rows) > MOST_LISTED) return undefined;
  return sums;
}

/** Shuffled, because neighbours in the list differ only at the centre. The usual sum comes round last. */
function fromList(sums: Digits[][], usual: Digits[], variant: number): Variant {
  const others = sums.filter((rows) => !isSameSum(rows, usual));
  if (others.length === 0) return { rows: usual, variation: { how: "only" } };
  const cycle = [...shuffled(others, seededRandom(0)), usual].slice(0, sums.length);
  return { rows: cycle[(variant - 1) % cycle.length], variation: { how: "listed", sums: sums.length } };
}

function makeVariant(n: Digits, g: number, usual: Digits[], variant: number): [Variation["how"], Digits[] | undefined] {
  const taken = [usual];
  const firstNew = (
    seed: number,
    attempts: number,
    make: (random: Random, attempt: number) => Digits[] | undefined,
  ): Digits[] | undefined => {
    const random = seededRandom(seed);
    for (let attempt = 0; attempt < attempts; attempt++) {
      const rows = make(random, attempt);
      if (rows && !taken.some((other) => isSameSum(rows, other))) return rows;
    }
    return undefined;
  };

  if (n.length > LONGEST_DRAWN) {
    return g < 5
      ? ["reordered", firstNew(variant, 3, (random) => reorderSearch(n, g, usual, random))]
      : ["set aside", firstNew(variant, 8, (random, attempt) => setAside(n, g, usual, random, attempt))];
  }
  const draw = (seed: number): Digits[] | undefined => firstNew(seed, 2000, (random) => drawOne(n, g, random));
  if (variant <= ALL_DIFFERENT) for (let earlier = 1; earlier < variant; earlier++) taken.push(draw(earlier) ?? usual);
  return ["drawn", draw(variant)];
}

function isSameSum(a: Digits[], b: Digits[]): boolean {
  return a.length === b.length && a.every((row, i) => largestFirst(row, b[i]) === 0);
}
