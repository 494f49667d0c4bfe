// Works out from a batch's first rows where its numbers are: in a list, in the cells of a table, or in a b-file. A
// b-file is the format of the On-Line Encyclopedia of Integer Sequences (OEIS). Each line has an index and a value.
import { attempt, PalindromeError } from "../../errors.js";
import { findAlignedTable } from "./aligned.js";
import { looksLikeNumber } from "./cell.js";
import { ALL, type BatchOptions, cellsInColumn, chooseColumn, chooseNamed, numericShare } from "./columns.js";
import { fieldsLayout } from "./labels.js";
import {
  bFileLayout,
  everyCellLayout,
  hasLabelledNumbers,
  inLineLayout,
  type Layout,
  labelledLayout,
  listLayout,
  PAIR,
  secondColumnLayout,
  tableLayout,
  vectorLayout,
} from "./layouts.js";
import { isHeading, isSkipped, readListLine } from "./list-line.js";
import { ALIGNED, cellsOf, joinQuotedLines, type Row } from "./rows.js";
import { findTable, isNamed, type Table } from "./table.js";

/** Returns undefined if no row contains a number yet. Throws if it is not clear which column to read. */
export function findLayout(lines: Row[], options: BatchOptions): Layout | undefined {
  const rows = significantRows(lines);
  const { column, from } = options;
  const inLine = column === undefined || column === ALL ? (vectorLayout(rows) ?? inLineLayout(rows, from)) : undefined;
  const list = inLine ?? (column === undefined ? labelledLayout(rows, from) : undefined);
  if (list) return list;
  const singles = rows.filter(({ text }) => !PAIR.test(text) && isOneNumber(text, options.from));
  const pairs = rows.filter(({ text }) => PAIR.test(text));
  const hasHeader = rows[0] !== pairs[0] && rows[0].text.includes("\t");
  if (options.column === undefined && !hasHeader && isBFile(pairs, rows, singles.length)) return bFileLayout(rows);

  const separated = findTable(lines, delimitersFor(rows, pairs, singles, options), options);
  const fields = separated && hasNumbersToRead(separated, options) ? undefined : fieldsLayout(rows, options);
  if (fields) return fields;
  const aligned = alignedInstead(separated, lines, options);
  const table = aligned ?? separated;
  const readsAll = options.column?.toLowerCase() === ALL && !namesColumn(rows, table, ALL);
  if (table && readsAll) return everyCellLayout(table, lines, options.from);
  if (table && (options.column !== undefined || aligned?.labelColumns || isMostlyTable(table, singles)))
    return tableLayout(table, lines, options);

  const secondColumn = secondColumnLayout(rows);
  if (secondColumn) return secondColumn;
  const first = rows.find(({ text }) => !isHeading(text) || isOneNumber(text, options.from));
  if (!first) return undefined;
  if (!readsAll) checkOnlyColumn(options.column, rows.slice(0, rows.indexOf(first)));
  return listLayout(first.line);
}

/** Whether the column that was asked for contains numbers. Without `--column`, any column counts. */
function hasNumbersToRead(table: Table, { column, from }: BatchOptions): boolean {
  const isNumeric = (index: number): boolean => numericShare(cellsInColumn(table, index), from) >= 0.5;
  if (column === undefined || column === ALL) return Array.from({ length: table.width }, (_, i) => i).some(isNumeric);
  const chosen = attempt(() => chooseColumn(table, column, from));
  return (
    !(chosen instanceof PalindromeError) && (isNumeric(chosen.index) || hasLabelledNumbers(table, chosen.index, from))
  );
}

/** A sign that something other than spaces separates the cells. The comma of 1,234 is not such a sign. */
const CELL_SEPARATOR = /[\t;|"]|\D,|,(?!\d{3}(?!\d))/;

/** Returns the table that the positions of the words give, if that fits the rows better than their separators do. */
function alignedInstead(separated: Table | undefined, lines: Row[], options: BatchOptions): Table | undefined {
  const isSpaced = separated?.delimiter === ALIGNED;
  const rows = significantRows(lines);
  if (!isSpaced && 2 * rows.filter(({ text }) => CELL_SEPARATOR.test(text)).length > rows.length) return undefined;
  const aligned = findAlignedTable(lines, options);
  if (!aligned || (!aligned.header && (separated?.header || !isSpaced))) return undefined;
  if (!separated || separated.rows.some(({ cells }) => cells.length !== separated.width)) return aligned;

  // The separators give every row the same number of cells, so the positions must show something that they missed.
  if (!hasNumbersToRead(separated, options) && hasNumbersToRead(aligned, options)) return aligned;
  if (aligned.labelColumns)
    return aligned.header?.every((_, i) => cellsInColumn(aligned, i).some(Boolean)) ? aligned : undefined;
  if (aligned.header && !separated.header)
    return separated.delimiter === "," || (isSpaced && aligned.width === separated.width) ? aligned : undefined;
  // If both agree, the positions can also read a later row that has a blank cell.
  const cellsIn = (table: Table): string =>
    JSON.stringify([table.width, table.header, table.rows.map(({ cells }) => cells)]);
  return isSpaced && cellsIn(aligned) === cellsIn(separated) ? aligned : undefined;
}

/** A single space separates cells only if nothing else does, because it also groups digits. */
function delimitersFor(rows: Row[], pairs: Row[], singles: Row[], { column }: BatchOptions): string[] {
  const arePairs = pairs.length > 0 && (singles.length === 0 || column !== undefined);
  const isWide = rows.some(({ text }) => /\S {2,}\S/.test(text) && !PAIR.test(text));
  if (arePairs && !isWide && !pairs[0].text.includes("\t")) return [" "];
  return areWordsCells(rows, column) ? [" "] : ["\t", ";", "|", ALIGNED, ","];
}

const OTHER_SEPARATOR = /[\t;|,"]|\S {2,}\S/;
/** The 000 of `1 000 000` shows that the spaces group the digits of one number. */
const GROUP_WITH_LEADING_ZERO = / 0\d/;

/** Whether each word of a line is a separate cell, so that `--column 2` means the second word. */
function areWordsCells(rows: Row[], column: string | undefined): boolean {
  const texts = rows.map(({ text }) => text.trim());
  const isGrouped = texts.some((text) => GROUP_WITH_LEADING_ZERO.test(text) && /^[\d ]+$/.test(text));
  if (column === ALL) return !isGrouped && texts.every((text) => /^[\d ]+$/.test(text));
  if (column === undefined || (column === "1" && isGrouped) || texts.some((text) => OTHER_SEPARATOR.test(text)))
    return false;
  const data = texts.filter((text) => /\d/.test(text));
  const firstWords = texts[0]?.split(" ") ?? [];
  const isNamedWord = firstWords.length > 1 && firstWords.some((word) => isNamed(word, column));
  return (/^\d+$/.test(column) || isNamedWord) && data.length > 0 && data.every((text) => text.includes(" "));
}

function namesColumn(rows: Row[], table: Table | undefined, name: string): boolean {
  return (table ? (table.header ?? []) : rows.map(({ text }) => text)).some((cell) => isNamed(cell, name));
}

/** Whether these first lines can only be a list. If so, a program that sends lines slowly gets each answer at once. */
export function isPlainlyList(lines: Row[], { from, column }: BatchOptions): boolean {
  const texts = significantRows(lines).map(({ text }) => text);
  const isPlain = (text: string): boolean => isOneNumber(text, from) && !PAIR.test(text);
  const mayBeCells = (text: string): boolean => /[,;\t"|]|\d \d|\S {2,}\S/.test(text);
  return column !== ALL && texts.some(isPlain) && texts.every((text) => isPlain(text) || !mayBeCells(text));
}

function significantRows(lines: Row[]): Row[] {
  return joinQuotedLines(lines, ",", true).rows.filter(({ text }) => !isSkipped(text));
}

/**
 * Whether more rows have several cells than have a single number. The majority decides between a table and a list,
 * because a list may have a few lines such as `1,234`, and a table may have a few rows of one cell.
 */
function isMostlyTable({ rows, header }: Table, singles: Row[]): boolean {
  const several = rows
    .filter(({ cells }) => cells.filter(Boolean).length > 1)
    .filter((row) => !singles.some(({ line }) => line === row.line));
  return several.length > 0 && several.length + (header ? 1 : 0) > singles.length;
}

function isOneNumber(text: string, from: number | undefined): boolean {
  const cell = attempt(() => readListLine(text));
  return typeof cell === "string" && looksLikeNumber(cell, from);
}

/** In a b-file, each index is one more than the previous index. Each invalid row between them may add one more. */
function isBFile(pairs: Row[], rows: Row[], singles: number): boolean {
  if (pairs.length < 2 || (singles > 0 && pairs.length < singles + 2)) return false;
  const indexOf = ({ text }: Row): number => Number.parseInt(text, 10);
  return pairs.slice(1).every((pair, i) => {
    const rise = indexOf(pair) - indexOf(pairs[i]);
    return rise >= 1 && rise <= rows.indexOf(pair) - rows.indexOf(pairs[i]);
  });
}

function checkOnlyColumn(column: string | undefined, headings: Row[]): void {
  if (column === undefined) return;
  const names = headings.map(({ text }) => cellsOf(text, "\t")[0] ?? "");
  chooseNamed(column, [names.find((name) => isNamed(name, column)) ?? names.at(-1) ?? ""]);
}
