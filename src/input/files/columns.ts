// Chooses which column of a table to read.
import { PalindromeError } from "../../errors.js";
import { listed, quote } from "../../text.js";
import { looksLikeNumber, MISSING_VALUE } from "./cell.js";
import { isNamed, type Table } from "./table.js";

export interface BatchOptions {
  /** A column's name, or its position counted from 1, or `all`. */
  column?: string;
  from?: number;
}

/** A value that has its own name, as in `n=5` or in a JSON object. */
export interface Field {
  name: string;
  text: string;
}

/** The value of `--column` that asks for every number, row by row. */
export const ALL = "all";
const MOST_COLUMNS_LISTED = 12;

/** Returns the column that was asked for, or else the only column that contains numbers. `index` counts from 0. */
export function chooseColumn(
  table: Table,
  column: string | undefined,
  from: number | undefined,
): { index: number; note?: string } {
  const { header, width, rows, delimiter, labelColumns = 0 } = table;
  const names = Array.from({ length: width }, (_, i) => header?.[i] ?? "");
  if (column !== undefined) {
    const index = chooseNamed(column, names);
    // In `n: 5 value: 120`, the second word is not the second value.
    const wordBefore = rows[0]?.cells[index - 1] ?? "";
    if (!header && /[=:]$/.test(wordBefore))
      return { index, note: `Each word counts as a column, so I am reading the word after ${quote(wordBefore)}.` };
    if (labelColumns === 0 || isNamed(names[index], column)) return { index };
    return { index, note: `I am reading column ${describe([index], names)}. The row labels count as a column.` };
  }

  const shares = names.map((_, i) => numericShare(cellsInColumn(table, i), from));
  const hasNumbers = shares.slice(labelColumns).some(Boolean);
  const numeric = mostNumeric(shares.map((share, i) => (i < labelColumns && hasNumbers ? 0 : share)));
  if (numeric.length === 1)
    return { index: numeric[0], note: `I am reading column ${describe(numeric, names)}, which contains the numbers.` };

  const mayBeGrouped =
    !header &&
    " ,".includes(delimiter) &&
    rows.every(({ cells }) => cells.slice(1).every((cell) => /^\d{3}$/.test(cell)));
  const grouped = mayBeGrouped ? " If each line is one number, put it in double quotes." : "";
  const message = `Columns ${describe(numeric, names)} contain numbers. Choose one, for example with --column ${numeric[0] + 1}, or read them all with --column all.${grouped}`;
  throw new PalindromeError("AMBIGUOUS_NUMBER", message);
}

/**
 * Does the same for the fields of the first rows, whose order may change from row to row. The items of a list are named
 * by their positions. `opening` is a sentence that says what kind of file it is.
 */
export function chooseField(
  fields: Field[],
  column: string | undefined,
  from: number | undefined,
  opening: string,
): { name: string; note: string } {
  const values = new Map<string, string[]>();
  for (const { name, text } of fields) if (!values.get(name)?.push(text)) values.set(name, [text]);
  const names = [...values.keys()];
  const shares = [...values.values()].map((cells) => numericShare(cells, from));
  if (column === undefined && names.length > 1 && !shares.some(Boolean))
    throw new PalindromeError("INVALID_NUMBER", `${opening} None of its columns contains a number.`);
  const chosen = (column === undefined ? mostNumeric(shares) : [chooseNamed(column, names)]).map((i) => names[i]);
  const shown = chosen.map((name) => (/^\d+$/.test(name) ? name : quote(name)));
  if (chosen.length === 1) return { name: chosen[0], note: `${opening} I am reading column ${shown[0]}.` };
  throw new PalindromeError(
    "AMBIGUOUS_NUMBER",
    `${opening} Columns ${listedBriefly(shown)} contain numbers. Choose one, for example with --column ${shown[1]}, or read them all with --column all.`,
  );
}

export function cellsInColumn({ rows }: Table, index: number): string[] {
  return rows.map(({ cells }) => cells[index]);
}

/** The fraction of the filled cells that are numbers. */
export function numericShare(cells: string[], from: number | undefined): number {
  const filled = cells.filter((cell) => cell && !MISSING_VALUE.test(cell));
  return filled.filter((cell) => looksLikeNumber(cell, from)).length / (filled.length || 1);
}

/** The columns in which at least half of the cells are numbers, or else those that come closest. */
function mostNumeric(shares: number[]): number[] {
  const highest = shares.reduce((most, share) => Math.max(most, share), 0);
  return shares.flatMap((share, i) => (share >= Math.min(0.5, highest) ? i : []));
}

/**
 * Returns the index of the column that `--column` asks for. A number is taken as a position. If the table has fewer
 * columns than that, the number is taken as a column's name, such as the year 2026.
 */
export function chooseNamed(column: string, names: string[]): number {
  const position = /^\d+$/.test(column) ? Number(column) : 0;
  if (position >= 1 && position <= names.length) return position - 1;
  const matches = names.flatMap((name, i) => (name !== "" && isNamed(name, column) ? i : []));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1)
    throw new PalindromeError(
      "AMBIGUOUS_NUMBER",
      `Columns ${describe(matches, names)} have the same name. Give --column the number of the one that you want.`,
    );
  const known = describe([...names.keys()], names);
  throw new PalindromeError(
    "INVALID_REQUEST",
    `There is no column ${quote(column)}. The file has ${names.length > 1 ? "columns" : "only column"} ${known}.`,
  );
}

/** Lists columns for a message, as in `1 ("id") and 2 ("value")`. */
function describe(indices: number[], names: string[]): string {
  return listedBriefly(indices.map((i) => `${i + 1}${names[i] ? ` (${quote(names[i])})` : ""}`));
}

function listedBriefly(items: string[]): string {
  return listed(items.length > MOST_COLUMNS_LISTED ? [...items.slice(0, MOST_COLUMNS_LISTED), "more"] : items);
}
