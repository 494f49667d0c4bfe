import type { Variation } from "../core/decomposition.js";
import { counted } from "../text.js";

export const EVEN_BINARY =
  "Every binary palindrome is odd and n is even, so one summand is 1, and the others make n - 1.";

/** The explanation of a variant. */
export function tellVariation({ how, sums = 0, isOfOddPart }: Variation): string[] {
  const n = isOfOddPart ? "n - 1" : "n";
  const accounts: Record<Variation["how"], string> = {
    listed: `A search listed every way to write ${n} as at most three palindromes, and found ${counted(sums, "sum")}. The variants run through them in a shuffled order.`,
    drawn: `One palindrome was drawn at random, with the variant's number as the seed. A search then found two more that make up the rest of ${n}.`,
    "set aside": `A palindrome was drawn at random, with the variant's number as the seed, and set aside. The paper's algorithm wrote the rest of ${n} as three palindromes. Its p1 is nearly all 0s and 1s, so what was set aside could be added to it with no carry.`,
    reordered: `A search filled the columns of ${n} from both ends inward, trying its digits in an order that was shuffled with the variant's number as the seed.`,
    only: "A variant was asked for, but a search of every sum found no other.",
    "not found":
      "A variant was asked for, but a few searches in other orders found no other sum. There may still be one.",
  };
  return isOfOddPart && how !== "not found" ? [EVEN_BINARY, accounts[how]] : [accounts[how]];
}
