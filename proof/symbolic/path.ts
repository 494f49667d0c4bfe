// Follows every path through a run. At a test that could go either way it takes one, and later runs again for the other.
import { Failure } from "../failure.js";
import { GREATEST_BASE, type Int, LEAST_BASE, textOf } from "./integers.js";
import { and, atMost, type Bool, implies, not } from "./logic.js";
import { declarationsFor, forgetNames } from "./names.js";
import { ask, isSatisfiable } from "./solver.js";

/** Something to be shown, with its name in words. */
export type Claim = [name: string, holds: Bool];

/** No path of the core comes near this. One that reaches it is taken to be a loop without end. */
const MOST_DECISIONS = 400;

let unsent = "";
let isInPath = false;
let otherPaths: boolean[][] = [];
/** The way that each test goes on this path: those that it was given, then those that it has found. */
let decisions: boolean[] = [];
let decided = 0;
let obligations: Claim[] = [];
/** When the expression that is being evaluated would really run. */
let guard: Bool = true;

/** Calls `run` once for each path, and returns their number. After a failure the solver stays where it was. */
export function explore(run: () => void): number {
  let paths = 0;
  for (otherPaths = [[]]; otherPaths.length > 0; paths++) {
    begin(otherPaths.pop() ?? []);
    try {
      run();
    } finally {
      // Whatever stopped the run, an earlier unmet obligation is the cause to report.
      settle();
    }
    if (!isPossible(true)) throw new Failure("the assumptions can be met: here they contradict each other");
  }
  return paths;
}

function begin(given: boolean[]): void {
  unsent = `${isInPath ? "(pop)" : ""}(push)(declare-const g Int)(assert (<= ${LEAST_BASE} g ${GREATEST_BASE}))`;
  isInPath = true;
  [decisions, decided, obligations, guard] = [given, 0, [], true];
  forgetNames();
}

function flush(): string {
  const commands = unsent;
  unsent = "";
  return commands;
}

export function assume(fact: Bool): void {
  if (fact !== true) unsent += `${declarationsFor(`${fact}`)}(assert ${fact})`;
}

function isPossible(fact: Bool): boolean {
  return isSatisfiable(`${flush()}${declarationsFor(`${fact}`)}(push)(assert ${fact})(check-sat)(pop)`);
}

export function decide(test: Bool): boolean {
  if (typeof test === "boolean") return test;
  refuseToMerge();
  if (decided === MOST_DECISIONS) throw new Failure("every loop ends");
  if (decided === decisions.length) {
    const canHold = isPossible(test);
    if (canHold && isPossible(not(test))) otherPaths.push([...decisions, false]);
    decisions.push(canHold);
  }
  const holds = decisions[decided++];
  assume(holds ? test : not(test));
  return holds;
}

/** Obligations wait until `settle`, since one question about many is quicker than many about one. */
export function oblige(...claims: Claim[]): void {
  for (const [name, holds] of claims) if (holds !== true) obligations.push([name, implies(guard, holds)]);
}

/** Evaluates something that runs only when `condition` holds, so that its obligations count only then. */
export function guarded<Result>(condition: Bool, evaluate: () => Result): Result {
  const outer = guard;
  guard = and(guard, condition);
  try {
    return evaluate();
  } finally {
    guard = outer;
  }
}

/** For what holds on a whole path or not at all. The operand that is being merged then gets a path of its own. */
export function refuseToMerge(): void {
  if (guard !== true) throw new Failure("this operand can be merged");
}

/** Proves the obligations so far. If one fails, the path narrows to where it does. */
export function settle(): void {
  const claims = takeObligations();
  // While it repeats given decisions, this path is one that has been settled before.
  if (decided < decisions.length || claims.length === 0) return;
  if (!isPossible(not(and(...claims.map(([, holds]) => holds))))) return;
  const [name, holds] = claims.find(([, holds]) => isPossible(not(holds))) ?? ["z3 agrees with itself", false];
  assume(not(holds));
  throw new Failure(name);
}

export function takeObligations(): Claim[] {
  return obligations.splice(0);
}

/** Narrows the path to where `term` is as small as it can be. */
export function minimise(term: Int): void {
  let [tooSmall, enough] = [-1, valuesOf([term])[0]];
  while (enough - tooSmall > 1) {
    const middle = Math.floor((tooSmall + enough) / 2);
    if (isPossible(atMost(term, middle))) enough = middle;
    else tooSmall = middle;
  }
  assume(atMost(term, enough));
}

/** The values of terms that are not negative, in one way of taking this path. */
export function valuesOf(terms: Int[]): number[] {
  const texts = terms.map(textOf);
  if (!isSatisfiable(`${flush()}${declarationsFor(texts.join(" "))}(check-sat)`)) {
    throw new Error("The assumptions contradict each other");
  }
  return ask(texts.map((text) => `(eval ${text} :completion true)`).join(""))
    .split("\n")
    .map(Number);
}
