// The first steps of the search for n = x + y, which are the same for every length of y.
//
// In the columns to the left of y, x has the digits of n, or those digits minus 1 if they receive a carry. Their mirror
// images are the last digits of x, and subtracting those from n gives the last digits of y. So for each value of that
// carry, these digits are calculated only once.
import { type Digits, newDigits } from "../digits.js";

/** What the steps so far have found, for one value of the carry into the finished columns on the left. */
export interface Start {
  isPossible: boolean;
  /** The last digits of y, one for each step. */
  digits: Digits;
  /** How many of those there are, up to the last one that is not 0. */
  significant: number;
  /** The carry out of the finished columns on the right. */
  rightCarry: number;
}

/** The starts before the first step, for the carries 0 and 1. x has `length` digits. */
export function emptyStarts(n: Digits, g: number, length: number): Start[] {
  return [0, 1].map((carry) => ({
    isPossible: carry === n.length - length,
    digits: newDigits(length >> 1, g),
    significant: 0,
    rightCarry: 0,
  }));
}

/** Takes step i for both starts. `left` is the digit of n in the next column on the left. */
export function extendStarts([plain, carried]: Start[], n: Digits, g: number, i: number, left: number): void {
  // A column that receives a carry passes it on only if n has a 0 there.
  if (left > 0) {
    carried.isPossible = plain.isPossible;
    carried.digits.set(plain.digits);
    carried.significant = plain.significant;
    carried.rightCarry = plain.rightCarry;
  }
  extend(plain, n, g, i, left);
  extend(carried, n, g, i, left > 0 ? left - 1 : g - 1);
}

function extend(start: Start, n: Digits, g: number, i: number, xi: number): void {
  const difference = n[i] - xi - start.rightCarry;
  start.rightCarry = difference >>> 31;
  start.digits[i] = difference + g * start.rightCarry;
  if (start.digits[i] > 0) start.significant = i + 1;
  if (i === 0 && (xi === 0 || start.digits[0] === 0)) start.isPossible = false;
}

/**
 * Copies the start's first `steps` digits to both ends of y, which has `shorter` digits. Returns false if no palindrome
 * of that length ends with those digits.
 */
export function placeStart({ digits, significant }: Start, steps: number, y: Digits, shorter: number): boolean {
  if (significant > shorter) return false;
  let i = Math.min(steps, shorter) - 1;
  for (; 2 * i >= shorter; i--) if (digits[i] !== digits[shorter - 1 - i]) return false;
  for (; i >= 0; i--) y[i] = y[shorter - 1 - i] = digits[i];
  return true;
}
