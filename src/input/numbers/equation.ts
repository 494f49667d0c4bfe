// Parses an equation such as `2026 = 1991 + 33 + 2`, and computes nothing.
import { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { normalise } from "./characters.js";
import type { Expression } from "./expression.js";
import { parseNumber } from "./number.js";

export interface Equation {
  n: Expression;
  terms: Expression[];
}

const EXAMPLE = 'Write a number and its sum, as in "2026 = 1991 + 33 + 2".';

export function parseEquation(text: string, from: number | undefined): Equation {
  const refuse = (cause: string): PalindromeError => new PalindromeError("INVALID_NUMBER", `${cause} ${EXAMPLE}`);
  const sides = normalise(text)
    .split("=", 3)
    .map((side) => side.trim());
  if (sides.length === 1) throw refuse(`${quote(text.trim())} has no equals sign.`);
  if (sides.length > 2) throw refuse("There is more than one equals sign.");
  if (sides.includes("")) throw refuse(`There is nothing ${sides[0] ? "after" : "before"} the equals sign.`);
  // The parser would take such a plus for the sign of the next number.
  if (sides.some((side) => /^\+|\+ ?\+/.test(side))) throw refuse('A number is missing before a "+".');

  const [left, right] = sides.map((side) => parseNumber(side, from));
  const [n, sum] = outerSigns(left).includes("+") ? [right, left] : [left, right];
  if (outerSigns(n).includes("+")) throw refuse("Both sides of the equals sign are sums.");
  const signs = outerSigns(sum);
  if (signs.includes("-")) throw refuse("The palindromes must be added, but this sum has a minus sign.");
  return { n, terms: termsOf(sum, signs.length) };
}

/** The plus and minus signs that are not inside brackets. */
function outerSigns({ tokens }: Expression): string[] {
  let depth = 0;
  return tokens.flatMap((token) => {
    depth += Number(token === "(") - Number(token === ")");
    return depth === 0 && (token === "+" || token === "-") ? token : [];
  });
}

/** A program is in postfix order, so `a + b + c` is `a b + c +`. This takes the terms off its end, one at a time. */
function termsOf({ program }: Expression, additions: number): Expression[] {
  const operandsOf = (item: Expression["program"][number]): number =>
    typeof item !== "string" ? 0 : item === "!" || item === "negate" ? 1 : 2;
  const terms: Expression["program"][] = [];
  let end = program.length;
  while (terms.length < additions) {
    let start = --end;
    for (let missing = 1; missing > 0; ) missing += operandsOf(program[--start]) - 1;
    terms.push(program.slice(start, end));
    end = start;
  }
  return [...terms, program.slice(0, end)].reverse().map((term) => ({ program: term, tokens: term }));
}
