// Reads a line of a list that has one number on each line.
import { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { normalise } from "../numbers/characters.js";
import { MISSING_VALUE } from "./cell.js";
import { cellsOf, cleanCell } from "./rows.js";

/** The characters that may surround a line's only filled cell: separators, spaces, and the quotes of empty cells. */
const PADDING = ' ,;"|';
/** Such as 1,43E+06, which a spreadsheet saves without quotes in countries that use a decimal comma. */
const DECIMAL_COMMA = /^\d,\d+E\+\d+$/;

/**
 * True for a blank line, empty cells, a comment, a horizontal rule, a Markdown code fence, or a DOS file's final
 * Ctrl-Z.
 */
export function isSkipped(line: string): boolean {
  const start = normalise(line.slice(0, 1000));
  if (/^[ ,;"]*#/.test(start)) return !MISSING_VALUE.test(withoutComment(start));
  if (/^[ |+:=-]+$/.test(start) && /[|+ ]/.test(start) && /--|==|-:|:-/.test(start)) return line.length < 1000;
  return /^([ ,;"]*|```[a-z]*)$/.test(start) ? !/[^\s,;"`a-z]/.test(line.slice(1000)) : start === "\x1a";
}

/**
 * Returns the text of the number on a line for which `isSkipped` is false. The line may be a spreadsheet's row in which
 * only one cell is filled.
 */
export function readListLine(line: string): string {
  if (line.includes("\n")) {
    const [cell, ...others] = cellsOf(line, /^"[^"]*"([;\t])/.exec(line)?.[1] ?? ",").filter(Boolean);
    if (others.length === 0) return cell;
  }
  const text = withoutComment(normaliseKeepingCells(line));
  let [start, end] = [0, text.length];
  while (start < end && PADDING.includes(text[start])) start++;
  while (end > start && PADDING.includes(text[end - 1])) end--;

  const cell = cleanCell(text.slice(start, end));
  const hasOpeningQuote = text[start - 1] === '"' || text.startsWith('="', start);
  const isQuoted = text[start] === "'" || (hasOpeningQuote && text[end] === '"');
  // Unless the other lines show that the first column is empty, `,5` may mean 0.5.
  if (/^,\d/.test(text))
    throw severalCells(text, "starts with a comma, so it may be a fraction. If it is not, remove the comma");
  if (/[;"]/.test(cell))
    throw severalCells(
      text,
      "contains more than one cell. Put one number on each line, or choose a column with --column",
    );
  if (!isQuoted && /[\da-z] ?, ?[\da-z]/i.test(cell) && !DECIMAL_COMMA.test(cell))
    throw severalCells(
      text,
      "may be one number, or several columns. If it is one number, remove its commas in the file. Otherwise choose a column with --column",
    );
  return cell;
}

/**
 * A tab or a wide gap separates cells, so it becomes a semicolon. If it became one space, it would join 123 and 456
 * into one number.
 */
export function normaliseKeepingCells(text: string): string {
  return normalise(text.replace(/\t+|(?<=\d) {2,}(?=\d)/g, ";"));
}

function withoutComment(text: string): string {
  const at = text.search(/[ ;]#( |$)/);
  return at < 0 ? text : text.slice(0, at);
}

function severalCells(text: string, complaint: string): PalindromeError {
  return new PalindromeError("AMBIGUOUS_NUMBER", `${quote(text)} ${complaint}.`);
}

/** True for words, or a line of dashes under them. A line that starts like a number is never skipped as a heading. */
export function isHeading(line: string): boolean {
  const start = normalise(line.slice(0, 1000));
  if (MISSING_VALUE.test(start) || (line.length >= 1000 && !/\p{L}/u.test(start))) return false;
  // A long run of hexadecimal digits is a number, even if it starts with a letter.
  if (/^[\da-f]{8,}$/i.test(start)) return false;
  return !/\d/.test(start) || /^[ ,;"'|(*]*\p{L}/u.test(start);
}
