// What the parser says when it stops.
import type { PalindromeError } from "../../errors.js";
import type { Cursor } from "./cursor.js";

export function unexpected(cursor: Cursor): PalindromeError {
  const character = cursor.peek();
  return cursor.errorAt(cursor.at, adviceFor(character));
}

function adviceFor(character: string): string {
  if (character === "") return 'comes where a number should be. Write such as "2^61-1".';
  if (character === "%") return 'is not supported. The operators are "+ - * / ^ !", as in "3*(7+2)".';
  if (character === "\ufffd") return "stands for bytes that are not text. Save the number as UTF-8 or UTF-16.";
  if (character === "…") return "suggests that digits are missing. Paste the whole number.";
  if (character === "\\") return "may end a wrapped line, but the rest is missing. Paste the whole number.";
  if (character === ":") return 'joins digits only above base 36. Mark the radix, as in "60#1:30:5".';
  if (/[([{\d]/.test(character)) return 'needs an operator before it, as in "3*(7+2)".';
  if (/[a-z]/i.test(character)) return 'is not a digit here. Mark another radix like "0xCAFE" or "36#Z1".';
  return 'cannot stand there. Write a whole number such as "2026", "0xCAFE" or "2^61-1".';
}

/** The cursor is just after the second `!`. */
export function doubleFactorial(cursor: Cursor): PalindromeError {
  const plain = /(?<=^|[-+*/^([{] ?)[1-9]\d?!!$/.exec(cursor.text.slice(Math.max(0, cursor.at - 8), cursor.at))?.[0];
  const n = Number.parseInt(plain ?? "0", 10);
  // Only a single digit means the same in every radix.
  const factors = n < 10 ? Array.from({ length: (n + 1) >> 1 }, (_, i) => n - 2 * i) : [];
  return cursor.doubtAt(cursor.at - 1, "may mean a double factorial, or a factorial taken twice.", {
    start: cursor.at - (plain?.length ?? 0),
    parts: [factors.length > 0 ? `(${factors.join("*")})` : undefined, plain && `(${n}!)!`],
    cure: "Write out the product, or put the first factorial in brackets.",
  });
}

/** In 2x0x5, the 0x that stands at `start` may mark hexadecimal, or be a factor and a sign. */
export function zeroBetweenCrosses(cursor: Cursor, start: number): PalindromeError {
  const digits = cursor.text.slice(start + 2, cursor.at);
  const parts = [`(0x${digits})`, `0*${digits}`];
  const cure = "Multiply with a star.";
  return cursor.doubtAt(start + 1, "may mark hexadecimal or be a times sign.", { start, parts, cure });
}
