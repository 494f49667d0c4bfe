// Draws a puzzle as the coloured table, for the screen and for the worksheet.
import type { NamedPuzzle } from "../puzzle.js";
import { blockOf, type Place, plainTable } from "../render/picture/coloured-table.js";
import { drawBlock } from "./block.js";

export interface DrawnPuzzle {
  table: HTMLTableElement;
  /** The cells of the hidden digits. They still show their digits. */
  gaps: (Place & { cell: HTMLElement })[];
}

/** `label` goes above the row labels. That row has no carries, so there is room to write them in. */
export function drawPuzzle({ n, rows, grid }: Pick<NamedPuzzle, "n" | "rows" | "grid">, label: string): DrawnPuzzle {
  const [, ...lines] = blockOf(plainTable(n, rows, 10), 0, n.length).lines;
  const cells = Array.from(n, () => ({ text: "" }));
  const table = drawBlock({ caption: `Puzzle ${label}`, lines: [{ label, kind: "carry", cells }, ...lines] });
  const gaps = Array.from(table.querySelectorAll<HTMLElement>("td.digit"), (cell) => ({
    cell,
    row: Number(cell.dataset.row),
    column: Number(cell.dataset.column),
  })).filter(({ row, column }) => grid[row][column] === undefined);
  for (const { cell } of gaps) cell.classList.add("gap");
  return { table, gaps };
}
