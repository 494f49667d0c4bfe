// Recognises the two commands that do not ask for a sum: an equation to check, and a request for a puzzle.
import { PalindromeError } from "../errors.js";
import { checkTextLength } from "../limits.js";
import { listed, quote } from "../text.js";
import { type Options, optionNames, optionsAsWords } from "./options.js";
import { optionsIn } from "./reader/index.js";
import { findPhrases } from "./reader/phrases.js";
import type { CommandOptions } from "./reader/result.js";
import { scan } from "./reader/scan.js";
import { SETTINGS } from "./reader/settings.js";

/** From this base up, `puzzle` is a number, because Z is a digit. */
const BASE_WITH_Z = 36;
const OPENING = /^[\s,:;]*(?:check(?: (?:if|that|whether))?:?\s|is\s)?/i;
/** A final `!` is an exclamation, because hardly any factorial is a palindrome. */
const CLOSING = /(?:[\s,;?!]|(?<!\.)\.(?!\.))*$/;
const LEVEL_AND_PUZZLE = /^(?:(?:a|the|today'?s|daily) )*(?:([a-z]+) )??puzzles?(?: ([a-z]+))?$/;

export interface TypedEquation {
  equation: string;
  options: Options;
}

/** The command without its options, polite words, formatting and final punctuation. */
function partsOf(typed: string, given: CommandOptions): { text: string; options: CommandOptions } {
  const { rest, values } = findPhrases(scan(typed, SETTINGS.command).plain);
  const start = rest.replace(OPENING, "");
  const text = start.slice(0, start.length - (CLOSING.exec(start.slice(-200))?.[0].length ?? 0));
  return { text, options: optionsIn(values, given) };
}

/** Returns nothing unless there are digits on both sides of an equals sign, so `n = 5` and `2^10 = ?` are numbers. */
export function readEquation(typed: string, given: CommandOptions, maxDigits: number): TypedEquation | undefined {
  if (!/[=＝]/.test(typed)) return undefined;
  checkTextLength(typed.length, maxDigits);
  const { text, options } = partsOf(typed, given);
  const at = text.indexOf("=");
  // Digits that are all letters, such as the CAFE of `CAFE = C00C + AEA + 8`, need an input base.
  const digit = (options.from ?? 10) > 10 && text.includes("+") ? /[\da-z]/i : /\d/;
  if (at < 0 || !digit.test(text.slice(0, at)) || !digit.test(text.slice(at))) return undefined;
  // A gap is a link, an emoji or a word that was taken out. It must not be mistaken for a space between groups of digits.
  return { equation: text.replace(/(?<=[\da-z]) *\t\s{0,200}(?=[\da-z])/gi, ";"), options };
}

/** For an interface where the person types the options with the equation, and would expect each to have an effect. */
export function checkOptionsFitEquation(options: Options): void {
  const unusable = optionsAsWords(options, optionNames("choice", "extra")).map(quote);
  if (unusable.length > 0)
    throw new PalindromeError("INVALID_REQUEST", `I cannot use ${listed(unusable)} when I check a sum.`);
}

/** Returns nothing unless the command asks for a puzzle. The level has not been checked. */
export function readPuzzleCommand(
  typed: string,
  given: CommandOptions,
): { level?: string; isPrivate: boolean } | undefined {
  if (typed.length > 200 || !/puzzle/i.test(typed)) return undefined;
  const { text, options } = partsOf(typed, given);
  const found = LEVEL_AND_PUZZLE.exec(text.toLowerCase().replace(/\s+/g, " "));
  if (!found || (options.from ?? options.base) === BASE_WITH_Z) return undefined;
  if ((options.base ?? 10) !== 10) throw new PalindromeError("INVALID_REQUEST", "Puzzles are always in base 10.");
  return { level: found[2] ?? found[1], isPrivate: options.private === true };
}
