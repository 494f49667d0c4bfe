// Handles arithmetic that a command writes in words, such as `12 times 12`, and detects unsupported operations.
import { quote } from "../../text.js";
import { SUPPORTED_SYMBOLS } from "../numbers/syntax-errors.js";
import type { Search } from "./find.js";
import type { Reading } from "./propose.js";
import type { Problem } from "./result.js";
import { SCALE_WORD } from "./rules/amounts.js";
import { spansOf, textAt } from "./spans.js";

/** The words that stand between two numbers. Each key is the symbol that replaces them. */
const INFIX_WORDS = {
  "+": "plus",
  "-": "minus",
  "*": "times|multiplied by",
  "/": "divided by",
  "^": "(?:raised )?to the power(?: of)?",
};
/** The words that follow a number. */
const POSTFIX_WORDS = { "²": "squared", "³": "cubed", "!": "factorial" };

const SYMBOLS = Object.entries({ ...INFIX_WORDS, ...POSTFIX_WORDS });
const ANY_OPERATOR_WORD = SYMBOLS.map(([, words]) => words).join("|");
const OPERATOR_WORD = new RegExp(String.raw`(?<![^\s)])(?:${ANY_OPERATOR_WORD})(?![^\s,.:;?!=()])`, "gi");
const SYMBOL_PATTERNS = SYMBOLS.map(([symbol, words]) => ({ symbol, pattern: new RegExp(`^(?:${words})$`, "i") }));
const LAST_WORD = /(\S+) *$/;
const ENDS_OPERAND = /\d[\da-z]*$|[)\]}!⁰¹²³⁴-⁹₀-₉]$|^googol$/i;
const STARTS_OPERAND = /^ *(?:[\d([{]|-\d|(?:an? |one )?(?:hundred|thousand|[a-z]+illion|googol)\b)/i;
/** In `2^3 squared`, the word could apply to the 3 or to the 8. */
const ENDS_IN_POWER = /(?:\^|\*\*) *[\d,.]+ *$/;
/** `factorial of 20` or `factorial(20)`, unless more arithmetic follows, which the word might also apply to. */
const FACTORIAL_OF_NUMBER =
  /(?<![\d)] {1,9}|\S)(?:the )?factorial(?: (?:of )?(\d+)|\((\d+)\))(?=[,.?]?(?:\t|$| (?! *[-+*/^\d]| *(?:plus|minus|times|divided|to the|squared|cubed))))/gi;
/** How many characters before and after an operator are searched for its operands. */
const OPERAND_DISTANCE = 60;

/**
 * Replaces `12 times 12` with `12     * 12`. The length stays the same, so spans that were found earlier stay valid.
 */
export function withOperatorSymbols(typed: string): string {
  const text = typed.replace(FACTORIAL_OF_NUMBER, (all, spaced, bracketed) =>
    (spaced ?? bracketed).padEnd(all.length - 1).concat("!"),
  );
  const parts: string[] = [];
  let [done, before] = [0, ""];
  for (const span of spansOf(OPERATOR_WORD, text)) {
    const word = textAt(text, span);
    const { symbol } = SYMBOL_PATTERNS.find(({ pattern }) => pattern.test(word)) as { symbol: string };
    const between = text.slice(done, span.start);
    before = (before + between).slice(-OPERAND_DISTANCE);
    const [, previous = ""] = LAST_WORD.exec(before) ?? [];
    const fits =
      (ENDS_OPERAND.test(previous) || SCALE_WORD.test(previous)) &&
      (symbol in INFIX_WORDS
        ? STARTS_OPERAND.test(text.slice(span.end, span.end + OPERAND_DISTANCE))
        : !ENDS_IN_POWER.test(before));
    // The padding goes before the symbol, so that in `5 squared` the number's span reaches the end of the word.
    const replacement = fits ? symbol.padStart(word.length) : word;
    parts.push(between, replacement);
    [done, before] = [span.end, before + replacement];
  }
  return parts.join("") + text.slice(done);
}

const FUNCTIONS =
  "sqrt|cbrt|(?:square |cube )?root|log(?:arithm)?|ln|exp|a?(?:sin|cos|tan)h?|mod(?:ulo)?|gcd|lcm|floor|ceil|d?frac|binom";
const SUPPORTED = `Calculate it yourself and type the result. ${SUPPORTED_SYMBOLS}`;
const USE_SYMBOLS = 'Write the calculation with digits and symbols, such as "(2^3)^2 - 1".';

/**
 * Matches a valid number that may still be unsupported mathematics. `sqrt 1234` is valid in base 36 but contains a
 * function's name, and `2x+5` is valid as 2 × +5 but looks like algebra.
 */
const NEEDS_CHECKING = / |x\+/i;

/** Each pattern's first group is the text that was not understood. */
const UNSUPPORTED: readonly [pattern: RegExp, complaint: string, advice: string][] = [
  [/([√∛∜∑∏∫∂π∞±⌊⌈¼-¾⅐-⅞⁻ⁿ‼])/, "is not supported.", SUPPORTED],
  [new RegExp(String.raw`(?<![a-z])(${FUNCTIONS})(?: of)? ?[-([{\d]`, "i"), "is not supported.", SUPPORTED],
  [/[1-9]0{0,9}(x) ?\+/i, "looks like an unknown, and algebra is not supported.", 'To multiply, use "*".'],
  [/[\d)] ?(%|choose) ?[\d(]/i, "is not supported.", SUPPORTED],
  [
    /(?<![^\s(+*/^-])(!)(?:\d|(?<=^ {0,9}!) \d)/,
    "before a number is not supported.",
    'For a factorial, put it after the number, as in "5!".',
  ],
  [/(?<![a-z] ?)(minus|negative) \d/i, "makes the number negative.", "Enter a number that is 0 or more."],
  [
    /(?<![a-z])(squared|cubed|factorial|divided by|multiplied by|to the power|(?:minus|negative|times|(?<=\S )plus)(?=\s+\d))(?![a-z])/i,
    "was not understood, because it is not clear which numbers it applies to.",
    USE_SYMBOLS,
  ],
];

/** Finds mathematics that we do not compute. Otherwise `sqrt 144` would get the answer for 144, which was not asked. */
export function findUnsupportedMathematics({ rest, context }: Search, whole: Reading): Problem | undefined {
  const doubt = (statement: string, advice: string): Problem => ({
    kind: "doubt",
    code: "INVALID_NUMBER",
    statement,
    advice,
  });
  // In a large base, `log2` can be a valid number. But in `log 36`, where nothing says that 36 is a base, `log` is more
  // likely to be a function.
  const mayBeFunction = context.from === undefined && context.base === undefined && /^[a-z]+$/i.test(whole.text);
  if (whole.rule && !mayBeFunction && !NEEDS_CHECKING.test(whole.text)) return undefined;

  for (const [pattern, complaint, advice] of UNSUPPORTED) {
    const [, text] = pattern.exec(rest) ?? [];
    if (text) return doubt(`${quote(text)} ${complaint}`, advice);
  }
  const bracket = findUnmatchedBracket(rest);
  if (!bracket) return undefined;
  return bracket in CLOSING
    ? doubt(`The bracket "${bracket}" is not closed.`, `Add "${CLOSING[bracket]}" where it should end.`)
    : doubt(`The bracket "${bracket}" was never opened.`, "Remove it, or add an opening bracket.");
}

const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** This is tested on text that starts one character before the bracket. A smiley, as in `:( 2026`, does not match. */
const BRACKET_BEFORE_NUMBER = /^(?:[^:;]. ?|..)[-\d([{]/s;
const ENDS_IN_ARITHMETIC = /[+*/^] ?\d+ ?$/;

/** Only a bracket that belongs to a number counts. In `2026 :)` it belongs to the sentence. */
function findUnmatchedBracket(text: string): string | undefined {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSING) open.push(index);
    else if (CLOSING[text[open[open.length - 1]]] === bracket) open.pop();
    else if (open.length === 0 && ENDS_IN_ARITHMETIC.test(text.slice(Math.max(0, index - OPERAND_DISTANCE), index)))
      return bracket;
  }
  const at = open.find((index) => BRACKET_BEFORE_NUMBER.test((text[index - 1] ?? " ") + text.slice(index, index + 3)));
  return at === undefined ? undefined : text[at];
}
