// Turns the record of how a sum was found into steps that a person can follow by hand. It never changes the sum.
import { isPalindrome } from "../../core/digits.js";
import { LAST_LETTER_BASE } from "../../limits.js";
import { counted, listed } from "../../text.js";
import { formatDigits } from "../number-text.js";
import { CREDIT, describePrefix, lemmaLabels } from "../origin.js";
import { describeOtherSum } from "./other-sums.js";
import { paperSteps } from "./paper.js";
import { searchSteps } from "./search.js";
import { checkingSteps, lemmaSteps } from "./short.js";
import { hasTwoFiveDigitRows, sixDigitSteps } from "./six-digits.js";
import { type ExplanationStep, emptyBoard, LONGEST_SHOWN_WHOLE, type Run, recorded, stepsOn } from "./step.js";
import { detail, paragraph } from "./words.js";

/**
 * A round gives each row one more digit at both ends. The text describes every round if there are at most this many,
 * which is true for numbers of up to ten digits.
 */
const MOST_ROUNDS_IN_TEXT = 3;
const ROUNDS_AS_EXAMPLES = 2;
const REPEAT = "We continue like this until the two sides meet in the middle.";

export function stepsOf(run: Run): ExplanationStep[] {
  const remarks = run.record.flatMap((step) => describeOtherSum(step, run));
  const usual = usualSteps(run);
  const rows = usual ? (recorded(run, "temporary")?.rows ?? run.rows) : run.rows;
  const board = emptyBoard(run.n, rows);
  const opening = stepsOn({ board }, ...introduce(run, rows.length, usual));
  if (!usual) return [...opening, ...stepsOn({ board }, ...remarks), ...checkingSteps(run)];
  return [...opening, ...usual, ...stepsOn({ board: usual[usual.length - 1].board }, ...remarks)];
}

/** The explanation as lines of text. `mostRounds` limits how many of the repeated rounds are written out. */
export function explain(run: Run, mostRounds?: number): string[] {
  const steps = stepsOf(run);
  const isShort = steps.every(({ round = 0 }) => round <= MOST_ROUNDS_IN_TEXT);
  const rounds = mostRounds ?? (isShort ? MOST_ROUNDS_IN_TEXT : ROUNDS_AS_EXAMPLES);
  const isIncluded = ({ round = 0 }: ExplanationStep): boolean => round <= rounds;
  const lines = steps.flatMap((step, i) => {
    if (isIncluded(step)) return [...(step.drawing ?? []), step.text];
    return isIncluded(steps[i - 1]) ? REPEAT : [];
  });
  const labels = paperLabels(run);
  return labels.length > 0 ? [...lines, `${CREDIT}${detail(run, `: ${labels.join(", ")}`)}.`] : lines;
}

/** Returns nothing if the answer is not the usual sum. */
function usualSteps(run: Run): ExplanationStep[] | undefined {
  const [table, search] = [recorded(run, "temporary"), recorded(run, "search")];
  if (table) return paperSteps(run, table);
  if (search) return searchSteps(run, search);
  if (!recorded(run, "lemma")) return undefined;
  return hasTwoFiveDigitRows(run) ? sixDigitSteps(run) : lemmaSteps(run);
}

/** The opening paragraphs, which describe n and the general approach. */
function introduce(run: Run, rowCount: number, usual: ExplanationStep[] | undefined): (string | false)[] {
  const { n, base, rows } = run;
  const isByColumns = usual?.some(({ highlighted }) => highlighted) ?? false;
  const names = listed(Array.from({ length: rowCount }, (_, i) => `p${i + 1}`));
  const inBase = base === 10 ? "" : ` in base ${base}`;
  const written =
    inBase && n.length <= LONGEST_SHOWN_WHOLE ? `, and${inBase} it is written ${formatDigits([n], base)[0]}` : "";
  const isSplit = usual !== undefined && rows.length > 1;
  const opening = paragraph(
    // Scripts find the start of the explanation by the words "n has".
    `n has ${counted(n.length, "digit")}${inBase}${detail(run, ` (n is your number${written})`)}.`,
    isSplit &&
      isPalindrome(n) &&
      `It is itself a palindrome${inBase}, but we will still write it as a sum of smaller ones.`,
    isByColumns &&
      `We write the palindromes ${names} as the rows of an addition, from both ends${detail(run, " towards the middle")}.`,
    isSplit && !isByColumns && `We subtract the palindromes ${names} from n one at a time, so that nothing is left.`,
  );
  const rules = paragraph(
    `${run.isBrief ? "Each" : "A palindrome reads the same backwards, so each"} digit goes in twice, once in each half of its row.`,
    detail(run, "The total of each column must end in the digit that n has there."),
    "Column 1 is on the left.",
  );
  return [opening, isByColumns && rules, base !== 10 && describeNotation(run, isByColumns)];
}

function describeNotation(run: Run, isByColumns: boolean): string {
  const { n, base } = run;
  const hasWholeNumbers = n.length <= LONGEST_SHOWN_WHOLE && (!isByColumns || base >= 5);
  return paragraph(
    isByColumns &&
      `We write the totals as ordinary numbers, but in base ${base} we carry 1 when a total reaches ${base}, and 2 when it reaches ${2 * base}.`,
    base > 10 && base <= LAST_LETTER_BASE && detail(run, "Letters are the digits after 9, so A means 10."),
    base > LAST_LETTER_BASE && detail(run, `Each digit is a number from 0 to ${base - 1}.`),
    hasWholeNumbers && detail(run, describePrefix(base)),
  );
}

function paperLabels(run: Run): string[] {
  const [lemma, table, adjustment] = [recorded(run, "lemma"), recorded(run, "temporary"), recorded(run, "adjustment")];
  // Algorithm V subtracts an amount from n, so it records two types: first that of n, and then that of the rest.
  const type = run.record.find((step) => step.kind === "type");
  return [
    run.n.length < 7 && (lemma ?? table) ? lemmaLabels(lemma?.label ?? String(run.n.length)) : [],
    type ? `type ${type.label}` : [],
    table ? `Algorithm ${recorded(run, "special") ? "V" : table.algorithm}` : [],
    adjustment ? `adjustment ${adjustment.label}` : [],
  ].flat();
}
