import type { Frame } from "../render/explanation/frames.js";
import { applyLayout, drawBlock, layOut } from "./block.js";
import { byId, element, setProse } from "./dom.js";

/** After the user presses Play, each step is shown for long enough to read its text. */
const [LEAST_WAIT_MS, WAIT_MS_PER_CHARACTER] = [1500, 45];

/** Shows the explanation one step at a time, in place of the finished table. */
export class Player {
  /** Counted from 1. It is 0 while the player is closed. */
  step = 0;
  private frames: Frame[] = [];
  private base = 10;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly board = byId("board");
  private readonly onMove: () => void;

  /** `onMove` is called when the user changes the step. */
  constructor(onMove: () => void) {
    this.onMove = onMove;
    byId("back").addEventListener("click", () => this.moveTo(this.step - 1));
    byId("next").addEventListener("click", () => this.moveTo(this.step + 1));
    byId("play").addEventListener("click", () => (this.timer ? this.pause() : this.play()));
    byId("close").addEventListener("click", () => this.close());
    byId("player").addEventListener("keydown", (event) => this.pressed(event));
    new ResizeObserver(() => requestAnimationFrame(() => this.drawBoard())).observe(this.board);
  }

  /** Loads a new answer. The player stays at the same step, or at the last one if the new answer has fewer. */
  load(frames: Frame[], base: number): void {
    this.pause();
    this.frames = frames;
    this.base = base;
    this.step = Math.min(this.step, frames.length);
    this.draw();
  }

  open(): void {
    this.moveTo(1);
    this.focus();
  }

  /** Shows the player, and sends the arrow keys to it. */
  focus(): void {
    byId("next").focus({ preventScroll: true });
    byId("player").scrollIntoView({ block: "nearest" });
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    byId("play").textContent = "Play";
  }

  private close(): void {
    this.pause();
    this.step = 0;
    this.draw();
    this.onMove();
    byId("steps").focus();
  }

  private moveTo(step: number): void {
    this.pause();
    this.step = Math.max(1, Math.min(step, this.frames.length));
    this.draw();
    this.onMove();
  }

  /** Advances automatically. At the last step, it starts again from the first. */
  private play(): void {
    this.moveTo(this.step === this.frames.length ? 1 : this.step + 1);
    if (this.step === this.frames.length) return;
    byId("play").textContent = "Pause";
    const { text } = this.frames[this.step - 1];
    this.timer = setTimeout(() => this.play(), Math.max(LEAST_WAIT_MS, WAIT_MS_PER_CHARACTER * text.length));
  }

  private pressed(event: KeyboardEvent): void {
    if (event.key === "Escape") this.close();
    const { step, frames } = this;
    const target = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 1, End: frames.length }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.moveTo(target);
  }

  private draw(): void {
    const { step, frames } = this;
    byId("player").hidden = step === 0;
    byId("finished").hidden = step > 0;
    byId("sum").classList.toggle("withheld", step > 0 && step < frames.length);
    byId("step-count").textContent = step > 0 ? `Step ${step} of ${frames.length}.` : "";
    setProse(byId("step-text"), frames[step - 1]?.text ?? "");
    // A button with the `disabled` attribute would lose the keyboard focus.
    byId("back").ariaDisabled = String(step === 1);
    byId("next").ariaDisabled = String(step === frames.length);
    this.drawBoard();
  }

  private drawBoard(): void {
    const frame = this.frames[this.step - 1];
    this.board.replaceChildren();
    if (!frame) return;
    const layout = layOut(frame.lines[0].cells.length, this.base, this.board.clientWidth);
    applyLayout(this.board, layout);
    const blocks = Array.from({ length: layout.blocks }, (_, block) => {
      const [from, to] = [block * layout.columns, (block + 1) * layout.columns];
      const lines = frame.lines.map((line) => ({ ...line, cells: line.cells.slice(from, to) }));
      return Object.assign(drawBlock({ caption: "", lines }, layout), { ariaLabel: "The table so far" });
    });
    this.board.append(Object.assign(element("p", frame.caption), { className: "note" }), ...blocks);
  }
}
