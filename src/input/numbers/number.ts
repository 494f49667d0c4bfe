import { isSameNumber } from "../../core/check.js";
import type { Digits } from "../../core/digits.js";
import { bigIntToDigits, bitLength } from "../../core/radix.js";
import { attempt, PalindromeError } from "../../errors.js";
import { fromLetters } from "../../letters.js";
import { LAST_LETTER_BASE, LIMITS, type SizeLimit, sizeLimit, tooLarge } from "../../limits.js";
import { counted } from "../../text.js";
import { compute, run } from "./arithmetic.js";
import { isBase, readBase } from "./base.js";
import { normalise } from "./characters.js";
import { Cursor } from "./cursor.js";
import type { Literal } from "./digit-run.js";
import { checkBits, checkExpressionSize } from "./estimate.js";
import { type Expression, parseExpression } from "./expression.js";
import { readLiteral } from "./literal.js";
import { bigIntOf, digitsOf } from "./literal-value.js";
import { TwoReadings } from "./two-readings.js";

/** Checks how a number is written, and computes nothing. */
export function parseNumber(text: string, from = 10): Expression {
  // Plain decimal digits are the commonest input. They need one pass over the text, but the full parser makes several.
  return from === 10 && /^[1-9]\d*$/.test(text) ? plainDecimal(text) : parseInFull(text, from);
}

/** The expression for a text that has only decimal digits, and no leading zero. */
export function plainDecimal(text: string): Expression {
  const program = [{ radix: 10, text, length: text.length, zeros: 0, prefix: "" }];
  return { program, tokens: program };
}

function parseInFull(text: string, from: number): Expression {
  const plain = normalise(text);
  if (plain === "")
    throw new PalindromeError("INVALID_NUMBER", 'There is no number. Enter a whole number, such as "2026".');
  try {
    return parseExpression(plain, from);
  } catch (error) {
    throw error instanceof TwoReadings ? error.offering((rewritten) => isAnswerable(rewritten, from)) : error;
  }
}

/** A short text can stand for a huge number, so a trial calculation has a low limit that keeps it fast. */
const TRIAL_LIMIT = sizeLimit({ digits: 10_000, countDigits: 0 }, 10);

/** Whether a text that we might suggest has a value that is a whole number, 0 or more. */
function isAnswerable(text: string, from: number): boolean {
  return !(attempt(() => evaluate(parseExpression(text, from), TRIAL_LIMIT)) instanceof PalindromeError);
}

/** What is wrong with a number, as far as that can be found without computing anything large. */
export function findFaultIn(text: string, from: number = 10): PalindromeError | undefined {
  const parsed = attempt(() => parseNumber(text, from));
  if (parsed instanceof PalindromeError) return parsed;
  if (!parsed.program.some((item) => item === "-" || item === "/" || item === "negate")) return undefined;
  const value = attempt(() => evaluate(parsed, TRIAL_LIMIT));
  return value instanceof PalindromeError && value.code !== "TOO_LARGE" ? value : undefined;
}

/** Estimates how many decimal digits a number has. Returns Infinity if that is over even the library's limit. */
export function roughLengthOf(text: string, from: number = 10): number {
  const bits = attempt(() => checkExpressionSize(parseNumber(text, from).program, sizeLimit(LIMITS.library, 10)));
  return typeof bits === "number" ? Math.floor(bits * Math.log10(2) + 1e-9) + 1 : Number.POSITIVE_INFINITY;
}

/** The number's literal, if it was written as a single literal and not as a calculation. */
export function soleLiteral(number: Expression | bigint): Literal | undefined {
  return typeof number !== "bigint" && number.tokens.length === 1 ? (number.tokens[0] as Literal) : undefined;
}

/** Computes the number, and returns its digits in base `limit.base`. */
export function evaluate(number: Expression | bigint, limit: SizeLimit): Digits {
  if (typeof number === "bigint") {
    checkBits(bitLength(number) - 4, limit.digits, limit);
    return changeBase(number, limit);
  }
  const literal = soleLiteral(number);
  if (literal?.radix === limit.base) {
    const length = literal.length + literal.zeros;
    if (length <= limit.digits) return digitsOf(literal);
    if (Number.isSafeInteger(length)) throw tooLarge(counted(length, "digit"), limit);
  }
  return workOut(number, limit);
}

function workOut({ program }: Expression, limit: SizeLimit): Digits {
  checkExpressionSize(program, limit);
  try {
    return changeBase(run(program, bigIntOf, compute), limit);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new PalindromeError("TOO_LARGE", describeEngineLimit(), { cause: error });
  }
}

/** Firefox and Safari limit a BigInt to 2^20 bits. The limit in V8 is about a thousand times as high. */
function describeEngineLimit(): string {
  const hasLowBigIntLimit = attempt(() => 1n << (2n ** 20n)) instanceof PalindromeError;
  if (!hasLowBigIntLimit) return "That is more than this JavaScript engine can compute.";
  return "This browser can do a calculation or change the base only up to about 315,000 decimal digits. For a longer number, paste its digits, or use Chrome (but not on an iPhone or iPad), the API or the command line.";
}

function changeBase(value: bigint, limit: SizeLimit): Digits {
  if (value < 0n) {
    const shown = value > -(10n ** 20n) ? `${value}, which is ` : "";
    throw new PalindromeError("INVALID_NUMBER", `The value is ${shown}negative. Enter a number that is 0 or more.`);
  }
  const { base } = limit;
  // V8's toString also uses divide and conquer, and is faster than ours, but it stops at base 36.
  const digits = base <= LAST_LETTER_BASE ? fromLetters(value.toString(base), 0) : bigIntToDigits(value, base);
  if (digits.length > limit.digits) throw tooLarge(counted(digits.length, "digit"), limit);
  if (!isSameNumber(value, digits, base)) throw new Error("The change of base failed its check");
  return digits;
}

/**
 * Converts digits, in the format that an answer uses, to a BigInt.
 *
 * @example
 * toBigInt("1:30:5", 60); // 5405n
 */
export function toBigInt(digits: string, base?: number): bigint;
export function toBigInt(digits: string, base: number = 10, list?: unknown): bigint {
  if (Array.isArray(list) && !isBase(base))
    throw new PalindromeError(
      "INVALID_BASE",
      "Array.map passes an index as the base, so write map((digits) => toBigInt(digits, base)) and not map(toBigInt).",
    );
  if (typeof digits !== "string")
    throw new PalindromeError("INVALID_NUMBER", 'Give the digits as text, such as "7EA".');
  const cursor = new Cursor(normalise(digits));
  const literal = readLiteral(cursor, readBase(base));
  const end = literal.zeros > 0 ? cursor.text.search(/e/i) : cursor.at;
  if (end < cursor.text.length) throw cursor.errorAt(end, `is not a digit in base ${base}.`);
  return bigIntOf(literal);
}
