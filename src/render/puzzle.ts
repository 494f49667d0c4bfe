// The table and the sentences of a puzzle.
import type { DigitPuzzle, Grid, Level, PuzzleStep } from "../core/puzzle.js";
import { counted, listed } from "../text.js";
import type { Place } from "./picture/coloured-table.js";
import { formatTable } from "./table.js";

export const PUZZLE_RULES =
  "Fill in the missing digits so that the rows p1, p2 and p3 add up to n. Each row is a palindrome, so it reads the same backwards.";

export interface Score {
  mistakes: number;
  hints: number;
}

/** A row from left to right, with `_` for each hidden digit. */
export function rowText(row: ArrayLike<number | undefined>): string {
  return Array.from(row, (digit) => digit ?? "_")
    .reverse()
    .join("");
}

/** The cell that is `asked` for is shown as `?`. */
export function formatPuzzle(
  { n, grid }: Pick<DigitPuzzle, "n"> & { grid: ArrayLike<number | undefined>[] },
  asked?: Place,
): string {
  const rows = grid
    .map(rowText)
    .map((text, row) => (row === asked?.row ? [...text].with(-1 - asked.column, "?").join("") : text));
  return formatTable({ n: rowText(n), base: 10, palindromes: rows });
}

/** Such as "easy puzzle for 2026-12-24", or "hard puzzle class-7". */
export function puzzleName({ level, seed }: { level: Level; seed: string }): string {
  return `${level} puzzle ${/^\d{4}-\d\d-\d\d$/.test(seed) ? "for " : ""}${seed}`;
}

/** Names the column to look at, and says what is known about it. `grid` does not have the step's digit yet. */
export function describeHint(
  { n, grid }: Pick<DigitPuzzle, "n"> & { grid: Grid },
  { column, carry, isPlain }: PuzzleStep,
): string {
  const known = grid.flatMap((row) => row[column] ?? []);
  const [place, onRight] = [n.length - column, n.length - column + 1];
  const contents = listed([...known, "the missing digit", ...(column > 0 ? [`any carry from column ${onRight}`] : [])]);
  const has = `It has ${contents}, and its total must end in ${n[column]}.`;
  if (column === 0) return `Look at the last column. ${has}`;
  const total = `${isPlain ? "adds up to" : "is not full yet, but can only add up to"} ${10 * carry + n[column - 1]}`;
  return `Look at column ${place} from the left. ${has} Column ${onRight} ${total}.`;
}

/** Such as "with 1 mistake and no hints". */
export function describeScore({ mistakes, hints }: Score): string {
  const some = (count: number, noun: string): string => (count > 0 ? counted(count, noun) : `no ${noun}s`);
  return `with ${some(mistakes, "mistake")} and ${some(hints, "hint")}`;
}
