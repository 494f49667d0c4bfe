import { type Digits, newDigits, setPair } from "../digits.js";

/** Gives a whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** A counter that is scrambled with MurmurHash3's finaliser. The same seed gives the same numbers in every engine. */
export function seededRandom(seed: number): Random {
  let counter = scramble(seed);
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    return ((scramble(counter) >>> 0) * 2 ** -32 * bound) | 0;
  };
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Variants and puzzles depend on the order in which this draws its digits. */
export function randomPalindrome(length: number, g: number, random: Random): Digits {
  const row = newDigits(length, g);
  for (let i = 0; 2 * i < length; i++) setPair(row, i, i === 0 ? 1 + random(g - 1) : random(g));
  return row;
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
