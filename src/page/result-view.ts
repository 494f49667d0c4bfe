import { maxLowerBoundDigits } from "../limits.js";
import { describeBesideExplanation, describeNotation } from "../render/origin.js";
import { summariseSum } from "../render/picture/alt-text.js";
import type { ColouredTable } from "../render/picture/coloured-table.js";
import { describeUnlessObvious } from "../render/reading.js";
import { partsOfExplanation } from "../render/report.js";
import { withCommas } from "../text.js";
import { byId, element, setProse } from "./dom.js";
import { Explorer } from "./explorer.js";

const explorer = new Explorer();

export function showResult(coloured: ColouredTable | undefined): void {
  byId("result").hidden = !coloured;
  if (!coloured) return;
  const { solution, adjusted } = coloured;
  const { answer } = solution;
  byId("sum").replaceChildren(...headline(summariseSum(solution)));
  byId("reading").textContent = [
    ...(solution.notes ?? []),
    ...describeUnlessObvious(solution),
    ...describeNotation(solution),
  ].join(" ");
  byId("method").replaceChildren(...describeBesideExplanation(solution).map((text) => setProse(element("p"), text)));
  byId("adjusted").hidden = adjusted.length === 0;
  byId("account").hidden = !answer.explanation;
  const parts = partsOfExplanation(answer).map(({ text, isTable }) =>
    isTable ? element("pre", text) : setProse(element("p"), text),
  );
  byId("explanation").replaceChildren(...parts);
  const most = maxLowerBoundDigits(answer.base);
  const isTooLong = solution.digits.length > most;
  byId<HTMLButtonElement>("count").disabled = isTooLong;
  byId("count-limit").textContent = isTooLong
    ? `Counting works for up to ${withCommas(most)} digits in this base.`
    : "";
  explorer.show(coloured);
}

/** Puts each term in its own element, so that a line can break only before "=" or "+". */
function headline(sum: string): (Node | string)[] {
  return sum.split(/ (?=[=+])/).flatMap((term) => [element("span", term), " "]);
}
