// Detects a number that is wrapped over several lines.

export const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

export function wrapsInCommand(line: string, next: string, isLast: boolean): boolean {
  const [before, after] = [line.slice(line.lastIndexOf(" ") + 1), next.split(" ", 1)[0]];
  // A window would not wrap a short line, so such a line continues only if it ends in digits, a comma or a colon.
  if (line.length < 30 && !/^(\w+#|0[xob])?[\da-f]+$|[,:]$/i.test(before)) return false;
  // After a short line, a last line is taken as a base if it has one or two digits, or is longer than that line.
  const mayBeBase = isLast && line.length < 10 && /^\d+$/.test(after);
  if (mayBeBase && (after.length <= 2 || after.length > line.length)) return false;
  const isDigits = (word: string): boolean =>
    !/^-{0,2}(base|radix)/i.test(word) && (/\d/.test(word) || word.length >= 12);
  return isDigits(before) && isDigits(after);
}

/**
 * Whether a number in a message continues on the next line. If the line ends in fewer than twenty digits, the writer
 * probably typed the line break, so the number does not continue.
 */
export function wrapsInProse(line: string, next: string): boolean {
  const { length } = /^\d*/.exec(next)?.[0] ?? "";
  return length > 0 && length <= line.length && /^\d{20}$/.test(line.slice(-20));
}
