// The shapes of dates and telephone numbers, which would otherwise be read as arithmetic, or as a number and a base.

const DAY = String.raw`(?:0?[1-9]|[12]\d|3[01])`;
const MONTH = "(?:0?[1-9]|1[0-2])";
const YEAR = String.raw`[12]\d{3}`;
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

// These see the text with a hyphen for each separator.
const LONG_DATE = whole(`${YEAR}-${MONTH}-${DAY}|(?:${DAY}-${MONTH}|${MONTH}-${DAY})-${YEAR}`);
const SHORT_DATE = whole(String.raw`(?:${DAY}-${MONTH}|${MONTH}-${DAY})-\d\d|\d\d-0[1-9]-(?:0[1-9]|[12]\d|3[01])`);
const YEAR_AND_MONTH = whole(String.raw`(?:19|20)\d\d-(?:0[1-9]|1[0-2])`);

/** Nobody writes 05 in a sum, or asks for a negative number. */
function isUnlikelySubtraction(text: string): boolean {
  const [first, ...rest] = text.split("-").map(Number);
  return /(^|-)0\d/.test(text) || rest.reduce((left, term) => left - term, first) < 0;
}

export function isDate(text: string): boolean {
  if (YEAR_AND_MONTH.test(text)) return isUnlikelySubtraction(text);
  const separator = /^\d+([-/. ]|\. )\d+\1\d+$/.exec(text)?.[1];
  if (!separator) return false;
  const date = text.replaceAll(separator, "-");
  if (separator === " ") return date.length === 10 && LONG_DATE.test(date);
  // 1024-8-8 is arithmetic, and 1990-5-7 a birthday.
  if (LONG_DATE.test(date)) return date.length === 10 || /(19|20)\d\d|(^|-)0/.test(date) || isUnlikelySubtraction(date);
  return SHORT_DATE.test(date) && (separator !== "-" || isUnlikelySubtraction(date));
}

const PHONES: readonly RegExp[] = [
  // North America.
  /^(\+?1[ .-]?)?(\(\d{3}\)[ .-]?|\d{3}[ .-])\d{3}[ .-]\d{4}$/,
  /^\d{3}(-\d| 0)\d{3}$/,
  // With a country code.
  /^(\+[1-9]\d{0,2}|\(\+[1-9]\d{0,2}\))([ .-]?\(\d{1,4}\)[ .-]?|[ .-])(?=.{7})\d+([ .-]\d+)*$/,
  // With an area code, in brackets or after a trunk prefix.
  /^\(\d{2,5}\) ?(?=.{6})\d+([ .-]\d+)*$/,
  /^0(?=(\D?\d){8})0?[1-9]\d{0,3}[ ./-]\d{2,}([ .-]\d{2,})*$/,
];

/** What fits a pattern above, and is more likely something else. */
const NOT_PHONES: readonly RegExp[] = [
  // Grouped thousands, or one decimal point.
  /^\+?\d{1,3}(([ .])\d{3}(\2\d{3})*)?(\.0+)?$|^\+?\d+\.\d+$/,
  // A base after a longer group, or after groups that have another separator.
  /\d{3} [1-9]\d?$|\d{3}[.-]\d+ [1-9]\d*$/,
  // Grouped thousands and a round base.
  /^[+\d ]+ (\d000|1024|2048|4096|8192|65536)$/,
];

export function isPhoneNumber(text: string): boolean {
  const digits = text.replace(/\D/g, "").length;
  if (digits < 7 || digits > 15) return false;
  if (/^\d{1,5}(-\d{2,5}){2,}$/.test(text) && isUnlikelySubtraction(text)) return true;
  return PHONES.some((pattern) => pattern.test(text)) && !NOT_PHONES.some((pattern) => pattern.test(text));
}

/** A good subtraction that somebody could mean as a date or a telephone number, such as 30-10-12 or 9123-4567. */
export function mayBeEither(text: string): boolean {
  return [SHORT_DATE, LONG_DATE, YEAR_AND_MONTH, /^(?=.{9})\d{2,5}(-\d{3,5})+$/].some((pattern) => pattern.test(text));
}
