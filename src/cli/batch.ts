import { solve, solveCount } from "../answer.js";
import { flagName } from "../controls.js";
import { attempt, PalindromeError } from "../errors.js";
import { BatchReader, type Entry } from "../input/files/batch.js";
import { optionNames } from "../input/options.js";
import type { Answerable, ReadResult } from "../input/reader/result.js";
import { LIMITS, SHELL_LIMITS } from "../limits.js";
import { formatSum } from "../render/number-text.js";
import { describeResult } from "../render/read-result.js";
import { counted } from "../text.js";
import { optionsBesideFile, suggestFewest } from "./answer-one.js";
import { type Arguments, badUsage } from "./arguments.js";
import { checkBatch } from "./check.js";
import { exitStatusFor, LineWriter, reportError, reportNote } from "./output.js";

/**
 * Cells that were read in the same way have the same key. Each key is reported only once, so a file of dates gets one
 * note instead of a note for every line.
 */
function noteKey({ remarks, offers }: Answerable): string {
  const kinds = remarks.map((remark) => (remark.kind === "read as" ? remark.name : remark.kind));
  return [...kinds, offers.length > 0].join();
}

function looksLikeEquation(line: string): boolean {
  const sides = line.slice(0, 1000).split("=");
  return (
    sides.length === 2 && line.includes("+") && sides.every((side) => /\d\W*$/.test(side)) && !/\)\s*$/.test(sides[0])
  );
}

export async function answerBatch(args: Arguments, source: AsyncIterable<string[]>): Promise<void> {
  const { column, json, check } = args.flags;
  const options = optionsBesideFile(args);
  if (check && column !== undefined) throw badUsage("--column cannot be used with --check.");
  if (check) return checkBatch(source, options, json);
  const printsCounts = options.count && !json;
  for (const name of optionNames("extra"))
    if (options[name] && !json && name !== "count")
      throw badUsage(`A batch prints only one sum on each line. To use --${flagName(name)} with it, add --json.`);

  const output = new LineWriter();
  const noted = new Set<string>();

  async function report(noteOrError: string | PalindromeError, line: number | undefined): Promise<void> {
    await output.pause();
    if (typeof noteOrError === "string") return reportNote(noteOrError, json, line);
    reportError(noteOrError, json, line);
    // The status of an internal error is kept, even if bad input follows it.
    if (process.exitCode !== 1) process.exitCode = exitStatusFor(noteOrError);
  }

  async function numberIn(result: ReadResult, line: number): Promise<string | PalindromeError> {
    const described = describeResult(result, "file");
    if ("error" in described) return described.error;
    const { notes, remarks, request } = described;
    // Any value that a spreadsheet has rounded may have lost digits, so every such value is reported.
    if (remarks.some(({ kind }) => kind === "rounded")) await report(notes.join(" "), line);
    else if (notes.length > 0 && !noted.has(noteKey(described))) {
      noted.add(noteKey(described));
      await report(
        `${notes.join(" ")} If later lines need the same kind of conversion, I will not mention it again.`,
        line,
      );
    }
    return request.n;
  }

  function lineFor(n: string, line: number): string {
    if (printsCounts) {
      // This is a line of an OEIS b-file, so n is in decimal whatever the base of the palindromes.
      const { value, count } = solveCount({ ...options, n }, SHELL_LIMITS);
      return `${value} ${count}`;
    }
    const { answer } = solve({ ...options, n }, SHELL_LIMITS);
    return json ? JSON.stringify({ line, ...answer }) : formatSum(answer);
  }

  async function answerAll(entries: Entry[]): Promise<void> {
    for (const entry of entries) {
      if ("note" in entry || "error" in entry) {
        await report("note" in entry ? entry.note : entry.error, entry.line);
        continue;
      }
      const { line } = entry;
      const n = "n" in entry ? entry.n : await numberIn(entry.result, line);
      const answer = typeof n === "string" ? attempt(() => lineFor(n, line)) : n;
      if (answer instanceof PalindromeError)
        await report(typeof n === "string" ? suggestFewest(answer, { ...options, n }) : answer, line);
      else if (output.add(answer)) await output.flush();
      output.progress.update(() => `${counted(line, "line")} done`);
    }
    await output.flush();
  }

  const reader = new BatchReader({ column, from: options.from }, LIMITS.library.digits);
  let hasEquations = false;
  for await (const lines of source) {
    hasEquations ||= lines.slice(0, 3).some(looksLikeEquation);
    await answerAll(reader.push(lines));
  }
  await answerAll(reader.end());
  if (hasEquations) await report("These lines look like sums. To check them, add --check.", undefined);
  await output.pause();
}
