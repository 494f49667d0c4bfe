// Finds the columns of a table that is lined up with spaces, from where its words stand. Counting the gaps in a row is
// not enough: a cell may be blank, a full cell may be only one space from the next, and pandas and R print row labels
// that have no header.

import { normalise } from "../numbers/characters.js";
import { type Span, spansOf } from "../reader/spans.js";
import { isNumber, looksLikeNumber } from "./cell.js";
import type { BatchOptions } from "./columns.js";
import { isHeading, isSkipped } from "./list-line.js";
import { ALIGNED, cellsOf, type Row } from "./rows.js";
import { isNamed, type Table } from "./table.js";

const LONGEST_ROW = 1000;
/** The header is looked for in this many rows. */
const OPENING_ROWS = 8;
/** Tabs, combining accents, East Asian characters and emoji are not one position wide. */
const UNEVEN_WIDTH = /[\t\p{M}\p{Cf}\u{1100}-\u{11ff}\u{2e80}-\u{10ffff}]/u;
const WIDE_GAP = /\S {2,}\S/;
/** Such as `1 234`, whose space may separate thousands. */
const GROUPED = /(?:^|[^\d.,])\d{1,3} \d{3}(?!\d)/;

/** Tries each row that could be the header, and then no header. Returns undefined if the rows do not line up. */
export function findAlignedTable(lines: Row[], options: BatchOptions): Table | undefined {
  const rows = lines.filter(({ text }) => !isSkipped(text));
  const { column = "", from } = options;
  const wordsOf = ({ text }: Row): string[] => text.slice(0, LONGEST_ROW).trim().split(/\s+/);
  const isNamedIn = (row: Row): boolean => !/^\d{0,3}$/.test(column) && wordsOf(row).some((w) => isNamed(w, column));
  const numeric = rows.filter((row) => wordsOf(row).some((word) => looksLikeNumber(word, from)));
  const firstData = numeric.find(({ text }) => !isHeading(text) || WIDE_GAP.test(text));
  const headers = rows
    .slice(0, OPENING_ROWS)
    .filter((row) => row.line <= (firstData?.line ?? Number.POSITIVE_INFINITY))
    .filter((row) => !numeric.includes(row) || isNamedIn(row))
    // A phrase above a blank line is a title.
    .filter((row) => WIDE_GAP.test(row.text) || isNamedIn(row) || lines.some(({ line }) => line === row.line + 1));
  const namesIn = (table: Table): number => table.header?.filter(Boolean).length ?? 0;
  const [best] = headers.flatMap((header) => tableOf(header) ?? []).sort((a, b) => namesIn(b) - namesIn(a));
  return best ?? tableOf(undefined);

  function tableOf(header: Row | undefined): Table | undefined {
    const firstLine = header ? header.line + 1 : (firstData?.line ?? Number.POSITIVE_INFINITY);
    const data = numeric.filter(({ line }) => line >= firstLine).map(({ text }) => text);
    const texts = linedUp(header ? [header.text, ...data] : data);
    if (data.length === 0 || (header && texts[0] !== header.text)) return undefined;
    const fitting = texts.slice(header ? 1 : 0);
    if (fitting.length === 0 || 2 * fitting.length < data.length) return undefined;

    const columns = joinParts(unionOf(texts), header?.text, fitting, options);
    const names = header && columns.map((span) => textIn(header.text, span));
    const labelColumns = names?.findIndex(Boolean) ?? 0;
    if (columns.length < 2 || names?.slice(labelColumns).includes("")) return undefined;
    if (!areStraight(columns, fitting, data)) return undefined;
    // If some cells have spaces between their thousands, no such space can be trusted to separate two cells.
    const hasGroups = fitting.some((text) => columns.some((span) => GROUPED.test(textIn(text, span))));
    const split = (text: string): string[] => {
      const cells = cellsAt(text, columns);
      const isTrusted = cells && (!hasGroups || countGroups(cells.join("|")) === countGroups(text));
      return isTrusted ? cells : cellsOfShiftedRow(text, columns.length);
    };
    const below = rows.filter(({ line }) => line >= firstLine).map((row) => ({ ...row, cells: split(row.text) }));
    return { delimiter: ALIGNED, width: columns.length, header: names, labelColumns, firstLine, rows: below, split };
  }
}

function countGroups(text: string): number {
  return text.split(/(?<=\b\d{1,3}) (?=\d{3}\b)/).length - 1;
}

function textIn(text: string, { start, end }: Span): string {
  return normalise(text.slice(start, end));
}

/** Returns a line that has an x wherever either line has a character. */
function overlay(mask: string, text: string): string {
  const length = Math.max(mask.length, text.length);
  return Array.from({ length }, (_, i) => (mask[i] === "x" || (text[i] ?? " ") !== " " ? "x" : " ")).join("");
}

function unionOf(texts: string[]): Span[] {
  return spansOf(/x+/g, texts.reduce(overlay, ""));
}

/**
 * Whether the cells of the columns start or end at the same positions, so that they do not merely overlap by chance. If
 * all gaps are multiples of one size, a program may have joined the cells without padding, so every cell must fit.
 */
function areStraight(columns: Span[], fitting: string[], data: string[]): boolean {
  const shares = columns.map(({ start, end }) => {
    const cells = fitting.map((text) => text.slice(start, end)).filter((cell) => cell.trim() !== "");
    const edges = [cells.map((cell) => cell.search(/\S/)), cells.map((cell) => cell.trimEnd().length)];
    const sharing = edges.flatMap((edge) => [...new Set(edge)].map((at) => edge.filter((each) => each === at).length));
    return cells.length === 0 ? 1 : Math.max(...sharing) / cells.length;
  });
  const gaps = [...new Set(data.flatMap((text) => text.trim().match(/ {2,}/g) ?? []))].map(({ length }) => length);
  if (gaps.length > 0 && gaps.every((gap) => gap % Math.min(...gaps) === 0) && shares.some((share) => share < 1))
    return false;
  return 2 * shares.filter((share) => share > 0.5).length > columns.length;
}

/** Leaves out each row that covers the whole of another row's gap of several spaces, as an overlong cell does. */
function linedUp(texts: string[]): string[] {
  let mask = "";
  const gaps = new Map<string, Span>();
  return texts.filter((text) => {
    if (text.length > LONGEST_ROW || UNEVEN_WIDTH.test(text)) return false;
    const [next, own] = [overlay(mask, text), spansOf(/(?<=\S) {2,}(?=\S)/g, text)];
    if (![...gaps.values(), ...own].every(({ start, end }) => next.slice(start, end).includes(" "))) return false;
    mask = next;
    for (const gap of own) gaps.set(`${gap.start} ${gap.end}`, gap);
    return true;
  });
}

/**
 * A space inside a cell may stand at the same position in every row, as in `1 234` above `5 678`. This joins the parts
 * that such a space separates.
 */
function joinParts(parts: Span[], header: string | undefined, data: string[], { column, from }: BatchOptions): Span[] {
  const columns = [...parts];
  const nameOf = (span: Span): string => textIn(header ?? "", span);
  const cellsIn = (span: Span): string[] => data.map((text) => textIn(text, span)).filter(Boolean);
  const isNumeric = (span: Span): boolean => cellsIn(span).some((cell) => looksLikeNumber(cell, from));
  const hasWideGap = parts.some((span, i) => i > 0 && span.start - parts[i - 1].end > 1);

  /**
   * Joins the neighbours that pass the test, provided that no row has more than one space between them. `formNumber` says
   * whether they form one number in every row, such as `1 234` or `5 million`.
   */
  function joinIf(test: (left: Span, right: Span, formNumber: boolean) => boolean): void {
    for (let i = columns.length - 1; i > 0; i--) {
      const [left, right] = [columns[i - 1], columns[i]];
      const both = [header ?? "", ...data].filter((text) => textIn(text, left) && textIn(text, right));
      if (both.length === 0 || both.some((text) => WIDE_GAP.test(text.slice(left.start, right.end)))) continue;
      const pairs = both.filter((text) => text !== header);
      const isOneNumber = (text: string): boolean =>
        GROUPED.test(text.slice(left.start, left.end + 5).slice(-9)) ||
        isNumber(textIn(text, { start: left.start, end: right.end }), from);
      const formNumber = pairs.length > 0 && pairs.every(isOneNumber);
      if (!areRowLabels(left, right, formNumber) && test(left, right, formNumber))
        columns.splice(i - 1, 2, { start: left.start, end: right.end });
    }
  }

  function areRowLabels(left: Span, right: Span, formNumber: boolean): boolean {
    if (header === undefined || left !== columns[0] || nameOf(left) || !nameOf(right)) return false;
    const labels = cellsIn(left);
    if (new Set(labels).size < labels.length) return false;
    if (!formNumber)
      return labels.every((label) => /^\d+$/.test(label) || (/^[\p{L}[]/u.test(label) && isNumeric(right)));
    const countUp = labels.length === data.length && labels.every((label, i) => label === String(i + 1));
    return countUp && labels.length > 1 && cellsIn(right).every((cell) => /^[1-9]\d*$/.test(cell));
  }

  const lackName = (left: Span, right: Span): boolean => header !== undefined && !(nameOf(left) && nameOf(right));
  joinIf((left, right, formNumber) => lackName(left, right) && (formNumber || !(isNumeric(left) || isNumeric(right))));
  joinIf(lackName);
  const isAskedFor = (name: string): boolean => column !== undefined && isNamed(name, column);
  const isAskingForWord = !cellsOf(header ?? "", ALIGNED).some(isAskedFor);
  // R separates all its columns with one space. In other tables, one space is more often inside a cell.
  const isFromR = header !== undefined && !nameOf(columns[0]) && !hasWideGap;
  joinIf((left, right, formNumber) => {
    if (isAskedFor(nameOf({ start: left.start, end: right.end }))) return true;
    if (isFromR || (isAskingForWord && [left, right].some((span) => isAskedFor(nameOf(span))))) return false;
    return formNumber || ((hasWideGap || header === undefined) && !(isNumeric(left) && isNumeric(right)));
  });
  return columns;
}

/** Returns undefined unless each word of the row lies in exactly one column. */
function cellsAt(text: string, columns: Span[]): string[] | undefined {
  if (text.length > LONGEST_ROW || UNEVEN_WIDTH.test(text)) return undefined;
  const cells: (Span | undefined)[] = columns.map(() => undefined);
  for (const { start, end } of spansOf(/[^ ]+/g, text)) {
    const [index, other] = columns.flatMap((span, i) => (span.start < end && start < span.end ? i : []));
    const cell = cells[index];
    if (index === undefined || other !== undefined || (cell && start - cell.end > 1)) return undefined;
    cells[index] = { start: cell?.start ?? start, end };
  }
  return cells.map((span) => (span ? textIn(text, span) : ""));
}

/** A row that does not line up is split at its wide gaps. If that gives too few cells, each word may be a cell. */
function cellsOfShiftedRow(text: string, width: number): string[] {
  const [cells, words] = [cellsOf(text, ALIGNED), cellsOf(text, " ")];
  return cells.length < width && words.length === width && !GROUPED.test(text) ? words : cells;
}
