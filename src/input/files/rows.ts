// Turns a file's lines into rows, and splits a row into its cells.
import Papa from "papaparse";
import { normalise } from "../numbers/characters.js";
import { LINE_END } from "../reader/lines.js";
import { isNumber } from "./cell.js";

export interface Row {
  /** The line on which the row starts, counted from 1. */
  line: number;
  text: string;
}

/** The separator of a table whose columns are lined up with runs of spaces. */
export const ALIGNED = "  ";

/** A quotation mark that is still open after this many lines is treated as a typo, and the lines are separate rows. */
const LONGEST_CELL_LINES = 1000;

/** Numbers the lines, and joins those that the calculators bc and dc have wrapped with a backslash. */
export class LineJoiner {
  private readonly longest: number;
  private line = 0;
  private open: Row | undefined;

  /** A row stops growing once it exceeds `longest` characters, which is enough for it to be refused. */
  constructor(longest: number) {
    this.longest = longest;
  }

  push(lines: string[]): Row[] {
    const rows: Row[] = [];
    for (const text of lines) {
      const line = ++this.line;
      const wraps = text.endsWith("\\") && !/^#|[,;\t]/.test(text);
      if (text === "") rows.push(...this.end());
      else if (!wraps && !this.open) rows.push({ line, text: withPlainBorders(text) });
      else {
        this.open ??= { line, text: "" };
        if (this.open.text.length <= this.longest) this.open.text += wraps ? text.slice(0, -1) : text;
        if (wraps) continue;
        rows.push(this.open);
        this.open = undefined;
      }
    }
    return rows;
  }

  /**
   * If the last line ends in a backslash, the rest of its number is missing. The backslash is kept, so that the
   * incomplete number is refused.
   */
  end(): Row[] {
    const rows = this.open ? [{ line: this.open.line, text: `${this.open.text}\\` }] : [];
    this.open = undefined;
    return rows;
  }
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // People put a space after a comma, and Papa Parse would then miss the quote that follows.
  return Papa.parse<string[]>(text.replace(/(^|[,;\t|]) +"/g, '$1"'), { delimiter, newline: "\n" });
}

/** Joins the lines of each quoted cell. `rest` is the start of a row that more lines may finish. */
export function joinQuotedLines(lines: Row[], delimiter: string, isEnd: boolean): { rows: Row[]; rest: Row[] } {
  const faultsIn = (text: string): string =>
    parse(text, delimiter)
      .errors.map(({ code }) => code)
      .join();
  const rows: Row[] = [];
  for (let i = 0; i < lines.length; i++) {
    let { text } = lines[i];
    let last = i;
    let faults = text.includes('"') && !text.startsWith("# ") ? faultsIn(text) : "";
    for (; faults === "MissingQuotes" && last + 1 < lines.length && last - i < LONGEST_CELL_LINES; last++) {
      text += `\n${lines[last + 1].text}`;
      if (lines[last + 1].text.includes('"')) faults = faultsIn(text);
    }
    if (faults === "MissingQuotes" && !isEnd && last - i < LONGEST_CELL_LINES) return { rows, rest: lines.slice(i) };
    rows.push(faults || last === i ? lines[i] : { line: lines[i].line, text });
    if (!faults) i = last;
  }
  return { rows, rest: [] };
}

/** The row's cells, normalised but with any line ends kept. The list is empty if a quotation mark has no partner. */
export function cellsOf(text: string, delimiter: string): string[] {
  if (delimiter === " ") return text.trim().split(/[ \t]+/);
  if (delimiter === ALIGNED) return alignedCellsOf(text);
  const { data, errors } = parse(text, delimiter);
  if (errors.length > 0) return [];
  return (data[0] ?? []).map((cell) =>
    cleanCell(
      cell
        .split(LINE_END)
        .map((line) => normalise(line))
        .filter(Boolean)
        .join("\n"),
    ),
  );
}

/**
 * Splits a row at runs of spaces. A value as wide as its column may have only one space before it, so digits are also
 * split at single spaces, unless they form one valid number such as `1 234`.
 */
function alignedCellsOf(text: string): string[] {
  const cells = text
    .trim()
    .split(/[ \t]{2,}|\t/)
    .map((cell) => normalise(cell));
  return cells.flatMap((cell) => (/^\d+ [\d ]+$/.test(cell) && !isNumber(cell, undefined) ? cell.split(" ") : cell));
}

/** Polars, DuckDB and Node draw their tables with box characters. This redraws them with pipes and dashes. */
function withPlainBorders(text: string): string {
  if (!/^\s*[\u2500-\u257f]/.test(text)) return text;
  return text
    .replace(/[│┃┆║]/g, "|")
    .replace(/[─━═╌]/g, "-")
    .replace(/[\u2500-\u257f]/g, "+");
}

/** ="123" and '123 are how spreadsheets keep a number as text. */
export function cleanCell(cell: string): string {
  if (cell.startsWith('="')) return cell.slice(2, cell.endsWith('"') ? -1 : undefined);
  return cell.startsWith("'") ? cell.slice(1, cell.endsWith("'") ? -1 : undefined) : cell;
}
