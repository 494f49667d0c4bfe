import { solve } from "../answer.js";
import { attempt, PalindromeError } from "../errors.js";
import { BatchReader, type Entry } from "../input/files/batch.js";
import { LIMITS } from "../limits.js";
import { formatSum } from "../render/spelling.js";
import { counted } from "../text.js";
import { optionsBesideFile } from "./answer-one.js";
import { type Arguments, badUsage } from "./arguments.js";
import { readLines } from "./lines.js";
import { exitStatusFor, LineWriter, reportError, reportNote } from "./output.js";

export async function answerBatch(args: Arguments): Promise<void> {
  const { batch, column, json } = args.flags;
  const options = optionsBesideFile(args);
  for (const name of ["explain", "count"] as const)
    if (options[name] && !json) throw badUsage(`A batch gives one sum a line, so --${name} needs --json.`);

  const output = new LineWriter();

  async function report(news: string | PalindromeError, line: number | undefined): Promise<void> {
    await output.pause();
    if (typeof news === "string") return reportNote(news, json, line);
    reportError(news, json, line);
    // A fault of ours outranks bad input.
    if (process.exitCode !== 1) process.exitCode = exitStatusFor(news);
  }

  async function answerAll(entries: Entry[]): Promise<void> {
    for (const entry of entries) {
      if (!("n" in entry)) {
        await report("note" in entry ? entry.note : entry.error, entry.line);
        continue;
      }
      const { line, n } = entry;
      const answer = attempt(() => solve({ ...options, n }, LIMITS.library).answer);
      if (answer instanceof PalindromeError) await report(answer, line);
      else if (output.add(json ? JSON.stringify({ line, ...answer }) : formatSum(answer))) await output.flush();
      output.progress.update(() => `${counted(line, "line")} done`);
    }
    await output.flush();
  }

  const reader = new BatchReader({ column, from: options.from }, LIMITS.library.digits);
  for await (const lines of readLines(batch as string)) await answerAll(reader.push(lines));
  await answerAll(reader.end());
  await output.pause();
}
