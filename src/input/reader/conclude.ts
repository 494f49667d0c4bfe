// The reader's last stage makes a result that is certain, a guess, a choice or a refusal. `result.ts` explains them.
import type { ErrorCode } from "../../errors.js";
import { isCertain } from "./certain.js";
import { offersOf } from "./offers.js";
import type { Candidate, CommandOptions, Findings, Offer, Problem, ReadResult } from "./result.js";
import type { Setting } from "./settings.js";

/** A row in chat holds five buttons, and the number that was answered counts as one of the five. */
const MOST_OFFERS_WITH_ANSWER = 4;

export function conclude(findings: Findings, given: CommandOptions, setting: Setting): ReadResult {
  const { candidates, remarks, problem, guess } = findings;
  const { private: isPrivate = false, ...options } = given;
  if (guess?.choice && setting.hasButtons)
    return conclude({ candidates: guess.candidates, remarks: [], problem: guess.choice }, given, setting);
  if (problem) {
    const code = codeOf(problem);
    const offers = offersOf(candidates, options, setting.mostChoices);
    return {
      kind: code === "AMBIGUOUS_NUMBER" && offers.length > 0 ? "choice" : "refusal",
      code,
      problem,
      remarks,
      offers,
    };
  }
  const [number, ...others] = candidates;
  const offer = (each: Candidate[]): Offer[] => offersOf(each, options, MOST_OFFERS_WITH_ANSWER, number);
  return {
    kind: isCertain(findings) ? "certain" : "guess",
    request: { ...options, ...number, base: options.base ?? number.base },
    private: isPrivate,
    remarks,
    offers: offer(others),
    guess: guess && { text: guess.text, name: guess.name, offers: offer(guess.candidates) },
  };
}

function codeOf(problem: Problem): ErrorCode {
  switch (problem.kind) {
    case "no number":
      return "INVALID_NUMBER";
    case "too many numbers":
      return "TOO_LARGE";
    case "several numbers":
    case "number or base":
    case "two bases":
      return "AMBIGUOUS_NUMBER";
    case "doubt":
      return problem.code;
    case "error":
      return problem.error.code;
  }
}
