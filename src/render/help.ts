// The help that the bots show.
import { WORD_OPTIONS } from "../input/options.js";
import { listed } from "../text.js";
import { CREDIT } from "./origin.js";
import type { Code } from "./reading.js";

export const TAGLINE = "Write any whole number as a sum of three palindromes";
export const CHAT_SYNTAX = [
  "<n> [base]",
  ...WORD_OPTIONS.map(([name, { alias, value }]) => `[${alias ?? (value ? `${name} ${value.letter}` : name)}]`),
  "[private]",
].join(" ");
export const PRIVATE_SUMMARY = "show the reply only to you";

/** `elsewhere` says how to ask about a message or a file on this platform. */
export function chatHelp(code: Code, elsewhere: string): string {
  const words = WORD_OPTIONS.map(([name, { value, alias }]) => code(alias ?? (value ? `${name} 2` : name)));
  return [
    "Every whole number is a sum of at most three palindromes, which read the same backwards, like 1881.",
    `\`/palindromes 2026\` shows such a sum. Try a date such as ${code("17 May 1990")} or a calculation such as ${code("2^61-1")}.`,
    "`/palindromes 2026 7` answers in base 7.",
    "`/palindromes 2026 = 1991 + 33 + 2` checks your own sum.",
    `\`/palindromes puzzle\` posts today's puzzle. You can add ${code("easy")} or ${code("hard")}.`,
    `After a number, you can add the options ${listed([...words, code("private")])}.`,
    elsewhere,
    `${CREDIT}.`,
  ].join("\n");
}
