// Command text: a number, perhaps a base, and option words; or `help`. A person reads the reply and is told how n was
// read, so this is more lenient than a request. Where there are two readings, it refuses or shows the other.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength } from "../../limits.js";
import { revisingOffers } from "../numbers/two-readings.js";
import { type Options, readOptions } from "../options.js";
import type { PalindromeRequest } from "../request.js";
import { undecorate } from "./decoration.js";
import { normaliseCommand } from "./lines.js";
import { readNumberAndBase, withOther } from "./number-and-base.js";
import { takeOptionWords } from "./option-words.js";

/** What was given apart from the text, such as Discord's options. These win over the text. */
export interface CommandOptions extends Options {
  private?: boolean;
}

export interface Command {
  request: PalindromeRequest & { n: string };
  private: boolean;
  /** On how the text was read. */
  notes: string[];
}

/** From base 30 up these words are numbers too, and with no other number in sight they are read as one. */
const LONE_WORD = /^(count|another|variant)\b/i;

export function readCommand(typed: string, given: CommandOptions, maxDigits: number): Command | "help" {
  checkTextLength(typed.length, maxDigits);
  // The commonest command needs none of the patterns below, and compiling them is a good part of a cold start.
  if (/^\d+$/.test(typed) && given.from === undefined)
    return { request: { n: typed, ...readOptions(given) }, private: given.private ?? false, notes: [] };

  const text = undecorate(normaliseCommand(typed).replace(/,? please[.?]?$/i, ""));
  if (/^(help)?$/i.test(text)) return "help";

  const word = LONE_WORD.exec(text)?.[0];
  const asNumber = word ? attempt(() => readWords(text, given, word)) : undefined;
  const isNumber = asNumber && !(asNumber instanceof PalindromeError) && asNumber.request.n === word;
  return isNumber ? asNumber : readWords(text, given);
}

/** `first` is the text's first word, if that is not to be taken for an option. */
function readWords(typed: string, given: CommandOptions, first: string = ""): Command {
  const { text, words, values } = takeOptionWords(typed.slice(first.length).trimStart());
  const options = readOptions(given);
  const reading = revisingOffers(
    () => readNumberAndBase(`${first} ${text}`.trim(), options.base, options.from),
    (spelling) => [spelling, ...words].join(" "),
  );
  if (first && /^\d+$/.test(text))
    withOther(reading, `If ${text} was the number`, `${text} ${first}`.replace(/variant$/i, "another"));
  const { n, base, from, notes } = reading;
  return {
    request: { n, base, ...readOptions(values), ...options, from },
    private: given.private ?? values.private === true,
    notes: [...notes.values()],
  };
}

/** Beside a file, words are command text without its number: `base 7 explain`. Nothing, if they hold a number too. */
export function readWordsAlone(words: string, given: CommandOptions, maxDigits: number): Command | undefined {
  const placeholder = "(0)";
  const command = attempt(
    () => readCommand(`${placeholder} ${undecorate(normaliseCommand(words))}`, given, maxDigits) as Command,
  );
  if (!(command instanceof PalindromeError)) return command.request.n === placeholder ? command : undefined;
  if (command.code === "INVALID_NUMBER") return undefined;
  throw command;
}
