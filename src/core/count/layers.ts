// Counting removes the palindromes' digits in layers, from the outside in. This file calls that "peeling". The "total"
// is what the remaining digits must add up to, and it starts as n. Removing the outer digit d from both ends of an
// r-digit palindrome subtracts d(g^(r-1) + 1) from the total. Once that is done for every palindrome, the rest must be
// divisible by g. The quotient is the total for the same problem, with every palindrome two digits shorter.
import { powersOf, type Term } from "./shapes.js";

/** What one term contributes to a layer. A term is the sum of all the palindromes of one length (see shapes.ts). */
export interface Slot<Amount> {
  /** `ways[s]` is the number of ways to choose the term's digits in this layer so that they add up to s. */
  ways: Float64Array;
  /** A digit sum of s subtracts s * unit from the total. `unit` is always 1 modulo g. */
  unit: Amount;
  /** The most that the later slots and the inner layers can subtract. */
  room: Amount;
}

export interface Layer {
  /** One slot for each term that still has digits at this depth, longest term first. */
  slots: Slot<bigint>[];
  /** The most that this layer and the layers inside it can subtract. */
  most: bigint;
}

/** Returns the layers from the outside in. */
export function layersOf(terms: readonly Term[], g: number): Layer[] {
  const base = BigInt(g);
  const powers = powersOf(g, terms[0].length);
  const layers: Layer[] = [];
  let most = 0n;
  for (let depth = (terms[0].length - 1) >> 1; depth >= 0; depth--) {
    const slots: Slot<bigint>[] = [];
    most *= base;
    for (const { length, inner, outer } of terms.toReversed()) {
      const left = length - 2 * depth;
      if (left < 1) continue;
      const unit = left === 1 ? 1n : powers[left - 1] + 1n;
      slots.unshift({ ways: depth === 0 ? outer : inner, unit, room: most });
      most += BigInt(inner.length - 1) * unit;
    }
    layers.unshift({ slots, most });
  }
  return layers;
}

export interface Peeling {
  /** The digit sum that was chosen for each slot. */
  sums: number[];
  /** The number of ways to choose digits with those sums. */
  ways: number;
  /** The total that is left for the inner layers. */
  rest: bigint;
}

/** Yields every way to subtract one layer from `total`, such that the rest is not too large for the inner layers. */
export function* peelings(slots: readonly Slot<bigint>[], total: bigint, g: number): Generator<Peeling> {
  // Three loops in one generator are several times as fast as a generator for each slot.
  const [x, y, z] = [NO_SLOT, NO_SLOT, ...slots].slice(-3);
  const base = BigInt(g);
  const lastDigit = Number(total % base);
  const [leastX, mostX] = sumsThatFit(x, total);
  for (let i = leastX; i <= mostX; i++) {
    const afterX = total - BigInt(i) * x.unit;
    const [leastY, mostY] = sumsThatFit(y, afterX);
    for (let j = leastY, afterY = afterX - BigInt(j) * y.unit; j <= mostY; j++, afterY -= y.unit) {
      // The last slot must leave a total that is divisible by g. Adding 6g keeps the left side of % positive.
      for (let k = (lastDigit + 6 * g - i - j) % g; k < z.ways.length; k += g) {
        const ways = x.ways[i] * y.ways[j] * z.ways[k];
        if (ways === 0) continue;
        const rest = afterY - BigInt(k) * z.unit;
        if (rest < 0n || rest > z.room) continue;
        // A layer with three slots can have very many peelings, so it avoids the cost of `slice`.
        yield { sums: x === NO_SLOT ? [j, k].slice(-slots.length) : [i, j, k], ways, rest: rest / base };
      }
    }
  }
}

/** Takes the place of a missing slot in a layer that has fewer than three. Its only digit sum is 0. */
const NO_SLOT: Slot<bigint> = { ways: Float64Array.of(1), unit: 1n, room: 0n };

/** The least and the greatest digit sum that leave a total which the later slots and the inner layers can reach. */
function sumsThatFit(slot: Slot<bigint>, total: bigint): [number, number] {
  if (slot === NO_SLOT) return [0, 0];
  const { ways, unit, room } = slot;
  const least = total > room ? Number((total - room + unit - 1n) / unit) : 0;
  // `least` can be far beyond the table, or even infinite.
  return [Math.min(least, ways.length), Math.min(ways.length - 1, Number(total / unit))];
}
