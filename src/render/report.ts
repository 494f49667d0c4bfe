import type { Answer, Solution } from "../solution.js";
import { wrap } from "../text.js";
import { formatSum, withBasePrefix } from "./number-text.js";
import { describeBesideExplanation, describeNotation } from "./origin.js";
import { describeReading } from "./reading.js";
import { DEFAULT_WIDTH, formatTable, isTableLine } from "./table.js";

/** Groups the lines of an explanation into parts. Each part is one paragraph or one whole table. */
export function partsOfExplanation({ explanation = [] }: Answer): { text: string; isTable: boolean }[] {
  const parts: { text: string; isTable: boolean }[] = [];
  for (const line of explanation) {
    const [previous, isTable] = [parts.at(-1), isTableLine(line)];
    if (isTable && previous?.isTable) previous.text += `\n${line}`;
    else parts.push({ text: line, isTable });
  }
  return parts;
}

/** The parts of the explanation, with the paragraphs wrapped to `width`. The tables are not changed. */
export function formatExplanation(answer: Answer, width: number): string[] {
  return partsOfExplanation(answer).map(({ text, isTable }) => (isTable ? text : wrap(text, width)));
}

export function paragraphs(...parts: string[]): string {
  return `${parts.filter((part) => part !== "").join("\n\n")}\n`;
}

/** The whole answer as plain text, for a terminal. `footnotes` go under the table. */
export function formatReport(solution: Solution, width: number, footnotes: string[] = []): string {
  const { answer } = solution;
  const prose = (lines: string[]): string => lines.map((line) => wrap(line, width)).join("\n");
  const sum = formatSum(answer);
  return paragraphs(
    prose([...describeReading(solution), ...(sum.length <= width ? [sum] : [])]),
    formatTable(answer, { width }),
    prose([
      ...(answer.explanation ? [] : describeNotation(solution)),
      ...describeBesideExplanation(solution),
      ...footnotes,
    ]),
    ...formatExplanation(answer, width),
  );
}

/** The report, followed by each number on a single line so that it is easy to copy. */
export function formatFile(solution: Solution): string {
  const { n, base, palindromes } = solution.answer;
  const numbers = palindromes.map((palindrome, i) => `p${i + 1} = ${withBasePrefix(palindrome, base)}`);
  return `${formatReport(solution, DEFAULT_WIDTH)}\n${[` n = ${withBasePrefix(n, base)}`, ...numbers].join("\n")}\n`;
}
