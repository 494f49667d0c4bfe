import { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { normalise } from "../numbers/characters.js";

/** What may surround the one cell that is in use: separators, spaces, and the quotes of empty cells. */
const PADDING = ' ,;"';

/** What programs and spreadsheets write in place of a number. It is a bad line, never a comment or a heading. */
const MISSING_VALUE =
  /^[ ,;"]*(#(n\/a|div\/0!|(value|ref|num|null|error)!|name\?)|nan|n\/?a|null|none|[+-]?inf(inity)?)[ ,;"]*$/i;

/** The number on a line of a text file or a spreadsheet's export, or nothing for a blank line or a comment. */
export function readBatchLine(line: string): string | undefined {
  if (/^\d+$/.test(line)) return line;
  // A tab separates cells. As a space it would join 123 and 456 into one number.
  const text = withoutComment(normalise(line.includes("\t") ? line.replace(/\t+/g, ";") : line));
  let [start, end] = [0, text.length];
  while (start < end && PADDING.includes(text[start])) start++;
  while (end > start && PADDING.includes(text[end - 1])) end--;
  const isComment = text[start] === "#" && !MISSING_VALUE.test(text.slice(start, end));
  // A list copied from a chat keeps its code fences, and DOS ends a file with Ctrl-Z.
  if (start === end || isComment || /^```[a-z]*$/.test(text) || text === "\x1a") return undefined;

  // ="123" and '123 are how spreadsheets keep a number as text.
  const cell = text.slice(start, end).replace(/^="|^'/, "");
  const hasOpeningQuote = text[start - 1] === '"' || text.startsWith('="', start);
  const isQuoted = text[start] === "'" || (hasOpeningQuote && text[end] === '"');
  // `,5` may be a half, and not an empty cell and a 5.
  if (/^,\d/.test(text))
    throw severalCells(text, 'starts with a comma. Remove it, or write a whole number such as "5"');
  if (/[;"]/.test(cell)) throw severalCells(text, "holds more than one cell. Give one number a line");
  if (!isQuoted && /[\da-z] ?, ?[\da-z]/i.test(cell)) {
    throw severalCells(
      text,
      'has a comma that may separate cells. Put the number in double quotes, or write such as "1234"',
    );
  }
  return text[start] === "'" ? cell.replace(/'$/, "") : cell;
}

function withoutComment(text: string): string {
  const at = text.search(/[ ;]#( |$)/);
  return at < 0 ? text : text.slice(0, at);
}

function severalCells(text: string, complaint: string): PalindromeError {
  return new PalindromeError("AMBIGUOUS_NUMBER", `${quote(text)} ${complaint}.`);
}

/** Words, or a rule under them. A line that starts like a number is a bad number, and is never skipped. */
export function isHeading(line: string): boolean {
  const start = normalise(line.slice(0, 1000));
  if (MISSING_VALUE.test(start)) return false;
  return !/\d/.test(start) || /^[ ,;"']*\p{L}/u.test(start);
}

/** A spreadsheet writes a long number as 1.23457E+20, and drops its other digits. */
export function looksRounded(n: string): boolean {
  return /^\d\.\d+E\+\d+$/.test(n);
}
