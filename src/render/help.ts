import { COMMAND_SYNTAX } from "../input/commands/option-words.js";
import { OPTION_LIST } from "../input/options.js";
import { LIMITS, MAX_BASE } from "../limits.js";
import { withCommas } from "../text.js";
import type { Code } from "./reading.js";

export const TAGLINE = "Write any whole number as a sum of three palindromes";
export const CHAT_SYNTAX = `${COMMAND_SYNTAX} [private]`;
export const PRIVATE_SUMMARY = "for your eyes only";

export function chatHelp(code: Code): string {
  const words = OPTION_LIST.filter(([, { inText }]) => inText === "word").map(([name, { summary, value, alias }]) => {
    const spellings = [alias ?? [], value ? `${name} 7` : name].flat();
    return `${spellings.map(code).join(" or ")}: ${summary}`;
  });
  return [
    `${TAGLINE} (four in base 2).`,
    `Usage: \`/palindromes ${CHAT_SYNTAX}\``,
    `${code("2026")} or ${code("1,234,567")}: a decimal number, of up to ${withCommas(LIMITS.chat.digits)} digits`,
    `${code("2026 7")} or ${code("2026 hex")}: the same, shown in a base from 2 to ${withCommas(MAX_BASE)}`,
    `${code("0xCAFE")}, ${code("7#5623")} or ${code("60#1:30:5")}: digits in another base`,
    `${code("2^521-1")}, ${code("100!/98!")}, ${code("2.5x10^6")} or ${code("10k")}: exact notation`,
    `${code("1990-05-17")} or ${code("800-555-0123")}: a date or a telephone number is its digits`,
    "A text file can be the number, with your words as its options. So can the longest number in a message: see its menu.",
    ...words,
    `${code("private")}: ${PRIVATE_SUMMARY}`,
    "The method is by Cilleruelo, Luca and Baxter, arXiv:1602.06208.",
  ].join("\n");
}
