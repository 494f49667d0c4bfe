// Turns the place where a proof broke into a number that the plain code gets wrong, if there is one to be found.
import { seeded } from "../scripts/support/random.js";
import { type Clue, type Counterexample, type Example, Failure } from "./failure.js";
import { Program } from "./interpreter/program.js";
import { upTo } from "./lists.js";
import { type Core, findCounterexample, loadPlain } from "./plain.js";
import { LEAST_BASE } from "./symbolic/integers.js";
import { SHORTEST_LONG } from "./theorems/paper/long.js";
import { proveLength } from "./theorems/paper/short.js";

/** About how many digits the plain code is given in all, and so the longest number that is tried. */
const DIGITS_TO_TRY = 2_000_000;
const LONGEST_UNROLLED = 100;
const UNROLLING_MS = 45_000;

export function hunt(source: string, clue: Clue): Counterexample | undefined {
  if ("fault" in clue) return clue;
  const plain = loadPlain(source);
  if ("digits" in clue) return findCounterexample(plain, [clue]) ?? tryChance(plain, clue.g, clue.digits.length);
  // A column that fails may have to be in the left half of a number to be reached.
  const byChance = tryChance(plain, clue.g, clue.length) ?? tryChance(plain, clue.g, 2 * clue.length);
  return byChance ?? (clue.g < LEAST_BASE ? undefined : unroll(source, plain, clue.g, clue.length));
}

function tryChance(plain: Core, g: number, length: number): Counterexample | undefined {
  return findCounterexample(plain, awkwardNumbers(g, length, DIGITS_TO_TRY));
}

/** From `shortest` digits to a few more. The rules turn on digits near 0 and g, so most are such. */
export function awkwardNumbers(g: number, shortest: number, digitsInAll: number): Example[] {
  const below = seeded(g + shortest);
  const edges = [0, g - 1, 1, g - 2, 2 % g, 3 % g];
  return upTo(Math.floor(digitsInAll / shortest)).map((i) => {
    // Each number has its own mix, from plain chance to long runs of zeros.
    const [edgeShare, edgeCount] = [below(9), 1 + below(edges.length)];
    const digits = upTo(shortest + (i % 4)).map(() => (below(8) < edgeShare ? edges[below(edgeCount)] : below(g)));
    digits[digits.length - 1] ||= 1;
    return { g, digits };
  });
}

/** An induction can fail in a state that no number reaches. With its loops unrolled, a failure names a number. */
function unroll(source: string, plain: Core, g: number, from: number): Counterexample | undefined {
  const deadline = Date.now() + UNROLLING_MS;
  for (let length = Math.max(from, SHORTEST_LONG); length <= LONGEST_UNROLLED && Date.now() < deadline; length++) {
    try {
      proveLength(new Program(source), plain, length, { g, deadline });
    } catch (error) {
      const clue = error instanceof Failure ? error.clue : undefined;
      const found = clue && "digits" in clue ? findCounterexample(plain, [clue]) : undefined;
      if (found) return found;
    }
  }
  return undefined;
}
