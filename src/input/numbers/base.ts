import { PalindromeError } from "../../errors.js";
import { MAX_BASE, MIN_BASE } from "../../limits.js";
import { quote, withCommas } from "../../text.js";

export const BASE_NAMES: ReadonlyMap<string, number> = new Map([
  ["binary", 2],
  ["ternary", 3],
  ["octal", 8],
  ["decimal", 10],
  ["hex", 16],
  ["hexadecimal", 16],
]);

const ABBREVIATIONS: Record<string, number> = { b: 2, bin: 2, o: 8, oct: 8, q: 8, h: 16, hex: 16 };
/** `10B` is ten billion, and `each` is a word, so neither matches. */
const ABBREVIATION_LAST = /^(?=.*\d|[A-F]+ ?h)(?!\d{1,3} ?B)(?<digits>[\da-fA-F]+?) ?(?<name>bin|oct|hex|[boqhBH])$/;
const ABBREVIATION_FIRST = /^(?<name>bin|oct|hex|[boh])[ ']?(?<digits>\d[\da-f]*)'?$/i;

/** Rewrites a text such as `101100b`, `oct 777` or `FF` with a base prefix. The digits are not checked. */
export function withLikelyPrefix(text: string): string | false {
  const { name, digits } = (ABBREVIATION_LAST.exec(text) ?? ABBREVIATION_FIRST.exec(text))?.groups ?? {};
  if (name) return `${ABBREVIATIONS[name.toLowerCase()]}#${digits}`;
  return /^[a-f]{2,}$/i.test(text) && `0x${text}`;
}

export function isBase(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= MIN_BASE && (value as number) <= MAX_BASE;
}

/** Takes a number, or text such as `16`, `65,536` or `hex`. */
export function readBase(value: unknown): number {
  let base = typeof value === "bigint" ? Number(value) : value;
  if (typeof value === "string" && value.length <= 20) {
    const text = value.trim().toLowerCase();
    base = /^(\d+|\d\d?,\d{3})$/.test(text) ? Number(text.replace(",", "")) : BASE_NAMES.get(text);
  }
  if (isBase(base)) return base;
  throw badBase(value);
}

export function badBase(value: unknown, opening: string = ""): PalindromeError {
  const given = typeof value === "string" || typeof value === "number" ? quote(String(value)) : "That";
  const problem = value === "" ? "The base is missing." : `${opening}${given} is not a valid base.`;
  return new PalindromeError(
    "INVALID_BASE",
    `${problem} The base must be a whole number from ${MIN_BASE} to ${withCommas(MAX_BASE)}, written in digits.`,
  );
}
