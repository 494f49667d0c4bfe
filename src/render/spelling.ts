import type { Answer } from "../answer.js";
import type { Digits } from "../core/digits.js";
import { LAST_LETTER_BASE } from "../limits.js";

const LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LETTER_CODES = Uint8Array.from(LETTERS, (letter) => letter.charCodeAt(0));
const COLON = 0x3a;
/** Below this, joining characters is quicker than a call to the decoder. */
const SHORT = 48;

export function spellDigit(digit: number, base: number): string {
  return base > LAST_LETTER_BASE ? String(digit) : LETTERS[digit];
}

export function spell(digits: Digits, base: number): string {
  if (base > LAST_LETTER_BASE) return spellWithColons(digits, base);
  const last = digits.length - 1;
  if (last < SHORT) {
    const codes: number[] = new Array(digits.length);
    for (let i = 0; i <= last; i++) codes[i] = LETTER_CODES[digits[last - i]];
    return String.fromCharCode(...codes);
  }
  const codes = new Uint8Array(digits.length);
  for (let i = 0; i <= last; i++) codes[i] = LETTER_CODES[digits[last - i]];
  return new TextDecoder().decode(codes);
}

function spellWithColons(digits: Digits, base: number): string {
  const codes = new Uint8Array(digits.length * (String(base - 1).length + 1));
  let at = codes.length;
  for (let i = 0; i < digits.length; i++) {
    let rest = digits[i];
    do {
      codes[--at] = LETTER_CODES[rest % 10];
      rest = (rest / 10) | 0;
    } while (rest > 0);
    codes[--at] = COLON;
  }
  return new TextDecoder().decode(codes.subarray(at + 1));
}

/** Outside a table, any radix but 10 is marked, so that the text can be pasted back. */
export function marked(digits: string, base: number): string {
  return base === 10 ? digits : `${base}#${digits}`;
}

/** `n = p1 + p2 + p3` */
export function formatSum({ n, base, palindromes }: Answer): string {
  return `${marked(n, base)} = ${palindromes.map((palindrome) => marked(palindrome, base)).join(" + ")}`;
}
