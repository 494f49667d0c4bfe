// A long table is wrapped into blocks. This file measures and draws one block.
import { widestDigit } from "../limits.js";
import type { Block } from "../render/picture/coloured-table.js";
import { element } from "./dom.js";

/** `columns` (in each block) and `blocks` are counts. The other fields are sizes in pixels. */
export interface Layout {
  columns: number;
  blocks: number;
  label: number;
  cell: number;
  row: number;
  fontSize: number;
}

/** Uses one block with the largest digits that fit. If those would be too small to read, it uses several blocks. */
export function layOut(length: number, base: number, width: number): Layout {
  const characters = widestDigit(base);
  const cellFor = (fontSize: number): number => fontSize * (0.62 * characters + 0.55);
  const isNarrow = width < 480;
  const label = isNarrow ? 32 : 44;
  const room = width - label;
  const fitting = room / length / cellFor(1);
  const fontSize = fitting >= 11 ? Math.min(fitting, 32) : isNarrow ? 14 : 17;
  const cell = Math.floor(cellFor(fontSize));
  const columns = Math.max(1, Math.min(length, Math.floor(room / cell)));
  const row = Math.max(24, Math.round(fontSize * 1.55));
  return { columns, blocks: Math.ceil(length / columns), label, cell, row, fontSize: Math.max(fontSize, 12) };
}

/** Passes the sizes to style.css as custom properties. */
export function applyLayout(box: HTMLElement, layout: Layout): void {
  for (const name of ["label", "cell", "row"] as const) box.style.setProperty(`--${name}`, `${layout[name]}px`);
  box.style.setProperty("--font-size", `${layout.fontSize}px`);
}

/** Without a layout, the style sheet decides the sizes. */
export function drawBlock({ caption, lines }: Block, layout?: Layout): HTMLTableElement {
  const table = element("table");
  if (layout) table.style.width = `${layout.label + lines[0].cells.length * layout.cell}px`;
  if (layout && layout.blocks > 1 && caption) table.createCaption().textContent = caption;
  else table.ariaLabel = caption;

  for (const { label, kind, cells } of lines) {
    const row = Object.assign(table.insertRow(), { className: kind });
    row.append(Object.assign(element("th", label), { scope: "row" }));
    for (const { text, digit, isDeciding = false, isWaiting = false } of cells) {
      const cell = Object.assign(row.insertCell(), { textContent: text });
      cell.classList.toggle("deciding", isDeciding);
      cell.classList.toggle("waiting", isWaiting);
      if (!digit) continue;
      cell.classList.add("digit");
      cell.classList.toggle("adjusted", digit.isRinged);
      Object.assign(cell.dataset, { row: digit.row, column: digit.column });
      cell.style.setProperty("--hue", String(digit.hue));
    }
  }
  return table;
}
