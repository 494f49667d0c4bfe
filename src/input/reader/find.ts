// Finds the numbers in a text that also has words.
// It returns one `Reading` for each number, and every digit in the text is part of one of them.
import { propose, type Reading } from "./propose.js";
import { SCALE_WORD } from "./rules/amounts.js";
import { FRACTION } from "./rules/doubtful.js";
import { RULES } from "./rules/index.js";
import type { Context } from "./rules/rule.js";
import { GAP, type Scanned } from "./scan.js";
import { blank, type Span, spansOf, textAt } from "./spans.js";

const MOST_NUMBERS = 1000;
const MOST_TOKENS = 300_000;
/** A date, a telephone number or a short calculation has at most this many tokens. */
const LONGEST_PART = 8;

/** A token is an unbroken sequence of the characters that a number can be written with. */
const TOKEN = /[\da-z,.'_:#+*/^!·…\\{}()[\]⁰¹²³⁴-⁹₀-₉-]+/gi;
const HAS_DIGIT = /[\d₀-₉]|^googol/;
const OPERATOR_OR_LINKING_WORD = /^([-+*/^x·()[\]{}!²³]+[,.:]?|\\[a-z]+|and|a)$/i;
const ONLY_SPACES = /^[ \n]+$/;
const PUNCTUATION_AT_END = /\W+$/;
/** Punctuation that ends a clause, and so also ends a number. The dots in the date `21. 12. 2026` do not match. */
const ENDS_CLAUSE = /[,:]$|(?<!^\d\d?)\.$/;
const NUMBER_WITH_UNIT = /\d(?:[\w,.']*\w)?(?: [a-z]+)*/gi;
const RUN_OF_DIGITS = /\d+/g;
/**
 * The first pattern cuts a token that is not a number into parts. The second cuts any part that is still not a number.
 */
const PARTS = [NUMBER_WITH_UNIT, RUN_OF_DIGITS];

const LEADING_PUNCTUATION = /^(?:[,.:#'_!)\]}]+(?<!^\.(?=\d))|[-+*/^x·]+ |and | )+/;
const TRAILING_PUNCTUATION = /(?:[,:'_([{]|(?<!\.)\.| [-+*/^x·]+| and| a| )+$/;
/** As in `total:48213`. */
const LETTERS_BEFORE_DIGITS = /^[a-z][a-z'_.:#-]*(?=\d)/i;
/** As in `384400km`. Letters in a number that has a base prefix do not match, because they are mistyped digits. */
const LETTERS_AFTER_DIGITS = /(?<=\d)(?<!#\w*|\b0[xob]\w*)(?!(?<=\b0)[xob])[-/,.:'_]?[a-z][a-z²³/'.-]*!*$/i;
const EXCLAMATION_MARKS = /!+$/;

const DASH_SLASH_OR_EXCLAMATION = /[-/]|!$/;
const UNMISTAKABLE_OPERATOR = /(?!^)\+|[*^·\\()⁰¹²³⁴-⁹]|![^!]|[^0]x|e-/i;
const EQUALS_SIGN_NEXT = /^ ?=/;
const ENDS_IN_CURRENCY_SIGN = /\p{Sc} ?$/u;
const ENCLOSED_IN_BRACKETS = /^[([][^()[\]]*[)\]]$/;
const OPENED_BUT_NOT_CLOSED = /^[([][^)\]]*$/;
const CLOSED_BUT_NOT_OPENED = /^[^([]*[)\]]$/;

export interface Search {
  scanned: Scanned;
  /** The text to look in, from which the options and the formatting have been blanked out. */
  rest: string;
  context: Context;
}

/** Returns undefined if there are too many numbers. */
export function findNumbers(search: Search): Reading[] | undefined {
  const { rest } = search;
  const spans = RULES.flatMap(({ inSentence }) => (inSentence ? spansOf(inSentence, rest, 0, MOST_NUMBERS) : []));
  const found = spans.map((span) => readAt(span, search));
  const runs = runsIn(blank(rest, spans, GAP));
  if (!runs || runs.length > MOST_NUMBERS) return undefined;
  for (const run of runs) {
    for (let at = 0; at < run.length; ) {
      const [readings, next] = readFrom(run, at, search);
      const isLongList = next < run.length && run.length > 2 * MOST_NUMBERS;
      if (found.push(...readings) > MOST_NUMBERS || isLongList) return undefined;
      at = next;
    }
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}

/** Groups the tokens into runs, each of which may be one number, such as `1 234 567` or `2^61 - 1`. */
function runsIn(text: string): Span[][] | undefined {
  const tokens = spansOf(TOKEN, text, 0, MOST_TOKENS);
  if (tokens.length === MOST_TOKENS) return undefined;
  const runs: Span[][] = [];
  let previous: Span | undefined;
  for (const token of tokens) {
    const word = textAt(text, token);
    const run = previous && ONLY_SPACES.test(text.slice(previous.end, token.start)) ? runs[runs.length - 1] : undefined;
    const isScale = run !== undefined && SCALE_WORD.test(word.slice(0, 20).replace(PUNCTUATION_AT_END, ""));
    const isPart = isScale || HAS_DIGIT.test(word) || OPERATOR_OR_LINKING_WORD.test(word);
    // A word such as "million" becomes part of its number's token, so that the two are never separated.
    if (isScale) run[run.length - 1].end = token.end;
    else if (isPart && run) run.push(token);
    else if (isPart) runs.push([token]);
    previous = isPart && !ENDS_CLAUSE.test(word.slice(-4)) ? token : undefined;
  }
  return runs.filter((run) => run.some((token) => HAS_DIGIT.test(textAt(text, token))));
}

/** Returns the longest number that starts at token `at`, and the index of the token after it. */
function readFrom(run: Span[], at: number, search: Search): [Reading[], number] {
  const short = Array.from({ length: LONGEST_PART }, (_, i) => at + LONGEST_PART - i);
  // Near the start of a run, the whole run is tried too, because one number may have thousands of groups.
  const ends = new Set([...(at < 3 ? [run.length, run.length - 1] : []), ...short]);
  for (const end of [...ends].filter((each) => each > at && each <= run.length).sort((a, b) => b - a)) {
    const reading = readWithin({ start: run[at].start, end: run[end - 1].end }, search);
    if (reading) return [[reading], end];
  }
  return [splitIntoNumbers(run[at], search).map((reading) => ({ ...reading, wasCutFrom: run[at] })), at + 1];
}

/** The number that fills a span, apart from any punctuation or letters that touch it. */
function readWithin(span: Span, search: Search): Reading | undefined {
  const { rest, scanned } = search;
  const tidy = withoutPunctuation(rest, span);
  const withoutExclamation = withoutPunctuation(rest, narrowed(rest, tidy, undefined, EXCLAMATION_MARKS));
  const withoutLetters = withoutPunctuation(
    rest,
    narrowed(rest, withoutExclamation, LETTERS_BEFORE_DIGITS, LETTERS_AFTER_DIGITS),
  );
  const tries = [tidy, withoutExclamation, withoutLetters];
  if (!HAS_DIGIT.test(textAt(rest, tidy))) return undefined;
  for (const [i, each] of tries.entries()) {
    if (i > 0 && each.end - each.start === tries[i - 1].end - tries[i - 1].start) continue;
    const reading = readAt(each, search);
    if (reading.rule && !isPunctuation(reading, scanned)) return reading;
  }
  return undefined;
}

/**
 * In a sentence, a dash or a slash usually marks a range or a score, and a final `!` is an exclamation. They count as
 * arithmetic only in a formula, next to another operator, or when they were typed as words, such as "minus".
 */
export function isPunctuation({ rule, text, span }: Reading, { formulas, text: typed }: Scanned): boolean {
  if (rule === FRACTION || rule?.isReported || !DASH_SLASH_OR_EXCLAMATION.test(textAt(typed, span))) return false;
  const hasOperator = UNMISTAKABLE_OPERATOR.test(text) || EQUALS_SIGN_NEXT.test(typed.slice(span.end, span.end + 2));
  return !hasOperator && !formulas.some(({ start, end }) => start <= span.start && span.end <= end);
}

export function readAt(span: Span, { scanned, rest, context }: Search): Reading {
  const isMoney = ENDS_IN_CURRENCY_SIGN.test(scanned.text.slice(Math.max(0, span.start - 2), span.start));
  return propose(rest, span, { ...context, isMoney });
}

/** The numbers that a span is made of, such as the two ends of a range. `level` is an index into `PARTS`. */
export function splitIntoNumbers(span: Span, search: Search, level: number = 0): Reading[] {
  const parts = spansOf(PARTS[level], textAt(search.rest, span), span.start, MOST_NUMBERS + 1);
  return parts.flatMap((part) =>
    level === PARTS.length - 1
      ? readAt(part, search)
      : (readWithin(part, search) ?? splitIntoNumbers(part, search, level + 1)),
  );
}

/**
 * Removes what the patterns match at the two ends of a span. Each pattern is tested on only 24 characters, so that the
 * total time stays proportional to the length of the text.
 */
function narrowed(text: string, { start, end }: Span, leading?: RegExp, trailing?: RegExp): Span {
  const from = start + (leading?.exec(text.slice(start, Math.min(end, start + 24)))?.[0].length ?? 0);
  return { start: from, end: end - (trailing?.exec(text.slice(Math.max(from, end - 24), end))?.[0].length ?? 0) };
}

/**
 * Removes the punctuation at both ends of a span. Brackets are removed too if they enclose the whole span or are
 * unmatched in it, because such brackets belong to the sentence and not to the number.
 */
export function withoutPunctuation(text: string, span: Span, depth: number = 3): Span {
  const { start, end } = narrowed(text, span, LEADING_PUNCTUATION, TRAILING_PUNCTUATION);
  const inner = text.slice(start, end);
  const isEnclosed = ENCLOSED_IN_BRACKETS.test(inner);
  const opens = isEnclosed || OPENED_BUT_NOT_CLOSED.test(inner);
  const closes = isEnclosed || CLOSED_BUT_NOT_OPENED.test(inner);
  if (depth === 0 || !(opens || closes)) return { start, end };
  return withoutPunctuation(text, { start: start + Number(opens), end: end - Number(closes) }, depth - 1);
}
