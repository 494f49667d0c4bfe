// The contents of the coloured table. The page turns them into HTML elements, and svg.ts draws them as a picture.
import { carriesOf, type Digits } from "../../core/digits.js";
import type { Solution } from "../../solution.js";
import { withCommas } from "../../text.js";
import { changesTo } from "../changes.js";
import { formatDigit } from "../number-text.js";
import { hueOf } from "./palette.js";

export interface Place {
  /** The index of the palindrome, from 0. */
  row: number;
  /** The column, where 0 is the rightmost. */
  column: number;
}

/** All that is needed to draw a table. It may be a person's own sum, which need not be correct. */
export interface DigitTable {
  solution: Pick<Solution, "digits" | "rows"> & { answer: { base: number } };
  /** A column to point out. */
  markedColumn?: number;
  /** The carry into each column. */
  carries: Digits;
  /** The digits that the algorithm corrected at the end. They are drawn with a border. */
  adjusted: Place[];
}

export interface ColouredTable extends DigitTable {
  solution: Solution;
}

/** The number of columns. In a person's own sum, a term may be longer than n. */
export function widthOf({ solution: { digits, rows } }: Pick<DigitTable, "solution">): number {
  return Math.max(digits.length, ...rows.map(({ length }) => length));
}

export function plainTable(digits: Digits, rows: Digits[], base: number): DigitTable {
  const solution = { digits, rows, answer: { base } };
  return { solution, carries: carriesOf(rows, widthOf({ solution }), base), adjusted: [] };
}

/** The solution must include its steps. The result leaves them out, because they use a lot of memory. */
export function colouredTable({ steps = [], ...solution }: Solution): ColouredTable {
  const { answer, digits, rows } = solution;
  const temporary = steps.find((step) => step.kind === "temporary");
  const adjusted = temporary && steps.some(({ kind }) => kind === "adjustment") ? changesTo(temporary, rows) : [];
  return { solution, carries: carriesOf(rows, digits.length, answer.base), adjusted };
}

export function isAdjusted({ adjusted }: DigitTable, { row, column }: Place): boolean {
  return adjusted.some((place) => place.row === row && place.column === column);
}

export interface Cell {
  text: string;
  /** Present if the cell holds a digit of a palindrome. `isRinged` means that the digit is drawn with a border. */
  digit?: Place & { hue: number; isRinged: boolean };
  /** Whether this cell's column is pointed out, as the one that a step is calculated from or the one that is wrong. */
  isDeciding?: boolean;
  /** In the step-by-step player: whether a later step will put a digit in this cell. */
  isWaiting?: boolean;
}

export interface Block {
  caption: string;
  lines: { label: string; kind: "carry" | "total" | "palindrome"; cells: Cell[] }[];
}

/**
 * Returns one of the blocks into which a wide table is wrapped. It skips `start` columns on the left, and contains up
 * to `most` columns.
 */
export function blockOf(table: DigitTable, start: number, most: number): Block {
  const { digits, rows, answer } = table.solution;
  const width = widthOf(table);
  const count = Math.min(most, width - start);
  const columns = Array.from({ length: count }, (_, i) => width - 1 - start - i);
  const cellsBy = (cellAt: (column: number) => Cell): Cell[] =>
    columns.map((column) => ({ ...cellAt(column), isDeciding: column === table.markedColumn }));
  const cellOf = (row: number, column: number): Cell => {
    if (column >= rows[row].length) return { text: "" };
    const isRinged = isAdjusted(table, { row, column }) || rows[row][column] !== rows[row].at(-1 - column);
    const digit = { row, column, hue: hueOf(rows[row].length, column), isRinged };
    return { text: formatDigit(rows[row][column], answer.base), digit };
  };
  return {
    caption: `Digits ${withCommas(start + 1)} to ${withCommas(start + count)} of ${withCommas(width)}`,
    lines: [
      {
        label: "carry",
        kind: "carry",
        cells: cellsBy((column) => ({ text: String(table.carries[column] || "") })),
      },
      {
        label: "n",
        kind: "total",
        cells: cellsBy((column) => ({ text: column < digits.length ? formatDigit(digits[column], answer.base) : "" })),
      },
      ...rows.map((_, row) => ({
        label: `p${row + 1}`,
        kind: "palindrome" as const,
        cells: cellsBy((column) => cellOf(row, column)),
      })),
    ],
  };
}
