import { type Grid, type NamedPuzzle, nextStep, withDigit } from "../puzzle.js";
import type { Place } from "../render/picture/coloured-table.js";
import { describeHint, describeScore, type Score } from "../render/puzzle.js";
import { applyLayout, layOut } from "./block.js";
import { byId, element } from "./dom.js";
import { drawPuzzle } from "./puzzle-table.js";

type Field = Place & { input: HTMLInputElement };

/** A puzzle with a field for each hidden digit. */
export class PuzzleBoard {
  private readonly puzzle: NamedPuzzle;
  private readonly table: HTMLTableElement;
  /** In reading order. */
  private readonly fields: Field[];
  /** Sets, so that the same wrong digit or the same hint counts once. */
  private readonly counted = { mistakes: new Set<string>(), hints: new Set<string>() };

  constructor(puzzle: NamedPuzzle) {
    const { table, gaps } = drawPuzzle(puzzle, "carry");
    this.puzzle = puzzle;
    this.table = Object.assign(table, { ariaLabel: "The puzzle" });
    this.fields = gaps.map(({ cell, row, column }) => {
      const ariaLabel = `p${row + 1}, column ${puzzle.n.length - column}`;
      const input = Object.assign(element("input"), { inputMode: "numeric", autocomplete: "off", ariaLabel });
      cell.replaceChildren(input);
      input.addEventListener("focus", () => input.select());
      input.addEventListener("input", (event) => this.typed({ row, column, input }, (event as InputEvent).data));
      input.addEventListener("keydown", (event) => this.pressed({ row, column }, event));
      return { row, column, input };
    });
    // The person cannot write in the row of carries here.
    table.rows[0].remove();
    const box = byId("puzzle-board");
    box.append(table);
    const resize = (): void => applyLayout(box, layOut(puzzle.n.length, 10, box.clientWidth));
    resize();
    addEventListener("resize", resize);
    byId("hint").addEventListener("click", () => this.hint());
    byId("check").addEventListener("click", () => this.check());
  }

  /** `data` is what was just typed. It replaces the old digit, wherever the caret was. */
  private typed({ row, column, input }: Field, data: string | null): void {
    const lastDigitOf = (text: string): string | undefined => text.normalize("NFKC").match(/\d/g)?.at(-1);
    const value = lastDigitOf(data ?? "") ?? lastDigitOf(input.value) ?? "";
    const mirrored = this.puzzle.rows[row].length - 1 - column;
    for (const field of this.fields)
      if (field.row === row && [column, mirrored].includes(field.column))
        Object.assign(field.input, { value, ariaInvalid: null });

    if (this.fields.every((field) => this.isRight(field))) this.finish();
    else if (this.fields.every((field) => field.input.value !== "")) this.check();
    else this.say("");
  }

  private pressed({ row, column }: Place, event: KeyboardEvent): void {
    if (event.key === "Enter") this.check();
    const at = this.fields.findIndex((field) => field.row === row && field.column === column);
    const nearestIn = (other: number): Field | undefined =>
      this.fields
        .filter((field) => field.row === other)
        .sort((a, b) => Math.abs(a.column - column) - Math.abs(b.column - column))[0];
    const target = {
      ArrowLeft: this.fields[at - 1],
      ArrowRight: this.fields[at + 1],
      ArrowUp: nearestIn(row - 1) ?? nearestIn(row - 2),
      ArrowDown: nearestIn(row + 1) ?? nearestIn(row + 2),
    }[event.key];
    if (!target || event.altKey || event.metaKey) return;
    event.preventDefault();
    target.input.focus();
  }

  private isRight({ row, column, input }: Field): boolean {
    return input.value === String(this.puzzle.rows[row][column]);
  }

  /** Marks the wrong digits, and returns whether there were none. */
  private check(): boolean {
    if (this.fields.every((field) => this.isRight(field))) return true;
    const filled = this.fields.filter(({ input }) => input.value !== "");
    const wrong = filled.filter((field) => !this.isRight(field));
    for (const { row, column, input } of wrong) {
      input.ariaInvalid = "true";
      this.counted.mistakes.add(`${row} ${Math.min(column, this.puzzle.rows[row].length - 1 - column)} ${input.value}`);
    }
    const ifRight = filled.length > 0 ? "Every digit so far is right." : "Type a digit in one of the empty cells.";
    this.say(wrong.length > 0 ? "Not yet: the digits that are crossed out are wrong." : ifRight);
    return wrong.length === 0;
  }

  private hint(): void {
    if (!this.check()) return;
    const { n, rows } = this.puzzle;
    const grid = this.fields
      .filter((field) => this.isRight(field))
      .reduce(
        (known: Grid, field) => withDigit(known, { ...field, digit: rows[field.row][field.column] }),
        this.puzzle.grid,
      );
    const step = nextStep(n, grid);
    if (!step) return;
    this.counted.hints.add(`${step.row} ${step.column}`);
    this.say(describeHint({ n, grid }, step), step.column);
    this.fields.find(({ row, column }) => row === step.row && column === step.column)?.input.focus();
  }

  private finish(): void {
    const score: Score = { mistakes: this.counted.mistakes.size, hints: this.counted.hints.size };
    this.say(`You solved it ${describeScore(score)}!`);
    for (const { input } of this.fields) input.readOnly = true;
    byId("puzzle").classList.add("is-solved");
  }

  private say(text: string, markedColumn?: number): void {
    byId("puzzle-status").textContent = text;
    for (const { cells } of this.table.rows)
      for (const cell of cells) cell.classList.toggle("deciding", cells.length - 1 - cell.cellIndex === markedColumn);
  }
}
