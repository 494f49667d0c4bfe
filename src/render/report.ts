import type { Answer, Solution } from "../solution.js";
import { wrap } from "../text.js";
import { describeOrigin } from "./origin.js";
import { describeReading } from "./reading.js";
import { formatSum, marked } from "./spelling.js";
import { DEFAULT_WIDTH, formatTable, isTableLine } from "./table.js";

/** The explanation with its prose wrapped. Its tables are left alone. */
export function formatExplanation({ explanation = [] }: Answer, width: number): string {
  return explanation.map((line) => (isTableLine(line) ? line : wrap(line, width))).join("\n");
}

export function paragraphs(...parts: string[]): string {
  return `${parts.filter((part) => part !== "").join("\n\n")}\n`;
}

/** The whole answer as plain text, for a terminal. */
export function formatReport(solution: Solution, width: number): string {
  const { answer } = solution;
  const prose = (lines: string[]): string => lines.map((line) => wrap(line, width)).join("\n");
  const sum = formatSum(answer);
  return paragraphs(
    prose([...describeReading(solution, (text) => text), ...(sum.length <= width ? [sum] : [])]),
    formatTable(answer, { width }),
    prose(describeOrigin(solution)),
    formatExplanation(answer, width),
  );
}

/** The report, then each number unbroken on a line of its own, for copying. */
export function formatFile(solution: Solution): string {
  const { n, base, palindromes } = solution.answer;
  const numbers = palindromes.map((palindrome, i) => `p${i + 1} = ${marked(palindrome, base)}`);
  return `${formatReport(solution, DEFAULT_WIDTH)}\n${[` n = ${marked(n, base)}`, ...numbers].join("\n")}\n`;
}
