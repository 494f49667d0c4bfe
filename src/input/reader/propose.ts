// The reader's second stage. Each rule tries to convert one span of text to the strict notation, and the parser checks
// the result. A `Reading` records which numbers the span could mean.
import type { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { joinLines } from "../numbers/join-lines.js";
import { findFaultIn } from "../numbers/number.js";
import { TwoReadings } from "../numbers/two-readings.js";
import type { Candidate, Problem } from "./result.js";
import { RULES } from "./rules/index.js";
import type { Context, Rule } from "./rules/rule.js";
import { GAP } from "./scan.js";
import { type Span, textAt } from "./spans.js";

export interface Reading {
  span: Span;
  /** The text of the span, with its lines joined. */
  text: string;
  /** The first rule that could read the text. If there is none, the text is not a number, and `problem` may say why. */
  rule?: Rule;
  /** The numbers that the text could mean. The likeliest comes first. */
  candidates: Candidate[];
  /** Why the first candidate cannot simply be answered. */
  problem?: Problem;
  /** The word that contains this span, if that word as a whole is not a number. For the 12 of `12y4`, it is `12y4`. */
  wasCutFrom?: Span;
  /** A second number, after the span, that was taken as the base. Only formatting comes before a direct one. */
  second?: { span: Span; base: number; isDirect: boolean };
}

/** Dates, telephone numbers and amounts are shorter than this, so their rules never see a longer text. */
const LONGEST_FOR_DECIMAL_RULES = 200;
const BASE_PREFIX_OR_SUBSCRIPT = /#|\b0[xob]|[₀-₉]|_\{/i;

export function propose(whole: string, span: Span, context: Context): Reading {
  const written = textAt(whole, span).replace(/ {2,}/g, " ");
  const text = written.includes("\n") ? joinLines([written.replace(/ \n ?|\n /g, "\n")]) : written;
  const isDecimal =
    (context.from ?? 10) === 10 && text.length <= LONGEST_FOR_DECIMAL_RULES && !BASE_PREFIX_OR_SUBSCRIPT.test(text);
  const rules = text.includes(GAP) ? [] : RULES.filter((rule) => isDecimal || !rule.isDecimal);
  const readings = rules.flatMap((rule) => readingBy(rule, span, text, context) ?? []);

  const [first = readings[0], ...others] = readings.filter(({ rule }) => rule);
  if (!first) return { span, text, candidates: [] };
  if (first.problem) return first;
  const candidates = [first, ...others].flatMap((reading) => (reading.problem ? [] : reading.candidates));
  return { ...first, candidates };
}

function readingBy(rule: Rule, span: Span, text: string, context: Context): Reading | undefined {
  const read = rule.read(text, context);
  if (read === false) return undefined;
  const from = rule.isInBase ? context.base : context.from;
  const candidate = (n: string): Candidate => ({ n, base: context.base, from });
  const reading = (numbers: string[], problem?: Problem): Reading => ({
    span,
    text,
    rule,
    problem,
    candidates: numbers.map(candidate),
  });

  if (rule.doubt) {
    const { complaint, ...doubt } = rule.doubt;
    const numbers = [read].flat().filter((n) => !findFaultIn(n, from));
    return reading(numbers, { kind: "doubt", statement: `${quote(text)} ${complaint}`, ...doubt });
  }
  const error = findFaultIn(read as string, from);
  if (!error) return reading([read as string]);
  if (error instanceof TwoReadings) {
    const { statement, advice, rewritten } = error.parts;
    const numbers = rewritten.filter((n) => n !== undefined);
    return reading(numbers, { kind: "doubt", code: error.code, statement, advice });
  }
  return { ...reading([], { kind: "error", error }), rule: isStillNumber(error) ? rule : undefined };
}

/** A number that is too large is still a number. Otherwise a smaller part of it would be answered in its place. */
function isStillNumber({ code }: PalindromeError): boolean {
  return code === "TOO_LARGE";
}
