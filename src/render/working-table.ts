import { carriesOf, type Digits } from "../core/digits.js";
import { LAST_LETTER_BASE, widestDigit } from "../limits.js";
import { spellDigit } from "./spelling.js";
import { drawRow, drawRule, MARGIN } from "./table.js";

/** An explanation is the same on every surface, so its tables are made for the narrowest. */
const WIDTH = 40;

interface WorkingTable {
  label: string;
  target: Digits;
  rows: Digits[];
  base: number;
  /** The column to keep in view, counted from 0 on the right. */
  centre: number;
  /** Columns to point at. */
  marks: number[];
}

/** A table with its carries, abridged around the centre when it is long. The rows bear the paper's letters x, y, z. */
export function drawWorkingTable({ label, target, rows, base, centre, marks }: WorkingTable): string[] {
  const length = target.length;
  const cell = widestDigit(base);
  const room = WIDTH - MARGIN;
  const fitsSpaced = (cell + 1) * length - 1 <= room;
  const gap = !fitsSpaced && base <= LAST_LETTER_BASE && length <= room ? "" : " ";
  const shown = fitsSpaced || gap === "" ? length : Math.floor((room - ".. ".length * 2 + 1) / (cell + 1));
  const low = Math.max(0, Math.min(centre - (shown >> 1), length - shown));
  const high = low + shown - 1;

  const line = (cellAt: (column: number) => string, dots = ".."): string => {
    const cells = Array.from({ length: shown }, (_, i) => cellAt(high - i).padStart(cell)).join(gap);
    return `${high < length - 1 ? `${dots} ` : ""}${cells}${low > 0 ? ` ${dots}` : ""}`;
  };
  const digitsLine = (row: Digits): string => line((i) => (i < row.length ? spellDigit(row[i], base) : ""));

  const table = [
    drawRow(label, digitsLine(target)),
    drawRule(digitsLine(target).length),
    ...rows.map((row, i) => drawRow("xyz"[i], digitsLine(row))),
    drawRow("c", digitsLine(carriesOf(rows, high + 1, base))),
  ];
  const pointers = line((i) => (marks.includes(i) ? "^" : ""), "  ");
  if (pointers.includes("^")) table.push(drawRow("", pointers));
  return shown < length ? [`(Abridged: digits ${length - high}-${length - low} of ${length}.)`, ...table] : table;
}
