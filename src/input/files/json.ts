// Reads a batch that is JSON. A list of numbers is read whole. A list of lists or of objects is treated as a table, with
// one row for each item. So is JSON Lines, which has one such item on each line.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength } from "../../limits.js";
import { quote } from "../../text.js";
import { normalise } from "../numbers/characters.js";
import { MISSING_VALUE } from "./cell.js";
import { ALL, type BatchOptions, chooseField, type Field } from "./columns.js";
import { JsonParser, type JsonValue } from "./json-parser.js";
import type { JsonSample } from "./json-sample.js";
import { isSkipped } from "./list-line.js";
import type { Row } from "./rows.js";
import { isNamed } from "./table.js";

export type JsonCell = { line: number; cell: string } | { line: number; error: PalindromeError };

/** True for a comment, a Markdown code fence, or a DOS file's final Ctrl-Z. */
export function isBesideJson(text: string): boolean {
  return /^\s*\/\//.test(text) || (!/^\s*[,;"]/.test(text) && isSkipped(text));
}

export class JsonReader {
  readonly note: string;
  private readonly parser = new JsonParser();
  private readonly maxDigits: number;
  /** How many steps of a value's path identify its row. */
  private readonly depth: number;
  /** The name of the column that is read. It is undefined if every value is read. */
  private readonly column: string | undefined;
  /** If nobody chose the column, a later row must not be longer than the first rows, or its other values would be lost. */
  private readonly longestRow: number = Number.POSITIVE_INFINITY;
  private row: { id: string; line: number; isAnswered: boolean } | undefined;
  private line = 0;
  private hasFailed = false;

  /** Throws if it is not clear which values to read. */
  constructor({ values, isObject, isStrict }: JsonSample, { column, from }: BatchOptions, maxDigits: number) {
    const isJsonLines = values.some(({ path }) => path[0] !== 1 && path.length > 1);
    const opening = isStrict ? "The file is JSON." : "The file is similar to JSON.";
    this.note = `${opening} I am reading each number in it.`;
    this.maxDigits = maxDigits;
    this.depth = isObject || isJsonLines ? 1 : 2;
    const fields = values.map((value): Field => ({ name: this.nameOf(value), text: value.text }));
    const hasField = (name: string): boolean => fields.some((field) => isNamed(field.name, name));
    const isOneObject = isObject && !isJsonLines;
    if (isOneObject && column === undefined) {
      const advice = fields.length > 0 ? " To read one of its fields, give that field's name to --column." : "";
      const message = `The file is a JSON object, but I need a list, such as [21, 32].${advice}`;
      throw new PalindromeError("INVALID_NUMBER", message);
    }
    if (fields.length === 0) this.note = "The JSON contains no numbers.";
    if (fields.length === 0 || (column?.toLowerCase() === ALL && !hasField(ALL))) return;

    // In one large object, the sample may end before the field that was asked for.
    if (isOneObject && column && !/^\d+$/.test(column) && !hasField(column)) {
      [this.column, this.note] = [column, `${opening} I am looking for the field ${quote(column)}.`];
      return;
    }
    const { name, note } = chooseField(fields, column, from, opening);
    const longestRow = values.reduce((most, value) => Math.max(most, this.positionOf(value)), 0);
    this.column = name;
    if (longestRow > 0) this.note = note;
    if (column === undefined) this.longestRow = longestRow;
  }

  /** After a syntax error, the rest of the file is not read, because its values may belong to other columns. */
  read(rows: Row[], isEnd: boolean): JsonCell[] {
    const cells: JsonCell[] = [];
    if (this.hasFailed) return cells;
    const error = attempt(() => {
      for (const row of rows) {
        this.line = row.line;
        checkTextLength(row.text.length, this.maxDigits);
        if (!isBesideJson(row.text)) for (const value of this.parser.push(row)) this.readValue(value, cells);
      }
      if (!isEnd) return;
      this.parser.end();
      this.endRow(cells);
    });
    if (!(error instanceof PalindromeError)) return cells;
    this.hasFailed = true;
    return [...cells, { line: this.line, error }];
  }

  private readValue(value: JsonValue, cells: JsonCell[]): void {
    const { line, text, path } = value;
    const id = path.slice(0, this.depth).join();
    if (id !== this.row?.id) this.endRow(cells);
    this.row ??= { id, line, isAnswered: false };
    const isTooLong = this.positionOf(value) > this.longestRow;
    const isWanted =
      this.column === undefined
        ? /\d/.test(text) || MISSING_VALUE.test(text)
        : isNamed(this.nameOf(value), this.column);
    if (isTooLong)
      cells.push(
        refusal(line, `${quote(text)} is not in the column that I am reading. To read every number, add --column all.`),
      );
    else if (isWanted) cells.push(cellOf(value));
    this.row.isAnswered ||= isTooLong || isWanted;
  }

  private endRow(cells: JsonCell[]): void {
    const { row, column } = this;
    this.row = undefined;
    if (row && !row.isAnswered && column !== undefined)
      cells.push(refusal(row.line, `This list or object has nothing in column ${quote(column)}.`));
  }

  /** A value's position in its row. It is 0 if the row is a single value, and 1 for any field of an object. */
  private positionOf({ path }: JsonValue): number {
    const step = path[this.depth] ?? 0;
    return typeof step === "number" ? step : 1;
  }

  /** Such as "2", "value" or "result.value". All the items of a list inside a row share that list's name. */
  private nameOf({ path }: JsonValue): string {
    const [first = 1, ...deeper] = path.slice(this.depth);
    return [first, ...deeper.filter((step) => typeof step === "string")].join(".");
  }
}

/** In a JSON number, a dot is always a decimal point, so 1.000 is 1. */
function cellOf({ line, text, isString }: JsonValue): JsonCell {
  if (isString) return { line, cell: normalise(text) };
  const [, whole = text, fraction = ""] = /^(\d+)\.(\d*)$/.exec(text) ?? [];
  return /[1-9]/.test(fraction) ? refusal(line, `${quote(text)} is not a whole number.`) : { line, cell: whole };
}

function refusal(line: number, message: string): JsonCell {
  return { line, error: new PalindromeError("INVALID_NUMBER", message) };
}
