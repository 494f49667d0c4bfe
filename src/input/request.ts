import { PalindromeError } from "../errors.js";
import { checkTextLength } from "../limits.js";
import { quote } from "../text.js";
import { readBase } from "./numbers/base.js";

export interface Options {
  /** The base of the palindromes, 2 to 65,536. By default the radix that `n` is written in; 10 for an expression. */
  base?: number;
  /** The radix of digits in `n` that carry no mark. By default 10. */
  from?: number;
  /** Use as few palindromes as is possible. Takes up to 5,000 digits. */
  fewest?: boolean;
  /** Add `explanation`, an account of how the answer was built. */
  explain?: boolean;
}

/** What every surface turns its input into. */
export interface PalindromeRequest extends Options {
  n: string | bigint | number;
}

export const REQUEST_FIELDS = ["n", "base", "from", "fewest", "explain"] as const;

/** A request whose fields came from outside, and may be anything. */
export type UncheckedRequest = { [Field in keyof PalindromeRequest]?: unknown };

export interface CheckedRequest extends Options {
  n: string | bigint;
  fewest: boolean;
  explain: boolean;
}

export function checkRequest({ n, base, from, fewest, explain }: UncheckedRequest, maxDigits: number): CheckedRequest {
  return {
    n: checkN(n, maxDigits),
    base: base === undefined || base === null ? undefined : readBase(base),
    from: from === undefined || from === null ? undefined : readBase(from),
    fewest: checkFlag("fewest", fewest),
    explain: checkFlag("explain", explain),
  };
}

function checkN(n: unknown, maxDigits: number): string | bigint {
  if (typeof n === "string") {
    checkTextLength(n.length, maxDigits);
    return n;
  }
  if (typeof n === "bigint") return n;
  if (n === undefined || n === null)
    throw new PalindromeError("INVALID_REQUEST", 'n is missing. Give one, such as "2026".');
  if (typeof n !== "number")
    throw new PalindromeError("INVALID_REQUEST", 'n must be a string, such as "2026", or an integer.');
  if (Number.isSafeInteger(n)) return BigInt(n);
  throw new PalindromeError(
    "INVALID_NUMBER",
    Math.abs(n) > Number.MAX_SAFE_INTEGER
      ? 'n is a number beyond 2^53-1, so it has already lost digits. Send it as a string, such as "9007199254740993".'
      : `${quote(String(n))} is not a whole number. Give one, such as "2026".`,
  );
}

function checkFlag(name: string, value: unknown): boolean {
  if (value === undefined || value === null || typeof value === "boolean") return value === true;
  throw new PalindromeError("INVALID_REQUEST", `${name} must be true or false.`);
}
