/** `size` palindromes of equal length. Counting uses only the sum of their digits in each column, which saves work. */
export interface Group {
  length: number;
  size: number;
}

/** The lengths of one, two or three positive palindromes, longest first. */
export type Shape = Group[];

/**
 * Every shape whose sums could equal n, which has `l` digits. The shapes with the most sums tend to come first. `terms`
 * fixes the number of palindromes. `spread` is the largest allowed difference in length between the longest and the
 * shortest palindrome.
 */
export function shapesFor(n: bigint, l: number, g: number, terms?: number, spread: number = l): Shape[] {
  const powers = powersOf(g, l);
  const shapes: Shape[] = [];
  // The lengths are a >= b >= c, and a length of 0 means that the palindrome is left out.
  for (let c = l; c >= 0; c--) {
    if (c > 0 && ((terms ?? 3) < 3 || c < l - 2 - spread)) continue;
    for (let b = l; b >= c; b--) {
      for (let a = l; a >= Math.max(b, 1, l - 2); a--) {
        const lengths = [a, b, c].filter((length) => length > 0);
        if (a - lengths[lengths.length - 1] > spread) continue;
        if (terms !== undefined && lengths.length !== terms) continue;
        // Every binary palindrome is odd, so the number of palindromes decides whether the sum is odd.
        if (g === 2 && BigInt(lengths.length % 2) !== n % 2n) continue;
        const least = lengths.reduce((sum, length) => sum + powers[length - 1], 0n);
        const most = lengths.reduce((sum, length) => sum + powers[length] - 1n, 0n);
        if (n < least || n > most) continue;
        shapes.push(
          [...new Set(lengths)].map((length) => ({ length, size: lengths.filter((other) => other === length).length })),
        );
      }
    }
  }
  return shapes;
}

/** The powers of g, from g^0 to g^`highest`. */
export function powersOf(g: number, highest: number): bigint[] {
  const powers = [1n];
  while (powers.length <= highest) powers.push(powers[powers.length - 1] * BigInt(g));
  return powers;
}

/** The sum of a group of palindromes, treated as one row whose digits may exceed g - 1. */
export interface Term {
  length: number;
  /**
   * `inner[s]` is the number of ways to choose one column's digits, one for each palindrome, so that they add up to s.
   */
  inner: Float64Array;
  /** The same for the first and last columns, where no digit is 0. */
  outer: Float64Array;
}

/** `repeats` says how often each palindrome is added: [1, 1] means u + v, and [2, 1] means 2u + v. */
export type TermMaker = (length: number, repeats: readonly number[]) => Term;

/** Makes terms in base g. Terms with the same `repeats` share their tables, which are large in a large base. */
export function termMaker(g: number): TermMaker {
  const made = new Map<string, Omit<Term, "length">>([["", { inner: Float64Array.of(1), outer: Float64Array.of(1) }]]);
  function tablesFor(repeats: readonly number[]): Omit<Term, "length"> {
    const known = made.get(repeats.join());
    if (known) return known;
    const [{ inner, outer }, times] = [tablesFor(repeats.slice(0, -1)), repeats[repeats.length - 1]];
    const tables = { inner: withAnotherDigit(inner, times, 0, g), outer: withAnotherDigit(outer, times, 1, g) };
    made.set(repeats.join(), tables);
    return tables;
  }
  return (length, repeats) => ({ length, ...tablesFor(repeats) });
}

/** The ways to reach each sum when one more digit is added `times` times. */
function withAnotherDigit(before: Float64Array, times: number, leastDigit: number, g: number): Float64Array {
  // Each entry adds up `before` over every value of the new digit. A sliding window does that in constant time: it
  // gains one value of `before`, and loses the value that it gained g digits earlier.
  const ways = new Float64Array(before.length + times * (g - 1));
  ways.set(before, times * leastDigit);
  for (let sum = times, lost = times - times * g; sum < ways.length; sum++, lost++)
    ways[sum] += ways[sum - times] - (lost >= 0 ? before[lost] : 0);
  return ways;
}
