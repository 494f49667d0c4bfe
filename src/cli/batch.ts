import { solve } from "../answer.js";
import { asPalindromeError } from "../errors.js";
import { isHeading, looksRounded, readBatchLine } from "../input/files/list-line.js";
import { checkTextLength, MAX_DIGITS } from "../limits.js";
import { formatSum } from "../render/spelling.js";
import { quote } from "../text.js";
import { optionsBesideFile } from "./answer-one.js";
import { type Arguments, badUsage } from "./arguments.js";
import { readLines } from "./lines.js";
import { exitStatusFor, reportError, reportNote, write } from "./output.js";
import { Progress } from "./progress.js";

/** Answers are written together up to this length, since one write for each would be most of the cost. */
const FLUSH_AT = 1 << 14;

export async function answerBatch(args: Arguments): Promise<void> {
  const { batch, json } = args.flags;
  const options = optionsBesideFile(args);
  if (options.explain && !json) throw badUsage("A batch gives one line an answer, so --explain needs --json.");

  const progress = new Progress();
  let line = 0;
  let isAboveFirstNumber = true;
  let answers = "";

  async function flush(): Promise<void> {
    if (answers === "") return;
    if (process.stdout.isTTY) progress.clear();
    const text = answers;
    answers = "";
    await write(text);
  }

  /** Keeps standard error in step with the answers. */
  async function interrupt(): Promise<void> {
    await flush();
    progress.clear();
  }

  for await (const lines of readLines(batch as string)) {
    for (const text of lines) {
      line++;
      try {
        checkTextLength(text.length, MAX_DIGITS.library);
        const n = readBatchLine(text);
        if (n === undefined) continue;
        const { answer } = solve({ ...options, n }, MAX_DIGITS.library);
        answers += `${json ? JSON.stringify({ line, ...answer }) : formatSum(answer)}\n`;
        if (looksRounded(n)) {
          await interrupt();
          reportNote(`${quote(n)} was read exactly, but a spreadsheet may have rounded it.`, json, line);
        }
      } catch (thrown) {
        const error = asPalindromeError(thrown);
        await interrupt();
        if (isAboveFirstNumber && error.code.endsWith("_NUMBER") && isHeading(text)) {
          reportNote(`skipped the heading ${quote(text)}.`, json, line);
          continue;
        }
        reportError(error, json, line);
        // A fault of ours outranks bad input.
        if (process.exitCode !== 1) process.exitCode = exitStatusFor(error);
      }
      isAboveFirstNumber = false;
      if (answers.length >= FLUSH_AT) await flush();
      progress.update(line);
    }
    await flush();
  }
  progress.clear();
  if (isAboveFirstNumber) reportNote("there is no number in this batch.", json);
}
