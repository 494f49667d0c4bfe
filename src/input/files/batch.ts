// Reads the numbers of a batch, which is a file or piped text that contains many numbers. Lines are handled as they
// arrive. Only the first lines, or an unfinished quoted cell, are kept in memory.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength, maxTextLength } from "../../limits.js";
import { quote } from "../../text.js";
import type { ReadResult } from "../reader/result.js";
import { readCell } from "./cell.js";
import type { BatchOptions } from "./columns.js";
import { findLayout, isPlainlyList } from "./find-layout.js";
import { isFooter } from "./headings.js";
import { isBesideJson, JsonReader } from "./json.js";
import { sampleJson } from "./json-sample.js";
import { type Layout, listLayout } from "./layouts.js";
import { isHeading, isSkipped } from "./list-line.js";
import { joinQuotedLines, LineJoiner, type Row } from "./rows.js";

/**
 * One item of a batch: a number, an error or a note for the user. A cell of plain digits is given as `n`. Any other
 * cell goes through `../reader/`, and is given as `result`.
 */
export type Entry =
  | { line: number; n: string }
  | { line: number; result: ReadResult }
  | { line: number; error: PalindromeError }
  | { line?: number; note: string };

/** How much of the start of the file is examined to find its layout (see `layouts.ts`). */
const SAMPLE = { lines: 200, characters: 1 << 20 };

const TOTALS = "(?:grand )?total(?:s|e|en)?|totaal|sum|summe|summa|suma|somme|gesamt|итого|всего|合計|合计|总计";
const TOTAL_ROW = new RegExp(String.raw`^[\s"|,;*]*(?:${TOTALS})[\s:*"]*[\t,;|\p{Sc} ][^\p{L}]*\d`, "iu");

const OPENS_JSON = /^\s*[[{]/;

export class BatchReader {
  private readonly options: BatchOptions;
  private readonly maxDigits: number;
  private readonly joiner: LineJoiner;
  private held: Row[] = [];
  private layout: Layout | undefined;
  private json: JsonReader | undefined;
  /** A row that is labelled as a total waits here, because it is skipped only if it is the last row. */
  private total: Row | undefined;
  private lastHeadings: string[] = [];

  constructor(options: BatchOptions, maxDigits: number) {
    this.options = options;
    this.maxDigits = maxDigits;
    this.joiner = new LineJoiner(maxTextLength(maxDigits));
  }

  /** If it is not clear which column to read, this throws before it returns any number. */
  push(lines: string[]): Entry[] {
    return this.read(this.joiner.push(lines), false);
  }

  /** Returns the last entries. Throws if the input seems to have rows of data, but none contains a number. */
  end(): Entry[] {
    const entries = this.read(this.joiner.end(), true);
    const { layout, total, lastHeadings } = this;
    if (total)
      entries.push({ line: total.line, note: `I skipped the last row, ${quote(total.text)}, because it is a total.` });
    if (layout || this.json) return entries;
    // No number was found. If the last two lines have the same number of cells, they are probably rows of data.
    // Otherwise they are probably a title and a header, with no data below them.
    const [above, last] = lastHeadings.map((text) => text.split(/[,;\t|]/).length);
    if (above !== last || last === undefined) return [...entries, { note: "The input contains no numbers." }];
    throw new PalindromeError("INVALID_NUMBER", `No row contains a number. The last row is ${quote(lastHeadings[1])}.`);
  }

  private read(lines: Row[], isEnd: boolean): Entry[] {
    this.held = this.held.concat(lines);
    const entries: Entry[] = [];
    while (!this.layout && !this.json) {
      const sample = this.sample(isEnd);
      if (!sample) return entries;
      if (this.startJson(sample.length, entries)) break;
      this.layout = findLayout(
        sample.filter(({ text }) => !isFooter(text)),
        this.options,
      );
      if (this.layout?.note) entries.push({ note: this.layout.note });
      if (this.layout) break;
      // The sample has only headings, so its first half is skipped. Its second half is examined again with the lines
      // that follow, because its last line may be a table's header.
      const headings = listLayout(Number.POSITIVE_INFINITY);
      const rowsToSkip = isEnd && sample.length === this.held.length ? sample.length : Math.ceil(sample.length / 2);
      for (const row of this.held.splice(0, rowsToSkip)) this.readRow(row, headings, entries);
    }
    if (!this.layout) {
      for (const item of this.json?.read(this.held.splice(0), isEnd) ?? [])
        entries.push("cell" in item ? this.entryOf(item.line, item.cell) : item);
      return entries;
    }
    const { rows, rest } = joinQuotedLines(this.held, this.layout.delimiter, isEnd);
    this.held = rest;
    for (const row of rows) {
      if (this.total && isSkipped(row.text)) continue;
      if (this.total) this.readRow(this.total, this.layout, entries);
      const isTotal = row.line > this.layout.firstLine && row.text.length < 1000 && TOTAL_ROW.test(row.text);
      this.total = isTotal ? row : undefined;
      if (!isTotal) this.readRow(row, this.layout, entries);
    }
    return entries;
  }

  /** Returns true if the first `count` rows are JSON, perhaps below a title. */
  private startJson(count: number, entries: Entry[]): boolean {
    const rows = this.held.slice(0, count).filter(({ text }) => !isBesideJson(text));
    const start = rows.findIndex(({ text }) => OPENS_JSON.test(text) || !isHeading(text) || /[,;\t]/.test(text));
    if (start < 0 || rows[start].text.length > maxTextLength(this.maxDigits)) return false;
    const sample = sampleJson(rows.slice(start));
    if (!sample) return false;
    this.json = new JsonReader(sample, this.options, this.maxDigits);
    const titles = this.held.splice(0, this.held.indexOf(rows[start]));
    for (const row of titles) this.readRow(row, listLayout(Number.POSITIVE_INFINITY), entries);
    entries.push({ note: this.json.note });
    return true;
  }

  /** The first lines, once there are enough to work out the layout. A huge line is shortened. */
  private sample(isEnd: boolean): Row[] | undefined {
    const opening = this.held.slice(0, SAMPLE.lines);
    const isFull =
      opening.length === SAMPLE.lines ||
      opening.reduce((total, { text }) => total + text.length, 0) > SAMPLE.characters;
    const sample = opening.map(({ line, text }) => ({
      line,
      text: text.replace(/([^,;\t"]{1000})[^,;\t"]+/g, "$1").slice(0, SAMPLE.characters),
    }));
    const isList = (): boolean =>
      !sample.some(({ text }) => OPENS_JSON.test(text)) && isPlainlyList(sample, this.options);
    return sample.length > 0 && (isEnd || isFull || isList()) ? sample : undefined;
  }

  private readRow({ line, text }: Row, layout: Layout, entries: Entry[]): void {
    const error = attempt(() => {
      checkTextLength(text.length, this.maxDigits);
      if (isFooter(text)) entries.push({ line, note: `I skipped the summary ${quote(text)}.` });
      else if (line >= layout.firstLine && !layout.repeatsHeader?.(text))
        for (const cell of layout.read(text)) entries.push(this.entryOf(line, cell));
      else if (!isSkipped(text)) {
        entries.push({ line, note: `I skipped the heading ${quote(text)}.` });
        if (!text.startsWith("sep=")) this.lastHeadings = [...this.lastHeadings.slice(-1), text];
      }
    });
    if (error instanceof PalindromeError) entries.push({ line, error });
  }

  private entryOf(line: number, cell: string): Entry {
    if (/^\d+$/.test(cell)) return { line, n: cell };
    const result = attempt(() => readCell(cell, this.options.from));
    return result instanceof PalindromeError ? { line, error: result } : { line, result };
  }
}
