// The words of command text that set an option: `explain`, `variant 7`, `another`.
import { OPTION_LIST } from "../options.js";
import { undecorate } from "./decoration.js";

const WORDS = OPTION_LIST.filter(([, { inText }]) => inText === "word");

/** `<n> [base] [fewest] ...`, for a help text. */
export const COMMAND_SYNTAX = ["<n> [base]", ...WORDS.map(([name, { alias }]) => `[${alias ?? name}]`)].join(" ");

const PATTERNS = WORDS.flatMap(([name, { value, alias }]) =>
  [value ? `${name}(?: ?[=:] ?| )\\S+|${name}` : name, alias ?? []].flat(),
);
const WORD = new RegExp(`(?<!\\S)(${PATTERNS.join("|")}|private)(?=\\s|$)`, "i");
const MOST_WORDS = 10;

export interface Words {
  /** What is left. */
  text: string;
  /** As they were typed. */
  words: string[];
  /** By option, and not yet checked. `private` is among them. */
  values: Record<string, string | true>;
}

export function takeOptionWords(typed: string): Words {
  const taken: Words = { text: typed, words: [], values: {} };
  for (let match = WORD.exec(typed); match && taken.words.length < MOST_WORDS; match = WORD.exec(taken.text)) {
    const [word, value = ""] = match[1].toLowerCase().split(/ ?[=:] ?| /);
    const [name, option] = WORDS.find(([own, { alias }]) => word === own || word === alias) ?? [word];
    taken.values[name] = word !== name ? "1" : option?.value ? value : true;
    taken.words.push(match[1]);
    const [before, after] = [taken.text.slice(0, match.index), taken.text.slice(match.index + match[0].length)];
    taken.text = undecorate(`${before.trimEnd()} ${after.trimStart()}`.trim());
  }
  return taken;
}
