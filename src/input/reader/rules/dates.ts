// Recognises dates, which would otherwise be read as arithmetic, or as a number and a base.
import { DAY, digitsOfNamedDate, NAMED_DATE, YEAR } from "../../numbers/month-names.js";
import { digitsIn, type Rule } from "./rule.js";

const MONTH = "(?:0?[1-9]|1[0-2])";
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

// These patterns are tested after every separator has been replaced by a hyphen.
const LONG_DATE = whole(`${YEAR}-${MONTH}-${DAY}|(?:${DAY}-${MONTH}|${MONTH}-${DAY})-${YEAR}`);
const SHORT_DATE = whole(String.raw`(?:${DAY}-${MONTH}|${MONTH}-${DAY})-\d\d|\d\d-0[1-9]-(?:0[1-9]|[12]\d|3[01])`);
const YEAR_AND_MONTH = whole(String.raw`(?:19|20)\d\d-(?:0[1-9]|1[0-2])`);

/** People do not write 05 in a subtraction, or ask for one whose result is negative. */
export function isUnlikelySubtraction(text: string): boolean {
  const [first, ...rest] = text.split("-").map(Number);
  return /(^|-)0\d/.test(text) || rest.reduce((left, term) => left - term, first) < 0;
}

function isDate(text: string): boolean {
  if (YEAR_AND_MONTH.test(text)) return isUnlikelySubtraction(text);
  const separator = /^\d+([-/. ]|\. )\d+\1\d+$/.exec(text)?.[1];
  if (!separator) return false;
  const date = text.replaceAll(separator, "-");
  if (separator === " ") return date.length === 10 && LONG_DATE.test(date);
  // 1024-8-8 is probably a subtraction, but 1990-5-7 is probably a date, because it has a recent year.
  if (LONG_DATE.test(date)) return date.length === 10 || /(19|20)\d\d|(^|-)0/.test(date) || isUnlikelySubtraction(date);
  return SHORT_DATE.test(date) && (separator !== "-" || isUnlikelySubtraction(date));
}

export const DATE: Rule = {
  name: "a date",
  isReported: true,
  isDecimal: true,
  inSentence: new RegExp(String.raw`(?<![\w,.#])(?:${NAMED_DATE})(?!\w|[,.:]\d)`, "gi"),
  examples: { "1990-05-17": "19900517", "21. 12. 2026": "21122026", "Sept. 3rd, 2013": "09032013" },
  read: (text) => (isDate(text) ? digitsIn(text) : digitsOfNamedDate(text, NAMED_DATE)),
};

/** A valid subtraction that could also be a date or a telephone number. Its digits are offered as another reading. */
export const DASHED_DIGITS: Rule = {
  name: "digits with dashes between them",
  isDecimal: true,
  examples: { "30-10-12": "301012", "9123-4567": "91234567" },
  read: (text) =>
    [SHORT_DATE, LONG_DATE, YEAR_AND_MONTH, /^(?=.{9})\d{2,5}(-\d{3,5})+$/].some((shape) => shape.test(text)) &&
    digitsIn(text),
};
