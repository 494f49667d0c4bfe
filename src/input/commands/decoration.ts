/** Strips what people put around a command or its number: quotes, backticks, pairs of marks, a closing stop. */
export function undecorate(text: string): string {
  return settle(/["`]/.test(text) ? withoutQuotes(text) : text, (current) => withoutPairs(withoutClosingStop(current)));
}

/** Strips only the pairs of marks, for a file, where quotes set off cells. */
export function unmark(text: string): string {
  return settle(text, withoutPairs);
}

/** A few rounds cover `*_2026_*?`, and bound the work on a text that is nothing but marks. */
function settle(text: string, strip: (text: string) => string): string {
  let current = text;
  for (let round = 0; round < 4; round++) {
    const next = strip(current);
    if (next.length === current.length) break;
    current = next;
  }
  return current;
}

/** Quotes in the middle of a word become a space, so that "12""34" is not joined into 1234. */
function withoutQuotes(text: string): string {
  return text
    .replace(/(?<=[^\s*_~|$"`])["`]+(?=[^\s*_~|$"`.?])/g, " ")
    .replace(/["`]/g, "")
    .replace(/ {2,}/g, " ")
    .trim();
}

/** Two or more full stops stay, and are refused later: `314159...` is a number that was cut short. */
function withoutClosingStop(text: string): string {
  return text.endsWith("?") || (text.endsWith(".") && !text.endsWith("..")) ? text.slice(0, -1).trimEnd() : text;
}

/** Bold, italic, struck, quoted, a spoiler, and TeX's mathematics. */
const MARKS = ["***", "**", "*", "__", "_", "~", "'", "||", "$$", "$"];
/** These are never operators or separators, so they may have a space inside them. */
const PADDED = /^(\|\||\$\$?) ?([^|$]+?) ?\1$|^\\[([] ?(.+?) ?\\[)\]]$/s;

/** A pair goes only if one of its marks is at an end of the text, where it cannot be an operator or a separator. */
function withoutPairs(text: string): string {
  return withoutLastPair(withoutFirstPair(text.length <= 1000 ? text.replace(PADDED, "$2$3") : text));
}

function withoutFirstPair(text: string): string {
  const mark = MARKS.find((candidate) => text.startsWith(candidate));
  if (!mark) return text;
  const closing = new RegExp(`[^ ]${mark.replace(/[*|$]/g, "\\$&")}(?= |$)`);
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
