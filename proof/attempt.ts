import { type Counterexample, Failure } from "./failure.js";
import { hunt } from "./hunt.js";
import { spell } from "./plain.js";
import { THEOREMS } from "./theorems/index.js";

export type Outcome = { cases: number; seconds: number } | { problem: string; counterexample?: Counterexample };

/** Anything that stops a theorem is a failure, be it the code, the solver or the prover. */
export function attempt(source: string, name: string): Outcome {
  const startedAt = performance.now();
  try {
    const theorem = THEOREMS.find((each) => each.name === name);
    if (!theorem) throw new Error(`There is no theorem called ${name}`);
    return { cases: theorem.prove(source), seconds: (performance.now() - startedAt) / 1000 };
  } catch (error) {
    if (!(error instanceof Failure)) return { problem: `${error}` };
    return { problem: `Could not show that ${error.message}.`, counterexample: error.clue && hunt(source, error.clue) };
  }
}

export function describe(counterexample: Counterexample | undefined): string {
  if (!counterexample) return "No number was found that the plain code gets wrong, so the code may still be right.";
  return `Failing number: ${spell(counterexample)}\nReplayed on the plain code: ${counterexample.fault}.`;
}
