import { statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { numberForFewest, solve, solveAll } from "../answer.js";
import { SHELL_FLAGS } from "../controls.js";
import { attempt, orThrow, PalindromeError } from "../errors.js";
import { readEquation } from "../input/activities.js";
import { readOneNumber } from "../input/files/one-number.js";
import { parseNumber, soleLiteral } from "../input/numbers/number.js";
import { type Options, optionNames, optionsAsWords, readOptions } from "../input/options.js";
import { readCommand, readOptionWords } from "../input/reader/index.js";
import { RANGE_OF_NUMBERS } from "../input/reader/rules/doubtful.js";
import { LIMITS, MAX_BASE, SHELL_LIMITS } from "../limits.js";
import { describeConstraints } from "../render/constraints.js";
import { formatSum } from "../render/number-text.js";
import { describeNextVariant } from "../render/origin.js";
import { drawPicture, isPictureFormat, type PictureFormat } from "../render/picture/formats.js";
import { describeResult, type Understood, understoodOrThrow } from "../render/read-result.js";
import { formatReport } from "../render/report.js";
import { checkWidth, DEFAULT_WIDTH, MIN_WIDTH } from "../render/table.js";
import { counted, quote } from "../text.js";
import { type Arguments, badUsage } from "./arguments.js";
import { checkOne } from "./check.js";
import { fileError, readLines } from "./lines.js";
import { LineWriter, reportNote, write } from "./output.js";
import { Progress } from "./progress.js";
import { USAGE } from "./usage.js";

type Asked = Pick<Understood, "request" | "notes" | "footnotes">;

export async function answerCommand({ positionals, words, flags }: Arguments): Promise<void> {
  if (words === "" && Object.keys(flags).length > 0) throw badUsage('The number is missing, as in "palindromes 2026".');
  const typed = readEquation(words, readOptions(flags), LIMITS.library.digits);
  if (typed || flags.check) return checkOne(typed ?? { equation: words, options: readOptions(flags) }, flags);
  const result = attempt(() => readCommand(words, readOptions(flags), LIMITS.library.digits));
  if (result === "help") return write(USAGE);
  checkIsNotRange(words);
  // A command that was fully understood may contain a word such as "count" that also happens to be a file's name.
  const isCertain = !(result instanceof PalindromeError) && result.kind === "certain";
  for (const argument of isCertain ? [words] : [words, ...positionals]) checkIsNotFile(argument);
  await answer(understoodOrThrow(describeResult(orThrow(result), "command")), flags);
}

function checkIsNotRange(words: string): void {
  const [range, first, last] = RANGE_OF_NUMBERS.exec(words) ?? [];
  if (!range) return;
  throw new PalindromeError(
    "INVALID_NUMBER",
    `${quote(range)} is a range. To answer each of its numbers, pipe them in, as in "seq ${first} ${last} | palindromes". In PowerShell, write "${first}..${last} | palindromes".`,
  );
}

/** Without this check, `palindromes prime_100k.txt` would take a number from the file's name and answer that. */
function checkIsNotFile(argument: string): void {
  if (attempt(() => statSync(argument).isFile()) !== true) return;
  const parsed = attempt(() => parseNumber(argument));
  if (!(parsed instanceof PalindromeError) && soleLiteral(parsed)) return;
  throw new PalindromeError(
    "INVALID_REQUEST",
    `${quote(argument)} is the name of a file. Put --file before it if it contains one number, or --batch if it contains many.`,
  );
}

/** Whether the command has nothing but options. It is false for an empty argument, as from an unset shell variable. */
export function lacksNumber({ positionals, words }: Arguments): boolean {
  if (positionals.length === 0) return true;
  if (/^\d/.test(words)) return false;
  const result = attempt(() => readCommand(words, {}, LIMITS.library.digits));
  if (result === "help" || result instanceof PalindromeError || !("problem" in result)) return false;
  return result.problem.kind === "no number" && readOptionWords(words, {}, 0) !== undefined;
}

/** A batch has no room for an explanation, unless it prints JSON. */
export function wantsWholeAnswer(args: Arguments): boolean {
  return !args.flags.json && !args.flags.check && optionsBesideFile(args).explain === true;
}

/** For `echo 2026 | palindromes --explain`. */
export async function answerPipedNumber(args: Arguments, source: AsyncIterable<string[]>): Promise<void> {
  const found: string[] = [];
  for await (const lines of source) {
    if (found.push(...lines.filter((line) => line.trim() !== "").slice(0, 2)) > 1)
      throw badUsage("--explain prints a whole answer, so pipe in only one line. To explain many numbers, add --json.");
  }
  const result = readCommand(found[0], optionsBesideFile(args), LIMITS.library.digits);
  if (result === "help") return write(USAGE);
  await answer(understoodOrThrow(describeResult(result, "command")), args.flags);
}

export async function answerFile(args: Arguments): Promise<void> {
  const { flags } = args;
  const source = readLines(flags.file as string);
  const { result, lines, mayBeList } = await readOneNumber(source, optionsBesideFile(args), LIMITS.library.digits);
  const advice = mayBeList ? " If each line is a separate number, use --batch instead of --file." : "";
  const described = describeResult(result, "file");
  if ("error" in described) throw new PalindromeError(described.error.code, described.error.message + advice);
  if (lines > 1) reportNote(`I joined ${counted(lines, "line")} into one number.${advice}`, flags.json);
  await answer(described, flags);
}

export function optionsBesideFile({ words, flags }: Arguments): Options {
  const options = /^\d/.test(words) ? undefined : readOptionWords(words, readOptions(flags), MAX_BASE);
  if (!options) throw badUsage("Give either a number or a file, but not both. To set the base, use --base.");
  return readOptions(options);
}

async function answer({ request, notes, footnotes = [] }: Asked, flags: Arguments["flags"]): Promise<void> {
  const { json, width, picture, all } = flags;
  if (all) return listAll({ request, notes }, flags);
  const terminal = Math.max(MIN_WIDTH, process.stdout.columns || DEFAULT_WIDTH);
  const columns = checkWidth(width === undefined ? terminal : Number(width));
  const format = picture === undefined ? undefined : formatOf(picture);

  const progress = new Progress();
  const onProgress = (share: number): void => progress.update(() => `Counting: ${Math.floor(100 * share)}%`);
  const solution = attempt(() => solve(request, SHELL_LIMITS, { withSteps: format !== undefined, onProgress }));
  progress.clear();
  if (solution instanceof PalindromeError) {
    // "There is no such sum" is an answer too, so it needs the notes on how the number was read.
    if (solution.code === "NO_SUM" && notes.length > 0) reportNote(notes.join(" "), json);
    throw suggestFewest(solution, request);
  }
  if (picture && format) {
    await writeFile(picture, await drawPicture(solution, format)).catch((error) => {
      throw fileError(picture, "written", error);
    });
  }
  if (json && notes.length > 0) reportNote(notes.join(" "), json);
  if (json) return write(`${JSON.stringify(solution.answer)}\n`);
  const above = notes.filter((note) => !footnotes.includes(note));
  await write(
    formatReport({ ...solution, notes: above }, columns, [...describeNextVariant(solution, SHELL_FLAGS), ...footnotes]),
  );
}

/** If the error says that no such sum exists, this adds the advice to use --fewest. */
export function suggestFewest(error: PalindromeError, request: Asked["request"]): PalindromeError {
  if (error.code !== "NO_SUM" || !numberForFewest(request, LIMITS.library)) return error;
  const constraints = optionsAsWords(request, optionNames("constraint")).map((words) => `"${words}"`);
  const advice = `To get as few palindromes as possible, use --fewest instead of ${constraints.join(" and ")}.`;
  return new PalindromeError(error.code, `${error.message} ${advice}`);
}

function formatOf(path: string): PictureFormat {
  const format = extname(path).slice(1).toLowerCase();
  if (isPictureFormat(format)) return format;
  throw badUsage(`${quote(path)} must end in .svg or .png, as in "sum.png". Other picture formats are not supported.`);
}

async function listAll({ request, notes }: Asked, { json, width, picture }: Arguments["flags"]): Promise<void> {
  if (optionNames("choice", "extra").some((name) => request[name]) || width !== undefined || picture !== undefined)
    throw badUsage(
      "--all lists every sum, so it can be used only with --base, --from, --terms, --distinct and --json.",
    );
  const { n, base, sums } = solveAll(request, SHELL_LIMITS);
  if (notes.length > 0) reportNote(notes.join(" "), json);

  const output = new LineWriter();
  let listed = 0;
  for (const palindromes of sums) {
    if (output.add(json ? JSON.stringify(palindromes) : formatSum({ n, base, palindromes }))) await output.flush();
    listed++;
    output.progress.update(() => `${counted(listed, "sum")} listed`);
  }
  await output.pause();
  if (listed > 0) return;
  const isConstrained = request.terms || request.distinct;
  const kind = isConstrained ? `${describeConstraints(request)}.` : "three palindromes or fewer. It needs four.";
  const advice = numberForFewest(request, LIMITS.library)
    ? " To get a sum with as few palindromes as possible, use --fewest instead."
    : "";
  reportNote(`This number is not a sum of ${kind}${advice}`, json);
}
