// Explains a sum in bases 2 to 4. The steps show only the choices that the search kept.
import type { StepOf } from "../../core/decomposition.js";
import { difference } from "../../core/digits.js";
import { counted, listed, withCommas } from "../../text.js";
import { checkingSteps } from "./short.js";
import {
  type Board,
  type ExplanationStep,
  emptyBoard,
  fullBoard,
  LONGEST_SHOWN_WHOLE,
  ROUNDS_PLAYED,
  type Run,
  recorded,
  stepsOn,
} from "./step.js";
import { columnName, columnSum, digitsOf, paragraph } from "./words.js";

export const EVEN_BINARY =
  "In base 2 every palindrome starts and ends with 1, so it is odd. Because n is even, we use 1 as the last palindrome, and the others must add up to n - 1.";

export function searchSteps(run: Run, search: StepOf<"search">): ExplanationStep[] {
  const isEven = recorded(run, "even") !== undefined;
  if (search.lengths.length === 1) {
    const even = isEven ? [{ text: EVEN_BINARY, board: emptyBoard(run.n, run.rows) }] : [];
    return [...even, ...checkingSteps(run)];
  }
  if (!isEven) return columnSteps(run, fullBoard(run.n, run.rows, run.base), search);

  const [rows, one] = [run.rows.slice(0, -1), run.rows[run.rows.length - 1]];
  const odd = difference(run.n, one, run.base);
  return [
    { text: `${EVEN_BINARY} We call that number n'.`, board: emptyBoard(odd, rows), highlighted: [0] },
    ...columnSteps(run, fullBoard(odd, rows, run.base), search),
    {
      text: `Finally, we add the 1 as p${run.rows.length}. Now the rows add up to n.`,
      board: { ...fullBoard(run.n, run.rows, run.base), view: "ends" },
      highlighted: [0],
    },
  ];
}

function columnSteps(run: Run, full: Board, { lengths, lengthsTried, deadEnds }: StepOf<"search">): ExplanationStep[] {
  const { target, rows } = full;
  const boardWith = (depth: number): Board => ({
    ...full,
    filled: rows.map(() => depth),
    carryInto: (column) => (column <= depth ? full.carryInto(column) : 0),
    view: "ends",
  });
  const plan = [
    paragraph(
      "In bases 2, 3 and 4 we have no fixed rules for the digits, so the computer uses trial and error.",
      "It first guesses how long each row is.",
      "It then starts at the last column and moves left, picking digits that give each column a correct total.",
    ),
    paragraph(
      "Each digit that it picks is also copied to the left half of its row.",
      "If the columns on the left can then no longer match n, it goes back and picks again.",
    ),
    paragraph(
      lengthsTried > 1 && `It needed ${lengthsTried} guesses for the lengths.`,
      `It succeeded with rows of ${listed(lengths.map(withCommas))} digits${deadEnds > 0 ? `, after going back ${counted(deadEnds, "time")}` : ""}.`,
      "We show only the choices that worked.",
    ),
  ];
  const steps = stepsOn({ board: boardWith(0) }, ...plan);

  const depth = rows[rows.length - 1].length >> 1;
  const played = run.n.length > LONGEST_SHOWN_WHOLE ? Math.min(depth, ROUNDS_PLAYED + 1) : depth;
  for (let column = 0; column < played; column++) {
    const carry = full.carryInto(column);
    const picks = listed(rows.map((row, i) => `${row[column]} for p${i + 1}`));
    const copies = listed(rows.map((row, i) => `column ${columnName(run, row.length - 1 - column)} of p${i + 1}`));
    const sum = columnSum(run, column, [...(carry > 0 ? [carry] : []), ...rows.map((row) => row[column])]);
    const text = paragraph(
      `The total of column ${columnName(run, column)}${carry > 0 ? `, with its carry of ${carry},` : ""} must end in ${target[column]}.`,
      `The computer picks ${picks}: ${sum}.`,
      `The mirrored digits go in ${copies}.`,
    );
    steps.push({ text, board: boardWith(column + 1), highlighted: [column], round: column + 1 });
  }
  if (played < depth) {
    const text = `We skip ${counted(depth - played, "step")} of the same kind, and look at the middle of the table.`;
    steps.push({ text, board: { ...boardWith(depth), view: "middle" }, round: depth });
  }

  const middles = rows.flatMap((row, i) =>
    row.length > 2 * depth ? `${digitsOf(run, row, row.length - 1 - depth, depth)} in p${i + 1}` : [],
  );
  if (middles.length === 0) return steps.with(-1, { ...steps[steps.length - 1], board: full });
  return [
    ...steps,
    {
      text: `Only the middle digits are still missing, so the computer tries every choice for them. The sum is correct with ${listed(middles)}.`,
      board: full,
    },
  ];
}
