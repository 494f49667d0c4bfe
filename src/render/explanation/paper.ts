// Explains the paper's general algorithm: setting an amount aside, filling the rows, and correcting the middle.
import type { StepOf } from "../../core/decomposition.js";
import { type Digits, difference, digitsFrom, largestFirst, newDigits } from "../../core/digits.js";
import { changesTo } from "../changes.js";
import { ruleSteps } from "./short.js";
import {
  type Board,
  type ExplanationStep,
  emptyBoard,
  fullBoard,
  LONGEST_SHOWN_WHOLE,
  type Run,
  recorded,
  stepsOn,
} from "./step.js";
import { meetingColumn, sweepSteps } from "./sweep.js";
import { drawMiddle } from "./text-table.js";
import { columnName, detail, digitName, digitsOf, numberName, paragraph } from "./words.js";

const NO_CORRECTION =
  "Column 4 has only zeros, so a correction would have nothing to borrow from. The method has a separate rule for such numbers, so we start again.";

export function paperSteps(run: Run, table: StepOf<"temporary">): ExplanationStep[] {
  const [special, adjustment] = [recorded(run, "special"), recorded(run, "adjustment")];
  const steps = [...(special ? settingAside(run, special, table) : []), ...sweepSteps(run, table)];
  steps.push(meeting(run, table, steps[steps.length - 1].board));
  const { board } = steps[steps.length - 1];
  if (!adjustment) return [...steps, { text: NO_CORRECTION, board: emptyBoard(run.n, run.rows) }, ...ruleSteps(run)];
  steps.push(...correction(run, table, board, adjustment.rows));
  return special ? [...steps, addingBack(run, special, adjustment.rows[0])] : steps;
}

/** The closing sentence, if the rows now add up to n and nothing is still set aside. */
function finished(run: Run, target: Digits): string {
  return target === run.n ? detail(run, "Now the rows add up to n.") : "";
}

function settingAside(run: Run, special: StepOf<"special">, { rows }: StepOf<"temporary">): ExplanationStep[] {
  const { m, reduced } = special;
  const on = (target: Digits): Omit<ExplanationStep, "text"> => ({
    board: { ...emptyBoard(target, rows), view: "middle" },
    highlighted: [m, m - 1],
  });
  const [reason, amount, rest] = describeSettingAside(run, special);
  return [...stepsOn(on(run.n), reason, amount), ...stepsOn(on(reduced), rest)];
}

function describeSettingAside(run: Run, { m, k, reduced }: StepOf<"special">): string[] {
  const { n, base } = run;
  const columns = `columns ${columnName(run, m)} and ${columnName(run, m - 1)}`;
  const zero = `n has a 0 in column ${columnName(run, n[m] === 0 ? m : m - 1)}`;
  const isShort = n.length <= LONGEST_SHOWN_WHOLE;
  const amount = isShort
    ? numberName(run, digitsFrom([...Array(m - 1).fill(0), k, k], base))
    : `a number that has ${k} in both of these columns and 0 in the others`;
  const remainder = isShort
    ? `${numberName(run, n)} - ${amount} = ${numberName(run, reduced)}`
    : `it has ${digitsOf(run, reduced, m, m - 1)} in these columns`;
  const reason = `The middle of p1 will be in ${columns}. Later we may have to fix the middle digits by borrowing from these columns, but ${zero}, and we cannot borrow from a 0.`;
  const choice = paragraph(
    `So we set aside ${amount}${detail(run, ": we subtract it from n now, which removes that 0, and we add it to p1 when we finish")}.`,
    detail(
      run,
      `This amount has a ${k} in each of the two middle columns, so p1 will still be a palindrome afterwards.`,
    ),
    k === 2 && detail(run, "A 1 in each column would not be enough, because it would leave a 0 again."),
  );
  const rest = `We give the name n' to what is left: ${remainder}.`;
  return [reason, choice, paragraph(rest, detail(run, "We first find three palindromes that add up to n'."))];
}

/** The total of the column where the two sides meet, minus the total that this column should have. */
function excessOf(table: StepOf<"temporary">): number {
  return table.rows[0][meetingColumn(table)] + table.carry - 1;
}

function meeting(run: Run, table: StepOf<"temporary">, before: Board): ExplanationStep {
  const [column, excess] = [meetingColumn(table), excessOf(table)];
  const digits = table.rows.flatMap((row) => (column < row.length ? row[column] : []));
  const terms = table.carry > 0 ? [...digits, table.carry] : digits;
  const total = terms.reduce((sum, term) => sum + term);
  const source = table.carry > 0 ? ` and the carry${detail(run, ` from column ${columnName(run, column - 1)}`)}` : "";
  const ending = `ends in ${digitName(run, table.target[column])}`;
  const verdict =
    excess === 0
      ? `That ${ending}, as it should, so no correction is needed.`
      : `The total should be ${total - excess}${total - excess >= run.base ? detail(run, `, to end in ${digitName(run, table.target[column])} and give the carry that we have already used`) : ""}, so it is ${Math.abs(excess)} too ${excess < 0 ? "small" : "large"}.`;
  const board: Board = { ...before, view: "middle" };
  return {
    text: paragraph(
      `Our work from the left and from the right meets in column ${columnName(run, column)}${detail(run, ", so we now add up that column again with its real digits")}.`,
      `Its digits${source} give ${terms.join(" + ")} = ${total}.`,
      verdict,
    ),
    board,
    highlighted: [column],
    drawing: drawMiddle(
      run,
      board,
      column,
      excess === 0
        ? "Now that every row is full"
        : `${detail(run, "Every row is now full, but one column is still wrong. ")}Before the correction`,
    ),
  };
}

function correction(run: Run, table: StepOf<"temporary">, board: Board, rows: Digits[]): ExplanationStep[] {
  const changes = changesTo(table, rows);
  if (changes.length === 0) return stepsOn({ board }, finished(run, table.target));
  const showsAmounts = !run.isBrief && run.n.length <= LONGEST_SHOWN_WHOLE;
  const sentences = rows.flatMap((after, row) => {
    const columns = changes.filter((change) => change.row === row).map(({ column }) => column);
    if (columns.length === 0) return [];
    const before = table.rows[row];
    const middleOf = (digits: Digits): string => digitsOf(run, digits, Math.max(...columns), Math.min(...columns));
    const amount = showsAmounts ? `, which ${describeChange(run, before, after)}` : "";
    return `In p${row + 1}, ${middleOf(before)} becomes ${middleOf(after)}${amount}.`;
  });

  const [column, excess] = [meetingColumn(table), excessOf(table)];
  const total = (): string => numberName(run, newDigits(column + 1, run.base).fill(Math.abs(excess), column));
  const all = [
    `A rule corrects this in the middle digits${detail(run, ", and changes mirrored digits together so that each row stays a palindrome")}.`,
    ...sentences,
    showsAmounts && sentences.length > 1 && `In total this ${excess < 0 ? "adds" : "subtracts"} ${total()}.`,
    detail(
      run,
      `The effect is to ${excess < 0 ? "increase" : "decrease"} the total of column ${columnName(run, column)} by ${Math.abs(excess)}, as we wanted.`,
    ),
    finished(run, table.target),
  ].filter(Boolean);
  const corrected = { board: fullBoard(table.target, rows, run.base), highlighted: [column] };
  return stepsOn(corrected, ...[0, 3, 6].map((start) => paragraph(...all.slice(start, start + 3))));
}

function describeChange(run: Run, before: Digits, after: Digits): string {
  const hasGrown = largestFirst(after, before) < 0;
  const amount = hasGrown ? difference(after, before, run.base) : difference(before, after, run.base);
  return `${hasGrown ? "adds" : "subtracts"} ${numberName(run, amount)}`;
}

function addingBack(run: Run, { m }: StepOf<"special">, p1Before: Digits): ExplanationStep {
  const [before, after] = [p1Before, run.rows[0]].map((p1) => digitsOf(run, p1, m, m - 1));
  return {
    text: paragraph(
      `Finally, we add back what we set aside. In the middle of p1, ${before} becomes ${after}.`,
      finished(run, run.n),
    ),
    board: fullBoard(run.n, run.rows, run.base),
    highlighted: [m, m - 1],
  };
}
