// The library's functions. They pass their arguments to the shared handler.
import { solve, solveAll, solveCount } from "./answer.js";
import { asSumCheck, checkEquation, type SumCheck } from "./check-sum.js";
import { PalindromeError } from "./errors.js";
import { OPTION_LIST, type Options, optionNames } from "./input/options.js";
import type { UncheckedRequest } from "./input/request.js";
import { LIMITS, type Limits } from "./limits.js";
import { type PuzzleOptions, puzzleFor } from "./puzzle.js";
import { rowText } from "./render/puzzle.js";
import type { Answer } from "./solution.js";

export interface DecomposeOptions extends Options {
  /** The most digits that n may have in `base`. By default it is 10,000,000. */
  maxDigits?: number;
}

/** The options that say how numbers are written, and which sums are allowed. */
export type SumOptions = Pick<Options, "base" | "from" | "terms" | "distinct">;

export interface Puzzle extends Required<PuzzleOptions> {
  n: string;
  /** The three palindromes, with `_` in place of each hidden digit. */
  rows: string[];
  /** The solution. */
  palindromes: string[];
}

const ALL_OPTIONS = OPTION_LIST.map(([name]) => name);
const LIST_OPTIONS = optionNames("base", "constraint");

/**
 * Writes `n` as a sum of at most three palindromes, or four in base 2.
 *
 * @example
 * decompose("10409302").palindromes; // ["10022001", "296692", "90609"]
 * decompose("2^61-1", { base: 7, fewest: true });
 * @throws {PalindromeError} if the input is bad, if no sum meets `terms` and `distinct`, or if the sum fails its check.
 */
export function decompose(n: string | bigint | number, options?: DecomposeOptions): Answer {
  if (options === undefined) return solve({ n }, LIMITS.library).answer;
  const given = checkIsObject(options);
  return solve(requestOf(n, given, ALL_OPTIONS), limitsFor(given.maxDigits)).answer;
}

function limitsFor(maxDigits: number = LIMITS.library.digits): Limits {
  if (maxDigits >= 1 && (Number.isInteger(maxDigits) || maxDigits === Number.POSITIVE_INFINITY))
    return { digits: maxDigits, countDigits: LIMITS.library.countDigits };
  throw new PalindromeError("INVALID_REQUEST", "maxDigits must be a whole number, 1 or more.");
}

/**
 * Lists every way to write `n` as a sum of at most three palindromes. Each sum appears once, and is found only when
 * you ask for it. With `terms` or `distinct`, only the sums that meet those constraints are listed.
 *
 * @example
 * for (const palindromes of allSums(2026)) console.log(palindromes.join(" + "));
 * @throws {PalindromeError} at once, if the input is bad or the number is too long to list.
 */
export function allSums(n: string | bigint | number, options?: SumOptions): IterableIterator<string[]> {
  return solveAll(requestOf(n, checkIsObject(options), LIST_OPTIONS), LIMITS.library).sums;
}

/**
 * Counts the ways to write `n` as a sum of at most three palindromes. The count is 0n if there is none.
 *
 * @example
 * countSums(2026); // 39n
 * @throws {PalindromeError} if the input is bad, or the number is too long to count.
 */
export function countSums(n: string | bigint | number, options?: SumOptions): bigint {
  return solveCount(requestOf(n, checkIsObject(options), LIST_OPTIONS), LIMITS.library).count;
}

/**
 * Checks whether an equation is a correct sum of palindromes.
 *
 * @example
 * checkSum("2026 = 1990 + 34 + 2").message; // "Not yet: 1990 and 34 are not palindromes."
 * @throws {PalindromeError} if the text is not an equation between a number and a sum.
 */
export function checkSum(text: string, options?: SumOptions & Pick<DecomposeOptions, "maxDigits">): SumCheck {
  const { base, from, terms, distinct, maxDigits } = checkIsObject(options);
  if (typeof text !== "string")
    throw new PalindromeError("INVALID_NUMBER", 'Give the equation as text, such as "2026 = 1991 + 33 + 2".');
  return asSumCheck(checkEquation(text, { base, from, terms, distinct }, limitsFor(maxDigits)));
}

/**
 * Makes a table of three palindromes in which some digits are hidden. A level and a seed always give the same puzzle.
 *
 * @example
 * makePuzzle({ level: "easy", seed: "class-7" }).rows;
 * @throws {PalindromeError} if the level or the seed is not valid.
 */
export function makePuzzle(options?: PuzzleOptions): Puzzle {
  const { level, seed, n, grid, rows } = puzzleFor(checkIsObject(options, '{ level: "easy" }'));
  return { level, seed, n: rowText(n), rows: grid.map(rowText), palindromes: rows.map(rowText) };
}

function requestOf(n: unknown, options: Options, names: (keyof Options)[]): UncheckedRequest {
  const request: UncheckedRequest = { n };
  for (const name of names) if (options[name] !== undefined) request[name] = options[name];
  return request;
}

function checkIsObject<Given extends object>(
  options: Given | undefined,
  example: string = "{ base: 7 }",
): Partial<Given> {
  if (options === undefined || typeof options === "object") return options ?? {};
  const advice =
    typeof options === "number"
      ? " Array.map passes an index as the second argument, so write map((n) => decompose(n)) and not map(decompose)."
      : "";
  throw new PalindromeError("INVALID_REQUEST", `The options must be an object, such as ${example}.${advice}`);
}
