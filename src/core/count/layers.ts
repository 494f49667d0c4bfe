// Palindromes are peeled like an onion. Taking the outer digit d off one of r digits takes d(g^(r-1) + 1) from the
// total. What is left must divide by g, and the quotient is the same problem for palindromes two digits shorter.
import type { Term } from "./shapes.js";

/** One term's part in a layer. */
export interface Slot<Amount> {
  /** By the sum of its digits. */
  ways: Float64Array;
  /** What 1 in that sum takes from the total. It is 1 modulo g. */
  unit: Amount;
  /** The most that the later slots and the inner layers can take. */
  room: Amount;
}

export interface Layer {
  /** For the terms that still have digits, longest first. */
  slots: Slot<bigint>[];
  /** The most that this layer and those within it can take. */
  most: bigint;
}

/** From the outside in. */
export function layersOf(terms: readonly Term[], g: number): Layer[] {
  const base = BigInt(g);
  const layers: Layer[] = [];
  let most = 0n;
  for (let depth = (terms[0].length - 1) >> 1; depth >= 0; depth--) {
    const slots: Slot<bigint>[] = [];
    most *= base;
    for (const { length, inner, outer } of terms.toReversed()) {
      const left = length - 2 * depth;
      if (left < 1) continue;
      const unit = left === 1 ? 1n : base ** BigInt(left - 1) + 1n;
      slots.unshift({ ways: depth === 0 ? outer : inner, unit, room: most });
      most += BigInt(inner.length - 1) * unit;
    }
    layers.unshift({ slots, most });
  }
  return layers;
}

export interface Peeling {
  /** One for each slot. */
  sums: number[];
  /** The number of ways to choose digits with those sums. */
  ways: number;
  /** The total that is left for the inner layers. */
  rest: bigint;
}

/** Every way to take a layer off `total` that leaves something which the inner layers might make. */
export function* peelings(
  [{ ways, unit, room }, ...later]: readonly Slot<bigint>[],
  total: bigint,
  g: number,
): Generator<Peeling> {
  const base = BigInt(g);
  const low = total > room ? Number((total - room + unit - 1n) / unit) : 0;
  const high = Math.min(ways.length - 1, Number(total / unit));
  // The last slot has to make the total divide by g.
  const [first, step] = later.length > 0 ? [low, 1] : [Number(total % base), g];
  for (let sum = first; sum <= high; sum += step) {
    if (sum < low || ways[sum] === 0) continue;
    const rest = total - BigInt(sum) * unit;
    if (later.length === 0) yield { sums: [sum], ways: ways[sum], rest: rest / base };
    else
      for (const next of peelings(later, rest, g))
        yield { sums: [sum, ...next.sums], ways: ways[sum] * next.ways, rest: next.rest };
  }
}
