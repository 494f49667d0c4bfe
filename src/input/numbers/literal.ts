import { LAST_LETTER_BASE } from "../../limits.js";
import { quote } from "../../text.js";
import { readBase } from "./base.js";
import type { Cursor } from "./cursor.js";
import { readDecimal } from "./decimal.js";
import { type Literal, significant, takeDigits } from "./digit-run.js";
import { checkGrouping } from "./grouping.js";

const PREFIXES: Record<string, number> = { "0x": 16, "0o": 8, "0b": 2 };

export function readLiteral(cursor: Cursor, from: number, mayScale: boolean = false): Literal {
  const mark = takeMark(cursor, from);
  const radix = mark ? (PREFIXES[mark] ?? readBase(mark.slice(0, -1))) : from;
  if (radix === 10) return readDecimal(cursor, mark, mayScale);
  return radix > LAST_LETTER_BASE ? readColonDigits(cursor, radix, mark) : readLetterDigits(cursor, radix, mark);
}

export function isDigitIn(letter: string, radix: number): boolean {
  return radix <= LAST_LETTER_BASE && Number.parseInt(letter, 36) < radix;
}

function takeMark(cursor: Cursor, from: number): string {
  const start = cursor.at;
  const mark = cursor.take(/\d{1,20}#|0[xob]/iy)?.toLowerCase() ?? "";
  const isAlsoDigits = mark in PREFIXES && isDigitIn(mark[1], from);
  if (!isAlsoDigits) return mark;

  // From base 12 up, 0b11 might be plain digits.
  const rest = cursor.take(/[\da-z]*/iy) ?? "";
  if (rest === "" || findNonDigit(rest, PREFIXES[mark]) >= 0) {
    cursor.at = start;
    return "";
  }
  const parts = [`${PREFIXES[mark]}#${rest}`, `${from}#${mark}${rest}`];
  const cure = `Put ${PREFIXES[mark]}# in place of the mark, or ${from}# before it.`;
  throw cursor.doubtAt(start + 1, "may mark a radix or be a digit.", { start, parts, cure });
}

function findNonDigit(text: string, radix: number): number {
  const digits = radix <= 10 ? `0-${radix - 1}` : `0-9a-${(radix - 1).toString(36)}`;
  return text.search(new RegExp(`[^${digits} ,'_]`, "i"));
}

function readLetterDigits(cursor: Cursor, radix: number, mark: string): Literal {
  const start = cursor.at;
  // Where they are no digits, x is left for the parser as a times sign, and n as the end of a BigInt.
  const letters = isDigitIn("x", radix) ? "a-z" : isDigitIn("n", radix) ? "a-wyz" : "a-mo-wyz";
  const body = takeDigits(cursor, new RegExp(`[\\da-z][\\d${letters} ,'_]*`, "iy"), quote(`${mark}101`));
  const bad = findNonDigit(body, radix);
  if (bad >= 0) {
    const last = (radix - 1).toString(36).toUpperCase();
    throw cursor.errorAt(start + bad, `is not a digit in base ${radix}. Use 0 to ${last}, as in "${radix}#10${last}".`);
  }
  return { radix, mark, zeros: 0, ...significant(body, checkGrouping(cursor, start, body, radix)) };
}

function readColonDigits(cursor: Cursor, radix: number, mark: string): Literal {
  const start = cursor.at;
  const example = `"${radix}#1:0:${radix - 1}"`;
  const body = takeDigits(cursor, /\d[\d:]*/y, example);
  let length = 0;
  for (let at = 0; at <= body.length; ) {
    let end = at;
    let digit = 0;
    while (end < body.length && body[end] !== ":") digit = digit * 10 + body.charCodeAt(end++) - 0x30;
    if (end === at) throw cursor.errorAt(start + at - 1, `has no digit after it. Write a number such as ${example}.`);
    if (digit >= radix) {
      throw cursor.errorAt(start + at, `starts a digit above ${radix - 1}. Join digits with colons, as in ${example}.`);
    }
    if (length > 0 || digit > 0) length++;
    at = end + 1;
  }
  return { radix, mark, zeros: 0, text: significant(body, 0).text, length };
}
