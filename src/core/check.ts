import type { Digits } from "./digits.js";

const NO_ROW: Digits = new Uint16Array(0);

/** Says what is wrong with `rows` as a sum of palindromes for n, or nothing when it is right. */
export function findFault(n: Digits, rows: readonly Digits[], g: number): string | undefined {
  if (rows.length === 0 || rows.length > (g === 2 ? 4 : 3)) return "the number of summands is wrong";
  const isZero = n.length === 1 && n[0] === 0 && rows.length === 1;
  for (const row of rows) {
    if (row.length === 0 || row.length > n.length) return "a summand has the wrong length";
    if (row[row.length - 1] === 0 && !isZero) return "a summand has a leading zero";
    if (!isPalindromeInBase(row, g)) return "a summand is not a palindrome in the base";
  }
  return addsUp(n, rows, g) ? undefined : "the summands do not add up to n";
}

function isPalindromeInBase(row: Digits, g: number): boolean {
  for (let low = 0, high = row.length - 1; low <= high; low++, high--) {
    const digit = row[low];
    if (digit !== row[high] || digit >= g) return false;
  }
  return true;
}

function addsUp(n: Digits, rows: readonly Digits[], g: number): boolean {
  const [a, b = NO_ROW, c = NO_ROW, d = NO_ROW] = rows;
  let carry = 0;
  for (let i = 0; i < n.length; i++) {
    let excess = carry - n[i];
    if (i < a.length) excess += a[i];
    if (i < b.length) excess += b[i];
    if (i < c.length) excess += c[i];
    if (i < d.length) excess += d[i];
    // Comparing is quicker than dividing, and four rows carry at most 3.
    carry = Number(excess >= g) + Number(excess >= 2 * g) + Number(excess >= 3 * g);
    if (excess !== carry * g) return false;
  }
  return carry === 0;
}

/** Small enough that a residue times the largest base is still exact in a double. */
const MODULUS = 2 ** 31 - 1;

/** Casts out a large prime, to check a change of base. */
export function isSameNumber(value: bigint, digits: Digits, g: number): boolean {
  let residue = 0;
  for (let i = digits.length - 1; i >= 0; i--) {
    residue = residue * g + digits[i];
    residue -= Math.floor(residue / MODULUS) * MODULUS;
  }
  return BigInt(residue) === value % BigInt(MODULUS);
}
