// Describes in sentences how src/input/reader/ understood the user's text. Any text that comes from the user is put
// between double quotes. An "offer" is another number that the user could have meant.
import { PalindromeError } from "../errors.js";
import type { Answerable, Offer, Problem, ReadResult, Remark, Unanswerable } from "../input/reader/result.js";
import { listedUpTo, quote, quoteUpTo, shorten, withCommas } from "../text.js";

export interface Understood extends Answerable {
  /** Sentences that say how the text was read. */
  notes: string[];
  /** Those of the notes that the command line prints under the table, so that they do not move the sum to another line. */
  footnotes?: string[];
}

/** The error's message also names the offers, for interfaces that have no buttons. */
export interface Refused {
  error: PalindromeError;
  offers: Offer[];
}

const MOST_TEXTS_QUOTED = 12;
const NO_NUMBER = {
  command: 'I could not find a number. Write a whole number in digits, such as "2026", or type "help".',
  message:
    "There is no number in that message. I looked at its text, and at any forwarded message, preview or text file.",
  file: 'I could not find a number in the file. It should contain a whole number in digits, such as "2026".',
};

type Place = keyof typeof NO_NUMBER;

/** If the interface shows each offer on a button, the notes do not repeat them. */
export function describeResult(
  result: ReadResult,
  place: Place,
  hasButtons: boolean = place === "message",
): Understood | Refused {
  if ("problem" in result) return { error: errorFor(result, place, hasButtons), offers: result.offers };
  const { remarks, guess, request } = result;
  const more = guess?.offers.filter(({ command }) => !result.offers.some((offer) => offer.command === command)) ?? [];
  const advise = (offers: Offer[]): string[] => (hasButtons ? [] : suggestOthers(offers));
  const dropsZero = /^0+[1-9][\d ,]*$/.test(request.n.slice(0, 100));
  const isFormatNamed = remarks.some(({ kind }) => kind === "read as");
  const footnotes = [
    ...(dropsZero && !isFormatNamed && place !== "file" ? ["I dropped the leading zero."] : []),
    ...(guess ? [`I read ${quoted([guess.text])} as ${guess.name}.`, ...advise(more)] : []),
  ];
  const notes = [
    ...remarks.map((remark) => describeRemark(remark, { dropsZero, isBrief: hasButtons })),
    ...advise(result.offers),
    ...footnotes,
  ];
  // Nobody who types a birthday needs a button that reads it as a subtraction.
  const offers =
    hasButtons && isFormatNamed && result.kind === "certain" && place === "command" ? [] : [...more, ...result.offers];
  return { ...result, offers, notes, footnotes: footnotes.length > 0 ? footnotes : undefined };
}

/** For an interface that has no buttons. */
export function understoodOrThrow(described: Understood | Refused): Understood {
  if ("error" in described) throw described.error;
  return described;
}

export function errorFor(
  { code, problem, remarks, offers }: Unanswerable,
  place: Place,
  hasButtons?: boolean,
): PalindromeError {
  const [statement, advice] = describeProblem(problem, place);
  const areAllShown = offers.length > 0 && offers.every(({ isShort }) => isShort);
  const isChoice = hasButtons && areAllShown && offers.length > 1 && code === "AMBIGUOUS_NUMBER" && place === "command";
  const opening = (problem.kind === "doubt" && problem.offersAre) || (offers.length > 1 ? "To say which you mean" : "");
  const sentences = [
    ...remarks.map((remark) => describeRemark(remark)),
    statement,
    areAllShown ? "" : advice,
    isChoice ? "Choose the one that you mean." : suggest(opening, offers),
  ];
  return new PalindromeError(code, sentences.filter(Boolean).join(" "));
}

function suggest(opening: string, offers: Offer[]): string {
  const commands = commandsOf(offers);
  if (commands.length === 0) return "";
  return opening ? `${opening}, write ${commands.join(" or ")}.` : `Did you mean ${commands[0]}?`;
}

function suggestOthers(offers: Offer[]): string[] {
  const commands = commandsOf(offers);
  return commands.length > 0 ? [`If you meant ${commands.join(" or ")}, type that instead.`] : [];
}

/** A long command is not suggested at all, because a shortened one would be a different number. */
function commandsOf(offers: Offer[]): string[] {
  return offers.flatMap(({ command, isShort }) => (isShort ? `"${command}"` : []));
}

function quoted(texts: string[], most: number = 40): string {
  return listedUpTo(MOST_TEXTS_QUOTED, texts, (text) => quoteUpTo(most, oneLine(text)));
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** The command line is not brief, because a shorter note could move its sum to another line. */
function describeRemark(remark: Remark, { dropsZero = false, isBrief = false } = {}): string {
  switch (remark.kind) {
    case "read as":
      return `I read ${quote(remark.text)} as ${remark.name}${dropsZero ? ", without its leading zero" : ""}.`;
    case "word as digits":
      return `Base ${remark.base} uses letters as digits, so I read ${quote(remark.text)} as a number.`;
    case "rounded":
      return `I read ${quote(remark.text)} exactly as it is written, but a spreadsheet may have rounded it.`;
    case "calculated":
      return `I converted ${quote(remark.text)} to ${remark.value ?? "a plain number"}.`;
    case "joined lines":
      return `I joined ${withCommas(remark.lines)} lines into one number.`;
    case "joined groups":
      return `I joined the parts of ${quoted([remark.text])} into one number.`;
    case "longest number":
      return `I used the longest number, which is in ${quoted([remark.before + shorten(remark.text) + remark.after], 170)}.`;
    case "ignored": {
      const question = remark.correction ? ` Did you mean "${remark.correction}"?` : "";
      return `I ignored ${quoted(remark.texts, 100)}${isBrief ? "" : ", which I did not understand"}.${question}`;
    }
    case "title":
      return `I skipped ${quoted(remark.texts, 100)}, which came before the number.`;
    case "other numbers":
      return `I did not use ${quoted(remark.texts)}.`;
    case "overruled":
      return `I ignored ${quoted(remark.texts)}, because you also gave a different value for it.`;
  }
}

/** What is wrong, and what to do about it when there are no offers to show. */
function describeProblem(problem: Problem, place: Place): [statement: string, advice?: string] {
  switch (problem.kind) {
    case "no number":
      return [NO_NUMBER[place]];
    case "too many numbers":
      return ["There are too many numbers to choose from. Send only the one that you mean."];
    case "several numbers":
      return [`There is more than one number: ${quoted(problem.texts)}.`, "Send only the one that you mean."];
    case "two bases":
      return [
        "You named two bases. Your number may be written in the first of them, or in base 10. A prefix such as 8# shows a number's base.",
        'Give the number a prefix, such as "2#" for base 2, and name only the base of the answer.',
      ];
    case "number or base":
      return [
        `${quote(problem.text)} may be one number, or a number followed by a base.`,
        'For one number, remove the last space. For a base, put the word "base" before it.',
      ];
    case "doubt":
      return [problem.statement, problem.advice];
    case "error":
      return [problem.error.message];
  }
}
