import { type ErrorCode, PalindromeError } from "../../errors.js";
import { quote, withCommas } from "../../text.js";

/** A place in the text of a number. */
export class Cursor {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves past a match of the sticky `pattern`, if there is one here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** The next character that is not a space, or "" at the end. */
  peek(): string {
    if (this.text[this.at] === " ") this.at++;
    return this.text.charAt(this.at);
  }

  /** An error that points at one character: `"x" at character 3 of "12x4" <complaint>`. */
  errorAt(index: number, complaint: string, code: ErrorCode = "INVALID_NUMBER"): PalindromeError {
    const { text } = this;
    const start = Math.max(0, index - 16);
    const excerpt = `${start > 0 ? "..." : ""}${text.slice(start, index + 16)}${index + 16 < text.length ? "..." : ""}`;
    const where = `at character ${withCommas(index + 1)} of ${quote(excerpt)}`;
    return new PalindromeError(code, `${nameOf(text.codePointAt(index))} ${where} ${complaint}`);
  }
}

function nameOf(code: number | undefined): string {
  if (code === undefined) return "The end";
  const character = String.fromCodePoint(code);
  if (character === " ") return "The space";
  return /[\p{C}\p{M}"`]/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}` : quote(character);
}
