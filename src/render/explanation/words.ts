// The phrases that several kinds of step share.
import type { Digits } from "../../core/digits.js";
import { listed, withCommas } from "../../text.js";
import { formatDigit, formatDigits, withBasePrefix } from "../number-text.js";
import { type Board, isInPlace, type Run } from "./step.js";

/** Joins sentences into a paragraph, and skips any that is empty or false. */
export function paragraph(...sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}

/** Marks text that a brief explanation leaves out. */
export function detail({ isBrief }: Run, text: string): string {
  return isBrief ? "" : text;
}

/** The code counts columns from 0 on the right. The explanation numbers them from 1 on the left. */
export function columnName({ n }: Run, column: number): string {
  return withCommas(n.length - column);
}

/** A digit that is a letter is followed by its value, because the additions use the value. */
export function digitName({ base }: Run, digit: number): string {
  const written = formatDigit(digit, base);
  return written === String(digit) ? written : `${written} (${digit})`;
}

/** The digits of a row from column `high` down to `low`, separated by spaces. */
export function digitsOf({ base }: Run, row: Digits, high: number, low: number): string {
  return Array.from(row.subarray(low, high + 1), (digit) => formatDigit(digit, base))
    .reverse()
    .join(" ");
}

export function numberName({ base }: Run, digits: Digits): string {
  return withBasePrefix(formatDigits([digits], base)[0], base);
}

/** Says where a new digit goes: in this column and in the mirrored one, or only in the middle. */
export function placesOf(run: Run, row: Digits, column: number): string {
  const mirrored = row.length - 1 - column;
  return mirrored === column ? "as its middle digit" : `here and in column ${columnName(run, mirrored)}`;
}

/**
 * For example "5 + 1 + 8 = 14, carry 1". In other bases it also shows how the total splits into a carry and a digit.
 */
export function columnSum(run: Run, column: number, terms: number[]): string {
  const { base } = run;
  const total = terms.reduce((sum, term) => sum + term);
  const carry = Math.floor(total / base);
  const sum = `${terms.join(" + ")} = ${total}`;
  if (carry === 0) return sum;
  const parts = [...Array(carry).fill(base), total % base];
  const result = run.isBrief
    ? `carry ${carry}`
    : `which ${base === 10 ? "" : `in base ${base} `}ends in ${digitName(run, total % base)} and carries ${carry} to column ${columnName(run, column + 1)}`;
  return `${sum}${base === 10 ? "" : ` = ${parts.join(" + ")}`}, ${result}`;
}

/**
 * An amount that counts towards a column's total but is not a digit of any row. It is either a carry or the "reserved
 * 1", which is a 1 that the next round will supply, as a carry or as a digit of p1.
 */
export interface Extra {
  value: number;
  name: string;
}

export const RESERVED: Extra = { value: 1, name: "the reserved 1" };

export function carryInto(run: Run, column: number, value: number): Extra {
  return { value, name: `a carry of ${value}${detail(run, ` from column ${columnName(run, column - 1)}`)}` };
}

/** Explains how a column determines the digit of `row`. `before` is the board without that digit. */
export function describeColumn(run: Run, before: Board, row: number, column: number, extra: Extra): string {
  const known = before.rows.flatMap((digits, i): Extra[] => {
    if (!isInPlace(before, i, column)) return [];
    return [{ value: digits[column], name: `${digits[column]}${detail(run, ` from p${i + 1}`)}` }];
  });
  const amounts = extra.value > 0 ? [...known, extra] : known;
  const digit = before.rows[row][column];
  const has = listed(amounts.map(({ name }) => name));
  const sum = columnSum(run, column, [...amounts.map(({ value }) => value), digit]);
  return paragraph(
    `Column ${columnName(run, column)} has ${has}, and ${detail(run, "its total ")}must end in ${digitName(run, before.target[column])}.`,
    `So p${row + 1} gets ${digitName(run, digit)} ${placesOf(run, before.rows[row], column)}${run.isBrief ? ":" : `, and the column then has`} ${sum}.`,
  );
}
