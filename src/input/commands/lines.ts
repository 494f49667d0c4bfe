import { LINE_END, tidyLine } from "../files/wrapped-lines.js";
import { normalise } from "../numbers/characters.js";

/** Normalises command text. A line end stays where a number wraps, and is a space anywhere else. */
export function normaliseCommand(typed: string): string {
  if (!LINE_END.test(typed.trim())) return normalise(typed);
  const lines = typed.split(LINE_END).map(normalise).filter(Boolean);
  return lines
    .map((line, i) => {
      if (i === lines.length - 1) return line;
      return wrapsInto(line, lines[i + 1], i === lines.length - 2) ? `${tidyLine(line)}\n` : `${line} `;
    })
    .join("");
}

function wrapsInto(line: string, next: string, isLast: boolean): boolean {
  if (line.endsWith("\\")) return true;
  const [before, after] = [line.slice(line.lastIndexOf(" ") + 1), next.split(" ", 1)[0]];
  // No window wraps a short expression, or a line that is shorter than the next.
  if (line.length < 30 && !/^(\w+#|0[xob])?[\da-f]+$|[,:]$/i.test(before)) return false;
  if (isLast && line.length < 10 && /^\d+$/.test(after) && (after.length <= 2 || after.length > line.length))
    return false;
  const isDigits = (word: string): boolean => !/^base/i.test(word) && (/\d/.test(word) || word.length >= 12);
  return isDigits(before) && isDigits(after);
}
