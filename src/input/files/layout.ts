// Works out from a batch's opening rows where its numbers are: one a line, in a b-file, or in a column of a table.
import { attempt, PalindromeError } from "../../errors.js";
import { counted, quote } from "../../text.js";
import { chooseColumn, chooseNamed } from "./columns.js";
import { isHeading, isSkipped, readListLine } from "./list-line.js";
import { cellsOf, joinQuotedLines, type Row } from "./rows.js";
import { looksLikeNumber } from "./saved-number.js";
import { findTable, isNamed, type Table } from "./table.js";

export interface BatchOptions {
  /** A header's name, or a position from 1. */
  column?: string;
  from?: number;
}

export interface Layout {
  delimiter: string;
  /** Rows above this line are headings. */
  firstLine: number;
  /** The text of a row's number, or nothing for a row that is skipped. Throws for a bad row. */
  read(text: string): string | undefined;
  /** Says what was chosen, where the user did not. */
  note?: string;
}

/** An index and a value. `45 000` is not one, since nobody writes a value as 000. */
const PAIR = /^[ \t]*(-?(?:0|[1-9]\d*))[ \t]+(-?(?:0|[1-9]\d*))[ \t]*(?:#.*)?$/;

/** Nothing, if no row holds a number yet. Throws if the column cannot be told. */
export function findLayout(lines: Row[], options: BatchOptions): Layout | undefined {
  const rows = significantRows(lines);
  const singles = rows.filter(({ text }) => !PAIR.test(text) && isOneNumber(text, options.from));
  const pairs = rows.filter(({ text }) => PAIR.test(text));
  const hasHeader = rows[0] !== pairs[0] && rows[0].text.includes("\t");
  if (options.column === undefined && !hasHeader && isBFile(pairs, rows, singles.length)) return bFileLayout(rows);

  const arePairs = pairs.length > 0 && (singles.length === 0 || options.column !== undefined);
  const table = findTable(lines, arePairs && !pairs[0].text.includes("\t") ? [" "] : ["\t", ";", ","], options);
  if (table && (options.column !== undefined || outnumbers(table, singles))) return tableLayout(table, options);

  const first = rows.find(({ text }) => !isHeading(text) || isOneNumber(text, options.from));
  if (!first) return undefined;
  checkOnlyColumn(options.column, rows.slice(0, rows.indexOf(first)));
  return listLayout(first.line);
}

/** Whether these first lines can only be a list, so that a program that feeds us slowly gets each answer at once. */
export function isPlainlyList(lines: Row[], { from }: BatchOptions): boolean {
  const texts = significantRows(lines).map(({ text }) => text);
  const isPlain = (text: string): boolean => isOneNumber(text, from) && !PAIR.test(text);
  return texts.some(isPlain) && texts.every((text) => isPlain(text) || !/[,;\t"]|\d \d/.test(text));
}

export function listLayout(firstLine: number): Layout {
  const read = (text: string): string | undefined =>
    /^\d+$/.test(text) ? text : isSkipped(text) ? undefined : readListLine(text);
  return { delimiter: ",", firstLine, read };
}

function significantRows(lines: Row[]): Row[] {
  return joinQuotedLines(lines, ",", true).rows.filter(({ text }) => !isSkipped(text));
}

/** A list may have a few bad lines such as `1,234`, and a table a few rows with one cell. */
function outnumbers({ rows, header }: Table, singles: Row[]): boolean {
  const several = rows
    .filter(({ cells }) => cells.filter(Boolean).length > 1)
    .filter((row) => !singles.some(({ line }) => line === row.line));
  return several.length > 0 && several.length + (header ? 1 : 0) > singles.length;
}

function isOneNumber(text: string, from: number | undefined): boolean {
  const cell = attempt(() => readListLine(text));
  return typeof cell === "string" && looksLikeNumber(cell, from);
}

/** Each index follows the last, or skips as many as there are bad rows between them. */
function isBFile(pairs: Row[], rows: Row[], singles: number): boolean {
  if (pairs.length < 2 || (singles > 0 && pairs.length < singles + 2)) return false;
  const indexOf = ({ text }: Row): number => Number.parseInt(text, 10);
  return pairs.slice(1).every((pair, i) => {
    const rise = indexOf(pair) - indexOf(pairs[i]);
    return rise >= 1 && rise <= rows.indexOf(pair) - rows.indexOf(pairs[i]);
  });
}

function bFileLayout(rows: Row[]): Layout {
  return {
    delimiter: " ",
    firstLine: (rows.find(({ text }) => !isHeading(text)) as Row).line,
    note: "this is a b-file, with an index and a value on each line. The values are read.",
    read(text: string): string | undefined {
      const value = PAIR.exec(text)?.[2];
      if (value !== undefined || isSkipped(text)) return value;
      throw new PalindromeError(
        "INVALID_NUMBER",
        `${quote(text)} is not an index and a value, as the other lines are.`,
      );
    },
  };
}

function tableLayout(table: Table, options: BatchOptions): Layout {
  const { delimiter, width, firstLine } = table;
  const { index, note } = chooseColumn(table, options.column, options.from);
  const refuse = (text: string, complaint: string): never => {
    throw new PalindromeError("INVALID_NUMBER", `${quote(text)} ${complaint}.`);
  };
  return {
    delimiter,
    firstLine,
    note,
    read(text: string): string | undefined {
      const cells = cellsOf(text, delimiter);
      // A row may start with #, as a rank does, so only a line that is not shaped like the others is a comment.
      if (isSkipped(text) && (cells.length !== width || /^"?# /.test(text) || !cells.slice(1).some(Boolean)))
        return undefined;
      if (cells.length === 0) refuse(text, "has a quote that is not closed where its cell ends");
      // A number with commas and no quotes would otherwise be answered in part.
      if (cells.slice(width).some(Boolean))
        refuse(text, `has more than ${counted(width, "cell")}. Put a cell that holds the separator in double quotes`);
      return cells[index] || refuse(text, `has nothing in column ${index + 1}`);
    },
  };
}

function checkOnlyColumn(column: string | undefined, headings: Row[]): void {
  if (column === undefined) return;
  const names = headings.map(({ text }) => cellsOf(text, "\t")[0] ?? "");
  chooseNamed(column, [names.find((name) => isNamed(name, column)) ?? names.at(-1) ?? ""]);
}
