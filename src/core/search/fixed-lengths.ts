import { type Digits, newDigits, setPair } from "../digits.js";
import { fillCentre, type Move, type Plan } from "./plan.js";

/** Three rows carry 0, 1 or 2. */
const CARRIES = 3;

/**
 * Looks for palindromes of the plan's lengths that add up to n, filling them from both ends inward.
 *
 * After `i` moves, what is left of n is its own middle digits, less a carry on the right, with a small amount `owed`
 * on the left. So (i, owed, carry) is the whole state. Each dead state is marked and never entered again, which makes
 * time and memory linear.
 */
export function searchFixedLengths(n: Digits, plan: Plan): { rows: Digits[]; deadEnds: number } | undefined {
  const { g, offsets, bound, moves } = plan;
  const shortest = n.length - offsets[offsets.length - 1];
  let firstOwed = 0;
  for (let column = n.length - 1; column >= shortest; column--) firstOwed = firstOwed * g + n[column];
  if (firstOwed >= bound) return undefined;

  const depth = shortest >> 1;
  const rows = offsets.map((offset) => newDigits(n.length - offset, g));
  const bytesPerDepth = Math.ceil((bound * CARRIES) / 8);
  const dead = new Uint8Array((depth + 1) * bytesPerDepth);
  const taken = new Uint8Array(depth + 1);
  const carries = new Uint8Array(depth + 1);
  const movesAt = (i: number): Move[] => moves[(n[i] + 2 * g - carries[i]) % g];
  let deadEnds = 0;

  for (let i = 0, owed = firstOwed, next = 0; ; ) {
    if (i === depth) {
      const value = (shortest % 2 === 1 ? owed * g + n[depth] : owed) - carries[i];
      if (fillCentre(rows, depth, value, g)) break;
    } else {
      const choices = movesAt(i);
      const available = owed * g + n[shortest - 1 - i];
      for (; next < choices.length; next++) {
        const { digits, sum, weight } = choices[next];
        const left = available - weight;
        if (left < 0 || left >= bound || (i === 0 && digits.includes(0))) continue;
        carries[i + 1] = (sum + carries[i]) / g;
        const state = left * CARRIES + carries[i + 1];
        if ((dead[(i + 1) * bytesPerDepth + (state >> 3)] & (1 << (state & 7))) === 0) break;
      }
      if (next < choices.length) {
        owed = available - choices[next].weight;
        taken[i++] = next;
        next = 0;
        continue;
      }
    }

    // A dead end: mark it, undo the last move, and go on with the one after it.
    if (i === 0) return undefined;
    const state = owed * CARRIES + carries[i];
    dead[i * bytesPerDepth + (state >> 3)] |= 1 << (state & 7);
    deadEnds++;
    i--;
    owed = ((owed + movesAt(i)[taken[i]].weight - n[shortest - 1 - i]) / g) | 0;
    next = taken[i] + 1;
  }

  for (let i = 0; i < depth; i++) {
    const { digits } = movesAt(i)[taken[i]];
    for (let row = 0; row < rows.length; row++) setPair(rows[row], i, digits[row]);
  }
  return { rows, deadEnds };
}
