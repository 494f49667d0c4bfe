// Generates chat commands for the benchmark, so that it can find the slowest ones without our having to guess them.
import { randomNumber, written } from "../scripts/support/random.js";
import { WIDEST_LISTED } from "../src/core/variants/index.js";
import { attempt, PalindromeError } from "../src/errors.js";
import { type Option, type Options, optionNames, optionsAsWords, WORD_OPTIONS } from "../src/input/options.js";
import { checkRequest } from "../src/input/request.js";
import { LIMITS, MAX_FEWEST_DIGITS, maxCountDigits, maxLowerBoundDigits, sizeLimit } from "../src/limits.js";
import { slowestForFewest } from "./fewest.js";

/** Bases 2 to 4 each have a search of their own. The others are the paper's lowest base, and ever wider digits. */
const BASES = [2, 3, 4, 5, 10, 36, 283, 65_536];
/** Up to this length, variants come from a slower method. It is also the length that plain commands are tried up to. */
const SHORT_DIGITS = 100;
/** Variant 20 is the slowest, because it is compared with all the earlier ones. */
const HIGHEST_VALUE = 20;

/** Powers, repeated digits and random digits, each with `length` digits in the base. */
function numbersOf(length: number, base: number): string[] {
  const power = `${base}^${length - 1}`;
  const repeated = (first: number, digit: number, last: number): string =>
    `${base}#${written([first, ...Array(length - 2).fill(digit), last], base)}`;
  return [
    power,
    `${power}+1`,
    repeated(1, base - 1, 0),
    repeated(base - 1, base - 1, base - 1),
    `${base}#${randomNumber(length, base)}`,
  ];
}

/** The longest number for each kind of work, and so the slowest. */
function limitsIn(base: number): number[] {
  const lengths = [
    // Variants list the sums up to this length.
    maxCountDigits({ ...LIMITS.chat, countDigits: WIDEST_LISTED }, base),
    maxCountDigits(LIMITS.chat, base),
    maxCountDigits(LIMITS.library, base),
    SHORT_DIGITS,
    maxLowerBoundDigits(base),
    MAX_FEWEST_DIGITS,
    sizeLimit(LIMITS.chat, base).digits,
  ];
  return [...new Set(lengths)];
}

function valuesOf({ value }: Option): (number | true)[] {
  if (!value) return [true];
  return value.most < HIGHEST_VALUE
    ? Array.from({ length: value.most - value.least + 1 }, (_, i) => value.least + i)
    : [HIGHEST_VALUE];
}

/** Every allowed combination of the options that decide which sum is found. */
function combinations(): Options[] {
  let all: Options[] = [{}];
  for (const [name, option] of WORD_OPTIONS.filter(([, { kind }]) => kind !== "extra"))
    all = all.flatMap((options) => [options, ...valuesOf(option).map((value) => ({ ...options, [name]: value }))]);
  return all.filter((options) => !(attempt(() => checkRequest({ n: 1, ...options }, 1)) instanceof PalindromeError));
}

/**
 * One group of commands for each base and limit. An extra, such as `explain`, only adds work, so each command has every
 * extra that its length allows.
 */
export function commandsAtTheLimits(): string[][] {
  const choices = combinations().map((options) => optionsAsWords(options, optionNames("constraint", "choice")));
  return BASES.flatMap((base) =>
    limitsIn(base).map((length) => {
      const extras = WORD_OPTIONS.filter(
        ([name, { kind }]) => kind === "extra" && (name !== "count" || length <= maxLowerBoundDigits(base)),
      ).map(([name]) => name);
      return numbersOf(length, base).flatMap((n) =>
        choices.map((words) => [n, "base", base, ...words, ...extras].join(" ")),
      );
    }),
  );
}

/** One group for each base, of commands that have no other option, for numbers of up to 100 digits. */
export function plainCommands(): string[][] {
  const lengths = Array.from({ length: SHORT_DIGITS - 1 }, (_, i) => i + 2);
  return BASES.map((base) => lengths.flatMap((length) => numbersOf(length, base).map((n) => `${n} base ${base}`)));
}

/** A calculation that has as many large powers as its limit on work allows. */
export const manyPowers = (power: string): string => `${power}*0+`.repeat(6) + power;

/** Commands that are slow for a reason that the generated ones lack, such as a calculation or a change of base. */
export function slowByDesign(): string[] {
  return [
    `${manyPowers("7^184000")} base 36 explain`,
    "36000! base 36 explain",
    "7^56450 base 3 explain",
    "7^94900 base 65536 explain",
    `${randomNumber(155_000)} base 36 explain`,
    `${randomNumber(420)} count`,
    `3#${slowestForFewest(3)} fewest explain`,
    `${manyPowers("7^184000")}*0+36#${slowestForFewest(36)} base 36 fewest explain`,
  ];
}
