import { type Digits, newDigits, setPair } from "../digits.js";
import { fillCentre, type Plan } from "./plan.js";
import { CARRIES, carryAfter, centreValue, firstOwed, movesFor, NO_STATE, step } from "./step.js";

/** Looks for palindromes of the plan's lengths that add up to n, filling them from both ends inward. */
export function searchFixedLengths(n: Digits, plan: Plan): { rows: Digits[]; deadEnds: number } | undefined {
  const { g, offsets } = plan;
  const owed = firstOwed(plan, n);
  if (owed === NO_STATE) return undefined;

  const shortest = n.length - offsets[offsets.length - 1];
  const depth = shortest >> 1;
  const centres = offsets.map((offset) => newDigits(n.length - offset - 2 * depth, g));
  const path: Path = { taken: new Uint8Array(depth + 1), carries: new Uint8Array(depth + 1) };
  // Each long loop has a function of its own. In one function, V8 would compile it again on reaching each new part.
  const deadEnds = findPath(n, plan, shortest, owed, path, centres);
  if (deadEnds === undefined) return undefined;

  const rows = offsets.map((offset) => newDigits(n.length - offset, g));
  placeMoves(n, plan, path, rows);
  for (const [row, centre] of centres.entries()) rows[row].set(centre, depth);
  return { rows, deadEnds };
}

/** Before move i the carry is `carries[i]`, and the move is entry `taken[i]` of the list from `movesFor`. */
interface Path {
  taken: Uint8Array;
  carries: Uint8Array;
}

/**
 * Fills in the path and the centres of the rows. Returns the number of dead ends, or undefined if there is no sum.
 *
 * After `i` moves, the rest of the search depends only on (i, owed, carry), as step.ts explains. A state that leads to
 * no sum is marked as dead and never entered again, so time and memory are linear in the length of n.
 */
function findPath(
  n: Digits,
  plan: Plan,
  shortest: number,
  owed: number,
  { taken, carries }: Path,
  centres: Digits[],
): number | undefined {
  const { g, bound } = plan;
  const depth = shortest >> 1;
  const middle = shortest % 2 === 1 ? n[depth] : undefined;
  const bytesPerDepth = Math.ceil((bound * CARRIES) / 8);
  const dead = new Uint8Array((depth + 1) * bytesPerDepth);
  let deadEnds = 0;

  for (let i = 0, next = 0; ; ) {
    if (i === depth) {
      if (fillCentre(centres, depth === 0, centreValue(plan, owed, carries[i], middle), g)) return deadEnds;
    } else {
      const choices = movesFor(plan, carries[i], n[i]);
      const left = n[shortest - 1 - i];
      let rest = NO_STATE;
      for (; next < choices.length; next++) {
        rest = step(plan, owed, left, choices[next], i === 0);
        if (rest === NO_STATE) continue;
        carries[i + 1] = carryAfter(plan, carries[i], choices[next]);
        const state = rest * CARRIES + carries[i + 1];
        if ((dead[(i + 1) * bytesPerDepth + (state >> 3)] & (1 << (state & 7))) === 0) break;
      }
      if (next < choices.length) {
        owed = rest;
        taken[i++] = next;
        next = 0;
        continue;
      }
    }

    // This state leads to no sum. Mark it as dead, undo the last move, and try the next move in its place.
    if (i === 0) return undefined;
    const state = owed * CARRIES + carries[i];
    dead[i * bytesPerDepth + (state >> 3)] |= 1 << (state & 7);
    deadEnds++;
    i--;
    owed = ((owed + movesFor(plan, carries[i], n[i])[taken[i]].weight - n[shortest - 1 - i]) / g) | 0;
    next = taken[i] + 1;
  }
}

function placeMoves(n: Digits, plan: Plan, { taken, carries }: Path, rows: Digits[]): void {
  for (let i = 0; i < taken.length - 1; i++) {
    const { digits } = movesFor(plan, carries[i], n[i])[taken[i]];
    for (let row = 0; row < rows.length; row++) setPair(rows[row], i, digits[row]);
  }
}
