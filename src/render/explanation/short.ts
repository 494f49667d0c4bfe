// Explains a sum as a series of subtractions: subtract a palindrome, and see what is left.
import { type Digits, difference, isPalindrome, largestFirst, newDigits, setPair } from "../../core/digits.js";
import { counted } from "../../text.js";
import { type Board, type ExplanationStep, emptyBoard, fullBoard, LONGEST_SHOWN_WHOLE, type Run } from "./step.js";
import { numberName, paragraph } from "./words.js";

const isSame = (a: Digits, b: Digits): boolean => largestFirst(a, b) === 0;
const isAbove = (a: Digits, b: Digits): boolean => largestFirst(a, b) < 0;

/** The board on which the first `count` rows are complete and the others are empty. */
function boardWith({ n, rows, base }: Run, count: number): Board {
  if (count === rows.length) return { ...fullBoard(n, rows, base), view: "ends" };
  return { ...emptyBoard(n, rows), filled: rows.map(({ length }, row) => (row < count ? length : 0)) };
}

/**
 * Makes one step for each row. `describeChoice` says why a row was chosen. Its argument `rest` is what remains of n
 * before that row is subtracted.
 */
function subtractionSteps(
  run: Run,
  describeChoice: (row: Digits, rest: Digits, index: number) => string,
): ExplanationStep[] {
  let rest = run.n;
  return run.rows.map((row, index) => {
    const board = boardWith(run, index + 1);
    if (index === run.rows.length - 1) {
      const remark = row.length === 1 ? ", like every single digit" : "";
      return { text: `${numberName(run, row)} is a palindrome${remark}, so that is p${index + 1}.`, board };
    }
    const text = `${describeChoice(row, rest, index)} That is p${index + 1}, and it leaves ${subtraction(run, rest, row)}.`;
    rest = difference(rest, row, run.base);
    return { text, board };
  });
}

export function subtraction(run: Run, from: Digits, ...taken: Digits[]): string {
  const rest = taken.reduce((left, row) => difference(left, row, run.base), from);
  return `${[from, ...taken].map((each) => numberName(run, each)).join(" - ")} = ${numberName(run, rest)}`;
}

/** For a sum that a search found. There is no choice to explain, so the steps only show the result. */
export function checkingSteps(run: Run): ExplanationStep[] {
  if (run.n.length > LONGEST_SHOWN_WHOLE)
    return run.rows.map(({ length }, i) => ({
      text: `The palindrome p${i + 1} has ${counted(length, "digit")}.`,
      board: boardWith(run, i + 1),
    }));
  return subtractionSteps(run, (row, _, index) =>
    index === 0
      ? `To check the sum, we subtract its palindromes from n. The first is ${numberName(run, row)}.`
      : `The next is ${numberName(run, row)}.`,
  );
}

/** For a sum that comes from one of the paper's separate rules for exceptional numbers. */
export function ruleSteps(run: Run): ExplanationStep[] {
  return subtractionSteps(run, (row, _, index) => describeRule(run, row, index));
}

function describeRule(run: Run, row: Digits, index: number): string {
  const result = index === run.rows.length - 2 ? "a palindrome" : "a sum of two palindromes";
  return `For this case the method has a rule that picks ${numberName(run, row)}, because what is left is then ${result}.`;
}

/**
 * Explains a sum from the paper's lemmas for up to six digits. Most cases first try the palindrome from `firstGuess`,
 * and then take the largest palindrome that is not more than the rest of n.
 */
export function lemmaSteps(run: Run): ExplanationStep[] {
  const guess = firstGuess(run);
  const isGuessTaken = guess !== undefined && isSame(guess.row, run.rows[0]);
  const steps = subtractionSteps(run, (row, rest, index) => {
    if (index === 0 && isGuessTaken) return guess.text;
    const largest = largestPalindromeIn(rest, run.base);
    const opening = `The largest palindrome that is at most ${numberName(run, rest)} is ${numberName(run, largest)}`;
    if (isSame(row, largest)) return `${opening}.`;
    const left = difference(rest, largest, run.base);
    const isObstacle = index === run.rows.length - 2 && !isPalindrome(left);
    return paragraph(
      isObstacle && `${opening}, but that would leave ${numberName(run, left)}, which is not a palindrome.`,
      describeRule(run, row, index),
    );
  });
  // With six digits the method rarely uses the guess, so a failed guess is not worth mentioning.
  if (!guess || isGuessTaken || run.n.length === 6) return steps;

  const obstacle = isAbove(guess.row, run.n)
    ? "But that is more than n."
    : `But that would leave ${subtraction(run, run.n, guess.row)}, which is not a sum of two palindromes.`;
  return [{ text: `${guess.text} ${obstacle}`, board: boardWith(run, 0) }, ...steps];
}

/** The palindrome that the lemmas try first. Subtracting it leaves at most three digits. */
function firstGuess(run: Run): { row: Digits; text: string } | undefined {
  const { n, base } = run;
  if (n.length < 4) return undefined;
  const copied = n.length === 4 ? 1 : 2;
  const row = newDigits(n.length, base);
  for (let i = 0; i < copied; i++) setPair(row, i, n[n.length - 1 - i]);
  const how =
    copied === 1
      ? "the first digit of n at both ends and zeros between them"
      : `the first two digits of n, then ${n.length === 5 ? "a zero" : "two zeros"}, then those two digits reversed`;
  return {
    row,
    text: `We want only a small number to be left, so we try a palindrome with ${how}: ${numberName(run, row)}.`,
  };
}

function largestPalindromeIn(number: Digits, base: number): Digits {
  if (isPalindrome(number)) return number;
  const mirrored = (digits: Digits): Digits => digits.map((_, i) => digits[Math.max(i, digits.length - 1 - i)]);
  if (!isAbove(mirrored(number), number)) return mirrored(number);
  const oneInTheMiddle = newDigits((number.length >> 1) + 1, base).fill(1, -1);
  const lower = difference(number, oneInTheMiddle, base);
  return lower.length === number.length ? mirrored(lower) : newDigits(lower.length, base).fill(base - 1);
}
