// Parses JSON line by line. `JSON.parse` does not fit, because it rounds numbers above 2^53, gives no line numbers and
// needs the whole file in memory. The parser also accepts the lists that Python, NumPy, Node and Mathematica print.
import { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import type { Row } from "./rows.js";

/** A position in a list, counted from 1, or a key of an object. */
export type Step = number | string;

/** A value that is not a list or an object. `path` starts with the position of the top-level value that contains it. */
export interface JsonValue {
  line: number;
  path: Step[];
  text: string;
  isString: boolean;
}

/** A list or an object that is not closed yet. */
interface Level {
  closer: string;
  step: Step;
  /** NumPy separates items with spaces. A list must not mix the two, or `1 000, 2 000` would be four items. */
  separator?: "comma" | "space";
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[^\s[\]{}(),:"']+|\S/g;
const JSON_LITERAL = /^(?:-?(?:(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|Infinity)|true|false|null|NaN)$/;
const CLOSERS = new Map([
  ["[", "]"],
  ["{", "}"],
  ["(", ")"],
]);
const MOST_LEVELS = 100;

export class JsonParser {
  /** False once the text has used something that JSON itself does not allow, such as single quotes. */
  isStrict = true;
  private topLevelValues = 0;
  private readonly levels: Level[] = [];
  private previous: "separator" | "key" | "value" = "separator";
  /** A value waits here for the next token, which shows that it is complete, and that it is not a key. */
  private waiting: JsonValue | undefined;

  /** Yields the values that this row completes. Throws at a syntax error. */
  *push({ line, text }: Row): Generator<JsonValue> {
    if (this.levels.length === 0) this.previous = "separator";
    for (const [token] of text.matchAll(TOKEN)) {
      const { waiting } = this;
      const level = this.levels.at(-1);
      const isKey = token === ":";
      this.waiting = undefined;
      if (isKey) this.readKey(waiting, level, line);
      else if (token === "," || token === level?.closer) this.endItem(token, level, line);
      else this.startItem(token, level, line);
      if (waiting && !isKey) yield waiting;
    }
    if (this.levels.length > 0 || !this.waiting) return;
    yield this.waiting;
    this.waiting = undefined;
  }

  /** Throws if the text was cut short. Its last value is never returned, because that may have lost digits. */
  end(): void {
    const closer = this.levels.at(-1)?.closer;
    if (closer === undefined) return;
    const lost = this.waiting ? ` I did not use its last value, ${quote(this.waiting.text)}.` : "";
    throw new PalindromeError(
      "INVALID_NUMBER",
      `The JSON is cut short, because a closing "${closer}" is missing.${lost}`,
    );
  }

  private readKey(key: JsonValue | undefined, level: Level | undefined, line: number): void {
    if (!key || level?.closer !== "}" || typeof key.path.at(-1) === "string") throw unexpected(":", line);
    level.step = key.text;
    this.previous = "key";
  }

  private endItem(token: string, level: Level | undefined, line: number): void {
    const isComma = token === ",";
    if (!level || this.previous === "key" || (isComma && (this.previous !== "value" || level.separator === "space")))
      throw unexpected(token, line);
    if (token === "}" && typeof level.step === "number" && level.step > 0) this.isStrict = false;
    this.previous = isComma ? "separator" : "value";
    if (isComma) level.separator = "comma";
    else this.levels.pop();
  }

  private startItem(token: string, level: Level | undefined, line: number): void {
    if (/^[\]})"']$/.test(token)) throw unexpected(token, line);
    if (this.previous === "value") {
      if (level?.closer !== "]" || level.separator === "comma") throw unexpected(token, line);
      level.separator = "space";
      this.isStrict = false;
    }
    if (!level) this.topLevelValues++;
    else if (this.previous !== "key") level.step = typeof level.step === "number" ? level.step + 1 : 1;

    const closer = CLOSERS.get(token);
    this.previous = closer ? "separator" : "value";
    if (closer) {
      if (this.levels.push({ closer, step: 0 }) > MOST_LEVELS)
        throw new PalindromeError("TOO_LARGE", `The JSON has more than ${MOST_LEVELS} levels of brackets.`);
      if (closer === ")") this.isStrict = false;
      return;
    }
    // The 000 of `[1,000]` shows that the comma separates thousands, and not items.
    if (level && /^0\d+$/.test(token)) throw unexpected(token, line);
    if (token[0] !== '"' && !JSON_LITERAL.test(token)) this.isStrict = false;
    const isString = /^["']/.test(token);
    const path = [this.topLevelValues, ...this.levels.map(({ step }) => step)];
    this.waiting = { line, path, text: isString ? unquoted(token, line) : token, isString };
  }
}

function unquoted(token: string, line: number): string {
  try {
    return token[0] === '"' ? JSON.parse(token) : token.slice(1, -1);
  } catch {
    throw unexpected(token, line);
  }
}

function unexpected(token: string, line: number): PalindromeError {
  const fault = /^["']$/.test(token) ? "a quotation mark is not closed" : `${quote(token)} is not expected`;
  return new PalindromeError(
    "INVALID_NUMBER",
    `The file looks like JSON, but ${fault} in line ${line}. I stopped reading there.`,
  );
}
