// One block of the folded table: its measurements, and its elements.
import { widestDigit } from "../limits.js";
import { blockOf, type ColouredTable } from "../render/picture/coloured-table.js";
import { element } from "./dom.js";

/** In pixels, but for `columns` and `blocks`. */
export interface Layout {
  columns: number;
  blocks: number;
  label: number;
  cell: number;
  row: number;
  type: number;
  height: number;
}

/** These two match style.css. */
const CAPTION = 24;
const CARRY_ROW = 20;

/** One block, with digits as large as will fit. Where they would be too small to read, it folds. */
export function layOut({ solution: { digits, rows, answer } }: ColouredTable, width: number): Layout {
  const characters = widestDigit(answer.base);
  const cellFor = (type: number): number => type * (0.62 * characters + 0.55);
  const isNarrow = width < 480;
  const label = isNarrow ? 32 : 44;
  const room = width - label;
  const fitting = room / digits.length / cellFor(1);
  const type = fitting >= 11 ? Math.min(fitting, 32) : isNarrow ? 14 : 17;
  const cell = Math.floor(cellFor(type));
  const columns = Math.max(1, Math.min(digits.length, Math.floor(room / cell)));
  const blocks = Math.ceil(digits.length / columns);
  const row = Math.max(24, Math.round(type * 1.55));
  const height = (blocks > 1 ? CAPTION + 8 : 2) + CARRY_ROW + row * (rows.length + 1);
  return { columns, blocks, label, cell, row, type: Math.max(type, 12), height };
}

export function drawBlock(coloured: ColouredTable, layout: Layout, block: number): HTMLTableElement {
  const { caption, lines } = blockOf(coloured, block * layout.columns, layout.columns);
  const table = element("table");
  table.style.width = `${layout.label + lines[0].cells.length * layout.cell}px`;
  if (layout.blocks > 1) table.createCaption().textContent = caption;
  else table.ariaLabel = caption;

  for (const { label, kind, cells } of lines) {
    const row = Object.assign(table.insertRow(), { className: kind });
    row.append(Object.assign(element("th", label), { scope: "row" }));
    for (const { text, digit } of cells) {
      const cell = Object.assign(row.insertCell(), { textContent: text });
      if (!digit) continue;
      cell.className = digit.isAdjusted ? "digit adjusted" : "digit";
      Object.assign(cell.dataset, { row: digit.row, column: digit.column });
      cell.style.setProperty("--hue", String(digit.hue));
    }
  }
  return table;
}
