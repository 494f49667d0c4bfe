// Finds the phrases of a command, wherever they are. A phrase is an option, a base, or polite words such as "please".
import { BASE_NAMES } from "../numbers/base.js";
import { OPTION_LIST, WORD_OPTIONS } from "../options.js";
import { withOperatorSymbols } from "./mathematics.js";
import { GAP } from "./scan.js";
import { blank, type Span, spansOf, textAt, trimmed } from "./spans.js";

export interface Phrases {
  /** The value of each option, not yet checked. `base` and `private` are among them. */
  values: Record<string, string | true>;
  /** Where the options and the base are. */
  spans: Span[];
  politeWords: Span[];
  /** The phrases whose value a later phrase replaced. */
  overruled: string[];
  /** The first base, if two are named, as the 2 is in `base 2 101 to base 10`. */
  earlierBase?: string;
  /** The text with every phrase blanked out, and with symbols in place of words such as `plus`. */
  rest: string;
}

interface Phrase<Value> extends Span {
  name: string;
  value: Value;
}

const OPTION_WORDS = [...WORD_OPTIONS.flatMap(([name, { alias }]) => [name, alias ?? []].flat()), "private"];
/** The words that a misspelt word is compared with. */
export const COMMAND_WORDS = [...OPTION_WORDS, ...BASE_NAMES.keys(), "squared", "factorial"];

/** Used in the patterns instead of `*`, so that matching takes linear time. No real phrase needs more repetitions. */
const FEW = "{0,40}";
const phrase = (...patterns: string[]): RegExp =>
  new RegExp(String.raw`(?<![^\s(,])(?:${patterns.join("|")})(?=[,.:;?!)]${FEW}(?:\s|$))`, "gi");
/** People type flags into chat too, and a phone turns two hyphens into a dash. */
const DASHES = "(?:--?|—)";
/**
 * Matches the value of an option, which is checked later. It may start with a letter only if it is the last word of the
 * command, because there it can only be meant as the value.
 */
const VALUE = String.raw` ${FEW}(?:[=:] ${FEW})?(?:[^\sa-z]\S${FEW}?|(?:(?<![a-z])\S{1,40}?)?(?=[\s.?]{0,200}$))`;

const OPTION = phrase(
  ...WORD_OPTIONS.map(([name, { value }]) => `${DASHES}?${name}${value ? VALUE : ""}`),
  ...WORD_OPTIONS.flatMap(([, { alias }]) => alias ?? []),
  `${DASHES}?private`,
  // Without its dashes, "from" is an ordinary word.
  `${DASHES}from${VALUE}`,
);
const BASE_NAME = [...BASE_NAMES.keys()].join("|");
const BASE = phrase(
  `(?:(?:in|into|to|as|using|with) +|${DASHES})?(?:(?:base|radix)(?:${VALUE}|[ =:]{1,40}(?:${BASE_NAME}))|${BASE_NAME})`,
);
const POLITE = phrase(
  "what(?:'?s| is| about)?|how about|(?:can|could) you|please|thanks|thank you|hey|hi|try|do|find|show|give|me|for",
  "decompose|split|calculate|compute|the number|(?:as |into )?(?:a sum of )?three palindromes|/?palindromes(?: of)?",
);
/** In `2026 explain!`, the exclamation mark is not a factorial. */
const EXCLAMATION = /(?<=\t {0,3})!+/g;
const N_EQUALS = /(?<!\S)n ?[=:]/gi;
const NAME_AND_VALUE = /([a-z]+)[ =:]*(.*)/s;
const VALUE_OF_BASE = /(?:base|radix)[ =:]*(\S*)$|([a-z]+)$/i;

/** The first `skipLength` characters are never taken as part of a phrase. */
export function findPhrases(plain: string, skipLength: number = 0): Phrases {
  const find = (pattern: RegExp, text: string): Span[] => spansOf(pattern, text.slice(skipLength), skipLength);
  const options = find(OPTION, plain).map((span) => optionAt(plain, span));
  // An option may stand between a number and its base, as in `2026 explain 7`, so it is replaced by spaces. `GAP` would
  // separate the two.
  const withoutOptions = blank(plain, [...options, ...spansOf(EXCLAMATION, blank(plain, options, GAP))], " ");
  const named = find(BASE, withoutOptions).map((span) => baseAt(withoutOptions, span));
  // Only the last base is used. An earlier base that has digits is also removed, so that they do not join the number.
  const bases = named.filter(({ value }, i) => i === named.length - 1 || /\d/.test(value));
  const withoutBases = blank(withoutOptions, bases, GAP);
  const politeWords = [...find(POLITE, withoutBases), ...find(N_EQUALS, withoutBases)];
  politeWords.push(...closingEqualsSign(blank(withoutBases, politeWords, GAP)));

  const all = [...options, ...bases];
  const values = Object.fromEntries(all.map(({ name, value }) => [name, value]));
  return {
    values,
    spans: all,
    politeWords,
    overruled: all.filter(({ name, value }) => value !== values[name]).map((span) => textAt(plain, span)),
    earlierBase: named.find(({ value }) => value !== values.base)?.value,
    rest: withOperatorSymbols(blank(withoutBases, politeWords, GAP)),
  };
}

/** The `=` of `2^10 =` or `2^10 = ?`. */
function closingEqualsSign(text: string): Span[] {
  const { end } = trimmed(text, { start: 0, end: text.length }, " \t?");
  return text[end - 1] === "=" ? [{ start: end - 1, end }] : [];
}

function optionAt(text: string, span: Span): Phrase<string | true> {
  const [, word, value] = NAME_AND_VALUE.exec(textAt(text, span).toLowerCase()) as string[];
  const [name, option] = OPTION_LIST.find(([own, { alias }]) => word === own || word === alias) ?? [word];
  return { ...span, name, value: word !== name ? "1" : option?.value ? value : true };
}

function baseAt(text: string, span: Span): Phrase<string> {
  const value = VALUE_OF_BASE.exec(textAt(text, span))?.slice(1).join("") ?? "";
  return { ...span, name: "base", value };
}
