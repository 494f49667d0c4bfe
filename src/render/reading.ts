// Tells a person how their number was read.
import { soleLiteral } from "../input/numbers/number.js";
import { canonicalText } from "../input/reader/canonical.js";
import type { Offer } from "../input/reader/result.js";
import { LAST_LETTER_BASE } from "../limits.js";
import type { Solution } from "../solution.js";
import { counted, shorten } from "../text.js";

/** This fits in a button on every platform, so the offer never adds the number to the text of a reply. */
const LONGEST_OFFERED_AGAIN = 70;

/** Formats a number or other typed text as code, in whatever way the interface allows. */
export type Code = (text: string) => string;

/** Formats the quoted parts of a message as code. The user's own text only ever appears between double quotes. */
export function withQuotesAs(code: Code, message: string): string {
  return message.replace(/"([^"]*)"/g, (_, quoted: string) => code(quoted));
}

/** Says how the number was read, in plain text. Quoted text keeps its quotation marks, and is not formatted as code. */
export function describeReading(solution: Solution): string[] {
  return [...describeSource(solution, (text) => text), ...(solution.notes ?? [])];
}

/** For chat, the page and its previews. The sum shows a plain number or an amount, so only other input is described. */
export function describeUnlessObvious(solution: Solution, code: Code = (text) => text): string[] {
  const { source, answer } = solution;
  const literal = soleLiteral(source);
  const shown = (): string => code(shorten(canonicalText(source)));
  const isAmount =
    typeof source !== "bigint" &&
    source.tokens.every((token) => (typeof token === "string" ? token === "+" : token.scientific));
  if (!literal && !isAmount) return [`I calculated ${shown()}.`];
  return (literal?.radix ?? 10) === answer.base
    ? []
    : [`I converted ${isAmount ? "the number" : shown()} to base ${answer.base}.`];
}

export function describeNotes({ notes = [] }: Solution, code: Code): string[] {
  return notes.map((note) => withQuotesAs(code, note));
}

/**
 * The number with the prefix of the output base, if its digits could have been typed in that base. For `777 octal`,
 * that is `8#777`.
 */
function asTypedInOutputBase({ source, answer: { base } }: Solution): string | undefined {
  const literal = soleLiteral(source);
  if (literal?.radix !== 10 || literal.prefix || base === 10 || base > LAST_LETTER_BASE) return undefined;
  const typed = canonicalText(source);
  return new RegExp(`^[0-${Math.min(base - 1, 9)}]{2,}$`).test(typed) ? `${base}#${typed}` : undefined;
}

/** For an interface that has buttons. */
export function offerOfOutputBase(solution: Solution): Omit<Offer, "isShort">[] {
  const [n, { base }] = [asTypedInOutputBase(solution), solution.answer];
  if (!n || n.length > LONGEST_OFFERED_AGAIN) return [];
  return [{ label: `I typed it in base ${base}`, request: { ...solution.options, n, base }, command: n }];
}

/**
 * On the command line these sentences come before the sum and the table, which scripts find by their line numbers. So a
 * rewording must keep the first sentence the same length, and the second within 80 characters.
 */
export function describeSource(solution: Solution, code: Code): string[] {
  const {
    source,
    answer: { base },
    digits,
  } = solution;
  const literal = soleLiteral(source);
  const typed = canonicalText(source);
  const shown = code(shorten(typed));
  const size = `${counted(digits.length, "digit")} in base ${base}`;
  if (!literal) return [`I calculated ${shown}. This has ${size}.`];
  if (literal.radix === 10 && base === 10) return [`The number is ${shown}, and it has ${size}.`];
  const lines = [`I read ${shown} in base ${literal.radix}. It has ${size}.`];
  const prefixed = asTypedInOutputBase(solution);
  if (!prefixed) return lines;
  const other = typed.length <= 40 ? `write ${code(prefixed)}` : `put ${code(`${base}#`)} in front`;
  return [...lines, `If you typed it in base ${base}, ${other}.`];
}
