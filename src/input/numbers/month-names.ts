// Converts a date that has an English month name to digits.

export const DAY = String.raw`(?:0?[1-9]|[12]\d|3[01])`;
export const YEAR = String.raw`[12]\d{3}`;

const MONTHS = "january february march april may june july august september october november december".split(" ");
const NAME = `(?:${MONTHS.flatMap((month) => [month, month.slice(0, 3)]).join("|")}|sept)`;
const NTH = `(?:the )?${DAY}(?:st|nd|rd|th)?`;
const SEPARATOR = "[-/.,]{0,2} ?";
const DAY_AND_NAME = String.raw`(?:${NTH}(?: of)?${SEPARATOR}${NAME}|${NAME}${SEPARATOR}${NTH}(?!\d))`;

/** The patterns for a whole date, such as `17 May 1990`, and for one that has no year or no day. */
export const NAMED_DATE = String.raw`${DAY_AND_NAME}${SEPARATOR}(?:${YEAR}|'?\d\d)|${YEAR}(?!\d)${SEPARATOR}${DAY_AND_NAME}`;
export const PART_OF_NAMED_DATE = `${DAY_AND_NAME}|${NAME}${SEPARATOR}${YEAR}`;

/**
 * The digits stay in the order in which they were typed, and the day and the month have two digits each. Returns false
 * unless all of the text matches `pattern`.
 */
export function digitsOfNamedDate(text: string, pattern: string): string | false {
  // The first test saves compiling the long pattern for a text that has no word.
  if (!/[a-z]{3}/i.test(text) || !new RegExp(`^(?:${pattern})$`, "i").test(text)) return false;
  const parts = text.toLowerCase().match(new RegExp(String.raw`\d+|${NAME}`, "g")) ?? [];
  const monthOf = (part: string): number => MONTHS.findIndex((month) => month.startsWith(part)) + 1;
  return parts.map((part) => String(monthOf(part) || part).padStart(2, "0")).join("");
}
