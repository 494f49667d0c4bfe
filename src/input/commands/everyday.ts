// What people type or save, beyond what the library and HTTP accept. Each row rewrites the text for the rows below it,
// and what comes out of the last is in the strict notation. To add a spelling, add a row.
import { LAST_LETTER_BASE } from "../../limits.js";
import { quote } from "../../text.js";
import { joinLines } from "../files/wrapped-lines.js";
import { isDigitIn } from "../numbers/literal.js";
import { isAnswerable } from "../numbers/number.js";
import { TwoReadings } from "../numbers/two-readings.js";
import { isDate, isPhoneNumber, mayBeEither } from "./dates-and-phones.js";

interface Spelling {
  name: string;
  /** It applies only to a short text whose digits are all decimal. */
  isDecimal?: true;
  /** The new text, or a false value if this row does not apply. */
  read(text: string, radix: number): string | false | undefined;
  /** What the reply says, where a person might have meant something else. */
  note?(text: string, n: string): string;
}

export interface Reading {
  n: string;
  /** By the name of the row. Any of the user's text in a note stands between double quotes. */
  notes: Map<string, string>;
}

const LONGEST_DECIMAL = 200;
const FILLER = `(?:what(?:'?s| is| about)?|how about|(?:can|could) you|please|hey|hi|try|do|find|show|give|me|for|decompose|split|calculate|compute|the number|/?palindromes(?: of)?|n ?[=:])`;
const WORDS_BEFORE = new RegExp(`^(?:${FILLER}[,:]? |n ?[=:]){1,6}`, "i");
/** Then it is no question, but may be a number in base 36. */
const WORDS_ALONE = new RegExp(`^(?:${FILLER}[,:]?(?: |$)){1,7}$`, "i");
const ROW_LABEL = /^(n|p[1-4]) ?\| ?/;
/** By their powers of ten. */
const SCALES: Record<string, number> = {
  hundred: 2,
  thousand: 3,
  k: 3,
  lakh: 5,
  million: 6,
  m: 6,
  crore: 7,
  billion: 9,
  bn: 9,
  trillion: 12,
  quadrillion: 15,
  googol: 100,
};
const SCALE = Object.keys(SCALES).join("|");
// In 2^3 million, the word may belong to the 3 or to the 8.
const SCALED = new RegExp(
  String.raw`(?<!(?:\^|\*\*) ?[\d ,.]+)(?:(?<=\d) ?|\b(?:an? |one )?(?=[a-z]{4}))(${SCALE})(?![\da-z])`,
  "gi",
);
const UNDERSCORED = /(?<![\w#,.']|[\da-f] )([\da-z]\w*)_([2-9]|[12]\d|3[0-6])(?![\w,.'])/gi;

const digitsIn = (text: string): string => text.replace(/\D/g, "");

export const SPELLINGS: readonly Spelling[] = [
  { name: "words before it", read: (text) => !WORDS_ALONE.test(text) && text.replace(WORDS_BEFORE, "") },
  {
    name: "wrapped lines",
    read: (text) => text.includes("\n") && joinLines([text]),
    note: (text) =>
      `Joined ${text.split("\n").length} lines into one number.${/\n[1-9]\d{0,3}$/.test(text.slice(-5)) ? ' If the last was a base, put "base" before it.' : ""}`,
  },
  {
    name: "a row of our table",
    read: readTableRow,
    note: (text, n) => `Took ${quote(text)} as the digits of one number, ${quote(n)}.`,
  },
  {
    name: "a date",
    isDecimal: true,
    read: (text) => isDate(text) && digitsIn(text),
    note: (text) => tookAsDigits(text, "a date"),
  },
  {
    name: "a telephone number",
    isDecimal: true,
    read: (text) => isPhoneNumber(text) && digitsIn(text),
    note: (text) => tookAsDigits(text, "a telephone number"),
  },
  {
    name: "a subtraction that looks like either",
    isDecimal: true,
    read: (text) => mayBeEither(text) && text.replaceAll("-", " - "),
    note: (text) => `Took ${quote(text)} as a subtraction. For its digits in order, write ${quote(digitsIn(text))}.`,
  },
  { name: "10k, 3 million, googol", isDecimal: true, read: (text) => text.replace(SCALED, powerOfTen) },
  { name: "an underscore before a radix", read: refuseUnderscoredRadix },
];

/** `text` is normalised, but keeps its line ends. `radix` is that of digits with no mark. */
export function readEveryday(text: string, radix: number = 10): Reading {
  const notes: Reading["notes"] = new Map();
  let n = text;
  for (const { name, isDecimal, read, note } of SPELLINGS) {
    if (isDecimal && (radix !== 10 || n.length > LONGEST_DECIMAL || /#|\b0[xob]|[₀-₉]|_\{/i.test(n))) continue;
    const next = read(n, radix) || n;
    if (note && next !== n) notes.set(name, note(n, next));
    n = next;
  }
  return { n, notes };
}

export function isScaleWord(word: string): boolean {
  return word.length > 1 && Object.hasOwn(SCALES, word.toLowerCase());
}

/** Without its label, a row needs three digits to be told from a number and a base. */
function readTableRow(text: string, radix: number): string | false {
  const cells = text.replace(ROW_LABEL, "");
  const hasLabel = cells.length < text.length;
  if (radix > LAST_LETTER_BASE) return hasLabel && cells.replaceAll(" ", ":");
  const isSpaced = cells.length >= (hasLabel ? 3 : 5) && !/[^ ]{2}|[^\da-z ]/i.test(cells);
  // 2 x 3 is a product.
  const isRow = isSpaced && (isDigitIn("x", radix) || !/x/i.test(cells)) && (radix > 10 || !/[a-z]/i.test(cells));
  return isRow ? cells.replaceAll(" ", "") : cells;
}

function tookAsDigits(text: string, kind: string): string {
  const arithmetic = text.replace(/ ?([-/]) ?/g, " $1 ");
  const other = arithmetic !== text && isAnswerable(arithmetic) ? ` For arithmetic, write "${arithmetic}".` : "";
  return `Took ${quote(text)} as ${kind}: its digits, in the order typed.${other}`;
}

function powerOfTen(_: string, word: string, at: number, text: string): string {
  return `${/\d/.test(text.charAt(at - 1)) ? "" : "1"}e${SCALES[word.toLowerCase()]}`;
}

/** In plain text, 1011_2 is how a subscript is written. In a program, the underscore only groups digits. */
function refuseUnderscoredRadix(text: string): undefined {
  if (!text.includes("_")) return;
  const isRadix = (digits: string, radix: string): boolean =>
    !/^0[xob]/i.test(digits) &&
    !new RegExp(`[^_${"0123456789abcdefghijklmnopqrstuvwxyz".slice(0, Number(radix))}]`, "i").test(digits);
  const written = (spell: (digits: string, radix: string) => string): string =>
    text.replace(UNDERSCORED, (all, digits, radix) => (isRadix(digits, radix) ? spell(digits, radix) : all));
  const marked = written((digits, radix) => `${radix}#${digits}`);
  if (marked === text) return;
  throw new TwoReadings({
    doubt: `The underscore in ${quote(text)} may come before a radix, or only group digits.`,
    spellings: [marked, written((digits, radix) => digits.replaceAll("_", "") + radix)],
    cure: "Put the radix and # in front, or leave the underscore out.",
  });
}
