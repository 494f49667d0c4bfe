// Joins the lines of a long number, from a command or from a file.

const SPACE = 0x20;
const NEWLINE = 0x0a;

/** Joins normalised lines. Each chunk may hold many lines. The list is emptied, so that its memory is freed early. */
export function joinLines(chunks: string[]): string {
  // This works on bytes, because editing a huge string would hold millions of small strings in memory at once.
  return new TextDecoder().decode(removeLineEnds(new TextEncoder().encode(chunks.splice(0).join("\n"))));
}

/** Changes `bytes` in place, and returns the part that is still in use. */
function removeLineEnds(bytes: Uint8Array): Uint8Array {
  const isBreak = (at: number): boolean => at < 0 || at >= bytes.length || bytes[at] === SPACE || bytes[at] === NEWLINE;
  const dropsSpaces = isInBlocks(bytes.length, isBreak);
  // If spaces separate the thousands, a line end between two groups stands for a space.
  const isSpaced = !dropsSpaces && bytes.includes(SPACE);

  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === NEWLINE && isSpaced && isBreak(at + 4) && !isBreak(at + 3) && !isBreak(at + 2))
      bytes[length++] = SPACE;
    else if (bytes[at] !== NEWLINE && !(dropsSpaces && bytes[at] === SPACE)) bytes[length++] = bytes[at];
  }
  return bytes.subarray(0, length);
}

/**
 * Whether the text is three or more blocks of equal length, apart from the last, which may be shorter. A block must
 * have at least four characters. Long numbers are often printed in blocks of five or ten digits.
 */
function isInBlocks(length: number, isBreak: (at: number) => boolean): boolean {
  let size = 0;
  while (!isBreak(size)) size++;
  if (size < 4 || length <= 2 * size + 2) return false;
  for (let at = 0; at < length; at++) if (isBreak(at) !== (at % (size + 1) === size)) return false;
  return true;
}
