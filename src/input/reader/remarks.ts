// Makes the remarks about text that was not used, or that was converted, so that the reply can show it.
import { parseNumber, soleLiteral } from "../numbers/number.js";
import { closestWord } from "../typos.js";
import { shortDecimal } from "./offers.js";
import { COMMAND_WORDS } from "./phrases.js";
import type { Reading } from "./propose.js";
import type { Findings, Remark } from "./result.js";
import type { Context } from "./rules/rule.js";
import type { Scanned } from "./scan.js";
import { blank, type Span, spansOf, textAt, trimmed } from "./spans.js";

const EMPTY_BRACKETS = /\( +\)|\[ +\]/g;
/** These match up to two words on each side of a number, or up to 30 characters in a language that has no spaces. */
const WORDS_BEFORE = /(?:\S{1,30}\s)?\S{0,30}\s?$/;
const WORDS_AFTER = /^\s?\S{0,30}(?:\s\S{1,30})?/;
const MARKDOWN_LINK = /^\[(.*)\]\(.*/s;
const LOWER_CASE_WORD = /^[A-Z]?[a-z]+$/;

/** An internal error is better than an answer that has lost a digit. */
export function checkNoDigitIsLost(rest: string, readings: Reading[]): void {
  const spans = readings.map(({ span }) => span);
  if (/\d/.test(blank(rest, spans, " "))) throw new Error("The reader lost a digit");
}

export function longestNumber({ text }: Scanned, span: Span): Remark {
  const before = WORDS_BEFORE.exec(text.slice(Math.max(0, span.start - 70), span.start))?.[0] ?? "";
  const after = WORDS_AFTER.exec(text.slice(span.end, span.end + 70))?.[0] ?? "";
  return { kind: "longest number", before, text: textAt(text, span), after };
}

/** The numbers that are not answered, and any links that show digits. */
export function otherNumbers({ text, links }: Scanned, others: Reading[]): Remark[] {
  const linked = links.map((span) => textAt(text, span).replace(MARKDOWN_LINK, "$1")).filter((link) => /\d/.test(link));
  const texts = [...new Set([...others.map((reading) => reading.text), ...linked])];
  return texts.length > 0 ? [{ kind: "other numbers", texts }] : [];
}

/** The text of a command that is not among its `listed` parts. Each piece ends at the number or at an option. */
export function ignoredText({ text }: Scanned, listed: Span[], boundaries: Span[]): Remark[] {
  const unlisted = blank(text, listed, " ").replaceAll("\0", "?");
  const left = blank(unlisted, spansOf(EMPTY_BRACKETS, unlisted), " ");
  const pieces = spansOf(/[^\0]+/g, blank(left, boundaries, "\0"));
  const texts = [...new Set(pieces.map((piece) => textAt(text, trimmed(left, piece, " \n"))))].filter(Boolean);
  if (texts.length === 0) return [];
  const words = texts.slice(0, 3).flatMap((each) => each.split(" ", 3));
  const correction = words.map((word) => closestWord(word, COMMAND_WORDS)).find(Boolean);
  return [{ kind: "ignored", texts, correction }];
}

/** Returns a remark if the number had to be calculated, as `12B` (12 billion), `108-96` and `(500)` do. */
export function calculation({ text, candidates: [{ n, from }] }: Reading): Remark[] {
  const source = parseNumber(n, from);
  const literal = soleLiteral(source);
  if (literal && literal.zeros === 0 && !literal.scientific) return [];
  return [{ kind: "calculated", text, value: shortDecimal(source) }];
}

/**
 * In `page 30`, the word is a valid number in base 30, but the person may mean the number 30, so 30 is offered too.
 * Base 16 is an exception, because a word such as the one in `cafe 16` is almost certainly hexadecimal.
 */
export function wordAsDigits({ rule, text, candidates: [{ base = 10 }] }: Reading, context: Context): Findings {
  const isDoubtful = rule?.isInBase && context.base === undefined && base !== 16 && LOWER_CASE_WORD.test(text);
  if (!isDoubtful) return { candidates: [], remarks: [] };
  return { candidates: [{ n: String(base) }], remarks: [{ kind: "word as digits", text, base }] };
}
