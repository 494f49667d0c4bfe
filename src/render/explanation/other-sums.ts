// Explains how a sum other than the usual one was found, or why the usual sum is still the answer.
import type { Constraints } from "../../core/constraints.js";
import type { Step, StepOf, Variation } from "../../core/decomposition.js";
import { counted } from "../../text.js";
import { describeConstraints } from "../constraints.js";
import { EVEN_BINARY } from "./search.js";
import type { Run } from "./step.js";
import { paragraph } from "./words.js";

const SHUFFLED = "It shuffled that list, and the variant number says which sum to take from it.";
const REPEATABLE = "The same variant number always gives the same random choices.";

/** Returns no text for a step that belongs to the usual sum. */
export function describeOtherSum(step: Step, { base, constraints }: Run): string[] {
  if (step.kind === "fewest") return [describeFewest(step, base)];
  if (step.kind === "variant") return describeVariation(step, constraints);
  if (step.kind !== "constrained") return [];
  return [
    `You asked for ${describeConstraints(constraints)}. The usual method does not give that for n, so the computer searched for a sum that does.`,
  ];
}

function describeFewest({ usual, fewest }: StepOf<"fewest">, base: number): string {
  const isShorter = fewest < usual;
  const instead = isShorter && `Without "fewest", you would get ${usual} palindromes.`;
  if (fewest === 1) return paragraph("n is itself a palindrome, so one palindrome is enough.", instead);
  if (fewest === 2)
    return paragraph(
      "n is not a palindrome, so we need at least two palindromes.",
      instead,
      isShorter && "To find a sum of two, the computer tried the possible lengths of p1 and p2 one after another.",
    );
  return paragraph(
    "n is not a palindrome, and a check of every possible pair of lengths shows that no two palindromes add up to n.",
    base === 2 && fewest === 4 && "Three do not work either, because three odd numbers cannot add up to an even one.",
    `So we need at least ${fewest} palindromes.`,
  );
}

function describeVariation({ how, sums = 0, isOfOddPart }: Variation, constraints: Constraints): string[] {
  const n = isOfOddPart ? "n - 1" : "n";
  const kind = `a sum of ${describeConstraints(constraints)}${isOfOddPart && constraints.distinct ? " other than 1" : ""}`;
  const descriptions: Record<Variation["how"], string> = {
    listed: `The computer listed every way to write ${n} as ${kind}, and found ${counted(sums, "sum")}. ${SHUFFLED}`,
    "listed in part": `The computer listed the first ${counted(sums, "way")} to write ${n} as ${kind}. ${SHUFFLED}`,
    "random palindrome": `The computer picked a palindrome at random and subtracted it from ${n}. It then searched for two palindromes that add up to what was left. ${REPEATABLE}`,
    "set aside": `The computer picked a palindrome at random and subtracted it from ${n}. The usual method split what was left into three palindromes. The longest of those has almost only 0s and 1s, so the random palindrome could be added to it without any carry, and the result is still a palindrome.`,
    reordered: `The computer filled the columns of ${n} from both ends by trial and error, and tried the digits in a random order. ${REPEATABLE}`,
    only: "You asked for another sum. The computer checked every possibility, and there is no other.",
    "not found":
      "You asked for another sum. The computer searched for one and found none, but it did not check every possibility.",
  };
  return isOfOddPart && how !== "not found" ? [EVEN_BINARY, descriptions[how]] : [descriptions[how]];
}
