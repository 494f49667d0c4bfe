// Recognises the rows of a table that are not data: further header rows, and the summaries that programs print below.
import { looksLikeNumber, MISSING_VALUE } from "./cell.js";
import type { Row } from "./rows.js";
import type { SplitRow, Table } from "./table.js";

/** What psql, MySQL and pandas print under a table. */
const FOOTER =
  /^(?:\(\d+ rows?\)|\d+ rows? in set.{0,40}|\[\d+ rows x \d+ columns\]|(?:(?:Name|Length): .{1,80}, )?dtype: \w+)\s*$/;
const RULE = /^[ |+:]*[-=]{3}[ |+:=-]*$/;
/** Such as `(kg)`, `[m/s]`, `<dbl>`, `i64` or `km`. */
const UNIT_OR_TYPE =
  /^(?:[([<].*[)\]>]|[iuf]\d+|(?:u?int|float)\d*|integer|bigint|double|numeric|number|count|[kcmµn]?[gmsl]|%|\p{Sc}|usd|eur|gbp|years|days)$/iu;

export function isFooter(text: string): boolean {
  return FOOTER.test(text);
}

/**
 * Returns the rows of words between the header and the first number. Such a row is a header too if something shows it,
 * such as units, or a line of dashes under it. Otherwise it is doubtful, because it may be data with a bad value.
 */
export function rowsUnderHeader(
  { header, rows, firstLine, labelColumns = 0 }: Table,
  lines: Row[],
  from: number | undefined,
): { headings: SplitRow[]; doubtful: SplitRow[] } {
  const isValue = (cell: string): boolean =>
    /^\d/.test(cell) || MISSING_VALUE.test(cell) || looksLikeNumber(cell, from);
  const first = rows.findIndex(({ cells }) => cells.some(isValue));
  if (!header || first <= 0) return { headings: [], doubtful: [] };
  const numeric = rows[first].cells.flatMap((cell, i) => (i >= labelColumns && isValue(cell) ? i : []));
  const rules = lines.filter(({ line, text }) => line >= firstLine && line < rows[first].line && RULE.test(text));

  function isHeader({ line, text, cells }: SplitRow): boolean {
    if (RULE.test(text) || (rules.length > 0 && line < rules[0].line)) return true;
    const words = numeric.map((i) => cells[i]).filter(Boolean);
    // pandas prints the name of the row labels on a line of its own.
    if (words.length === 0) return labelColumns > 0 && !cells.slice(labelColumns).some(Boolean);
    if (words.every((word) => UNIT_OR_TYPE.test(word))) return true;
    // A cell such as l23 is a number with a typo.
    return !words.some((word) => /\d\d/.test(word)) && (cells[0] === "" || new Set(words).size > 1);
  }
  const above = rows.slice(0, first);
  const count = above.findIndex((row) => !isHeader(row));
  return { headings: count < 0 ? above : above.slice(0, count), doubtful: count < 0 ? [] : above.slice(count) };
}
