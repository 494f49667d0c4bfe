// Command text: `<n> [base] [fewest] [explain] [private]`, or `help`. A person reads the reply and is told how n was
// read, so this is more lenient than a request. It still refuses anything that has two readings.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength } from "../../limits.js";
import { quote, shorten } from "../../text.js";
import { BASE_NAMES, isBase, readBase } from "../numbers/base.js";
import { normalise } from "../numbers/characters.js";
import { parseNumber, soleLiteral } from "../numbers/number.js";
import type { Options, PalindromeRequest } from "../request.js";
import { undecorate } from "./decoration.js";

/** What was given apart from the text, such as Discord's options. These win over the text. */
export interface CommandOptions extends Options {
  private?: boolean;
}

export interface Command {
  request: PalindromeRequest & { n: string };
  private: boolean;
}

type Reading = Pick<Command["request"], "n" | "base" | "from">;

const FLAG = /(?:^| )(fewest|explain|private)(?= |$)/i;
const BASE_PHRASE = new RegExp(
  `,? (?:(?:in )?base ?[=:]? ?(\\S*)|(?:in )?(${[...BASE_NAMES.keys()].join("|")})|in (\\d+))$`,
  "i",
);
/** Longer than any base phrase. Only this much of a huge text is searched for one. */
const TAIL = 48;

export function readCommand(typed: string, given: CommandOptions, maxDigits: number): Command | "help" {
  checkTextLength(typed.length, maxDigits);
  let text = undecorate(normalise(typed));
  if (/^(help)?$/i.test(text)) return "help";

  const flags = new Set<string>();
  for (let round = 0, match = FLAG.exec(text); match && round < 6; round++, match = FLAG.exec(text)) {
    flags.add(match[1].toLowerCase());
    text = undecorate(text.replace(FLAG, "").trim());
  }

  const givenBase = given.base === undefined ? undefined : readBase(given.base);
  const { n, base, from } = readNumberAndBase(text, givenBase, given.from);
  const [fewest, explain] = [given.fewest ?? flags.has("fewest"), given.explain ?? flags.has("explain")];
  return {
    request: { n, base: givenBase ?? base, from, fewest, explain },
    private: given.private ?? flags.has("private"),
  };
}

function readNumberAndBase(text: string, givenBase: number | undefined, from: number | undefined): Reading {
  const phrase = BASE_PHRASE.exec(text.slice(-TAIL));
  if (phrase) {
    const base = readBase(phrase[1] ?? phrase[2] ?? phrase[3]);
    return readDigits(undecorate(text.slice(0, -phrase[0].length)), base, from);
  }

  const whole = attempt(() => readDigits(text, givenBase, from));
  const space = text.lastIndexOf(" ");
  const [head, last] = [text.slice(0, space), text.slice(space + 1)];
  const mayBeBase = space > 0 && /^(0|[1-9]\d*|[1-9]\d?,\d{3})$/.test(last);
  if (!mayBeBase) return orThrow(whole);

  const base = attempt(() => readBase(last));
  const split = attempt(() => readDigits(undecorate(head), isBase(base) ? base : undefined, from));
  if (whole instanceof PalindromeError) {
    if (split instanceof PalindromeError) throw head.includes(" ") && !isBase(base) ? whole : split;
    orThrow(base);
    return split;
  }

  const isThirdGroup = /[\da-z] [\da-z]+$/i.test(head.slice(-TAIL));
  if (split instanceof PalindromeError || !isBase(base) || isThirdGroup || givenBase !== undefined) return whole;
  const [joined, apart] = [head + last, `${shorten(head, 24)} base ${last}`].map(quote);
  throw new PalindromeError(
    "AMBIGUOUS_NUMBER",
    `${quote(text)} may be one number, or a number and a base. Write ${joined} or ${apart}.`,
  );
}

/** Digits are decimal, unless they hold letters or colons and can only be digits of `base`. */
function readDigits(n: string, base: number | undefined, from: number | undefined): Reading {
  const usual = attempt(() => parseNumber(n, from));
  const mayBeInBase =
    from === undefined && base !== undefined && base > 10 && /^[\da-z :,'_]+$/i.test(n) && /[a-z:]/i.test(n);
  if (!mayBeInBase) {
    orThrow(usual);
    return { n, base, from };
  }

  const inBase = attempt(() => parseNumber(n, base));
  if (usual instanceof PalindromeError) {
    if (inBase instanceof PalindromeError) throw /^0[xob]/i.test(n) ? usual : inBase;
    return { n, base, from: base };
  }
  if (soleLiteral(usual)?.mark || inBase instanceof PalindromeError) return { n, base };
  const [marked, power] = [`${base}#${n}`, `${shorten(n.replace(/e/i, "*10^"), 24)} base ${base}`].map(quote);
  throw new PalindromeError(
    "AMBIGUOUS_NUMBER",
    `The "e" in ${quote(n)} may be a digit of base ${base} or a power of ten. Write ${marked} or ${power}.`,
  );
}

function orThrow<Result>(result: Result | PalindromeError): Result {
  if (result instanceof PalindromeError) throw result;
  return result;
}
