// The sentences beside a table. They say how the sum was found, and give the results of options such as `fewest` and
// `count`.

import type { Controls } from "../controls.js";
import { isPalindrome } from "../core/digits.js";
import { MAX_VARIANT } from "../limits.js";
import type { Solution } from "../solution.js";
import { withCommas } from "../text.js";
import { describeConstraints } from "./constraints.js";
import { describeCount } from "./count.js";

const ARXIV = "arXiv:1602.06208";
export const CREDIT = `The method is by Cilleruelo, Luca and Baxter (${ARXIV})`;

/** `labels` are those under which a reader can look this case up in the paper. */
function citePaper(labels: string[]): string[] {
  return [`Method: ${labels.join(", ")} (${ARXIV}).`];
}

/** Turns a label such as `4.iii.b`, which starts with the number of digits, into the paper's own labels. */
export function lemmaLabels(label: string): string[] {
  const [digits, ...rest] = label.split(".");
  return digits === "1" ? [] : [`Lemma 4.${digits}`, ...(rest.length > 0 ? [`part ${rest.join(".")}`] : [])];
}

/** Explains how the sum is written, if it is not in base 10. */
export function describeNotation({ answer: { base, n } }: Solution): string[] {
  if (base === 10) return [];
  const colons = n.includes(":") ? ", and colons separate the digits" : "";
  return [`The prefix ${base}# means base ${base}${colons}.`];
}

export function describePrefix(base: number): string {
  return `The prefix ${base}# means that a number is written in base ${base}.`;
}

export function describeOrigin(solution: Solution): string[] {
  return [...describeMethod(solution), ...describeIfPalindrome(solution), ...describeExtras(solution)];
}

export function describeIfPalindrome({ digits, answer: { fewest } }: Solution): string[] {
  return isPalindrome(digits) && !fewest ? ["The number is itself a palindrome."] : [];
}

/** For an interface that also shows the explanation. It leaves out what the explanation already says. */
export function describeBesideExplanation(solution: Solution): string[] {
  return solution.answer.explanation ? describeExtras(solution) : describeOrigin(solution);
}

function describeMethod({ answer }: Solution): string[] {
  const { method, base, variant, terms, distinct, palindromes } = answer;
  if (variant || palindromes.length === 1) return [];
  if (method.type)
    return citePaper([`type ${method.type}`, `Algorithm ${method.algorithm}`, `adjustment ${method.adjustment}`]);
  if (method.case) return citePaper(lemmaLabels(method.case));
  if (terms || distinct) return [`This sum of ${describeConstraints(answer)} was found by a search.`];
  return [
    base < 5
      ? "This sum was found by a search, because the usual method needs base 5 or higher."
      : "This sum was found by a search, because the usual method gives more palindromes.",
  ];
}

export function describeExtras(solution: Solution): string[] {
  return [...describeCount(solution.answer), ...describeFewest(solution), ...describeVariant(solution)];
}

function describeFewest({ answer: { fewest, palindromes } }: Solution): string[] {
  if (!fewest) return [];
  return palindromes.length === 1
    ? ["The number is itself a palindrome, so one palindrome is enough."]
    : [`It is impossible to write the number with fewer than ${palindromes.length} palindromes.`];
}

function describeVariant({ answer: { variant = 0 }, variation }: Solution): string[] {
  if (!variation) return [];
  if (variation.how === "only") return ["There is no other sum, so this is the usual one."];
  if (variation.how === "not found") return ["No other sum was found, so this is the usual one."];
  const { sums = 0 } = variation;
  const cycle =
    sums > 1 && variant >= sums - 1 ? ` After ${withCommas(sums)} different sums, the same ones are repeated.` : "";
  return [`This is alternative sum number ${variant}.${cycle}`];
}

/** For an interface that has no button for another sum. `controls` says how an option is set there. */
export function describeNextVariant({ answer: { variant } }: Solution, controls: Controls): string[] {
  return variant ? [`For the next one, ${controls.set("variant", (variant % MAX_VARIANT) + 1)}.`] : [];
}
