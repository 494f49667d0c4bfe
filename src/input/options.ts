// Describes each option of a request. The library, command text, flags, HTTP, OpenAPI, Discord, links and the help all
// get their lists of options from here.
import { PalindromeError } from "../errors.js";
import { MAX_BASE, MAX_FEWEST_DIGITS, MAX_VARIANT, MIN_BASE, maxLowerBoundDigits } from "../limits.js";
import { withCommas } from "../text.js";
import { readBase } from "./numbers/base.js";

export interface Options {
  /** The output base, from 2 to 65,536. By default it is the base that `n` is written in, or 10 for an expression. */
  base?: number;
  /** The input base, for digits in `n` that have no prefix such as `0x` or `7#`. By default it is 10. */
  from?: number;
  /** Use as few palindromes as possible. This works for up to 5,000 digits. */
  fewest?: boolean;
  /** Add `explanation`, which describes how the sum was found. */
  explain?: boolean;
  /** Add `count`, the exact number of sums of at most three palindromes. This works for up to 20 decimal digits. */
  count?: boolean;
  /** Add `countAtLeast`, a lower bound on that number. This works for up to 1,000 decimal digits. */
  countAtLeast?: boolean;
  /** Use 1, 2, 3 and so on to get other sums for the same number. The default, 0, gives the usual sum. */
  variant?: number;
  /** Use exactly this many positive palindromes: 1, 2 or 3. A value of 2 works for up to 5,000 digits. */
  terms?: number;
  /** Use palindromes that are all different from each other. */
  distinct?: boolean;
}

export interface Option {
  /** The text for the help. Discord allows at most 100 characters. */
  summary: string;
  /**
   * What the option affects. A `base` says how numbers are written, a `constraint` says which sums are allowed, a
   * `choice` picks one of the allowed sums, and an `extra` adds a field to the answer without changing the sum.
   */
  kind: "base" | "constraint" | "choice" | "extra";
  /** Describes the option's numeric value. An option that has none is a switch. */
  value?: { letter: string; least: number; most: number; read(given: unknown): number };
  /** How it is written in command text: by its name, as a phrase such as "in hex", or not at all. */
  inText: "word" | "phrase" | false;
  /** A word that means this option with the value 1. For example, `another` means `variant 1`. */
  alias?: string;
}

const BASE_VALUE: Option["value"] = { letter: "B", least: MIN_BASE, most: MAX_BASE, read: readBase };

export const OPTIONS: Record<keyof Options, Option> = {
  base: {
    summary: `write the answer in this base, from ${MIN_BASE} to ${withCommas(MAX_BASE)}`,
    kind: "base",
    value: BASE_VALUE,
    inText: "phrase",
  },
  from: {
    summary: "say which base the number is written in, if it is not base 10",
    kind: "base",
    value: BASE_VALUE,
    inText: false,
  },
  fewest: {
    summary: `use as few palindromes as possible, for a number of up to ${withCommas(MAX_FEWEST_DIGITS)} digits`,
    kind: "choice",
    inText: "word",
  },
  explain: { summary: "explain step by step how the sum was found", kind: "extra", inText: "word" },
  count: { summary: "count the ways to write the number as a sum of palindromes", kind: "extra", inText: "word" },
  countAtLeast: {
    summary: `for a long number (up to ${withCommas(maxLowerBoundDigits(10))} digits), say how many ways there are, as in "at least 29 billion"`,
    kind: "extra",
    inText: false,
  },
  variant: {
    summary: "give a sum other than the usual one; 1 gives the first alternative, 2 the second, and so on",
    kind: "choice",
    value: wholeNumber("variant", 0, MAX_VARIANT),
    inText: "word",
    alias: "another",
  },
  terms: {
    summary: "choose how many palindromes the sum must have, from 1 to 3",
    kind: "constraint",
    value: wholeNumber("terms", 1, 3),
    inText: "word",
  },
  distinct: { summary: "use palindromes that are all different", kind: "constraint", inText: "word" },
};

export const OPTION_LIST = Object.entries(OPTIONS) as [keyof Options, Option][];

/** The options that command text names with a word, such as `fewest` or `variant 3`. */
export const WORD_OPTIONS = OPTION_LIST.filter(([, { inText }]) => inText === "word");

export function optionNames(...kinds: Option["kind"][]): (keyof Options)[] {
  return OPTION_LIST.flatMap(([name, { kind }]) => (kinds.includes(kind) ? name : []));
}

/** Writes each of the named options that is set as it would be typed, such as `distinct` or `terms 2`. */
export function optionsAsWords(options: Options, names: (keyof Options)[]): string[] {
  return names
    .filter((name) => options[name])
    .map((name) => (options[name] === true ? name : `${name} ${options[name]}`));
}

/** A copy of `options` that asks for the same sum, but for no explanation and no count. */
export function withoutExtras<Given extends Options>(options: Given): Given {
  return { ...options, ...Object.fromEntries(optionNames("extra").map((name) => [name, undefined])) };
}

/** Checks the options that are present, and ignores any other field. */
export function readOptions(given: { [Name in keyof Options]?: unknown }): Options {
  const options: Record<string, number | boolean> = {};
  // Most options are absent, so visiting the given fields is faster than looking up every option.
  for (const field in given) {
    const name = field as keyof Options;
    const raw = given[name];
    if (raw === undefined || raw === null || !(name in OPTIONS)) continue;
    const { value } = OPTIONS[name];
    if (value) options[name] = value.read(raw);
    else if (typeof raw === "boolean") options[name] = raw;
    else throw new PalindromeError("INVALID_REQUEST", `The value of "${name}" must be true or false.`);
  }
  return options;
}

function wholeNumber(name: string, least: number, most: number): Option["value"] {
  function read(given: unknown): number {
    const value = typeof given === "string" && /^ ?\d{1,10}$/.test(given) ? Number(given) : given;
    if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
    const range = `from ${least} to ${withCommas(most)}`;
    throw new PalindromeError(
      "INVALID_REQUEST",
      `The value of "${name}" must be a whole number ${range}, as in "${name} 2".`,
    );
  }
  return { letter: "K", least, most, read };
}
