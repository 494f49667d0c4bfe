import type { Answer } from "../answer.js";
import { describeOrigin, describeReading } from "../render/reading.js";
import { formatSum } from "../render/spelling.js";
import { isTableLine } from "../render/table.js";
import { counted, listed, withCommas } from "../text.js";
import { byId, element } from "./dom.js";
import { Explorer } from "./explorer.js";
import type { Picture } from "./messages.js";

const LONGEST_SUM = 200;
const explorer = new Explorer();

export function showResult(picture: Picture | undefined): void {
  byId("result").hidden = !picture;
  if (!picture) return;
  const { solution, adjusted } = picture;
  const { answer } = solution;
  byId("sum").replaceChildren(...headline(picture));
  byId("reading").textContent = describeReading(solution, (text) => text).join(" ");
  byId("method").textContent = describeOrigin(answer).join(" ");
  byId("adjusted").hidden = adjusted.length === 0;
  byId("account").hidden = !answer.explanation;
  byId("explanation").replaceChildren(...account(answer));
  explorer.show(picture);
}

function headline({ solution: { answer, rows } }: Picture): (Node | string)[] {
  const sum = answer.n.length <= LONGEST_SUM ? formatSum(answer) : undefined;
  // Each term is kept whole, so that a line breaks only before a sign.
  if (sum && sum.length <= LONGEST_SUM) return sum.split(/ (?=[=+])/).flatMap((term) => [element("span", term), " "]);
  return [`${counted(rows.length, "palindrome")}, of ${listed(rows.map(({ length }) => withCommas(length)))} digits`];
}

function account({ explanation = [] }: Answer): HTMLElement[] {
  const parts: HTMLElement[] = [];
  for (const line of explanation) {
    const previous = parts.at(-1);
    if (isTableLine(line) && previous?.tagName === "PRE") previous.append(`\n${line}`);
    else parts.push(element(isTableLine(line) ? "pre" : "p", line));
  }
  return parts;
}
