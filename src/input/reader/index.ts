// The reader finds the number in a command, a chat message or a file, and converts it to the strict notation, which is
// the syntax that `../numbers/` parses. Its four stages are scan, propose, decide and conclude. It never drops, adds or
// joins digits without telling the user. `result.ts` defines the terms that the stages share.
import { attempt, orThrow, PalindromeError } from "../../errors.js";
import { checkTextLength, MIN_BASE } from "../../limits.js";
import { BASE_NAMES, isBase, withLikelyPrefix } from "../numbers/base.js";
import { digitsOfNamedDate, PART_OF_NAMED_DATE } from "../numbers/month-names.js";
import { findFaultIn } from "../numbers/number.js";
import { readOptions } from "../options.js";
import { conclude } from "./conclude.js";
import { decide } from "./decide.js";
import { findPhrases, type Phrases } from "./phrases.js";
import type { Candidate, CommandOptions, Findings, ReadResult } from "./result.js";
import { type Scanned, scan } from "./scan.js";
import { SETTINGS, type Setting } from "./settings.js";
import { textAt, trimmed } from "./spans.js";

/**
 * From base 30 up, words such as `count` and `try` can also be valid numbers. A command's first word is read as a
 * number if a base that allows it follows, and there is no other number, as in `count 36`.
 */
const OPENING_WORD = /^\s*(?!(?:fewest|explain|private)\b)([a-z]+)(?![^\s,.?])/i;
const EMPTY_OR_HELP = /^(help( me)?(,? please)?)?[.?!]*$/i;
const CLOSING_PUNCTUATION = /[,.?!](?!\S)/g;
const BASE_ALONE = /^(in(?:to)? +)?(\d+)$/i;

type Read = ReadResult | "help";

interface ReadCommand {
  findings: Findings;
  options: CommandOptions;
}

/** `given` has the options that were set outside the text, as in Discord's fields. They override those in the text. */
export function readCommand(typed: string, given: CommandOptions, maxDigits: number, hasButtons?: true): Read {
  checkTextLength(typed.length, maxDigits);
  const read = findInCommand(typed, given);
  return read === "help" ? read : conclude(read.findings, read.options, { ...SETTINGS.command, hasButtons });
}

function findInCommand(typed: string, given: CommandOptions): ReadCommand | "help" {
  // Plain digits are the commonest command. They skip the regular expressions, which are slow to compile on a cold
  // start.
  if (/^\d+$/.test(typed) && given.from === undefined)
    return { findings: { candidates: [{ n: typed }], remarks: [] }, options: optionsIn({}, given) };

  const scanned = scan(typed, SETTINGS.command);
  const { plain } = scanned;
  if (EMPTY_OR_HELP.test(textAt(plain, trimmed(plain, { start: 0, end: plain.length }, " ")))) return "help";
  const [opening, word] = OPENING_WORD.exec(plain) ?? [];
  if (opening === undefined) return findWithPhrases(scanned, findPhrases(plain), given);

  const usual = attempt(() => findWithPhrases(scanned, findPhrases(plain), given));
  const asDigits = findWithPhrases(scanned, findPhrases(plain, opening.length), given);
  if (asDigits.findings.problem || asDigits.findings.candidates[0].n !== word) return orThrow(usual);
  if (!(usual instanceof PalindromeError || usual.findings.problem))
    asDigits.findings.candidates.push(usual.findings.candidates[0]);
  return asDigits;
}

function findWithPhrases(scanned: Scanned, phrases: Phrases, given: CommandOptions): ReadCommand {
  const options = optionsIn(phrases.values, given);
  const base = readOptions(phrases.values).base ?? options.base;
  const context = { base, from: options.from, isCommand: true };
  const findings = decide({ scanned, phrases, setting: SETTINGS.command, context });
  const hint = findings.candidates[0]?.from === undefined && hintIn(phrases.rest);
  if (hint && findings.problem?.kind === "doubt") findings.problem.offersAre = undefined;
  if (hint) findings.candidates.splice(findings.problem ? 0 : 1, 0, hint);
  if (findings.problem) return { findings, options };

  const [number] = findings.candidates;
  const other = inEarlierBase(number, phrases);
  if (other) {
    const [candidates, choice] = [[other, number], { kind: "two bases" } as const];
    if (/\d/.test(phrases.earlierBase as string))
      return { findings: { ...findings, candidates, problem: choice }, options };
    findings.guess = { text: number.n, name: "a decimal number", candidates, choice };
  }

  const typed = { ...readOptions(phrases.values), base: number.base };
  const overruled = Object.entries(readOptions(given)).flatMap(([name, value]) => {
    const own = typed[name as keyof typeof typed];
    return typeof own === "number" && own !== value ? `${name} ${own}` : [];
  });
  const texts = [...phrases.overruled, ...overruled];
  if (texts.length > 0) findings.remarks.push({ kind: "overruled", texts });
  return { findings, options };
}

/** `101100b` and `May 17` are only offered, because such letters and words also have other meanings. */
function hintIn(rest: string): Candidate | undefined {
  const text = rest.length < 200 ? rest.trim() : "";
  const n = withLikelyPrefix(text) || digitsOfNamedDate(text, PART_OF_NAMED_DATE);
  return n && !findFaultIn(n) ? { n } : undefined;
}

/** If a command names two bases, the first may be the input base. In `base 2 101 to base 10`, 101 may be binary. */
function inEarlierBase(number: Candidate, { earlierBase = "" }: Phrases): Candidate | undefined {
  const from = BASE_NAMES.get(earlierBase.toLowerCase()) ?? Number(earlierBase);
  const hasNoBase = number.from === undefined && /^\d+$/.test(number.n);
  return isBase(from) && from !== 10 && hasNoBase && !findFaultIn(number.n, from) ? { ...number, from } : undefined;
}

export function optionsIn(values: Phrases["values"], given: CommandOptions): CommandOptions {
  return { ...readOptions(values), ...readOptions(given), private: given.private ?? values.private === true };
}

/**
 * Reads the words that come with a file, such as `base 7 explain`. Returns undefined if they are anything but options.
 * A number by itself is taken as the base if it is at most `largestBase`.
 */
export function readOptionWords(typed: string, given: CommandOptions, largestBase: number): CommandOptions | undefined {
  const { values, overruled, rest } = findPhrases(scan(typed, SETTINGS.command).plain);
  if (overruled.length > 0) return undefined;
  const left = rest.replace(CLOSING_PUNCTUATION, "").trim();
  if (left === "") return optionsIn(values, given);
  const [, named, base] = BASE_ALONE.exec(left) ?? [];
  const isBase = values.base === undefined && (named || (Number(base) >= MIN_BASE && Number(base) <= largestBase));
  return isBase ? optionsIn({ ...values, base }, given) : undefined;
}

/** Reads somebody's message. `text` is everything that a person sees in it, with a blank line between its parts. */
export function readMessage(text: string, maxDigits: number): ReadResult {
  checkTextLength(text.length, maxDigits);
  return conclude(findInText(text, SETTINGS.message), {}, SETTINGS.message);
}

/** For a text that is not a command, and so has no options: a message, a cell, or a whole file. */
export function findInText(text: string, setting: Setting, from?: number): Findings {
  const scanned = scan(text, setting);
  const phrases = { values: {}, spans: [], politeWords: [], overruled: [], rest: scanned.plain };
  return decide({ scanned, phrases, setting, context: { from } });
}
