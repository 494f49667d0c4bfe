import { solve } from "../answer.js";
import { attempt, PalindromeError } from "../errors.js";
import { type Question, readQuestion } from "../input/commands/page-address.js";
import { readBase } from "../input/numbers/base.js";
import { LIMITS } from "../limits.js";
import { type ColouredTable, colouredTable } from "../render/picture/coloured-table.js";
import type { Outcome, Report } from "./messages.js";

const report = (message: Report): void => self.postMessage(message);

function tableFor(question: Question): ColouredTable | undefined {
  const command = readQuestion(question, LIMITS.library.digits);
  if (command === "help") return undefined;
  const onProgress = (counted: number): void => report({ counted });
  const solution = solve(command.request, LIMITS.library, { withSteps: true, onProgress });
  return colouredTable({ ...solution, notes: command.notes });
}

function outcomeOf(question: Question): Outcome {
  const base = attempt(() => (question.base.trim() === "" ? undefined : readBase(question.base)));
  if (base instanceof PalindromeError) return { field: "base", message: base.message };
  const result = attempt(() => tableFor(question));
  return result instanceof PalindromeError ? { field: "n", message: result.message } : result;
}

self.addEventListener("message", ({ data }: MessageEvent<Question>) => report({ outcome: outcomeOf(data) }));
