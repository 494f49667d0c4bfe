// One block of the folded table: its measurements, and its elements.
import type { Digits } from "../core/digits.js";
import { widestDigit } from "../limits.js";
import { spellDigit } from "../render/spelling.js";
import { withCommas } from "../text.js";
import { element } from "./dom.js";
import { hasCell, type Picture } from "./messages.js";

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
export function layOut({ solution: { digits, rows, answer } }: Picture, width: number): Layout {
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

export function drawBlock({ solution, carries, adjusted }: Picture, layout: Layout, block: number): HTMLTableElement {
  const { digits, rows, answer } = solution;
  const start = block * layout.columns;
  const count = Math.min(layout.columns, digits.length - start);
  const table = element("table");
  table.style.width = `${layout.label + count * layout.cell}px`;
  const name = `Digits ${withCommas(start + 1)} to ${withCommas(start + count)} of ${withCommas(digits.length)}`;
  if (layout.blocks > 1) table.createCaption().textContent = name;
  else table.ariaLabel = name;

  const addRow = (label: string, className: string, fill: (cell: HTMLElement, column: number) => void): void => {
    const row = Object.assign(table.insertRow(), { className });
    row.append(Object.assign(element("th", label), { scope: "row" }));
    for (let i = 0; i < count; i++) fill(row.insertCell(), digits.length - 1 - start - i);
  };
  addRow("carry", "carry", (cell, column) => cell.append(carries[column] ? String(carries[column]) : ""));
  addRow("n", "total", (cell, column) => cell.append(spellDigit(digits[column], answer.base)));
  rows.forEach((palindrome, row) => {
    addRow(`p${row + 1}`, "", (cell, column) => {
      if (column >= palindrome.length) return;
      cell.append(spellDigit(palindrome[column], answer.base));
      cell.className = hasCell(adjusted, { row, column }) ? "digit adjusted" : "digit";
      Object.assign(cell.dataset, { row, column });
      cell.style.setProperty("--hue", String(hueOf(palindrome, column)));
    });
  });
  return table;
}

/** By distance from the row's middle, so that mirrored digits match. A short row gets one rainbow; a long one, many. */
function hueOf({ length }: Digits, column: number): number {
  const step = Math.min(55, Math.max(12, 600 / length));
  return Math.round(265 - step * Math.floor(Math.abs(column - (length - 1) / 2))) % 360;
}
