// Handles groups of digits with spaces between them, such as `12 345`, which may be one number or several.
import { findFaultIn } from "../numbers/number.js";
import { readAt, type Search } from "./find.js";
import type { Reading } from "./propose.js";
import type { Candidate, Findings } from "./result.js";
import { TABLE_ROW } from "./rules/digits.js";
import { withThousandsRestored } from "./rules/doubtful.js";
import { digitsIn } from "./rules/rule.js";
import { type Span, textAt } from "./spans.js";

const SPACE_BETWEEN_DIGITS = /(?<=\d) +(?=\d)/g;
const SPACE_BETWEEN_DIGITS_OR_LETTERS = /(?<=[\da-z]) +(?=[\da-z])/gi;
/** A row that was pasted from our digit table, such as `p1 | A 3 A` or `7 E A`. */
const PASTED_ROW = /^(?:\S+ ?\| ?)?\S \S \S/;
/** `1 0 0` may be a pasted row. But PowerShell also splits `1,000,000` at its commas, and shortens each 000 to 0. */
const DIGIT_AND_ZEROS = /^[1-9](?: 0){2,}$/;
const NOT_DECIMAL = /#|\b0[xob]|[₀-₉]/i;
/** Such as `612 34 56 78`, `(11) 98765-4321 0` or `1, 000, 000`. */
const GROUPS = /^(?=.* )\+?\(?\d+(?:[,']\d{3})*\)?(?:(?: +|-)\(?\d+\)?)+$|^[1-9]\d{0,2}(?:(?:[,.] | ?, ?)\d{3})+$/;
/** A button can offer no longer number, so `otherWaysToJoin` ignores a text that has more characters than this. */
const LONGEST_JOINED = 2000;

const NO_JOIN: Findings = { candidates: [], remarks: [] };

/**
 * Returns a remark for the user if groups of digits were joined, unless they are in a usual format such as thousands or
 * a date. If the user may have meant separate numbers, it also returns the numbers on each side of the space.
 */
export function findJoin(reading: Reading, search: Search, isBesideWords: boolean): Findings {
  const { span, text, rule, candidates } = reading;
  const { rest, scanned, context } = search;
  if (!text.includes(" ")) return NO_JOIN;
  const hasLetterDigits = (candidates[0].from ?? 10) !== 10 || NOT_DECIMAL.test(text);
  const typed = textAt(scanned.text, span);
  const gaps = Array.from(
    textAt(rest, span).matchAll(hasLetterDigits ? SPACE_BETWEEN_DIGITS_OR_LETTERS : SPACE_BETWEEN_DIGITS),
    ({ 0: spaces, index }) => ({ start: index, end: index + spaces.length }),
  );
  if (gaps.length === 0) return NO_JOIN;

  const isRow = rule === TABLE_ROW || PASTED_ROW.test(text);
  const restored = context.isCommand && DIGIT_AND_ZEROS.test(text) ? otherWaysToJoin(span, search) : [];
  if (restored.length > 0)
    return {
      candidates: restored.map((each) => ({ ...each, base: candidates[0].base })),
      remarks: [{ kind: "joined groups", text: typed }],
    };
  const isDoubtful =
    // An option or a formatting character stood between two groups, as in `12 explain 345`.
    gaps.some((gap) => textAt(typed, gap) !== " ") ||
    // In `question 3 144`, the 3 may belong to the word "question". But the 000 of `10 000` cannot be a number by
    // itself.
    (isBesideWords && gaps.some(({ end }) => typed[end] !== "0")) ||
    (hasLetterDigits && !isRow && mayHoldWord(text));
  if (!isDoubtful && (isRow || !hasLetterDigits)) return NO_JOIN;

  const inSameBase = { ...search, context: { ...context, base: candidates[0].base } };
  const sidesOf = ({ start, end }: Span): Span[] => [
    { start: span.start + end, end: span.end },
    { start: span.start, end: span.start + start },
  ];
  const sides = isDoubtful ? [gaps[0], gaps[gaps.length - 1]].flatMap(sidesOf) : [];
  const parts = sides.map((side) => readAt(side, inSameBase)).filter((part) => part.rule && !part.problem);
  return {
    candidates: parts.map((part) => part.candidates[0]),
    remarks: [{ kind: "joined groups", text: typed, ...(isDoubtful ? {} : { isUsual: true }) }],
  };
}

/**
 * In base 16, `add 1234` may be a word and a number. Groups of letters of equal length, like `DEAD BEEF`, are one
 * number.
 */
function mayHoldWord(text: string): boolean {
  const groups = text.replace(/^(\d+#|0x)/i, "").split(" ");
  const isUneven = groups.some(({ length }) => length !== groups[0].length);
  return groups.some((group) => /^[a-z]+$/i.test(group)) && (isUneven || groups.some((group) => /^\d+$/.test(group)));
}

/** Reads irregular groups as one number: `1 5 678` may be 15678, as it was typed, or 1005678. */
export function otherWaysToJoin(span: Span, { rest, context: { base, from } }: Search): Candidate[] {
  if (span.end - span.start > LONGEST_JOINED) return [];
  const text = textAt(rest, span);
  const joined = [GROUPS.test(text) && digitsIn(text), withThousandsRestored(text)];
  return joined.flatMap((n) => (n && !findFaultIn(n, from) ? { n, base, from } : []));
}
