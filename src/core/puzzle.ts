// Makes and solves the puzzles. People keep links and printed sheets, so a level and a seed must give the same puzzle in
// every release, and a button in an old message relies on the order of the steps. test/puzzle.test.ts pins both.
import { D, type Digits, sumOf } from "./digits.js";
import { randomPalindrome, seededRandom, shuffled } from "./variants/random.js";

export const LEVELS = {
  easy: { lengths: [5, 4, 3], leastHidden: 3, onlyPlainCarries: true },
  medium: { lengths: [7, 6, 5], leastHidden: 6, onlyPlainCarries: false },
  hard: { lengths: [9, 8, 7], leastHidden: 8, onlyPlainCarries: false },
};
export type Level = keyof typeof LEVELS;

/** The digits of each row, with column 0 on the right. A hidden digit is undefined. */
export type Grid = (number | undefined)[][];

/** A digit that one column determines. */
export interface PuzzleStep {
  row: number;
  column: number;
  digit: number;
  /** The carry into the column. */
  carry: number;
  /** The column is the last, or the column on its right is full, so the carry is plain to see. */
  isPlain: boolean;
}

export interface DigitPuzzle {
  n: Digits;
  rows: Digits[];
  grid: Grid;
}

export function generatePuzzle(level: Level, seed: string): DigitPuzzle {
  const { lengths, leastHidden, onlyPlainCarries } = LEVELS[level];
  const random = seededRandom(hashOf(`${level} ${seed}`));
  for (;;) {
    const rows = lengths.map((length) => randomPalindrome(length, 10, random));
    const n = sumOf(rows, 10);
    if (n.length > lengths[0]) continue;

    let grid: Grid = rows.map((row) => Array.from(row));
    let hidden = 0;
    const pairs = lengths.flatMap((length, row) =>
      Array.from({ length: (length + 1) >> 1 }, (_, column) => ({ row, column })),
    );
    for (const pair of shuffled(pairs, random)) {
      const trial = withDigit(grid, pair);
      const steps = solvingSteps(n, trial);
      if (steps.length <= hidden || (onlyPlainCarries && !steps.every(({ isPlain }) => isPlain))) continue;
      [grid, hidden] = [trial, hidden + 1];
    }
    if (hidden >= leastHidden) return { n, rows, grid };
  }
}

/** A copy of the grid with a digit and its mirrored digit set, or hidden if `digit` is undefined. */
export function withDigit(grid: Grid, { row, column, digit }: { row: number; column: number; digit?: number }): Grid {
  return grid.with(row, grid[row].with(column, digit).with(-1 - column, digit));
}

/** Fills in the grid, one digit at a time, for as long as one column determines a digit. */
export function solvingSteps(n: Digits, grid: Grid): PuzzleStep[] {
  const step = nextStep(n, grid);
  return step ? [step, ...solvingSteps(n, withDigit(grid, step))] : [];
}

/**
 * Uses only the columns that have at most one empty cell. Each of them narrows down the carries into it and out of it.
 * Of the digits that this determines, one with a plain carry is preferred. It uses plain loops, because it runs hundreds
 * of times for each puzzle, often on a cold start.
 */
export function nextStep(n: Digits, grid: Grid): PuzzleStep | undefined {
  // For each column: its digit of n minus its known digits, and how many of its cells are empty.
  const [missing, empty] = [Array.from(n), new Uint8Array(n.length)];
  for (const row of grid) {
    for (let column = 0; column < row.length; column++) {
      if (row[column] === undefined) empty[column]++;
      else missing[column] -= row[column] as number;
    }
  }
  // The possible carries into each column are a range. Nothing is carried into the last column, or out of the first.
  const [least, most] = [new Int8Array(n.length + 1), new Int8Array(n.length + 1).fill(2, 1, -1)];
  // One pass in each direction is enough, because a column is linked only to its two neighbours.
  for (let i = 0; i < 2 * n.length; i++) {
    const column = Math.min(i, 2 * n.length - 1 - i);
    if (empty[column] > 1) continue;
    // The empty cell, if there is one, holds missing + 10 × carry out - carry in.
    const largest = 9 * empty[column];
    least[column + 1] = Math.max(least[column + 1], Math.ceil((least[column] - missing[column]) / 10));
    most[column + 1] = Math.min(most[column + 1], Math.floor((most[column] + largest - missing[column]) / 10));
    least[column] = Math.max(least[column], missing[column] + 10 * least[column + 1] - largest);
    most[column] = Math.min(most[column], missing[column] + 10 * most[column + 1]);
  }

  let step: PuzzleStep | undefined;
  for (let column = 0; column < n.length; column++) {
    const isPlain = column === 0 || empty[column - 1] === 0;
    if (empty[column] !== 1 || least[column] !== most[column] || (step && !isPlain)) continue;
    const row = grid.findIndex((digits) => column < digits.length && digits[column] === undefined);
    step = { row, column, digit: D(missing[column] - least[column], 10), carry: least[column], isPlain };
    if (isPlain) break;
  }
  return step;
}

/** The 32-bit FNV-1a hash. */
function hashOf(text: string): number {
  return Array.from(text).reduce(
    (hash, character) => Math.imul(hash ^ character.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
}
