// The reader's third stage. It picks the likeliest number in a text. It also collects the other numbers that could have
// been meant, which are offered to the user, and the remarks that tell the user how the text was read.
import { roughLengthOf } from "../numbers/number.js";
import { guessAboutBase, guessAboutNumber, listedParts } from "./certain.js";
import { findNumbers, isPunctuation, readAt, type Search, splitIntoNumbers, withoutPunctuation } from "./find.js";
import { findJoin, otherWaysToJoin } from "./joins.js";
import { findUnsupportedMathematics } from "./mathematics.js";
import { readNumberAndBase, withSecondAsBase } from "./number-and-base.js";
import type { Phrases } from "./phrases.js";
import { propose, type Reading } from "./propose.js";
import { calculation, checkNoDigitIsLost, ignoredText, longestNumber, otherNumbers, wordAsDigits } from "./remarks.js";
import type { Candidate, Findings, Problem, Remark } from "./result.js";
import { NOTATION } from "./rules/digits.js";
import { FRACTION } from "./rules/doubtful.js";
import type { Context } from "./rules/rule.js";
import type { Scanned } from "./scan.js";
import type { Setting } from "./settings.js";
import { type Span, spansOf, textAt, trimmed } from "./spans.js";

/** A text, and what the earlier stages found in it. */
export interface Input {
  scanned: Scanned;
  phrases: Phrases;
  setting: Setting;
  context: Context;
}

const ARITHMETIC_WITHOUT_WORDS = /^[\d\s,.()!]+[-+*/^][^\p{L}]*\d\W*$/u;
const OPENING_PUNCTUATION = /^(?:[,:;](?=\s)|\s)*/;
/** Two dots in a row do not match, because they show that a number was cut short. */
const CLOSING_PUNCTUATION = /(?:[\s,;?]|(?<!\.)\.(?!\.))*$/;
/** Digits that may be a list, such as `101 103 107`. `10 000` does not match, because 000 is not a number by itself. */
const POSSIBLE_LIST = /^[1-9]\d*(?:[ \n/][1-9]\d*){1,1000}$|^\d+,\d+$/;
const SPACED_DIGITS = /^\d+ [\d ]+$/;
const DASH_OR_SLASH = /^ ?[-/] ?$/;
const SMALL_ENOUGH_FOR_FACTORIAL = /^\d{1,4}$/;
/** Such as `30-500` or `1,2,3`. */
const RANGE_OR_LIST = /^\d[\d,/-]*\d$/;

export function decide(input: Input): Findings {
  const { scanned, phrases, setting, context } = input;
  const whole = readWhole(spanOfNumber(input), input, true);
  const search = { scanned, rest: phrases.rest, context };
  const unsupported = setting.source === "command" && findUnsupportedMathematics(search, whole);
  if (unsupported) return withoutNumber(unsupported);

  // The chat message `101 103 107` is read as one number. It may also be a list, so each item is offered too.
  if (setting.source === "message" && whole.rule && !whole.problem)
    return findingsOf(whole, input, listItemsIn(whole, search), otherNumbers(scanned, []));
  if (setting.source !== "message" && whole.rule) return findingsOf(whole, input, [], otherNumbers(scanned, []));
  // Text such as 2-3 is an invalid calculation (its result is negative), and not two numbers.
  const isArithmetic = setting.source === "command" && ARITHMETIC_WITHOUT_WORDS.test(whole.text.slice(0, 1000));
  if (whole.problem && (isArithmetic || setting.otherwise === "refuse")) return findingsOf(whole, input, [], []);
  if (setting.otherwise === "refuse") return withoutNumber({ kind: "no number" });

  const numbers = findNumbers(search);
  if (!numbers) return withoutNumber({ kind: "too many numbers" });
  checkNoDigitIsLost(search.rest, numbers);
  if (numbers.length === 0) return withoutNumber({ kind: "no number" });
  return (setting.otherwise === "answer the longest number" ? pickLongest : pickAmongWords)(numbers, search, input);
}

function withoutNumber(problem: Problem): Findings {
  return { candidates: [], remarks: [], problem };
}

/** Where the number is, if the text holds nothing else but options, formatting and punctuation. */
function spanOfNumber({ phrases: { rest }, setting }: Input): Span {
  const all = { start: 0, end: rest.length };
  if (setting.source === "saved") return trimmed(rest, all, " ");
  const { start, end } = trimmed(rest, all, " \t\n");
  const opening = OPENING_PUNCTUATION.exec(rest.slice(start, start + 200))?.[0].length ?? 0;
  const closing = CLOSING_PUNCTUATION.exec(rest.slice(Math.max(start, end - 200), end))?.[0].length ?? 0;
  return { start: start + opening, end: Math.max(start + opening, end - closing) };
}

function readWhole(span: Span, { scanned, phrases, setting, context }: Input, isAlone: boolean): Reading {
  const mayEndInBase = setting.source === "command" && phrases.values.base === undefined;
  const wholeContext = { ...context, isAlone };
  return mayEndInBase
    ? readNumberAndBase(phrases.rest, span, wholeContext, scanned.text)
    : propose(phrases.rest, span, wholeContext);
}

/** The separate numbers that a reading would hold if it were a list. */
function listItemsIn(reading: Reading, search: Search): Candidate[] {
  const hasThousandsCommas = reading.text.includes(",") && reading.rule !== FRACTION;
  if (hasThousandsCommas || !POSSIBLE_LIST.test(textAt(search.rest, reading.span))) return [];
  return splitIntoNumbers(reading.span, search, 1).flatMap(likeliest);
}

function pickLongest(numbers: Reading[], search: Search, input: Input): Findings {
  const sized = numbers.map((reading) => ({ reading, length: lengthOf(reading) }));
  const [longest, ...others] = sized.sort((a, b) => b.length - a.length).map(({ reading }) => reading);
  const groups = spansOf(/\d+(?: \d+){1,400}/g, search.rest).find(({ end }) => end > longest.span.start);
  const offers = [
    ...(groups && groups.start <= longest.span.start ? otherWaysToJoin(groups, search).slice(0, 1) : []),
    ...others.flatMap(likeliest),
    ...listItemsIn(longest, search),
    ...withOtherPunctuation(longest, numbers, search),
  ];
  const remarks = [longestNumber(input.scanned, longest.span), ...otherNumbers(input.scanned, others)];
  return findingsOf({ ...longest, candidates: likeliest(longest) }, input, offers, remarks);
}

/**
 * When a text has several numbers, only the likeliest meaning of each is offered, so a date is not also a subtraction.
 */
function likeliest({ candidates, problem }: Reading): Candidate[] {
  return problem ? candidates : candidates.slice(0, 1);
}

function lengthOf({ candidates: [first], problem, text }: Reading): number {
  if (problem?.kind === "error" && problem.error.code === "TOO_LARGE") return Number.POSITIVE_INFINITY;
  return problem ? text.replace(/\D/g, "").length : roughLengthOf(first.n, first.from);
}

/**
 * The other meaning of a `!`, `-` or `/`. If it was read as punctuation, this reads it as an operator, so `Try 100!`
 * gives 100!. If a final `!` was read as a factorial, this reads it as punctuation, so `it is 2^5!` gives 2^5.
 */
function withOtherPunctuation(reading: Reading, numbers: Reading[], search: Search): Candidate[] {
  const { start, end } = reading.span;
  if (search.scanned.text[end - 1] === "!") return readAt({ start, end: end - 1 }, search).candidates.slice(0, 1);
  const next = numbers[numbers.indexOf(reading) + 1]?.span;
  const isJoinedToNext = next && DASH_OR_SLASH.test(search.rest.slice(end, next.start));
  const isExclaimed = search.rest[end] === "!" && SMALL_ENOUGH_FOR_FACTORIAL.test(reading.text);
  if (!isJoinedToNext && !isExclaimed) return [];
  const other = readAt({ start, end: isJoinedToNext ? next.end : end + 1 }, search);
  return other.rule === NOTATION && !other.problem ? other.candidates.slice(0, 1) : [];
}

function pickAmongWords(numbers: Reading[], search: Search, input: Input): Findings {
  const mistyped = findMistyped(numbers, search);
  if (mistyped) return findingsOf(mistyped, input, [], []);
  const all = { start: numbers[0].span.start, end: numbers[numbers.length - 1].span.end };
  const reading = numbers.length === 1 ? numbers[0] : readWhole(all, input, false);
  const separately = [...numbers.flatMap(likeliest), ...withOtherPunctuation(numbers[0], numbers, search)];
  const links = otherNumbers(input.scanned, []);
  if (reading.rule && !isPunctuation(reading, input.scanned)) return findingsOf(reading, input, separately, links);
  return {
    problem: { kind: "several numbers", texts: numbers.map(({ text }) => text) },
    candidates: [...otherWaysToJoin(all, search), ...separately, ...withSecondAsBase(numbers, search.context)],
    remarks: links,
  };
}

/**
 * Finds a word that has digits but is not a valid number, such as `12y4`, `2^`, `-5`, or `129` in base 2. It is an
 * error, and pieces of it such as 12 and 4 are not offered. A range such as `30-500` is an exception, as either end may
 * be meant.
 */
function findMistyped(numbers: Reading[], search: Search): Reading | undefined {
  const { rest } = search;
  const wordOf = ({ wasCutFrom, span }: Reading): Span => withoutPunctuation(rest, wasCutFrom ?? span);
  const mistyped = numbers.find(
    (number) => !number.rule || (number.wasCutFrom && !RANGE_OR_LIST.test(textAt(rest, wordOf(number)))),
  );
  return mistyped && readAt(wordOf(mistyped), search);
}

/** Turns the chosen reading into findings, and adds the remarks that tell the user how the text was read. */
function findingsOf(reading: Reading, input: Input, others: Candidate[], remarks: Remark[]): Findings {
  const { span, text, rule, problem, candidates } = reading;
  const { scanned, phrases, setting, context } = input;
  const search = { scanned, rest: phrases.rest, context };
  const isCommand = setting.source === "command";
  const readAs = (name: string): Remark => ({ kind: "read as", text, name });

  const places = rule === FRACTION && candidates.length > 0 ? candidates[0].n.length - text.search(/[.,]/) : 0;
  if (places >= setting.longDecimal)
    return { candidates: [candidates[0], ...others], remarks: [...remarks, readAs("its digits, without the point")] };
  const ignored =
    isCommand && rule ? ignoredText(scanned, listedParts(reading, scanned, phrases), [span, ...phrases.spans]) : [];
  if (problem) {
    const rejoined = isCommand ? otherWaysToJoin(spanOfNumber(input), search) : [];
    const offers = problem.kind === "error" ? [...rejoined, ...candidates] : [...candidates, ...others, ...rejoined];
    return { problem, candidates: offers, remarks: [...ignored, ...remarks] };
  }

  const lines = textAt(phrases.rest, span).split("\n").length;
  const added: Remark[] = lines > 1 ? [{ kind: "joined lines", lines }] : [];
  if (rule?.isReported) added.push(readAs(rule.name));
  else if (setting.source === "message" && SPACED_DIGITS.test(text)) added.push(readAs("one number"));
  else if (setting.reportsCalculation) added.push(...calculation(reading));
  const doubts = [findJoin(reading, search, ignored.length > 0), wordAsDigits(reading, context)];
  return {
    guess: isCommand ? (guessAboutBase(reading, search) ?? guessAboutNumber(reading, search)) : undefined,
    candidates: [...candidates, ...doubts.flatMap((doubt) => doubt.candidates), ...others],
    remarks: [...ignored, ...remarks, ...added, ...doubts.flatMap((doubt) => doubt.remarks)],
  };
}
