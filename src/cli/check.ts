// Checks the sums that people wrote: one from the arguments, or one on each line of a file.
import { asSumCheck, checkEquation } from "../check-sum.js";
import { attempt, PalindromeError } from "../errors.js";
import { checkOptionsFitEquation, readEquation, type TypedEquation } from "../input/activities.js";
import type { Options } from "../input/options.js";
import { SHELL_LIMITS } from "../limits.js";
import { describeCheck } from "../render/check.js";
import { printable } from "../text.js";
import { type Arguments, badUsage } from "./arguments.js";
import { LineWriter, reportError, reportNote, write } from "./output.js";

/** The name before an attempt, as in `Pupil 3: 2026 = 1441 + 585`, or in the first column of a spreadsheet. */
const NAME = /^"?(\p{L}[^=+#:;\t"]{0,60}?)"?(?::\s|[;\t]|,(?!\d{3}\b))\s*(?=.*=)/u;

export async function checkOne(
  { equation, options }: TypedEquation,
  { json, all, picture }: Arguments["flags"],
): Promise<void> {
  checkOptionsFitEquation(options);
  if (all || picture !== undefined) throw badUsage(`--${all ? "all" : "picture"} cannot be used to check a sum.`);
  const result = asSumCheck(checkEquation(equation, options, SHELL_LIMITS));
  await write(`${json ? JSON.stringify(result) : result.message}\n`);
  if (!result.correct) process.exitCode = 2;
}

export async function checkBatch(
  source: AsyncIterable<string[]>,
  given: Options,
  json: boolean | undefined,
): Promise<void> {
  checkOptionsFitEquation(given);
  const output = new LineWriter();
  let [line, attempts] = [0, 0];
  for await (const lines of source) {
    for (const text of lines.map((each) => each.trim())) {
      line++;
      if (text === "" || text.startsWith("#")) continue;
      if (attempts++ === 0 && !/[\d=]/.test(text)) {
        reportNote("I skipped this line, which looks like a heading.", json, line);
        continue;
      }
      const [label = "", name] = NAME.exec(text.slice(0, 1000)) ?? [];
      const checked = attempt(() => {
        const equation = text.slice(label.length);
        const typed = readEquation(equation, given, SHELL_LIMITS.digits) ?? { equation, options: given };
        return checkEquation(typed.equation, typed.options, SHELL_LIMITS);
      });
      const opening = name ? `${printable(name)}: ` : "";
      if (checked instanceof PalindromeError) {
        await output.pause();
        reportError(checked, json, line);
        // This line keeps the results in step with the attempts. A JSON result has its line number instead.
        if (!json) output.add(`${opening}Not checked: line ${line} could not be read.`);
      } else
        output.add(json ? JSON.stringify({ line, name, ...asSumCheck(checked) }) : opening + describeCheck(checked));
      if (checked instanceof PalindromeError || !checked.correct) process.exitCode = 2;
    }
    await output.flush();
  }
  if (attempts === 0) throw new PalindromeError("INVALID_NUMBER", "There is no sum to check.");
}
