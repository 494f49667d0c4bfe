// An explanation is a list of steps. `explain` prints their text, and the page's step-by-step player also draws each
// step's "board", which is the table of digits as it is after that step.

import type { Constraints } from "../../core/constraints.js";
import type { Step, StepOf } from "../../core/decomposition.js";
import { carriesOf, type Digits } from "../../core/digits.js";

/** A sum, and the record of how it was found. */
export interface Run {
  n: Digits;
  base: number;
  rows: Digits[];
  record: readonly Step[];
  constraints: Constraints;
  /** Leave out the less important sentences, so that the explanation fits in a chat message. */
  isBrief?: boolean;
}

/** The state of the table after a step. Columns are counted from 0 on the right. */
export interface Board {
  /**
   * The number that the rows must add up to. It is less than n while an amount is "set aside", which means that the
   * amount has been subtracted from n and will be added back at the end.
   */
  target: Digits;
  rows: readonly Digits[];
  /** For each row, how many digits are in place at each of its ends. */
  filled: readonly number[];
  /** Returns 0 if the carry is not known yet. */
  carryInto(column: number): number;
  /** The part of a long number that this step is about. */
  view: "ends" | "middle";
}

export interface ExplanationStep {
  text: string;
  board: Board;
  /** The columns whose digits determine the choice in this step. */
  highlighted?: number[];
  /**
   * The rows are filled in rounds, and each round gives each row one more digit at both ends. This is the number of the
   * step's round, starting at 1, if the step is part of one. The text of a long explanation omits later rounds.
   */
  round?: number;
  /** A caption and a table, which `explain` prints before the text. */
  drawing?: string[];
}

/** In a list of columns, this marks the place where some are left out. */
export const GAP = -1;
/** Up to this many digits, the player shows the whole table and every round. */
export const LONGEST_SHOWN_WHOLE = 24;
/** For a longer number, the player shows this many rounds and then jumps to the last one. */
export const ROUNDS_PLAYED = 3;

export function recorded<Kind extends Step["kind"]>({ record }: Run, kind: Kind): StepOf<Kind> | undefined {
  return record.findLast((step) => step.kind === kind) as StepOf<Kind> | undefined;
}

/**
 * Makes one step for each text that is not empty, and gives them all the same board. The player shows one step at a
 * time, so no step should have more than three sentences.
 */
export function stepsOn(shared: Omit<ExplanationStep, "text">, ...texts: (string | false)[]): ExplanationStep[] {
  return texts.flatMap((text) => (text ? { ...shared, text } : []));
}

export function emptyBoard(target: Digits, rows: readonly Digits[]): Board {
  return { target, rows, filled: rows.map(() => 0), carryInto: () => 0, view: "ends" };
}

export function fullBoard(target: Digits, rows: readonly Digits[], base: number): Board {
  let carries: Digits | undefined;
  const carryInto = (column: number): number => {
    carries ??= carriesOf(rows, target.length, base);
    return carries[column] ?? 0;
  };
  return { target, rows, filled: rows.map(({ length }) => length), carryInto, view: "middle" };
}

export function isInPlace({ rows, filled }: Board, row: number, column: number): boolean {
  return column < rows[row].length && Math.min(column, rows[row].length - 1 - column) < filled[row];
}
