// The first stage: turns what was typed into plain text, and blanks out the formatting, links and emoji in it.
import { normalise } from "../numbers/characters.js";
import { WORD_OPTIONS } from "../options.js";
import { LINE_END, wrapsInCommand, wrapsInProse } from "./lines.js";
import type { Setting } from "./settings.js";
import { blank, type Span, spansOf } from "./spans.js";

export interface Scanned {
  /** The normalised text. A line end is kept only where a number wraps onto the next line. */
  text: string;
  /** The same text, with its formatting, links and emoji blanked out. Numbers are looked for here. */
  plain: string;
  /** The parts that are formatted as code or as TeX. */
  formulas: Span[];
  links: Span[];
  /** The quotation marks, and the characters that make text bold, italic, code and so on. */
  formatting: Span[];
  /** Whether some digits were typed as emoji. */
  hasKeycaps: boolean;
}

/**
 * A gap is the character that overwrites text which separates numbers, such as a link. A number can continue across a
 * space, but never across a gap.
 */
export const GAP = "\t";

const anyOf = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags);

const MARKDOWN_LINK = /\[[^[\]\n]{1,500}\]\(<?https?:[^\s)[]*\)/;
const URL_WITH_SCHEME = /https?:\/\/\S+/;
const URL_WITHOUT_SCHEME = /(?<![\w.+-])[\w.-]{0,64}[a-z\d]\.[a-z]{2,9}\/\S*/;
const EMAIL_OR_MENTION = /(?<![\w.+-])[\w.+-]{0,64}@[a-z][\w.-]*/;
const LINK = anyOf("gi", MARKDOWN_LINK, URL_WITH_SCHEME, URL_WITHOUT_SCHEME, EMAIL_OR_MENTION);
const EMOJI_NAME = /:[a-z][\w+-]{0,40}:|(?<!\d):[\w+-]{1,40}:(?!\d)/gi;
/** Discord strikes text out with two tildes on each side, and Slack with one. */
const STRUCK_OUT = /(?<![\w~])(~~?)(?=\S)[^~]{1,200}(?<=\S)\1(?![\w~])/g;

const CODE = /`{1,3}[^`]+`{1,3}/;
const TEX_IN_DOLLARS = /(?<![\da-zA-Z])\$\$?[^$]+\$\$?(?!\d)/;
const TEX_IN_BRACKETS = /\\[([](?:[^\\]|\\[a-z,]){1,1000}\\[)\]]/;
const FORMULA = anyOf("g", CODE, TEX_IN_DOLLARS, TEX_IN_BRACKETS);
const SPOILER = /\|\|/g;
const QUOTE_OR_SPOILER = /["`]+|\|\|/g;
const TEX_DELIMITER = /\$+|\\[()[\]]/g;

const FORMATTING_BEFORE_WORD = /(?<![^\s(])[*_~'"`|$]{1,12}/;
const FORMATTING_AFTER_WORD = /(?<![*_~'"`|$])[*_~'"`|$]{1,12}(?![^\s),.?!:;\\])/;
const FORMATTING = anyOf("g", FORMATTING_BEFORE_WORD, FORMATTING_AFTER_WORD);
const CAN_PRECEDE_WORD = /^[\s(]?$/;
const CAN_FOLLOW_WORD = /^\s?$/;
const NEVER_AN_OPERATOR = /["`|$]/;
const ENDS_IN_OPERAND = /[\d)!] \*?$/;
const STARTS_WITH_OPERAND = /^\*? [\d(]/;
const OPTIONS_WITH_VALUES = WORD_OPTIONS.flatMap(([name, { value }]) => (value ? name : []));
/** The 3 of `variant 3` is the option's value, and not an operand. */
const ENDS_IN_OPTION_VALUE = new RegExp(String.raw`(?:${OPTIONS_WITH_VALUES.join("|")})[ =:]*\d+ \*?$`, "i");

/** As in `$5`, `US$ 5` or `5 €`. */
const CURRENCY_SIGN_AT_EITHER_END = /^[A-Z]{0,2}\p{Sc}|\p{Sc}$/gu;
const RUN_OF_SPACES = /[\t ]+/g;
const WIDE_SPACE_BETWEEN_DIGITS = /(?<=\p{Nd}) {2,}(?=\p{Nd})/gu;
const KEYCAP_OR_IDEOGRAPHIC_STOP = /[\u20e3。]/g;

export function scan(typed: string, { source }: Setting): Scanned {
  const isSaved = source === "saved";
  const text = isSaved ? typed : source === "message" ? layOutMessage(typed) : layOutCommand(typed);
  const formulas = spansOf(FORMULA, text);
  const links = isSaved ? [] : spansOf(LINK, text);
  // The writer has withdrawn what is struck out, so a command's number is looked for there only if there is no other.
  const struckOut = source === "command" && /\d/.test(text.replace(STRUCK_OUT, "")) ? spansOf(STRUCK_OUT, text) : [];
  const gaps = isSaved ? [] : [...links, ...spansOf(EMOJI_NAME, text), ...struckOut];
  const delimiters = [
    ...spansOf(isSaved ? SPOILER : QUOTE_OR_SPOILER, text),
    ...(formulas.length > 0 ? spansOf(TEX_DELIMITER, text) : []),
  ];

  // In a message, `12` `345` is two numbers. A command has only one number, so there the parts may belong together.
  const undelimited = blank(blank(text, gaps, GAP), delimiters, source === "message" ? GAP : " ");
  const marks = [...pairedFormatting(text), ...(isSaved ? spansOf(CURRENCY_SIGN_AT_EITHER_END, text) : [])];
  const formatting = [...delimiters, ...marks.filter(({ start }) => text[start] !== "~")];
  const plain = blank(
    undelimited,
    marks.filter(({ start }) => undelimited[start] !== GAP),
    " ",
  );
  return { text, plain, formulas, links, formatting, hasKeycaps: typed.includes("\u20e3") };
}

function layOutCommand(typed: string): string {
  const lines = linesOf(typed).map((line) => line.replace(RUN_OF_SPACES, " "));
  return concatenate(lines.filter(Boolean), wrapsInCommand, " ");
}

/**
 * Puts a gap between digits that have several spaces between them, because those are separate columns. A keycap emoji
 * (a digit in a box) also gets a gap after it, because it usually numbers an item in a list.
 */
function layOutMessage(typed: string): string {
  const spaced = typed.replace(WIDE_SPACE_BETWEEN_DIGITS, GAP).replace(KEYCAP_OR_IDEOGRAPHIC_STOP, `$&${GAP}`);
  return concatenate(linesOf(spaced), wrapsInProse, GAP);
}

function linesOf(typed: string): string[] {
  const lines = normalise(typed.split(LINE_END).join("\n"), { keepsLayout: true }).split("\n");
  return lines.map((line) => line.trim());
}

/** Joins the lines with a line end where a number wraps, and with `separator` elsewhere. */
function concatenate(lines: string[], wraps: typeof wrapsInCommand, separator: string): string {
  const ended = lines.map((line, i) => {
    if (i === lines.length - 1) return line;
    // The calculators bc and dc end a wrapped line with a backslash.
    if (line.endsWith("\\")) return `${line.slice(0, -1)}\n`;
    return line + (wraps(line, lines[i + 1], i === lines.length - 2) ? "\n" : separator);
  });
  return ended.join("");
}

/** The characters that open and close bold, italic, struck-through or quoted text. */
function pairedFormatting(text: string): Span[] {
  const opened = new Map<string, number[]>();
  const pairs: [opening: number, closing: number][] = [];
  for (const { start, end } of spansOf(FORMATTING, text)) {
    const [startsWord, endsWord] = [
      CAN_PRECEDE_WORD.test(text.charAt(start - 1)),
      CAN_FOLLOW_WORD.test(text.charAt(end)),
    ];
    // A star between two spaces is a multiplication sign.
    if (start > 0 && startsWord && endsWord && !NEVER_AN_OPERATOR.test(text.slice(start, end))) continue;
    for (let at = start; at < end; at++) {
      if (!"*_~'".includes(text[at])) continue;
      const places = opened.get(text[at]) ?? [];
      opened.set(text[at], places);
      if (startsWord && !(endsWord && places[0] < start)) places.push(at);
      else if (places.length > 0) pairs.push([places.pop() as number, at]);
    }
  }
  const places = pairs.filter((pair) => !isProduct(text, ...pair)).flat();
  return places.map((at) => ({ start: at, end: at + 1 }));
}

/** The stars of `2 *3* 4` look like bold text, but they stand between operands. */
function isProduct(text: string, opening: number, closing: number): boolean {
  const [before, after] = [text.slice(Math.max(0, opening - 24), opening), text.slice(closing + 1, closing + 4)];
  const followsOperand = ENDS_IN_OPERAND.test(before) && !ENDS_IN_OPTION_VALUE.test(before);
  return text[opening] === "*" && followsOperand && STARTS_WITH_OPERAND.test(after);
}
