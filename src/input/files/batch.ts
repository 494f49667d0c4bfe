// Turns a batch's lines into its numbers as they arrive. Only the opening lines, and an open quoted cell, are held.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength, maxTextLength } from "../../limits.js";
import { quote } from "../../text.js";
import { type BatchOptions, findLayout, isPlainlyList, type Layout, listLayout } from "./layout.js";
import { isSkipped } from "./list-line.js";
import { joinQuotedLines, LineJoiner, type Row } from "./rows.js";
import { readSavedNumber } from "./saved-number.js";

export type Entry =
  { line: number; n: string } | { line: number; error: PalindromeError } | { line?: number; note: string };

/** The layout is judged from this much of the start. */
const SAMPLE = { lines: 200, characters: 1 << 20 };

export class BatchReader {
  private readonly options: BatchOptions;
  private readonly maxDigits: number;
  private readonly joiner: LineJoiner;
  private held: Row[] = [];
  private layout: Layout | undefined;
  /** Each kind of note is given once, or a file of dates would have one on every line. */
  private readonly noted = new Set<string>();

  constructor(options: BatchOptions, maxDigits: number) {
    this.options = options;
    this.maxDigits = maxDigits;
    this.joiner = new LineJoiner(maxTextLength(maxDigits));
  }

  /** Throws, before it gives any number, if the column cannot be told. */
  push(lines: string[]): Entry[] {
    return this.read(this.joiner.push(lines), false);
  }

  end(): Entry[] {
    const entries = this.read(this.joiner.end(), true);
    return this.layout ? entries : [...entries, { note: "there is no number in this batch." }];
  }

  private read(lines: Row[], isEnd: boolean): Entry[] {
    this.held = this.held.concat(lines);
    const entries: Entry[] = [];
    while (!this.layout) {
      const sample = this.sample(isEnd);
      if (!sample) return entries;
      this.layout = findLayout(sample, this.options);
      if (this.layout?.note) entries.push({ note: this.layout.note });
      if (this.layout) break;
      // Nothing but headings so far. The later half stays, since the last of them may be the header.
      const headings = listLayout(Number.POSITIVE_INFINITY);
      const passed = isEnd && sample.length === this.held.length ? sample.length : Math.ceil(sample.length / 2);
      for (const row of this.held.splice(0, passed)) this.readRow(row, headings, entries);
    }
    const { rows, rest } = joinQuotedLines(this.held, this.layout.delimiter, isEnd);
    this.held = rest;
    for (const row of rows) this.readRow(row, this.layout, entries);
    return entries;
  }

  /** The opening lines, once there are enough to judge by. A huge line is judged by its start. */
  private sample(isEnd: boolean): Row[] | undefined {
    const opening = this.held.slice(0, SAMPLE.lines);
    const isFull =
      opening.length === SAMPLE.lines ||
      opening.reduce((total, { text }) => total + text.length, 0) > SAMPLE.characters;
    const sample = opening.map(({ line, text }) => ({
      line,
      text: text.replace(/([^,;\t"]{1000})[^,;\t"]+/g, "$1").slice(0, SAMPLE.characters),
    }));
    return sample.length > 0 && (isEnd || isFull || isPlainlyList(sample, this.options)) ? sample : undefined;
  }

  private readRow({ line, text }: Row, layout: Layout, entries: Entry[]): void {
    const error = attempt(() => {
      checkTextLength(text.length, this.maxDigits);
      if (line < layout.firstLine) {
        if (!isSkipped(text)) entries.push({ line, note: `skipped the heading ${quote(text)}.` });
        return;
      }
      const cell = layout.read(text);
      if (cell === undefined) return;
      if (/^\d+$/.test(cell)) return void entries.push({ line, n: cell });
      const { n, notes } = readSavedNumber(cell, this.options.from);
      for (const [kind, note] of notes) {
        // Rounding is a doubt about one value, where the others are about a way of reading.
        if (kind === "rounded") entries.push({ line, note });
        else if (!this.noted.has(kind)) entries.push({ line, note: `${note} Any more of this kind are read alike.` });
        this.noted.add(kind);
      }
      entries.push({ line, n });
    });
    if (error instanceof PalindromeError) entries.push({ line, error });
  }
}
