import { numberForFewest, solve } from "../answer.js";
import { checkEquation } from "../check-sum.js";
import { TYPED_WORDS } from "../controls.js";
import { attempt, PalindromeError } from "../errors.js";
import { readEquation, readPuzzleCommand, type TypedEquation } from "../input/activities.js";
import { readBase } from "../input/numbers/base.js";
import { soleLiteral } from "../input/numbers/number.js";
import { optionsInForm, type Question, readPageForm } from "../input/page-form.js";
import { canonicalTextForBase } from "../input/reader/canonical.js";
import type { PalindromeRequest } from "../input/request.js";
import { LIMITS } from "../limits.js";
import { describeCheck } from "../render/check.js";
import { framesOf } from "../render/explanation/frames.js";
import { colouredTable, plainTable } from "../render/picture/coloured-table.js";
import { describeResult } from "../render/read-result.js";
import { offerOfOutputBase } from "../render/reading.js";
import type { Checked, NoSum, Report, WorkerResult } from "./messages.js";

const MOST_ROWS_DRAWN = 12;

const report = (message: Report): void => self.postMessage(message);

function tableFor(question: Question): WorkerResult {
  if (question.n.trim() === "") return { notice: "empty" };
  const given = optionsInForm(question);
  const typed = readEquation(question.n, given, LIMITS.library.digits);
  if (typed) return check(typed);
  const result = readPuzzleCommand(question.n, given) ? "help" : readPageForm(question, LIMITS.library.digits);
  if (result === "help") return { notice: "help" };
  const command = describeResult(result, "command", true);
  if ("error" in command) return { field: "n", message: command.error.message, offers: command.offers };
  const controls = question.fewest
    ? { ...TYPED_WORDS, unset: (): string => 'untick "Fewest palindromes"' }
    : TYPED_WORDS;
  const onProgress = (counted: number): void => report({ counted });
  const solution = attempt(() =>
    solve(command.request, { ...LIMITS.library, controls }, { withSteps: true, allowLowerBound: true, onProgress }),
  );
  if (solution instanceof PalindromeError) {
    const { code, message } = solution;
    if (code !== "NO_SUM") return { field: "n", message };
    return { verdict: [message, ...command.notes].join(" "), fewest: fewestFor(command.request, question) };
  }
  const { answer, digits, rows, steps = [] } = solution;
  const frames = framesOf({ n: digits, base: answer.base, rows, record: steps, constraints: answer });
  const offers = [...command.offers, ...offerOfOutputBase(solution)];
  return { ...colouredTable({ ...solution, notes: command.notes }), frames, offers };
}

function check({ equation, options }: TypedEquation): Checked {
  const checked = checkEquation(equation, options, LIMITS.library);
  const { digits, rows, base, wrongColumn, notPalindromes } = checked;
  const legend = [
    wrongColumn === undefined ? [] : "The marked column is the first from the right whose total is wrong.",
    notPalindromes.length > 0 ? "The outlined digits do not match their mirrored digits." : [],
  ];
  const table =
    rows.length <= MOST_ROWS_DRAWN ? { ...plainTable(digits, rows, base), markedColumn: wrongColumn } : undefined;
  return { verdict: describeCheck(checked), table, legend: legend.flat().join(" ") };
}

/**
 * Returns the form's values that ask for the shortest sum. The number is formatted again instead of being copied from
 * the field, because the field may also contain words such as "terms 2".
 */
function fewestFor(request: PalindromeRequest, question: Question): NoSum["fewest"] {
  const number = numberForFewest(request, LIMITS.library);
  if (!number) return undefined;
  const { source, base } = number;
  const isDefaultBase = base === (soleLiteral(source)?.radix ?? 10);
  return { n: canonicalTextForBase(source, base), base: isDefaultBase ? question.base : String(base), fewest: true };
}

function outcomeOf(question: Question): WorkerResult {
  const base = attempt(() => (question.base.trim() === "" ? undefined : readBase(question.base)));
  if (base instanceof PalindromeError) return { field: "base", message: base.message };
  const result = attempt(() => tableFor(question));
  return result instanceof PalindromeError ? { field: "n", message: result.message } : result;
}

self.addEventListener("message", ({ data }: MessageEvent<Question>) => report({ outcome: outcomeOf(data) }));
