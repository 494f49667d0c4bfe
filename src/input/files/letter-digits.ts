// Recognises a number whose digits include letters, such as a hexadecimal dump, so that none of its lines is mistaken
// for a title or a label.
import { PalindromeError } from "../../errors.js";
import { LAST_LETTER_BASE } from "../../limits.js";
import type { CommandOptions } from "../reader/result.js";

const HEXADECIMAL = 16;
/** Bytes as OpenSSL prints them, such as `00:c3:a1:`. */
const BYTES_WITH_COLONS = /^(?:[\da-f]{2}:)+[\da-f]{2}:?$/i;
/** Such as e, F7 or A000040. Above a long decimal number, it names that number. */
const NAME = /^[a-z]\d{0,6}$/i;
const LONG_DECIMAL = /^[1-9][\d ,.]{9}[^a-z]*$/i;

/** The base in which letters are read as digits. It is undefined if the options name no base that uses letters. */
export function letterBaseOf({ from, base }: CommandOptions): number | undefined {
  const named = from ?? base ?? 10;
  return named > 10 && named <= LAST_LETTER_BASE ? named : undefined;
}

/** Whether the text has only digits of the base, and spaces or line ends. */
export function areDigits(text: string, base: number = HEXADECIMAL): boolean {
  return /[\da-z]/i.test(text) && !new RegExp(`[^ \\n\\da-${(base - 1).toString(base)}]`, "i").test(text);
}

export function hasByteColons(line: string): boolean {
  return BYTES_WITH_COLONS.test(line.slice(0, 300));
}

/** Whether `line` could be the start of a number that goes on in the lines `below`. */
export function couldBeDigits(line: string, below: string[], options: CommandOptions): boolean {
  const [next] = below;
  const base = letterBaseOf(options);
  if ((options.from !== undefined && !base) || /^\d+[.,]/.test(next)) return false;
  // Programs wrap a number into lines of the same shape, and write all its letters in the same case.
  const shapeOf = (text: string): string => text.replace(/[^ ]/g, "x");
  const fitsAbove = shapeOf(line).startsWith(shapeOf(next.slice(0, line.length + 1)));
  const isWord = /^[A-Z][a-z]+\b/.test(line);
  const number = below.map((text) => text.slice(0, 100)).join("");
  const isName = isWord ? line.length !== next.length : NAME.test(line) && LONG_DECIMAL.test(number);
  if (options.from === undefined && isName) return false;
  if (areDigits(line.replace(/["',:;_]/g, " "))) return true;
  if (options.from === undefined && isWord) return false;
  // One wrong character in a line of hexadecimal is a typo, which must be reported.
  if (fitsAbove && line.length >= 8 && line.replace(/[ \da-f]/gi, "").length === 1) return true;
  return fitsAbove && base !== undefined && areDigits(line, base);
}

/** Removes the spaces from a dump such as `de ad be ef`. Groups of unequal length may be separate numbers, so they stay. */
export function withoutGroupSpaces(text: string): string {
  const size = text.search(/[ \n]/);
  if (size < 2 || text.length <= 2 * size + 1) return text;
  for (let at = 0; at < text.length; at++)
    if ((text[at] === " " || text[at] === "\n") !== (at % (size + 1) === size)) return text;
  return text.replace(/[ \n]/g, "");
}

/** xxd, od and hexdump start each line with an offset, which is not part of the number. */
export function checkHasNoOffsets(firstLine: string): void {
  const [, offset, colon, group] = /^(0{4,16})(:?) ([\da-f]{2,})(?: |$)/i.exec(firstLine.slice(0, 100)) ?? [];
  if (offset === undefined || (!colon && group.length >= offset.length)) return;
  throw new PalindromeError(
    "INVALID_NUMBER",
    'The file looks like a dump whose lines start with offsets. Save only the digits, as "xxd -p" does.',
  );
}
