import type { Cursor } from "./cursor.js";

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
  /** With an exponent: the number in the form `2.5e6`. */
  scientific?: string;
}

/** Takes a run of digits and separators. A space at its end belongs to what follows. */
export function takeDigits(cursor: Cursor, pattern: RegExp, example: string): string {
  const start = cursor.at;
  const body = (cursor.take(pattern) ?? "").trimEnd();
  cursor.at = start + body.length;
  if (body === "") throw cursor.errorAt(start, `is not a digit. Write a number such as ${example}.`);
  return body;
}

/** Drops leading zeros, and counts what is left. */
export function significant(body: string, separators: number): Pick<Literal, "text" | "length"> {
  const first = body.search(/[1-9a-z]/i);
  if (first < 0) return { text: "", length: 0 };
  let length = body.length - separators;
  for (let i = 0; i < first; i++) if (body[i] === "0") length--;
  return { text: body.slice(first), length };
}
