// Tells whether a command's last word is its base, as in `2026 7`, or the end of its number, as in `1 234 567`.
import { badBase, isBase } from "../numbers/base.js";
import { propose, type Reading } from "./propose.js";
import type { Candidate } from "./result.js";
import { COMPOUND_AMOUNT } from "./rules/amounts.js";
import { type Context, digitsIn } from "./rules/rule.js";
import { GAP } from "./scan.js";
import { type Span, textAt } from "./spans.js";

const POSSIBLE_BASE_AT_END = /[ \n](?:in(?:to)? +)?(0|[1-9]\d{0,4}|[1-9]\d?,\d{3})$/i;
const POSSIBLE_BASE = /^[1-9]\d{0,4}$/;
const PUNCTUATION_BEFORE_IN = / *[,.?]? *$/;
/** This pattern does not allow a comma, because `2026, 7` may be a list. */
const PUNCTUATION_BEFORE_BASE = / *[.?]? *$/;
const ENDS_IN_TWO_GROUPS = /[\da-f] [\da-z]+$/i;
const ENDS_IN_TWO_GROUPS_OF_LETTERS = /[\da-z] [\da-z]+$/i;
const END_OF_FORMULA_OR_SPOILER = /^ [$|]|\\[)\]]/;
const ANY_FORMATTING = /[*_~'$|]/;
const TELEPHONE_WITH_SPACES = /^(\+\d{1,3} [\d ]{7,}|0\d+ [\d ]+|\d{3}( \d{3})? \d{4})$/;
const SECOND_IS_BASE = "A second number is normally the base, but ";
/** Only this many characters at the end of a huge text are examined. */
const TAIL = 48;

/** The two ways to read a text that ends in a possible base. */
interface Alternatives {
  /** All of the text is one number. */
  whole: Reading;
  /** The last word is the base. */
  split: Reading;
  /** The last word is a number from 2 to 65,536. */
  isValidBase: boolean;
  isBaseGiven: boolean;
  isWrapped: boolean;
  /** Formatting, an option or punctuation separates the last word from the rest. */
  isSetApart: boolean;
  /** Formatting encloses the number, and ends before the last word. */
  isEnclosed: boolean;
}

type Preference = [when: (alternatives: Alternatives) => unknown, take: "whole" | "split", offersOther: boolean];

/**
 * The first row whose condition is true chooses between `whole` and `split`. If there is none, the person is asked. A
 * comment above a row gives an example of the text that the row is for. `certain.ts` decides whether to trust a base.
 */
const PREFERENCES: readonly Preference[] = [
  // 1 234 567 890
  [({ whole, split, isValidBase }) => !split.rule || (whole.rule && !isValidBase), "whole", false],
  // 1 48 576
  [({ whole, split }) => split.problem && whole.candidates.length > 0, "whole", false],
  // 12 345 0
  [({ split, isValidBase }) => !isValidBase && split.text.includes(" "), "whole", false],
  // 2026 7
  [({ whole }) => !whole.rule || whole.problem, "split", true],
  // 3 hundred 21
  [({ whole }) => whole.rule === COMPOUND_AMOUNT, "split", true],
  [({ isBaseGiven }) => isBaseGiven, "whole", false],
  // what is *1 234* 256
  [({ isEnclosed }) => isEnclosed, "split", true],
  // 800 555 1234
  [({ whole, isWrapped }) => whole.rule?.isReported || isWrapped, "whole", true],
  // 1 234 567: three or more groups are one number.
  [
    ({ split }) =>
      (split.rule?.isInBase ? ENDS_IN_TWO_GROUPS_OF_LETTERS : ENDS_IN_TWO_GROUPS).test(split.text.slice(-TAIL)),
    "whole",
    false,
  ],
  // 2x 36, and $123$ 456
  [({ split, isSetApart }) => split.rule?.isInBase || isSetApart, "split", true],
];

/**
 * Reads a number that may be followed by a base. The returned span does not include the base. `typed` is the same as
 * `text`, but with its formatting still in it.
 */
export function readNumberAndBase(text: string, span: Span, context: Context, typed: string): Reading {
  const whole = propose(text, span, context);
  const last = POSSIBLE_BASE_AT_END.exec(textAt(text, span).slice(-TAIL));
  if (!last) return whole;

  const base = Number(digitsIn(last[1]));
  const before = { ...span, end: span.end - last[0].length };
  const punctuation = /in/i.test(last[0]) ? PUNCTUATION_BEFORE_IN : PUNCTUATION_BEFORE_BASE;
  const [closing] = punctuation.exec(textAt(text, before).slice(-TAIL)) as string[];
  // Two dots stay with the number, because they show that it was cut short.
  const head = { ...before, end: before.end - (text[before.end - closing.length - 1] === "." ? 0 : closing.length) };
  const split = propose(text, head, { ...context, base: isBase(base) ? base : undefined });
  const isDirect = !/[a-z.?]/i.test(typed.slice(head.end, before.end));
  split.second = { span: { start: span.end - last[0].length, end: span.end }, base, isDirect };
  if (!isBase(base) && split.rule) split.problem = { kind: "error", error: badBase(last[1], SECOND_IS_BASE) };

  const alternatives = {
    isValidBase: isBase(base),
    isSetApart: closing !== "",
    isEnclosed: closesNumber(typed.slice(head.end, before.end), text.lastIndexOf(GAP, span.start) >= 0),
    whole,
    split,
    isBaseGiven: context.base !== undefined,
    isWrapped: textAt(text, span).includes("\n"),
  };
  const [, take, offersOther] = PREFERENCES.find(([when]) => when(alternatives)) ?? [];
  if (take) {
    const other = take === "whole" ? split : whole;
    const asDigits = TELEPHONE_WITH_SPACES.test(whole.text) && !split.problem ? [{ n: digitsIn(whole.text) }] : [];
    const others = other.rule && !other.problem ? other.candidates.slice(0, 1) : asDigits;
    return { ...alternatives[take], candidates: [...alternatives[take].candidates, ...(offersOther ? others : [])] };
  }
  return {
    ...whole,
    candidates: [whole.candidates[0], split.candidates[0]],
    problem: { kind: "number or base", text: whole.text },
  };
}

/** When a command holds just two numbers, as `2026, 7` does, the second may be the base of the first. */
export function withSecondAsBase([first, second, ...more]: Reading[], context: Context): Candidate[] {
  if (!second || more.length > 0 || context.base !== undefined || !POSSIBLE_BASE.test(second.text)) return [];
  const base = Number(second.text);
  return isBase(base) ? first.candidates.slice(0, 1).map((candidate) => ({ ...candidate, base })) : [];
}

/**
 * Whether `formatting` shows that the number ends here. The end of a formula or a spoiler always does. The end of bold
 * or italic text does so only if words come before the number. That keeps compatibility with earlier releases, which
 * read `*1 234* 567` as one number.
 */
function closesNumber(formatting: string, isAfterWords: boolean): boolean {
  return END_OF_FORMULA_OR_SPOILER.test(formatting) || (isAfterWords && ANY_FORMATTING.test(formatting));
}
