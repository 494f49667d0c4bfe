import { PalindromeError } from "../../errors.js";
import { withCommas } from "../../text.js";
import { Cursor } from "./cursor.js";
import { type Literal, readLiteral } from "./literal.js";

export type Operator = "+" | "-" | "*" | "^" | "!" | "negate";

export interface Expression {
  /** In postfix order, so that it is sized and computed by a loop over a stack. */
  program: (Literal | Operator)[];
  /** In the order typed, for showing how it was read. */
  tokens: (Literal | string)[];
}

const MAX_DEPTH = 100;
const MAX_TOKENS = 10_000;
const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUFFIX = /!|[⁰¹²³⁴-⁹]{1,100}/y;

/**
 * Checks the syntax of normalised text, and computes nothing.
 *
 *     sum     = product { ("+" | "-") product }
 *     product = signed { "*" signed }
 *     signed  = ("+" | "-") signed | postfix [ ("^" | "**") signed ]
 *     postfix = (literal | "(" sum ")") { "!" | superscript }
 */
export function parseExpression(text: string, from: number): Expression {
  const parser = new Parser(text, from);
  parser.sum(0);
  if (parser.cursor.peek() !== "") throw parser.unexpected();
  return { program: parser.program, tokens: parser.tokens };
}

class Parser implements Expression {
  readonly program: Expression["program"] = [];
  readonly tokens: Expression["tokens"] = [];
  readonly cursor: Cursor;
  private readonly from: number;

  constructor(text: string, from: number) {
    this.cursor = new Cursor(text);
    this.from = from;
  }

  sum(depth: number): void {
    this.product(depth);
    for (let sign = this.take(/[+-]/y); sign; sign = this.take(/[+-]/y)) {
      this.record(sign);
      this.product(depth);
      this.program.push(sign as Operator);
    }
  }

  private product(depth: number): void {
    this.signed(depth);
    while (this.take(/\*/y)) {
      this.record("*");
      this.signed(depth);
      this.program.push("*");
    }
  }

  private signed(depth: number): void {
    if (depth > MAX_DEPTH) {
      throw new PalindromeError("TOO_LARGE", `The expression is nested more than ${MAX_DEPTH} deep. Flatten it.`);
    }
    const sign = this.take(/[+-]/y);
    if (sign) {
      if (sign === "-") this.record(sign);
      this.signed(depth + 1);
      if (sign === "-") this.program.push("negate");
      return;
    }
    this.postfix(depth);
    if (!this.take(/\^|\*\*/y)) return;
    this.record("^");
    this.signed(depth + 1);
    this.program.push("^");
  }

  private postfix(depth: number): void {
    this.atom(depth);
    for (let suffix = this.take(SUFFIX); suffix; suffix = this.take(SUFFIX)) {
      const previous = this.tokens.at(-1);
      if (suffix === "!" && previous === "!") {
        const advice = 'may mean a double factorial, which is not supported. For two factorials write "(3!)!".';
        throw this.cursor.errorAt(this.cursor.at - 1, advice, "AMBIGUOUS_NUMBER");
      }
      this.record(suffix);
      if (suffix === "!") {
        this.program.push("!");
        continue;
      }
      if (/[⁰¹²³⁴-⁹]/.test(this.cursor.peek())) throw this.unexpected();
      const exponent = Array.from(suffix, (digit) => SUPERSCRIPTS.indexOf(digit)).join("");
      this.program.push(readLiteral(new Cursor(exponent), 10), "^");
    }
  }

  private atom(depth: number): void {
    const opening = this.take(/[([{]/y);
    if (!opening) {
      if (!(this.from === 10 ? /\d/ : /[\da-z]/i).test(this.cursor.peek())) throw this.unexpected();
      const literal = readLiteral(this.cursor, this.from);
      this.record(literal);
      this.program.push(literal);
      return;
    }
    const openedAt = this.cursor.at - 1;
    this.record("(");
    this.sum(depth + 1);
    if (this.cursor.peek() === "") throw this.cursor.errorAt(openedAt, 'is never closed. Write such as "3*(7+2)".');
    if (this.cursor.peek() !== CLOSING[opening]) throw this.unexpected();
    this.cursor.at++;
    this.record(")");
  }

  private take(pattern: RegExp): string | undefined {
    this.cursor.peek();
    return this.cursor.take(pattern);
  }

  private record(token: Literal | string): void {
    if (this.tokens.push(token) <= MAX_TOKENS) return;
    throw new PalindromeError("TOO_LARGE", `The expression has more than ${withCommas(MAX_TOKENS)} parts. Shorten it.`);
  }

  unexpected(): PalindromeError {
    return this.cursor.errorAt(this.cursor.at, adviceFor(this.cursor.peek()));
  }
}

function adviceFor(character: string): string {
  if (character === "") return 'comes where a number should be. Write such as "2^61-1".';
  if (/[/÷%]/.test(character)) return 'is not supported. The operators are "+ - * ^ !", as in "3*(7+2)".';
  if (character === "\ufffd") return "stands for bytes that are not text. Save the number as UTF-8 or UTF-16.";
  if (character === "…") return "suggests that digits are missing. Paste the whole number.";
  if (character === ":") return 'joins digits only above base 36. Mark the radix, as in "60#1:30:5".';
  if (/[([{\d]/.test(character)) return 'needs an operator before it, as in "3*(7+2)".';
  if (/x/i.test(character)) return 'is not a digit here. Multiply like "6*7", or write hexadecimal like "0xCAFE".';
  if (/[a-z]/i.test(character)) return 'is not a digit here. Mark another radix like "0xCAFE" or "36#Z1".';
  return 'cannot stand there. Write a whole number such as "2026", "0xCAFE" or "2^61-1".';
}
