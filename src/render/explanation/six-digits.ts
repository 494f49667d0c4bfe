// Explains most six-digit numbers that start with 1. They are a sum of two five-digit palindromes and a shorter one.
import { subtraction } from "./short.js";
import { type Board, type ExplanationStep, fullBoard, type Run } from "./step.js";
import { carryInto, columnName, describeColumn, paragraph, placesOf } from "./words.js";

export function hasTwoFiveDigitRows({ n, rows }: Run): boolean {
  return n.length === 6 && rows.length === 3 && rows[0].length === 5 && rows[1].length === 5;
}

export function sixDigitSteps(run: Run): ExplanationStep[] {
  const { n, rows, base } = run;
  const [p1, p2, p3] = rows;
  const full = fullBoard(n, rows, base);
  const boardWith = (pairs: number, ofP3: number): Board => ({
    ...full,
    filled: [pairs, pairs, ofP3],
    carryInto: (column) => (column <= ofP3 || column >= 6 - pairs ? full.carryInto(column) : 0),
  });

  /** Places the digits of p1 and p2 in one column. Only their sum matters. */
  function pair(column: number, board: Board): ExplanationStep {
    const total = n[column] + base * full.carryInto(column + 1);
    const sum = p1[column] + p2[column];
    const carried = total >= base ? `, so that it ends in ${n[column]} and carries ${full.carryInto(column + 1)}` : "";
    const others = `${column < p3.length ? "the digit of p3 and " : ""}the carry from column ${columnName(run, column - 1)}`;
    const text = paragraph(
      `Column ${columnName(run, column)} must add up to ${total}${carried}.`,
      column === 2
        ? `Together, ${others} already give ${total - sum}.`
        : total > sum && `We expect to get ${total - sum} from ${others}.`,
      `So p1 and p2 can have any two digits that add up to ${sum}, and we choose ${p1[column]} for p1 and ${p2[column]} for p2, ${column === 2 ? "as their middle digits" : placesOf(run, p1, column)}.`,
    );
    return { text, board, highlighted: [column] };
  }
  const ofP3 = (column: number): ExplanationStep => ({
    text: describeColumn(run, boardWith(2, column), 2, column, carryInto(run, column, full.carryInto(column))),
    board: boardWith(2, column + 1),
    highlighted: [column],
  });

  const plan = `n starts with 1. For a six-digit number that starts with 1, the method makes p1 and p2 five digits long, so that the 1 in column 1 comes from a carry out of column 2. The row p3 will have ${p3.length} digits.`;
  return [
    { text: plan, board: boardWith(0, 0), highlighted: [5] },
    pair(4, boardWith(1, 0)),
    pair(3, boardWith(2, 0)),
    ofP3(0),
    ofP3(1),
    pair(2, full),
    { text: `To check, we subtract p1 and p2 from n: ${subtraction(run, n, p1, p2)}, which is p3.`, board: full },
  ];
}
