import { PalindromeError } from "../../errors.js";
import { quote, withCommas } from "../../text.js";
import { TwoReadings } from "./two-readings.js";

interface Rewriting {
  start: number;
  parts: (string | undefined)[];
  cure: string;
}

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

  errorAt(index: number, complaint: string): PalindromeError {
    return new PalindromeError("INVALID_NUMBER", `${this.pointAt(index)} ${complaint}`);
  }

  /** For the text from `start` up to here, which could be written as either of `parts`. */
  doubtAt(index: number, complaint: string, { start, parts, cure }: Rewriting): TwoReadings {
    const spellings = parts.map((part) => part && this.text.slice(0, start) + part + this.text.slice(this.at));
    return new TwoReadings({ doubt: `${this.pointAt(index)} ${complaint}`, spellings, cure });
  }

  /** `"y" at character 3 of "12y4"` */
  private pointAt(index: number): string {
    const { text } = this;
    const start = Math.max(0, index - 16);
    const excerpt = `${start > 0 ? "..." : ""}${text.slice(start, index + 16)}${index + 16 < text.length ? "..." : ""}`;
    return `${nameOf(text.codePointAt(index))} at character ${withCommas(index + 1)} of ${quote(excerpt)}`;
  }
}

function nameOf(code: number | undefined): string {
  if (code === undefined) return "The end";
  const character = String.fromCodePoint(code);
  if (character === " ") return "The space";
  return /[\p{C}\p{M}"`]/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}` : quote(character);
}
