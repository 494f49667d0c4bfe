// Puts into words the steps that a run recorded. Nothing here decides anything about the sum.
import type { Step } from "../core/decomposition.js";
import type { Digits } from "../core/digits.js";
import { LAST_LETTER_BASE } from "../limits.js";
import { counted, listed, withCommas } from "../text.js";
import { changesTo } from "./changes.js";
import { spell, spellDigit } from "./spelling.js";
import { EVEN_BINARY, tellVariation } from "./variation.js";
import { drawWorkingTable } from "./working-table.js";

type StepOf<Kind> = Step & { kind: Kind };

/** What the steps so far have established. */
interface Story {
  base: number;
  /** The number being worked on, and its name: n, or n' within Algorithm V. */
  digits: Digits;
  name: string;
  type?: StepOf<"type">;
  temporary?: StepOf<"temporary">;
}

export function explain(n: Digits, base: number, steps: readonly Step[]): string[] {
  const story: Story = { base, digits: n, name: "n" };
  return [`n has ${counted(n.length, "digit")} in base g = ${base}.`, ...steps.flatMap((step) => tell(step, story))];
}

function tell(step: Step, story: Story): string[] {
  switch (step.kind) {
    case "type":
      if (JSON.stringify(step) === JSON.stringify(story.type))
        return [`n' is of type ${step.label} too, and starts alike.`];
      story.type = step;
      return tellType(step, story);
    case "special":
      return tellSpecial(step, story);
    case "temporary":
      story.temporary = step;
      return tellTemporary(step, story);
    case "adjustment":
      return tellAdjustment(step, story);
    case "restore":
      return [
        `Last, ${step.k} is added to each of the two middle digits of p1. That puts back what was taken from n, and p1 is still a palindrome.`,
      ];
    case "lemma":
      return tellLemma(step, story);
    case "even":
      return [EVEN_BINARY];
    case "search":
      return tellSearch(step);
    case "fewest":
      return tellFewest(step, story);
    case "variant":
      return tellVariation(step);
  }
}

function because(condition: string): string {
  return `because ${condition}.${condition.includes("D(") ? " D(a) is a modulo g." : ""}`;
}

function tellType({ label, condition, lengths, firstDigits }: StepOf<"type">, { base, digits, name }: Story): string[] {
  const l = digits.length;
  const [first, second, third, last] = [l - 1, l - 2, l - 3, 0].map((i) => digits[i]);
  const starts = firstDigits.map((digit) => spellDigit(digit, base));
  return [
    `The digits of ${name} that decide its type: first = ${first}, second = ${second}, third = ${third}, last = ${last}.`,
    `${name} takes type ${label}, ${because(condition)}`,
    `So the palindromes have ${listed(lengths.map(withCommas))} digits, and begin and end with ${listed(starts)}.`,
  ];
}

function tellSpecial({ m, k, reduced }: StepOf<"special">, story: Story): string[] {
  const { base, digits } = story;
  const middle = (row: Digits): string => listed([m, m - 1].map((i) => spellDigit(row[i], base)));
  Object.assign(story, { digits: reduced, name: "n'" });
  const value = reduced.length <= 24 && base <= LAST_LETTER_BASE ? ` = ${spell([reduced], base)[0]}` : "";
  return [
    `n is special: p1 has an even number of digits, and the two digits of n above its middle, ${middle(digits)}, include a zero.`,
    `Algorithm V sets aside ${k === 2 ? "2s" : "s"}, where s = g^${m} + g^${m - 1}, and works on n' = n - ${k === 2 ? "2s" : "s"}${value}. Its digits there are ${middle(reduced)}.`,
  ];
}

/** The one column that the sweep may leave wrong. */
function meetingColumn({ algorithm, m }: StepOf<"temporary">): number {
  return algorithm === "IV" ? m - 1 : m;
}

function tellTemporary(step: StepOf<"temporary">, { base, name }: Story): string[] {
  const { algorithm, target, rows, carry } = step;
  const centre = meetingColumn(step);
  const column = rows.map((row) => (centre < row.length ? row[centre] : 0));
  const sum = column.reduce((total, digit) => total + digit, carry);
  const verdict = sum % base === target[centre] ? "as it should" : `where ${name} has ${target[centre]}`;
  return [
    `Algorithm ${algorithm} fills the rows x, y and z from both ends inward. This is its temporary table; c is the carry into each column.`,
    ...drawWorkingTable({ label: name, target, rows, base, centre, marks: [centre] }),
    `The two sides meet in the marked column. There ${column.join(" + ")} + carry ${carry} = ${sum}, which leaves the digit ${sum % base}, ${verdict}.`,
  ];
}

function tellAdjustment({ label, rows }: StepOf<"adjustment">, { base, name, temporary }: Story): string[] {
  if (!temporary) throw new Error("An adjustment came before its table");
  const changes = changesTo(temporary, rows);
  if (changes.length === 0) return [`Adjustment ${label} changes nothing: the temporary table is right already.`];
  const parts = rows.flatMap((_, row) => {
    const own = changes.filter((change) => change.row === row);
    const [before, after] = (["before", "after"] as const).map((side) =>
      own.map((change) => spellDigit(change[side], base)).join(" "),
    );
    return own.length > 0 ? [`${before} becomes ${after} in ${"xyz"[row]}`] : [];
  });
  const marks = changes.map(({ column }) => column);
  return [
    `Adjustment ${label} changes the centre and keeps each row a palindrome: ${parts.join("; ")}.`,
    ...drawWorkingTable({ label: name, target: temporary.target, rows, base, centre: meetingColumn(temporary), marks }),
  ];
}

function tellLemma({ label, condition }: StepOf<"lemma">, { digits, temporary }: Story): string[] {
  if (digits.length === 1) return ["A single digit is a palindrome already."];
  const lemma = `Lemma 4.${digits.length}`;
  if (temporary) return [`No adjustment fits, so ${lemma} gives a table of its own (case ${label}): ${condition}.`];
  const named = Array.from(digits, (digit, i) => `d${i} = ${digit}`).reverse();
  return [
    `Below seven digits the paper uses a lemma for each length. The digits are ${named.join(", ")}.`,
    `${lemma}, case ${label}, gives the rows, ${because(condition)}`,
  ];
}

function tellSearch({ lengths, lengthsTried, deadEnds }: StepOf<"search">): string[] {
  if (lengths.length === 1)
    return ["The paper starts at base 5, so this is a search. It found that one palindrome is enough."];
  return [
    "The paper starts at base 5, so this is a search. It fixes the lengths, fills the columns from both ends inward, and backs out of dead ends.",
    `It tried ${counted(lengthsTried, "set")} of lengths, and succeeded with ${listed(lengths.map(withCommas))} digits after ${counted(deadEnds, "dead end")}.`,
  ];
}

function tellFewest({ usual, fewest }: StepOf<"fewest">, { base }: Story): string[] {
  const instead = fewest < usual ? ` The usual method gives ${usual}.` : "";
  if (fewest === 1) return [`n is a palindrome itself, so one is the fewest.${instead}`];
  if (fewest === 2) {
    const how =
      fewest < usual
        ? " A search tried each pair of lengths; with the lengths fixed, the carries give the digits."
        : "";
    return [`n is not a palindrome, so two is the fewest.${how}${instead}`];
  }
  const parity = base === 2 && fewest === 4 ? " Three odd palindromes cannot make an even number." : "";
  return [
    `n is not a palindrome, and a search of every pair of lengths found no sum of two.${parity} So fewer than ${fewest} is impossible.`,
  ];
}
