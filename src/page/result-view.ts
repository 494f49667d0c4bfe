import { maxLowerBoundDigits } from "../limits.js";
import { describeBesideExplanation, describeNotation } from "../render/origin.js";
import { summariseSum } from "../render/picture/alt-text.js";
import { blockOf, type ColouredTable, widthOf } from "../render/picture/coloured-table.js";
import { describeSource, describeUnlessObvious } from "../render/reading.js";
import { partsOfExplanation } from "../render/report.js";
import { formatTable } from "../render/table.js";
import { withCommas } from "../text.js";
import { applyLayout, drawBlock, layOut } from "./block.js";
import { byId, element, setProse } from "./dom.js";
import { Explorer } from "./explorer.js";
import type { Checked } from "./messages.js";
import { TableView } from "./table-view.js";

/** In pixels. It fits both A4 and Letter. */
const PAPER_WIDTH = 640;
/** A longer table is printed as plain text, which takes less paper and less memory. */
const MOST_BLOCKS_PRINTED = 50;

const explorer = new Explorer();
const checkedView = new TableView(byId("checked-table"), () => {});
let shown: ColouredTable | undefined;

export function showChecked(checked: Checked | undefined): void {
  byId("checked").hidden = !checked?.table;
  if (!checked?.table) return;
  byId("checked-legend").textContent = checked.legend;
  checkedView.show(checked.table);
  checkedView.reveal(checked.table.markedColumn ?? widthOf(checked.table) - 1);
}

/** The table on the screen has only its visible blocks, and may be wider than the paper, so it is drawn again. */
addEventListener("beforeprint", () => {
  if (!shown) return;
  const [table, { digits, answer }] = [shown, shown.solution];
  const layout = layOut(digits.length, answer.base, PAPER_WIDTH);
  const draw = (_: unknown, block: number): Node =>
    drawBlock(blockOf(table, block * layout.columns, layout.columns), layout);
  applyLayout(byId("printed"), layout);
  const parts =
    layout.blocks <= MOST_BLOCKS_PRINTED
      ? Array.from({ length: layout.blocks }, draw)
      : [element("pre", formatTable(answer))];
  byId("printed").replaceChildren(...parts);
});
addEventListener("afterprint", () => byId("printed").replaceChildren());

export function showResult(coloured: ColouredTable | undefined): void {
  shown = coloured;
  byId("result").hidden = !coloured;
  if (!coloured) return;
  const { solution, adjusted } = coloured;
  const { answer } = solution;
  // The page has room for the length of the number too.
  const source = describeSource(solution, String).slice(0, describeUnlessObvious(solution).length);
  byId("sum").replaceChildren(...headline(summariseSum(solution)));
  byId("reading").textContent = [...(solution.notes ?? []), ...source, ...describeNotation(solution)].join(" ");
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
