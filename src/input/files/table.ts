// Finds a table's separator, its header and its first row of data.
import { normalise } from "../numbers/characters.js";
import { looksLikeNumber, MISSING_VALUE } from "./cell.js";
import { isSkipped } from "./list-line.js";
import { ALIGNED, cellsOf, joinQuotedLines, type Row } from "./rows.js";

export interface SplitRow extends Row {
  cells: string[];
}

export interface Table {
  delimiter: string;
  /** The number of cells in a row. */
  width: number;
  header?: string[];
  /** How many columns at the left have row labels, which pandas and R print without a header. */
  labelColumns?: number;
  firstLine: number;
  /** The first rows of data. */
  rows: SplitRow[];
  /** Returns a row's cells, or an empty list if a quotation mark has no partner. */
  split(text: string): string[];
}

const BORDERED = /^\s*\|.*\|\s*$/s;

/**
 * If two separators fit equally well, the first is used. Put the comma last in `delimiters`, as numbers contain commas
 * too.
 */
export function findTable(
  lines: Row[],
  delimiters: string[],
  { column, from }: { column?: string; from?: number },
): Table | undefined {
  const [{ delimiter, rows, matchingRows, split }] = delimiters
    .map((each) => splitAt(each, lines))
    .sort((a, b) => b.matchingRows - a.matchingRows);
  const holdsNumber = ({ cells }: SplitRow): boolean => cells.some((cell) => looksLikeNumber(cell, from));
  const named =
    column && !/^\d{1,3}$/.test(column) ? rows.filter(({ cells }) => cells.some((cell) => isNamed(cell, column))) : [];
  const numeric = rows.filter(holdsNumber);
  if (matchingRows === 0 || numeric.length === 0) return undefined;

  // A title may contain a number, but it has fewer filled cells than a row of data has.
  const usual = commonest(numeric.map(filledCells));
  const firstFull = numeric.find((row) => filledCells(row) >= usual) as SplitRow;
  const above = rows.filter((row) => row.line < firstFull.line && !holdsNumber(row) && filledCells(row) > 1);
  const header = widest(named) ?? widest(above.filter((row) => mayBeHeader(row, firstFull, delimiter)));
  const data = rows.filter(({ line }) => (header ? line > header.line : line >= numeric[0].line));
  const width = header?.cells.length ?? commonest(data.map(({ cells }) => cells.length));
  const firstLine = header ? header.line + 1 : numeric[0].line;
  return { delimiter, width, header: header?.cells, firstLine, rows: data, split };
}

export function isNamed(cell: string, column: string): boolean {
  return cell.replaceAll("\n", " ").toLowerCase() === normalise(column).toLowerCase();
}

/** `matchingRows` counts the rows that have the commonest number of cells, not counting rows of one cell. */
function splitAt(
  delimiter: string,
  lines: Row[],
): Pick<Table, "delimiter" | "rows" | "split"> & { matchingRows: number } {
  const joined = joinQuotedLines(lines, delimiter, true).rows.filter(
    ({ text }) => !isSkipped(text) || /^#\d*[,;\t]./.test(text),
  );
  // Markdown's tables have a pipe at each end of a row. In psql's tables, such a row has blank first and last cells.
  const first = joined.find(({ text }) => text.includes("|"))?.text ?? "";
  const plainWidth = BORDERED.test(first) ? 0 : cellsOf(first, delimiter).length;
  const split = (text: string): string[] => {
    const cells = cellsOf(text, delimiter);
    return delimiter === "|" && cells.length !== plainWidth && BORDERED.test(text) ? cells.slice(1, -1) : cells;
  };
  const rows = joined.map((row) => ({ ...row, cells: split(row.text) }));
  // With the wrong separator, quotes are left inside the cells. Spaces next to `,`, `;` or `|` are only padding.
  const isClean = ({ text, cells }: SplitRow): boolean =>
    (text.includes('""') || !/[,;\t]"/.test(cells.join(" "))) &&
    !(delimiter === ALIGNED && /[,;|] {2}| {2}[,;|]/.test(text));
  const clean = rows.filter((row) => row.cells.length > 1 && isClean(row));
  const width = commonest(clean.map(({ cells }) => cells.length));
  return { delimiter, rows, split, matchingRows: clean.filter(({ cells }) => cells.length === width).length };
}

/** Returns false for a row of data that has a value such as `N/A`, and for a title that happens to contain a comma. */
function mayBeHeader({ text, cells }: SplitRow, data: SplitRow, delimiter: string): boolean {
  const isProse = text.includes(`${delimiter} `) && !data.text.includes(`${delimiter} `) && !text.includes('"');
  return !isProse && !cells.some((cell) => MISSING_VALUE.test(cell));
}

function filledCells({ cells }: SplitRow): number {
  return cells.filter(Boolean).length;
}

function widest(rows: SplitRow[]): SplitRow | undefined {
  return rows.toSorted((a, b) => filledCells(b) - filledCells(a))[0];
}

/** If several values are equally common, this returns the largest. */
function commonest(values: number[]): number {
  const times = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((a, b) => times(b) - times(a) || b - a)[0] ?? 0;
}
