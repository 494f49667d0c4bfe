import { solve } from "../answer.js";
import { attempt, PalindromeError } from "../errors.js";
import { BatchReader, type Entry } from "../input/files/batch.js";
import { MAX_DIGITS } from "../limits.js";
import { formatSum } from "../render/spelling.js";
import { counted } from "../text.js";
import { optionsBesideFile } from "./answer-one.js";
import { type Arguments, badUsage } from "./arguments.js";
import { readLines } from "./lines.js";
import { exitStatusFor, reportError, reportNote, write } from "./output.js";
import { Progress } from "./progress.js";

/** Answers are written together up to this length, since one write for each would be most of the cost. */
const FLUSH_AT = 1 << 14;

export async function answerBatch(args: Arguments): Promise<void> {
  const { batch, column, json } = args.flags;
  const options = optionsBesideFile(args);
  if (options.explain && !json) throw badUsage("A batch gives one line an answer, so --explain needs --json.");

  const progress = new Progress();
  let answers = "";

  async function flush(): Promise<void> {
    if (answers === "") return;
    if (process.stdout.isTTY) progress.clear();
    const text = answers;
    answers = "";
    await write(text);
  }

  async function report(news: string | PalindromeError, line: number | undefined): Promise<void> {
    // Standard error keeps in step with the answers.
    await flush();
    progress.clear();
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
      const answer = attempt(() => solve({ ...options, n }, MAX_DIGITS.library).answer);
      if (answer instanceof PalindromeError) await report(answer, line);
      else answers += `${json ? JSON.stringify({ line, ...answer }) : formatSum(answer)}\n`;
      if (answers.length >= FLUSH_AT) await flush();
      progress.update(() => `${counted(line, "line")} done`);
    }
    await flush();
  }

  const reader = new BatchReader({ column, from: options.from }, MAX_DIGITS.library);
  for await (const lines of readLines(batch as string)) await answerAll(reader.push(lines));
  await answerAll(reader.end());
  progress.clear();
}
