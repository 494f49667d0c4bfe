// The lines under a table: where the sum came from, and whatever else was asked about it.
import type { Solution } from "../solution.js";
import { counted, withCommas } from "../text.js";

export function describeOrigin(solution: Solution): string[] {
  return [...describeMethod(solution), ...describeExtras(solution)];
}

function describeMethod({ answer: { method, base, variant } }: Solution): string[] {
  if (variant) return [];
  if (method.type)
    return [`From the paper: type ${method.type}, Algorithm ${method.algorithm}, adjustment ${method.adjustment}.`];
  if (method.case) return [`From the paper: small numbers, case ${method.case}.`];
  return [base < 5 ? "Found by search: the paper starts at base 5." : "Found by search: the paper's sum is longer."];
}

export function describeExtras(solution: Solution): string[] {
  const { fewest, palindromes, count } = solution.answer;
  return [
    ...(fewest ? [`Fewer than ${counted(palindromes.length, "palindrome")} is impossible.`] : []),
    ...describeVariant(solution),
    ...(count === undefined ? [] : [describeCount(count)]),
  ];
}

function describeVariant({ answer: { variant }, variation }: Solution): string[] {
  if (!variation) return [];
  if (variation.how === "only") return ["There is no other sum, so this is the usual one."];
  if (variation.how === "not found") return ["No other sum was found, so this is the usual one."];
  const cycle = variation.sums && variation.sums > 1 ? ` They start again after ${withCommas(variation.sums)}.` : "";
  return [`Variant ${variant}, found by search.${cycle}`];
}

function describeCount(count: string): string {
  const ways = count === "1" ? "is 1 way" : `are ${withCommas(count)} ways`;
  return `There ${ways} to write it as a sum of at most three palindromes.`;
}
