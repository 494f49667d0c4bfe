// Command text: `<n> [base] [fewest] [explain] [private]`, or `help`. A person reads the reply and is told how n was
// read, so this is more lenient than a request. Where there are two readings, it refuses or shows the other.
import { checkTextLength } from "../../limits.js";
import { readBase } from "../numbers/base.js";
import { revisingOffers } from "../numbers/two-readings.js";
import type { Options, PalindromeRequest } from "../request.js";
import { undecorate } from "./decoration.js";
import { normaliseCommand } from "./lines.js";
import { readNumberAndBase } from "./number-and-base.js";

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

const FLAG = /(?:^| )(fewest|explain|private)(?= |$)/i;

export function readCommand(typed: string, given: CommandOptions, maxDigits: number): Command | "help" {
  checkTextLength(typed.length, maxDigits);
  let text = undecorate(normaliseCommand(typed).replace(/,? please[.?]?$/i, ""));
  if (/^(help)?$/i.test(text)) return "help";

  const flags = new Set<string>();
  for (let round = 0, match = FLAG.exec(text); match && round < 6; round++, match = FLAG.exec(text)) {
    flags.add(match[1].toLowerCase());
    text = undecorate(text.replace(FLAG, "").trim());
  }

  const givenBase = given.base === undefined ? undefined : readBase(given.base);
  const { n, base, from, notes } = revisingOffers(
    () => readNumberAndBase(text, givenBase, given.from),
    (spelling) => [spelling, ...flags].join(" "),
  );
  const [fewest, explain] = [given.fewest ?? flags.has("fewest"), given.explain ?? flags.has("explain")];
  return {
    request: { n, base: givenBase ?? base, from, fewest, explain },
    private: given.private ?? flags.has("private"),
    notes: [...notes.values()],
  };
}
