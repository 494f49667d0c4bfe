/** Shortens a long text by replacing its middle with three dots. */
export function shorten(text: string, most = 40): string {
  if (text.length <= most) return text;
  const tail = Math.floor((most - 3) / 3);
  return `${text.slice(0, most - 3 - tail)}...${text.slice(-tail)}`;
}

/** Makes a user's text safe for a message: shortened, on one line, without control characters, and in double quotes. */
export function quote(text: string): string {
  return quoteUpTo(40, text);
}

export function quoteUpTo(most: number, text: string): string {
  return `"${printable(shorten(text, most)).replaceAll('"', "'")}"`;
}

export function printable(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "\ufffd");
}

/** Writes 1234567 as 1,234,567. `toLocaleString` would slow down a cold start, because it loads locale data. */
export function withCommas(count: number | string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Joins the items as in "a, b and c". */
export function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
}

/** Like `listed`, but after `most` items it only says how many more there are. */
export function listedUpTo(most: number, items: readonly string[], show: (item: string) => string): string {
  const more = items.length > most ? [`${withCommas(items.length - most)} more`] : [];
  return listed([...items.slice(0, most).map(show), ...more]);
}

/**
 * Splits text at the spaces where a line may break. An equation, or a row of digits such as "7 2 7", stays in one part.
 */
export function unbreakableParts(text: string): string[] {
  return text.split(/(?<! [-+=×]) (?![-+=×] )(?!(?<=\d )\d)/);
}

/** Breaks a line at spaces. A word or an equation that is longer than `width` stays whole. */
export function wrap(line: string, width: number): string {
  if (line.length <= width) return line;
  const lines: string[] = [];
  for (const word of unbreakableParts(line)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}

/** Escapes text for use in an HTML or SVG element, or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
