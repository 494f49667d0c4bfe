import type { Solution } from "../answer.js";
import type { Digits } from "../core/digits.js";

export interface Cell {
  /** Of the palindromes, from 0. */
  row: number;
  /** Counted from 0 on the right. */
  column: number;
}

export function hasCell(cells: readonly Cell[], { row, column }: Cell): boolean {
  return cells.some((cell) => cell.row === row && cell.column === column);
}

export interface Picture {
  solution: Solution;
  /** Into each column. */
  carries: Digits;
  adjusted: Cell[];
}

export interface Refusal {
  field: "n" | "base";
  message: string;
}

/** Nothing, when the field is empty. */
export type Outcome = Picture | Refusal | undefined;
