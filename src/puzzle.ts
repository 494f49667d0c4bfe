// The puzzles, for every interface.
import { type DigitPuzzle, generatePuzzle, LEVELS, type Level } from "./core/puzzle.js";
import { PalindromeError } from "./errors.js";
import { quote } from "./text.js";

export { type Grid, type Level, nextStep, type PuzzleStep, solvingSteps, withDigit } from "./core/puzzle.js";

export const LEVEL_NAMES = Object.keys(LEVELS) as Level[];
const PUZZLES_ON_A_WORKSHEET = 12;

export interface PuzzleOptions {
  /** By default it is "medium". */
  level?: Level;
  /** From 1 to 32 letters, digits and hyphens. By default it is today's date in UTC, such as "2026-12-24". */
  seed?: string;
}

/** The options come from outside, and may be anything. */
export type UncheckedPuzzleOptions = { [Name in keyof PuzzleOptions]?: unknown };

export type NamedPuzzle = DigitPuzzle & Required<PuzzleOptions>;

export function puzzleFor({
  level = "medium",
  seed = new Date().toISOString().slice(0, 10),
}: UncheckedPuzzleOptions): NamedPuzzle {
  const given = (value: unknown): string => (typeof value === "string" ? quote(value) : "That");
  if (!isLevel(level))
    throw new PalindromeError("INVALID_REQUEST", `${given(level)} is not a level. Choose "easy", "medium" or "hard".`);
  if (typeof seed !== "string" || !/^[A-Za-z\d-]{1,32}$/.test(seed))
    throw new PalindromeError(
      "INVALID_REQUEST",
      `${given(seed)} is not a valid seed. A seed is a text of 1 to 32 letters, digits and hyphens, such as "class-7".`,
    );
  return { level, seed, ...generatePuzzle(level, seed) };
}

/** No seed that a person can give has a slash, so nobody can look up the answer to one of these puzzles by its seed. */
export function worksheetFor({ level, seed }: NamedPuzzle): DigitPuzzle[] {
  return Array.from({ length: PUZZLES_ON_A_WORKSHEET }, (_, i) => generatePuzzle(level, `${seed}/${i + 1}`));
}

/** A new seed that is easy to copy by hand. It has no vowels, so it never spells a word. */
export function randomSeed(): string {
  const characters = "bcdfghjkmnpqrstvwxz23456789";
  return Array.from({ length: 6 }, () => characters[Math.floor(Math.random() * characters.length)]).join("");
}

function isLevel(value: unknown): value is Level {
  return LEVEL_NAMES.includes(value as Level);
}
