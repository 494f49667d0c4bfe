import { solve } from "../answer.js";
import { carriesOf } from "../core/digits.js";
import { attempt, PalindromeError } from "../errors.js";
import { readCommand } from "../input/commands/command.js";
import type { Question } from "../input/commands/page-address.js";
import { readBase } from "../input/numbers/base.js";
import { MAX_DIGITS } from "../limits.js";
import { changesTo } from "../render/changes.js";
import type { Outcome, Picture } from "./messages.js";

function picture(question: Question, base: number | undefined): Picture | undefined {
  // A box that is not ticked leaves it to the words in the field.
  const given = { base, fewest: question.fewest || undefined, explain: question.explain || undefined };
  const command = readCommand(question.n, given, MAX_DIGITS.library);
  if (command === "help") return undefined;

  // The steps are always wanted, for they tell which digits were adjusted.
  const { steps = [], ...solution } = solve({ ...command.request, explain: true }, MAX_DIGITS.library);
  const { answer, digits, rows } = solution;
  if (!command.request.explain) delete answer.explanation;
  const temporary = steps.find((step) => step.kind === "temporary");
  const adjusted = temporary && steps.some(({ kind }) => kind === "adjustment") ? changesTo(temporary, rows) : [];
  return {
    solution: { ...solution, notes: command.notes },
    carries: carriesOf(rows, digits.length, answer.base),
    adjusted,
  };
}

function outcomeOf(question: Question): Outcome {
  const base = attempt(() => (question.base.trim() === "" ? undefined : readBase(question.base)));
  if (base instanceof PalindromeError) return { field: "base", message: base.message };
  const result = attempt(() => picture(question, base));
  return result instanceof PalindromeError ? { field: "n", message: result.message } : result;
}

self.addEventListener("message", ({ data }: MessageEvent<Question>) => self.postMessage({ outcome: outcomeOf(data) }));
