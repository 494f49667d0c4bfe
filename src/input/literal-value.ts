import type { Digits } from "../core/digits.js";
import { digitsToBigInt } from "../core/radix.js";
import { LAST_LETTER_BASE } from "../limits.js";
import type { Literal } from "./literal.js";

/** By character code. Separators are -1. */
const DIGIT_VALUES = new Int8Array(128).fill(-1);
for (let digit = 0; digit < LAST_LETTER_BASE; digit++) {
  const letter = digit.toString(36);
  DIGIT_VALUES[letter.charCodeAt(0)] = DIGIT_VALUES[letter.toUpperCase().charCodeAt(0)] = digit;
}

/** Text that is known to hold only digits of `radix`, one character each, with no leading zero. */
export function plainLiteral(text: string, radix: number): Literal {
  return { radix, text, length: text.length, zeros: 0, mark: "" };
}

/** The literal's digits in its own radix. */
export function digitsOf({ radix, text, length, zeros }: Literal): Digits {
  const digits = new Uint16Array(Math.max(1, length + zeros));
  let column = digits.length - 1;
  if (radix > LAST_LETTER_BASE) {
    for (let i = 0; i < text.length; i++) {
      const digit = DIGIT_VALUES[text.charCodeAt(i)];
      if (digit < 0) column--;
      else digits[column] = digits[column] * 10 + digit;
    }
  } else {
    for (let i = 0; i < text.length; i++) {
      const digit = DIGIT_VALUES[text.charCodeAt(i)];
      if (digit >= 0) digits[column--] = digit;
    }
  }
  return digits;
}

const NATIVE_PREFIXES: Record<number, string | undefined> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

export function bigIntOf(literal: Literal): bigint {
  const { radix, text, length, zeros } = literal;
  if (length === 0) return 0n;
  const prefix = NATIVE_PREFIXES[radix];
  const isNative = prefix !== undefined && length === text.length;
  const written = isNative ? BigInt(prefix + text) : digitsToBigInt(digitsOf({ ...literal, zeros: 0 }), radix);
  return zeros === 0 ? written : written * 10n ** BigInt(zeros);
}

/** The logarithm of the literal's value to base 2, from its first few digits and its length. */
export function bitsOf(literal: Literal): number {
  const { radix, text, length, zeros } = literal;
  if (length === 0) return 0;
  const head = text.slice(0, 32);
  const leading =
    radix > LAST_LETTER_BASE
      ? head.split(":", 3).map(Number)
      : Array.from(head.replace(/[ ,.'_]/g, ""), (letter) => Number.parseInt(letter, 36));
  const value = leading.reduce((total, digit) => total * radix + digit);
  return Math.log2(value) + (length + zeros - leading.length) * Math.log2(radix);
}
