import { checkTextLength } from "../../limits.js";
import { normalise } from "../numbers/characters.js";

export const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

const SPACE = 0x20;
const NEWLINE = 0x0a;

/** Joins the lines of a file that holds one number, and counts those that were not blank. */
export async function joinWrappedLines(
  source: AsyncIterable<string[]> | Iterable<string[]>,
  maxDigits: number,
): Promise<{ n: string; lines: number }> {
  const chunks: string[] = [];
  let [lines, length] = [0, 0];
  for await (const batch of source) {
    for (const line of batch) length += line.length + 1;
    checkTextLength(length, maxDigits);
    const parts = batch.map(tidyLine).filter((part) => part !== "");
    lines += parts.length;
    if (parts.length > 0) chunks.push(parts.join("\n"));
  }
  const joined = joinLines(chunks);
  // A spreadsheet's one cell: its quotes, and the empty cells after it.
  const cell = joined.slice(0, joined.length - (/[,;]*$/.exec(joined.slice(-100))?.[0].length ?? 0));
  return { n: cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1) : cell, lines };
}

/** Closes up tidy lines. It empties `chunks`, each of which may hold many, so that their memory is freed early. */
export function joinLines(chunks: string[]): string {
  // Bytes, because editing a huge string would hold millions of small ones at once.
  return new TextDecoder().decode(closeUp(new TextEncoder().encode(chunks.splice(0).join("\n"))));
}

/** bc and dc end a wrapped line with a backslash. A tab may separate cells, so it must not pass for a space. */
export function tidyLine(line: string): string {
  const text = normalise(line.includes("\t") ? line.trim().replace(/\t+/g, ";") : line);
  return text.endsWith("\\") ? text.slice(0, -1) : text;
}

/** Removes the line ends, in place. */
function closeUp(bytes: Uint8Array): Uint8Array {
  const isBreak = (at: number): boolean => at < 0 || at >= bytes.length || bytes[at] === SPACE || bytes[at] === NEWLINE;
  const dropsSpaces = isInBlocks(bytes.length, isBreak);
  // With thousands set off by spaces, a line that ends between two groups has lost a space.
  const isSpaced = !dropsSpaces && bytes.includes(SPACE);

  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === NEWLINE && isSpaced && isBreak(at + 4) && !isBreak(at + 3) && !isBreak(at + 2))
      bytes[length++] = SPACE;
    else if (bytes[at] !== NEWLINE && !(dropsSpaces && bytes[at] === SPACE)) bytes[length++] = bytes[at];
  }
  return bytes.subarray(0, length);
}

/** Long numbers are often printed as three or more blocks of five or ten digits; the last may be shorter. */
function isInBlocks(length: number, isBreak: (at: number) => boolean): boolean {
  let size = 0;
  while (!isBreak(size)) size++;
  if (size < 4 || length <= 2 * size + 2) return false;
  for (let at = 0; at < length; at++) if (isBreak(at) !== (at % (size + 1) === size)) return false;
  return true;
}
