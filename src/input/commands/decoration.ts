/** Strips what people put around a command or its number: quotes, backticks, bold marks, a closing stop. */
export function undecorate(text: string): string {
  let current = /["`]/.test(text) ? withoutQuotes(text) : text;
  // A few rounds cover `*_2026_*?`, and bound the work on a text that is nothing but marks.
  for (let round = 0; round < 4; round++) {
    const next = withoutLastPair(withoutFirstPair(withoutClosingStop(current)));
    if (next.length === current.length) break;
    current = next;
  }
  return current;
}

/** Quotes in the middle of a word become a space, so that "12""34" is not joined into 1234. */
function withoutQuotes(text: string): string {
  return text
    .replace(/(?<=[^ *_~"`])["`]+(?=[^ *_~"`.?])/g, " ")
    .replace(/["`]/g, "")
    .replace(/ {2,}/g, " ")
    .trim();
}

/** Two or more full stops stay, and are refused later: `314159...` is a number that was cut short. */
function withoutClosingStop(text: string): string {
  return text.endsWith("?") || (text.endsWith(".") && !text.endsWith("..")) ? text.slice(0, -1).trimEnd() : text;
}

// A pair goes only if one of its marks is at an end of the text, where it cannot be an operator or a separator.
const MARKS = ["***", "**", "*", "__", "_", "~", "'"];

function withoutFirstPair(text: string): string {
  const mark = MARKS.find((candidate) => text.startsWith(candidate));
  if (!mark) return text;
  const closing = new RegExp(`[^ ]${mark.replaceAll("*", "\\*")}(?= |$)`);
  const inside = text.slice(mark.length);
  const end = inside.search(closing) + 1;
  return end > 0 ? (inside.slice(0, end) + inside.slice(end + mark.length)).trim() : text;
}

function withoutLastPair(text: string): string {
  const mark = MARKS.find((candidate) => text.endsWith(candidate));
  if (!mark) return text;
  const inside = text.slice(0, -mark.length);
  const start = inside.lastIndexOf(` ${mark}`) + 1;
  const isPair = start > 0 && /[^ ]/.test(inside.charAt(start + mark.length));
  return isPair ? inside.slice(0, start) + inside.slice(start + mark.length) : text;
}
