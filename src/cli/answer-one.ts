import { solve } from "../answer.js";
import { type Command, readCommand } from "../input/commands/command.js";
import { readSavedNumber } from "../input/files/saved-number.js";
import { joinWrappedLines } from "../input/files/wrapped-lines.js";
import type { Options } from "../input/request.js";
import { MAX_DIGITS } from "../limits.js";
import { formatReport } from "../render/report.js";
import { checkWidth, DEFAULT_WIDTH, MIN_WIDTH } from "../render/table.js";
import { counted } from "../text.js";
import { type Arguments, badUsage, optionsOf } from "./arguments.js";
import { readLines } from "./lines.js";
import { reportNote, write } from "./output.js";
import { USAGE } from "./usage.js";

export async function answerCommand({ words, flags }: Arguments): Promise<void> {
  if (words === "" && Object.keys(flags).length > 0) throw badUsage("There is no number.");
  const command = readCommand(words, optionsOf(flags), MAX_DIGITS.library);
  await write(command === "help" ? USAGE : format(command, flags));
}

export async function answerFile(args: Arguments): Promise<void> {
  const { flags } = args;
  const options = optionsBesideFile(args);
  const { n: joined, lines } = await joinWrappedLines(readLines(flags.file as string), MAX_DIGITS.library);
  const { n, notes } = readSavedNumber(joined, options.from);
  const text = format({ request: { ...options, n }, notes: [...notes.values()] }, flags);
  if (lines > 1) reportNote(`joined ${counted(lines, "line")} into one number.`, flags.json);
  await write(text);
}

/** Beside a file, words are command text without its number: `--file pi.txt base 7 explain`. */
export function optionsBesideFile({ words, flags }: Arguments): Options {
  const both = badUsage("Give a number or a file, not both. For a base, use --base.");
  if (/^\d/.test(words)) throw both;
  const placeholder = "(0)";
  const { n, ...options } = (readCommand(`${placeholder} ${words}`, optionsOf(flags), MAX_DIGITS.library) as Command)
    .request;
  if (n !== placeholder) throw both;
  return options;
}

function format({ request, notes }: Pick<Command, "request" | "notes">, { json, width }: Arguments["flags"]): string {
  const terminal = Math.max(MIN_WIDTH, process.stdout.columns || DEFAULT_WIDTH);
  const columns = checkWidth(width === undefined ? terminal : Number(width));
  const solution = solve(request, MAX_DIGITS.library);
  if (!json) return formatReport({ ...solution, notes }, columns);
  if (notes.length > 0) reportNote(notes.join(" "), json);
  return `${JSON.stringify(solution.answer)}\n`;
}
