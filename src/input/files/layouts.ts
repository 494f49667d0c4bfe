// A layout is the way in which a batch arranges its numbers, such as a list or a table. Each layout has a function that
// takes the numbers out of a row.
import { PalindromeError } from "../../errors.js";
import { counted, quote } from "../../text.js";
import { normalise } from "../numbers/characters.js";
import { isNumber, looksLikeNumber, MISSING_VALUE } from "./cell.js";
import { type BatchOptions, cellsInColumn, chooseColumn } from "./columns.js";
import { rowsUnderHeader } from "./headings.js";
import { isHeading, isSkipped, normaliseKeepingCells, readListLine } from "./list-line.js";
import { ALIGNED, type Row } from "./rows.js";
import type { Table } from "./table.js";

export interface Layout {
  delimiter: string;
  /** Rows above this line are headings. */
  firstLine: number;
  /** Returns the text of each number in a row, or an empty list if the row is skipped. Throws if the row is invalid. */
  read(text: string): string[];
  /** Whether a row repeats the header, as happens when files are joined. */
  repeatsHeader?(text: string): boolean;
  /** Tells the user which layout or column was chosen for them. */
  note?: string;
}

/** An index and a value. `45 000` does not match, because nobody writes a value as 000. */
export const PAIR = /^[ \t]*(-?(?:0|[1-9]\d*))[ \t]+(-?(?:0|[1-9]\d*))[ \t]*(?:#.*)?$/;

export function listLayout(firstLine: number): Layout {
  const read = (text: string): string[] => (/^\d+$/.test(text) ? [text] : isSkipped(text) ? [] : [readListLine(text)]);
  return { delimiter: ",", firstLine, read };
}

const EMPTY_FIRST_CELL = /^ *,/;
const NUMBER_AFTER_EMPTY_CELL = /^ *,\d/;

/** A list that a spreadsheet saved from its second column, so that every line of data starts with a comma. */
export function secondColumnLayout(rows: Row[]): Layout | undefined {
  const data = rows.filter(({ text }) => !isHeading(text));
  if (!data.every(({ text }) => EMPTY_FIRST_CELL.test(text))) return undefined;
  if (!data.some(({ text }) => NUMBER_AFTER_EMPTY_CELL.test(text))) return undefined;
  const list = listLayout(data[0].line);
  return {
    ...list,
    note: "Every line starts with a comma, so the first column is empty. I am reading the second column.",
    read: (text) => list.read(text.replace(EMPTY_FIRST_CELL, "")),
  };
}

/**
 * The part before the value in `a(7) = 13`, `7: 13` or `apples: 13`.
 * A label's colon must be followed by a space, so that `1:30:5` is not mistaken for a label.
 */
const LABEL = /^(?:[^=,;\t"|#]{1,80}=|[^=,;\t"|#:]{1,80}:(?=[ \t]))/;
const SEVERAL_LABELS = /^[^=:]{1,80}(?:=|: )[^=:]{1,200}(?:=|: )/;

function valueAfterLabel(text: string): string | undefined {
  const label = LABEL.exec(text)?.[0];
  if (label === undefined) return undefined;
  return normaliseKeepingCells(text.slice(label.length).trim()).replace(/[ ;]# .*|[,;]$/, "");
}

/** Whether a table's column has cells such as `M=31`. */
export function hasLabelledNumbers(table: Table, index: number, from: number | undefined): boolean {
  const cells = cellsInColumn(table, index).filter(Boolean);
  const labelled = cells.filter((cell) => isNumber(valueAfterLabel(cell) ?? "", from));
  return table.delimiter !== " " && 2 * labelled.length > cells.length;
}

/** A list in which most lines have a label before the number. */
export function labelledLayout(rows: Row[], from: number | undefined): Layout | undefined {
  const labelled = rows.filter(({ text }) => isNumber(valueAfterLabel(text) ?? "", from));
  const isData = (text: string): boolean => /\d/.test(text) && (!isHeading(text) || SEVERAL_LABELS.test(text));
  const others = rows.filter((row) => !labelled.includes(row) && isData(row.text));
  if (labelled.length <= others.length) return undefined;
  const first = rows.find(({ text }) => (LABEL.test(text) ? /\d/.test(valueAfterLabel(text) ?? "") : !isHeading(text)));
  const list = listLayout((first ?? labelled[0]).line);
  return {
    ...list,
    note: `The lines have labels, as in ${quote(labelled[0].text)}. I am reading the value after each label.`,
    read(text: string): string[] {
      const value = isSkipped(text) ? undefined : valueAfterLabel(text);
      return value === undefined ? list.read(text) : [value || refuse(text, "has no value after its label")];
    },
  };
}

/** A list on one line, such as `21, 32, 43` or `[21,32,43]`. The file may have nothing else in it but a title. */
export function inLineLayout(rows: Row[], from: number | undefined): Layout | undefined {
  const last = rows.at(-1);
  if (!last || !rows.slice(0, -1).every(({ text }) => isHeading(text) && !/[,;]/.test(text))) return undefined;
  // We examine only the start of the row, so its closing bracket may be missing.
  const items = itemsOf(last.text.slice(0, 2000));
  const areNumbers = items.length > 1 && items.slice(0, 20).every((item) => looksLikeNumber(item, from));
  if (!areNumbers || (isNumber(last.text.slice(0, 2000).replace(/ {2,}/g, ";"), from) && !last.text.includes(",")))
    return undefined;
  const read = (text: string): string[] => (isSkipped(text) ? [] : itemsOf(text));
  return {
    delimiter: ",",
    firstLine: last.line,
    note: "This is a list on one line. I am reading each number in it.",
    read,
  };
}

function itemsOf(line: string): string[] {
  const text = normalise(line);
  const isBracketed = /^[[({]/.test(text);
  const separator = text.includes(", ") ? ", " : text.includes(",") ? "," : " ";
  if (!isBracketed && separator !== ", ") return [];
  // The 000 of `[1,000]` shows that the comma separates thousands.
  if (/^.[1-9]\d{0,2}(,\d{3})+.$/.test(text.slice(0, 2000)) && text.includes(",0")) return [];
  const inside = text.replace(isBracketed ? /^.|[\])}][,;.]?$/g : /[,.]$/, "");
  const items = inside.split(separator).map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return items.filter((item) => !/^(\.*|…)$/.test(item));
}

/** R starts each line of a vector with the position of its first item, as in `[1] 21 32`. */
const POSITION_IN_VECTOR = /^ *\[\d+\] +(?=-?[\w"])/;

export function vectorLayout(rows: Row[]): Layout | undefined {
  const first = rows.find(({ text }) => !isHeading(text));
  if (!first || !/^ *\[1\] /.test(first.text) || !POSITION_IN_VECTOR.test(first.text)) return undefined;
  const list = listLayout(first.line);
  return {
    ...list,
    note: "The lines start with positions in square brackets, as R prints them. I am reading the numbers after those.",
    read(text: string): string[] {
      if (!POSITION_IN_VECTOR.test(text)) return list.read(text);
      const items = text.replace(POSITION_IN_VECTOR, "").match(/"[^"]*"|\S+/g) ?? [];
      return items.map((item) => item.replace(/^"(.*)"$/, "$1"));
    },
  };
}

export function bFileLayout(rows: Row[]): Layout {
  return {
    delimiter: " ",
    firstLine: (rows.find(({ text }) => !isHeading(text)) as Row).line,
    note: "Each line has an index and a value, as in an OEIS b-file. I am reading the values.",
    read(text: string): string[] {
      const value = PAIR.exec(text)?.[2];
      if (value !== undefined) return [value];
      if (isSkipped(text)) return [];
      throw new PalindromeError(
        "INVALID_NUMBER",
        `${quote(text)} does not have an index and a value, as the other lines do.`,
      );
    },
  };
}

/** The parts of a table's layout that do not depend on the column, and the table without its further header rows. */
function belowHeaders(
  table: Table,
  lines: Row[],
  from: number | undefined,
): { data: Table; doubtful: string[]; layout: Omit<Layout, "read"> } {
  const { delimiter, header, rows } = table;
  const { headings, doubtful } = rowsUnderHeader(table, lines, from);
  // A header that has only numbers, such as years, could also be a row of data.
  const headerText =
    header?.some((name) => /\p{L}/u.test(name)) && lines.find(({ line }) => line === table.firstLine - 1)?.text;
  const repeated = new Set([headerText, ...headings.map(({ text }) => text)]);
  const firstLine = (headings.at(-1)?.line ?? table.firstLine - 1) + 1;
  return {
    data: { ...table, rows: rows.slice(headings.length).filter(({ text }) => !repeated.has(text)) },
    doubtful: doubtful.map(({ text }) => text),
    layout: { delimiter, firstLine, repeatsHeader: (text) => repeated.has(text) },
  };
}

export function tableLayout(table: Table, lines: Row[], options: BatchOptions): Layout {
  const { delimiter, width } = table;
  const { data, doubtful, layout } = belowHeaders(table, lines, options.from);
  const { index, note } = chooseColumn(data, options.column, options.from);
  const hasLabels = hasLabelledNumbers(data, index, options.from);
  return {
    ...layout,
    note,
    read(text: string): string[] {
      const cells = cellsInRow(text, table);
      if (!cells) return [];
      // Extra cells may come from one number with separators, such as 1,234. Reading one cell would give only a part.
      const areExtraWords = delimiter === " " && !/^\d/.test(cells[index + 1] ?? "");
      if (cells.slice(width).some(Boolean) && !areExtraWords)
        refuse(
          text,
          `has more than ${counted(width, "cell")}. If a cell contains the separator, put the cell in double quotes`,
        );
      // If the row does not line up with the others, we cannot tell which of its cells is blank.
      if (delimiter === ALIGNED && cells.length < width) refuse(text, `has fewer than ${counted(width, "cell")}`);
      if (cells[index] && doubtful.includes(text))
        refuse(text, `has no number in column ${index + 1}. If this row is a second header, remove it`);
      const cell = hasLabels ? (valueAfterLabel(cells[index] ?? "") ?? cells[index]) : cells[index];
      return [cell || refuse(text, `has nothing in column ${index + 1}`)];
    },
  };
}

/**
 * The layout for `--column all`. Cells that contain only words are skipped. A cell that contains a digit, or a missing
 * value such as `N/A`, gets either an answer or an error.
 */
export function everyCellLayout(table: Table, lines: Row[], from: number | undefined): Layout {
  const { delimiter, header, width, labelColumns = 0 } = table;
  // A single word above two columns may be a title, so the first column is left out only if the header has more names.
  const skipped = width - labelColumns > 1 ? labelColumns : 0;
  const read = (text: string): string[] => {
    const cells = cellsInRow(text, table) ?? [];
    if (header && delimiter === "," && cells.slice(width).some(Boolean))
      refuse(
        text,
        `has more than ${counted(width, "cell")}. If a cell contains a comma, put the cell in double quotes`,
      );
    return cells
      .slice(cells.length === width ? skipped : 0)
      .filter((cell) => /\d/.test(cell) || MISSING_VALUE.test(cell) || looksLikeNumber(cell, from));
  };
  const note = skipped > 0 ? "I am not reading the row labels, which have no header." : undefined;
  return { ...belowHeaders(table, lines, from).layout, note, read };
}

/** Returns undefined for a row that is skipped. */
function cellsInRow(text: string, { split, width }: Table): string[] | undefined {
  const cells = split(text);
  // A row of data may start with a rank such as #1, so a line is a comment only if it lacks the cells that the other
  // rows have.
  const isRanked = /^[ ,;"]*#(?! )/.test(text) && cells.length === width && cells.slice(1).some(Boolean);
  if (!isRanked && isSkipped(text)) return undefined;
  return cells.length > 0 ? cells : refuse(text, "has a quotation mark that is not closed at the end of its cell");
}

function refuse(text: string, complaint: string): never {
  throw new PalindromeError("INVALID_NUMBER", `${quote(text)} ${complaint}.`);
}
