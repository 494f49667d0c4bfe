import { blockOf, type DigitTable, type Place, widthOf } from "../render/picture/coloured-table.js";
import { applyLayout, drawBlock, type Layout, layOut } from "./block.js";
import { element } from "./dom.js";

/**
 * Browsers limit the height of an element, so ours is at most this many pixels tall. If the table is taller, each pixel
 * of scrolling moves it by more than one pixel.
 */
const TALLEST = 8_000_000;
/** Heights in pixels. They must match style.css. */
const [CAPTION, CARRY_ROW] = [24, 20];

/** `height` is that of one block. */
type WrappedLayout = Layout & { height: number };

function wrapLayout(table: DigitTable, width: number): WrappedLayout {
  const { rows, answer } = table.solution;
  const layout = layOut(widthOf(table), answer.base, width);
  return { ...layout, height: (layout.blocks > 1 ? CAPTION + 8 : 2) + CARRY_ROW + layout.row * (rows.length + 1) };
}

/** Shows the table, wrapped into blocks, in a scrolling box. It creates elements only for the visible blocks. */
export class TableView {
  private readonly box: HTMLElement;
  /** Called with true if the table is taller than the box. */
  private readonly onOverflow: (overflows: boolean) => void;
  private readonly sheet = element("div");
  private readonly drawn = new Map<number, HTMLTableElement>();
  private shown: { coloured: DigitTable; layout: WrappedLayout } | undefined;
  private highlighted: Place[] = [];
  private width = 0;

  constructor(box: HTMLElement, onOverflow: (overflows: boolean) => void) {
    this.box = box;
    this.onOverflow = onOverflow;
    box.append(this.sheet);
    box.addEventListener("scroll", () => this.draw(), { passive: true });
    new ResizeObserver(() => requestAnimationFrame(() => this.resized())).observe(box);
  }

  get columns(): number {
    return this.shown?.layout.columns ?? 1;
  }

  show(coloured: DigitTable): void {
    this.highlighted = [];
    this.arrange(coloured);
    this.box.scrollTop = 0;
    this.draw();
  }

  highlight(cells: Place[]): void {
    this.highlighted = cells;
    for (const cell of this.sheet.querySelectorAll(".lit")) cell.classList.remove("lit");
    for (const { row, column } of cells) {
      this.sheet.querySelector(`[data-row="${row}"][data-column="${column}"]`)?.classList.add("lit");
    }
  }

  /** Scrolls until the block that holds `column` is wholly in view. */
  reveal(column: number): void {
    if (!this.shown) return;
    const { coloured, layout } = this.shown;
    const top = Math.floor((widthOf(coloured) - 1 - column) / layout.columns) * layout.height;
    const scale = this.scale(layout);
    const visibleTop = this.box.scrollTop * scale;
    if (top >= visibleTop && top + layout.height <= visibleTop + this.box.clientHeight) return;
    this.box.scrollTop = (top - (this.box.clientHeight - layout.height) / 2) / scale;
    this.draw();
  }

  /** Wraps the table again for a new width, and keeps the same digits visible. */
  private resized(): void {
    const { box } = this;
    if (this.shown && box.clientWidth > 0 && box.clientWidth !== this.width) {
      const share = box.scrollTop / box.scrollHeight;
      this.arrange(this.shown.coloured);
      box.scrollTop = share * box.scrollHeight;
    }
    this.draw();
  }

  private arrange(coloured: DigitTable): void {
    // The height decides whether there is a scroll bar, which in turn takes some of the width.
    let layout: WrappedLayout;
    let rounds = 0;
    do {
      this.width = this.box.clientWidth;
      layout = wrapLayout(coloured, this.width);
      this.sheet.style.height = `${Math.min(TALLEST, layout.blocks * layout.height)}px`;
    } while (this.box.clientWidth !== this.width && ++rounds < 2);
    this.width = this.box.clientWidth;

    applyLayout(this.box, layout);
    this.shown = { coloured, layout };
    this.drawn.clear();
    this.sheet.replaceChildren();
    this.onOverflow(this.box.scrollHeight > this.box.clientHeight);
  }

  /** How many pixels the table moves when the box scrolls by one pixel. */
  private scale({ blocks, height }: WrappedLayout): number {
    const view = this.box.clientHeight;
    return blocks * height <= TALLEST ? 1 : (blocks * height - view) / (TALLEST - view);
  }

  private draw(): void {
    if (!this.shown) return;
    const { coloured, layout } = this.shown;
    const { scrollTop, clientHeight } = this.box;
    const visibleTop = scrollTop * this.scale(layout);
    const first = Math.max(0, Math.floor(visibleTop / layout.height) - 1);
    const last = Math.min(layout.blocks - 1, Math.floor((visibleTop + clientHeight) / layout.height) + 1);

    for (const [block, table] of this.drawn) {
      if (block >= first && block <= last) continue;
      table.remove();
      this.drawn.delete(block);
    }
    // Each block is inserted before the one that follows it, so that a screen reader reads them in order.
    for (let block = last; block >= first; block--) {
      const table =
        this.drawn.get(block) ?? drawBlock(blockOf(coloured, block * layout.columns, layout.columns), layout);
      if (!table.isConnected) this.sheet.insertBefore(table, this.drawn.get(block + 1) ?? null);
      this.drawn.set(block, table);
      table.style.top = `${scrollTop + block * layout.height - visibleTop}px`;
    }
    this.highlight(this.highlighted);
  }
}
