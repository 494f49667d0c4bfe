import type { Solution } from "../../solution.js";
import { counted, listed, withCommas } from "../../text.js";
import { formatSum } from "../spelling.js";

const LONGEST_SUM = 200;

/** The sum if it is short, and otherwise its shape. */
export function summariseSum({ answer, rows }: Solution): string {
  const sum = answer.n.length <= LONGEST_SUM ? formatSum(answer) : undefined;
  if (sum && sum.length <= LONGEST_SUM) return sum;
  return `${counted(rows.length, "palindrome")}, of ${listed(rows.map(({ length }) => withCommas(length)))} digits`;
}

export function describePicture(solution: Solution): string {
  return `A digit table in base ${solution.answer.base}, in which mirrored digits share a colour: ${summariseSum(solution)}.`;
}
