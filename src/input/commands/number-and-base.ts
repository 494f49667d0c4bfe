// Divides command text into its number and its base, and decides whether the number's digits are in that base.
import { attempt, orThrow, PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { BASE_NAMES, isBase, readBase } from "../numbers/base.js";
import { isAnswerable, parseNumber, soleLiteral } from "../numbers/number.js";
import { LONGEST_OFFER, revisingOffers, TwoReadings } from "../numbers/two-readings.js";
import { undecorate } from "./decoration.js";
import { type Reading, readEveryday } from "./everyday.js";

export interface NumberAndBase extends Reading {
  base?: number;
  from?: number;
}

const IN = "(?:in|into|to|as|using|with)";
const BASE_PHRASE = new RegExp(
  `,? (?:(?:${IN} )?base ?[=:]? ?(\\S*)|(?:${IN} )?(${[...BASE_NAMES.keys()].join("|")})|in(?:to)? (\\d+))$`,
  "i",
);
/** Longer than any base phrase. Only this much of a huge text is searched for one. */
const TAIL = 48;

export function readNumberAndBase(text: string, givenBase?: number, from?: number): NumberAndBase {
  const asWrapped = attempt(() => divide(text, givenBase, from));
  if (!(asWrapped instanceof PalindromeError) || !/\n[\d,]+$/.test(text.slice(-TAIL))) return orThrow(asWrapped);
  // The last line does not fit the number, so it may be the base.
  const apart = attempt(() => divide(text.replace(/\n(?=[\d,]+$)/, " "), givenBase, from));
  return apart instanceof PalindromeError ? orThrow<NumberAndBase>(asWrapped) : apart;
}

function divide(text: string, givenBase: number | undefined, from: number | undefined): NumberAndBase {
  const phrase = BASE_PHRASE.exec(text.slice(-TAIL));
  if (phrase)
    return readBeforeBase(text.slice(0, -phrase[0].length), readBase(phrase[1] ?? phrase[2] ?? phrase[3]), from);

  const whole = attempt(() => readDigits(text, givenBase, from));
  const space = text.lastIndexOf(" ");
  const [head, last] = [text.slice(0, space), text.slice(space + 1)];
  const mayBeBase = space > 0 && /^(0|[1-9]\d*|[1-9]\d?,\d{3})$/.test(last);
  if (!mayBeBase) return orThrow(whole);

  const base = attempt(() => readBase(last));
  const split = attempt(() => readBeforeBase(head, isBase(base) ? base : undefined, from));
  const [joined, apart] = [head + last, `${head} base ${last}`];
  if (whole instanceof PalindromeError) {
    const isOneNumber = whole instanceof TwoReadings || (head.includes(" ") && !isBase(base));
    if (split instanceof PalindromeError) throw isOneNumber && !(split instanceof TwoReadings) ? whole : split;
    orThrow(base);
    const mayBePhone = /^(\+\d{1,3} [\d ]{7,}|0\d+ [\d ]+|\d{3}( \d{3})? \d{4})$/.test(text);
    return mayBePhone ? withOther(split, `If ${last} was part of the number`, text.replace(/\D/g, "")) : split;
  }
  if (split instanceof PalindromeError || !isBase(base)) return whole;
  if (givenBase !== undefined) return whole;
  if (whole.notes.size > 0) return withOther(whole, `If ${last} was the base`, apart);
  if (endsInTwoGroups(split)) return whole;
  // Letters that are all digits of the base stay digits, as in `try 36`.
  if (split.from !== from) return withOther(split, "If that was decimal", `(${whole.n})`);
  throw new TwoReadings({
    doubt: `${quote(text)} may be one number, or a number and a base.`,
    spellings: [joined, apart].map((spelling, i) => (isAnswerable([whole, split][i].n, from) ? spelling : undefined)),
    cure: "Leave out the last space, or put the word base after it.",
  });
}

export function readWithoutBase(text: string, from: number | undefined): Reading {
  return readDigits(text, undefined, from);
}

/** Three or more groups are one number. */
function endsInTwoGroups({ n, from }: NumberAndBase): boolean {
  return (from === undefined ? /[\da-f] [\da-z]+$/i : /[\da-z] [\da-z]+$/i).test(n.slice(-TAIL));
}

/** Adds a note that shows the reading that was not taken. */
export function withOther<Result extends Reading>(reading: Result, condition: string, spelling: string): Result {
  if (spelling.length <= LONGEST_OFFER) reading.notes.set(condition, `${condition}, write "${spelling}".`);
  return reading;
}

/** Any spelling on offer keeps the base. */
function readBeforeBase(text: string, base: number | undefined, from: number | undefined): NumberAndBase {
  return revisingOffers(
    () => readDigits(undecorate(text), base, from),
    (spelling) => (base === undefined ? spelling : `${spelling} base ${base}`),
  );
}

/** An offer is in the strict notation. Where a person's text would be read otherwise, brackets hold it to that. */
function readDigits(text: string, base: number | undefined, from: number | undefined): NumberAndBase {
  const isReadStrictly = (spelling: string): boolean => {
    const reading = attempt(() => chooseRadix(spelling, base, from));
    return !(reading instanceof PalindromeError) && reading.n === spelling && reading.from === from;
  };
  return revisingOffers(
    () => chooseRadix(text, base, from),
    (spelling) => (isAnswerable(spelling, from) ? [spelling, `(${spelling})`].find(isReadStrictly) : undefined),
  );
}

/** Digits are decimal, unless they hold letters or colons and are all digits of `base`. */
function chooseRadix(text: string, base: number | undefined, from: number | undefined): NumberAndBase {
  const readIn = (radix: number | undefined): NumberAndBase | PalindromeError =>
    attempt(() => {
      const reading = readEveryday(text, radix);
      parseNumber(reading.n, radix);
      return { ...reading, base, from: radix };
    });
  const usual = readIn(from);
  if (from !== undefined || base === undefined || base <= 10) return orThrow(usual);
  const bare = attempt(() => readEveryday(text, base).n);
  if (typeof bare !== "string" || /[^\da-z :,'_]/i.test(bare) || !/[a-z:]/i.test(bare)) return orThrow(usual);

  const inBase = readIn(base);
  if (inBase instanceof PalindromeError) {
    if (!(usual instanceof PalindromeError)) return usual;
    throw /^0[xob]/i.test(bare) || usual instanceof TwoReadings ? usual : inBase;
  }
  // The x of 12x13 and the n of 123n are read in any base, but they are no digits of a small one.
  const literal = soleLiteral(parseNumber(inBase.n, base));
  if (!literal || literal.mark || (base < 24 && bare.endsWith("n"))) return orThrow(usual);
  if (usual instanceof PalindromeError) return inBase;
  if (!/^[\d '_]+e\d+$/i.test(bare)) return withOther(inBase, "If that was decimal", `(${usual.n}) base ${base}`);
  throw new TwoReadings({
    doubt: `The "e" in ${quote(bare)} may be a digit of base ${base} or a power of ten.`,
    spellings: [`${base}#${bare}`, bare.replace(/e/i, "*10^")],
    cure: `Put ${base}# in front, or write the power with a star and a caret.`,
  });
}
