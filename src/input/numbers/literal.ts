import { LAST_LETTER_BASE } from "../../limits.js";
import { quote } from "../../text.js";
import { readBase } from "./base.js";
import type { Cursor } from "./cursor.js";
import { checkGrouping, SEPARATOR } from "./grouping.js";

/** One written number, checked but not yet converted, so that its size can be refused first. */
export interface Literal {
  radix: number;
  /** From the first digit that is not zero, separators and all. Empty for zero. */
  text: string;
  /** The number of digits in `text`. */
  length: number;
  /** How many zeros an exponent adds. */
  zeros: number;
  /** The radix mark, such as `0x` or `7#`, or "". */
  mark: string;
  /** With an exponent: the number as typed. */
  scientific?: string;
}

const PREFIXES: Record<string, number> = { "0x": 16, "0o": 8, "0b": 2 };

export function readLiteral(cursor: Cursor, from: number): Literal {
  const mark = takeMark(cursor, from);
  const radix = mark ? (PREFIXES[mark] ?? readBase(mark.slice(0, -1))) : from;
  if (radix === 10) return readDecimal(cursor, mark);
  return radix > LAST_LETTER_BASE ? readColonDigits(cursor, radix, mark) : readLetterDigits(cursor, radix, mark);
}

function takeMark(cursor: Cursor, from: number): string {
  const start = cursor.at;
  const mark = cursor.take(/\d{1,20}#|0[xob]/iy)?.toLowerCase() ?? "";
  const isAlsoDigits = mark in PREFIXES && from <= LAST_LETTER_BASE && Number.parseInt(mark[1], 36) < from;
  if (!isAlsoDigits) return mark;

  // From base 12 up, 0b11 might be plain digits.
  const rest = cursor.take(/[\da-z]*/iy) ?? "";
  cursor.at = start;
  if (rest === "" || findNonDigit(rest, PREFIXES[mark]) >= 0) return "";
  const [marked, bare] = [`${PREFIXES[mark]}#${rest}`, `${from}#${mark}${rest}`].map(quote);
  throw cursor.errorAt(start + 1, `may mark a radix or be a digit. Write ${marked} or ${bare}.`, "AMBIGUOUS_NUMBER");
}

function findNonDigit(text: string, radix: number): number {
  const digits = radix <= 10 ? `0-${radix - 1}` : `0-9a-${(radix - 1).toString(36)}`;
  return text.search(new RegExp(`[^${digits} ,'_]`, "i"));
}

/** Takes a run of digits and separators. A space at its end belongs to what follows. */
function takeDigits(cursor: Cursor, pattern: RegExp, example: string): string {
  const start = cursor.at;
  const body = (cursor.take(pattern) ?? "").trimEnd();
  cursor.at = start + body.length;
  if (body === "") throw cursor.errorAt(start, `is not a digit. Write a number such as ${example}.`);
  return body;
}

/** Drops leading zeros, and counts what is left. */
function significant(body: string, separators: number): Pick<Literal, "text" | "length"> {
  const first = body.search(/[1-9a-z]/i);
  if (first < 0) return { text: "", length: 0 };
  let length = body.length - separators;
  for (let i = 0; i < first; i++) if (body[i] === "0") length--;
  return { text: body.slice(first), length };
}

function readLetterDigits(cursor: Cursor, radix: number, mark: string): Literal {
  const start = cursor.at;
  const body = takeDigits(cursor, /[\da-z][\da-z ,'_]*/iy, quote(`${mark}101`));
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

function readDecimal(cursor: Cursor, mark: string): Literal {
  const start = cursor.at;
  const body = takeDigits(cursor, /\d[\d ,.'_]*/y, '"2026", "0xCAFE" or "2^61-1"');
  const exponent = cursor.take(/e[+-]?\d+/iy);
  const point = findDecimalMark(body);
  const whole = point < 0 ? body : body.slice(0, point);
  const fraction = point < 0 ? "" : body.slice(point + 1);

  if (point >= 0 && !/^\d+$/.test(fraction)) {
    throw cursor.errorAt(start + point, 'is not followed by digits alone. Write a whole number, such as "1234".');
  }
  if (!exponent && /^(?!0+\.)\d{1,3}\.\d{3}$/.test(body)) {
    const small = fraction === "000" ? `, or ${quote(whole)}` : ". Fractions have no such sum";
    const advice = `may mark thousands or a fraction. Write ${quote(whole + fraction)}${small}.`;
    throw cursor.errorAt(start + point, advice, "AMBIGUOUS_NUMBER");
  }

  let { text, length } = significant(whole + fraction, checkGrouping(cursor, start, whole, 10));
  let zeros = length === 0 ? 0 : Number(exponent?.slice(1) ?? 0) - fraction.length;
  // Digits that end up behind the point must all be zeros.
  let end = text.length;
  for (; zeros < 0; zeros++, length--) {
    if (text[--end] !== "0" && SEPARATOR.test(text[end])) end--;
    if (text[end] === "0") continue;
    const complaint = `makes a fraction. Only whole numbers, such as ${quote(whole)}, have such a sum.`;
    throw cursor.errorAt(start + whole.length, complaint);
  }
  text = text.slice(0, end);
  const scientific = exponent && !SEPARATOR.test(whole) ? body + exponent.toLowerCase() : undefined;
  return { radix: 10, mark, text, length, zeros, scientific };
}

/** A lone full stop, or the comma of 1.234,00. */
function findDecimalMark(body: string): number {
  if (/[. ']\d{3},\d{1,2}$/.test(body.slice(-7))) return body.lastIndexOf(",");
  const point = body.indexOf(".");
  return point === body.lastIndexOf(".") ? point : -1;
}
