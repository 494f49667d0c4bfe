// A decimal literal, where a full stop or a comma may mark thousands or a fraction, and a power of ten may follow.
import { fromSmallDigits, SUPERSCRIPTS } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { type Literal, significant, takeDigits } from "./digit-run.js";
import { checkGrouping, SEPARATOR } from "./grouping.js";

/** `x` is a sign only where it is no digit, and the literals take their digits first. */
export const TIMES = /[*x·]|\\times|\\cdot/iy;

const EXPONENT = String.raw`(?:\^|\*\*) ?(?:[+-]?\d+|\([+-]?\d+\)|\{[+-]?\d+\})|[⁰¹²³⁴-⁹]+`;
/** `× 10^6`, unless more follows that binds to the 6. */
const TIMES_TEN = String.raw` ?(?:${TIMES.source}) ?10 ?(?:${EXPONENT})(?! ?(?:[\d,.'_#e^!⁰¹²³⁴-⁹₀-₉]|\*\*))`;
const POWER_OF_TEN = new RegExp(TIMES_TEN, "iy");
const RAISED_POINT = new RegExp(String.raw`·\d+${TIMES_TEN}`, "iy");

/** `mayScale` is false after `^` or `/`, which take the 2.5 of `2.5×10^6` before the `×` can. */
export function readDecimal(cursor: Cursor, mark: string, mayScale: boolean): Literal {
  const start = cursor.at;
  const body = takeDigits(cursor, /\d[\d ,.'_]*/y, '"2026", "0xCAFE" or "2^61-1"');
  if (mayScale) refuseRaisedPoint(cursor, start, body);
  const exponent = cursor.take(/e[+-]?\d+/iy)?.slice(1) ?? (mayScale ? takePowerOfTen(cursor, body) : undefined);
  const point =
    exponent === undefined ? findPoint(cursor, start, body) : findScaledPoint(cursor, start, body, exponent);
  const whole = point < 0 ? body : body.slice(0, point);
  const fraction = point < 0 ? "" : body.slice(point + 1);
  if (point >= 0 && !/^\d+$/.test(fraction)) {
    throw cursor.errorAt(start + point, 'is not followed by digits alone. Write a whole number, such as "2026".');
  }

  let { text, length } = significant(whole + fraction, checkGrouping(cursor, start, whole, 10));
  let zeros = length === 0 ? 0 : Number(exponent ?? 0) - fraction.length;
  // Digits that end up behind the point must all be zeros.
  let end = text.length;
  for (; zeros < 0; zeros++, length--) {
    if (text[--end] !== "0" && SEPARATOR.test(text[end])) end--;
    if (text[end] !== "0")
      throw cursor.errorAt(start + whole.length, "makes a fraction. Only whole numbers have such a sum.");
  }
  text = text.slice(0, end);
  const scientific = exponent && !SEPARATOR.test(whole) ? `${body.replace(",", ".")}e${exponent}` : undefined;
  return { radix: 10, mark, text, length, zeros, scientific };
}

/** Only a number that may have a fraction needs its power of ten. For any other, `×` is an ordinary operator. */
function takePowerOfTen(cursor: Cursor, body: string): string | undefined {
  const power = /[.,]/.test(body) ? cursor.take(POWER_OF_TEN) : undefined;
  if (!power) return undefined;
  const exponent = power.slice(power.indexOf("10") + 2).trim();
  return /[+-]?\d+/.exec(exponent)?.[0] ?? fromSmallDigits(exponent, SUPERSCRIPTS);
}

/** British print has 2·5×10^6 for 2.5×10^6. */
function refuseRaisedPoint(cursor: Cursor, start: number, body: string): void {
  const at = cursor.at;
  const rest = cursor.take(RAISED_POINT)?.slice(1);
  if (rest === undefined) return;
  const parts = [`${body}.${rest}`, `${body}*${rest}`];
  throw cursor.doubtAt(at, "may be a decimal point or a product.", {
    start,
    parts,
    cure: "Use a full stop or a star.",
  });
}

/** A lone full stop, or the comma of 1.234,00. -1 for none. */
function findPoint(cursor: Cursor, start: number, body: string): number {
  if (/[. ']\d{3},\d{1,2}$/.test(body.slice(-7))) return body.lastIndexOf(",");
  if (!/^(?!0+\.)\d{1,3}\.\d{3}$/.test(body)) return onlyPlaceOf(".", body);
  const [whole, fraction] = body.split(".");
  const isWhole = fraction === "000";
  throw cursor.doubtAt(
    start + whole.length,
    `may mark thousands or a fraction${isWhole ? "" : ", which has no such sum"}.`,
    {
      start,
      parts: isWhole ? [whole + fraction, whole] : [whole + fraction],
      cure: "If it marks thousands, leave it out.",
    },
  );
}

/** Before a power of ten, a lone comma is a decimal mark too, unless it could just as well mark thousands. */
function findScaledPoint(cursor: Cursor, start: number, body: string, exponent: string): number {
  const comma = onlyPlaceOf(",", body);
  if (comma < 0 || body.includes(".", comma)) return onlyPlaceOf(".", body);
  if (!/^(?!0+,)\d{1,3},\d{3}$/.test(body)) return comma;

  const [whole, fraction] = body.split(",");
  if (Number(exponent) < fraction.replace(/0+$/, "").length) return -1;
  const power = `e${exponent.replace("+", "")}`;
  throw cursor.doubtAt(start + comma, "may be a decimal comma or mark thousands.", {
    start,
    parts: [`${whole}.${fraction}${power}`, whole + fraction + power],
    cure: "Make it a full stop, or leave it out.",
  });
}

function onlyPlaceOf(character: string, text: string): number {
  const first = text.indexOf(character);
  return first === text.lastIndexOf(character) ? first : -1;
}
