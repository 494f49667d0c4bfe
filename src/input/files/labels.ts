// Reads lines that have several labelled values, such as `n=5, value=120` or `n: 5  value: 120`.
import { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { normalise } from "../numbers/characters.js";
import { looksLikeNumber } from "./cell.js";
import { ALL, type BatchOptions, chooseField, type Field } from "./columns.js";
import type { Layout } from "./layouts.js";
import { isHeading, isSkipped, normaliseKeepingCells } from "./list-line.js";
import type { Row } from "./rows.js";
import { isNamed } from "./table.js";

/**
 * A label is one word before `=` or `:`. Before a colon it must start with a letter, so that 12:30 is not a label. A
 * quoted text is matched too, so that no label is found inside it.
 */
const LABEL = /"[^"]*"|(?<=^|[\s,;|&])(?:([^\s=:,;|&"]{1,80}) *=>?|([\p{L}_][^\s=:,;|&"]{0,80}) *:(?=[\s\d]))/gu;
/** The first words of a label that has several, as in `n=5, total count=120`. */
const WORDS_BEFORE_LABEL = /(?:^|[,;|&\t]|\s{2})\s*((?:\p{L}+ ){1,9})$/u;
/** Such as `Row(n=5, value=120)` or `{ n: 5, value: 120 },`. */
const IN_BRACKETS = /^\s*\w*[({[]\s*(\w+ *[=:].*)[)}\]],?\s*$/;

/** A value runs up to the next label. So `factors=2, 3` is refused, and not read as 2. */
function fieldsOf(line: string): Field[] {
  const text = IN_BRACKETS.exec(line)?.[1] ?? line;
  const labels = [...text.matchAll(LABEL)]
    .filter(([match]) => !match.startsWith('"'))
    .map(({ 0: match, 1: beforeEquals, 2: beforeColon, index }) => {
      const before = WORDS_BEFORE_LABEL.exec(text.slice(Math.max(0, index - 100), index));
      // Words at the start of a line, such as a log's INFO or WARN, may change from line to line.
      const words = before && (before[0].length < index || beforeColon) ? before[1] : "";
      return { name: words + (beforeEquals ?? beforeColon), start: index - words.length, end: index + match.length };
    });
  return labels.map(({ name, end }, i) => ({
    name: normalise(name),
    text: normaliseKeepingCells(text.slice(end, labels[i + 1]?.start).trim())
      .replace(/[ ;]# .*| ?(?:[,;|&:]|[-=]>|→)$/, "")
      .replace(/^(["'])(.*)\1$/, "$2"),
  }));
}

/** Returns undefined unless most rows have several labels, or have the label that `--column` may refer to. */
export function fieldsLayout(rows: Row[], { column, from }: BatchOptions): Layout | undefined {
  const split = rows.map((row) => ({ ...row, fields: fieldsOf(row.text) }));
  const fewest = column === undefined || split.filter(({ fields }) => fields.length > 1).length > 1 ? 2 : 1;
  const labelled = split.filter(({ fields }) => fields.length >= fewest);
  const others = split.filter(({ fields, text }) => fields.length === 0 && !isHeading(text));
  const hasNumber = labelled.some(({ fields }) => fields.some(({ text }) => looksLikeNumber(text, from)));
  if (!hasNumber || labelled.length <= others.length) return undefined;

  // A label such as a(5) or 5! changes on every line. With n in place of its digits, it names one column.
  const allNames = labelled.flatMap(({ fields }) => fields.map(({ name }) => name));
  const counts = new Map<string, number>();
  for (const name of allNames) counts.set(name, (counts.get(name) ?? 0) + 1);
  const isFixed = (name: string): boolean =>
    2 * (counts.get(name) ?? 0) > labelled.length || isNamed(name, column ?? "");
  const renamed = (fields: Field[]): Field[] =>
    fields.map(({ name, text }) => ({ name: isFixed(name) ? name : name.replace(/\d+/g, "n"), text }));

  const readsAll = column?.toLowerCase() === ALL && !allNames.some((name) => isNamed(name, ALL));
  const sample = labelled.flatMap(({ fields }) => renamed(fields));
  const choice = readsAll ? undefined : chooseField(sample, column, from, "The lines have labelled values.");
  return {
    delimiter: " ",
    firstLine: (split.find(({ fields, text }) => fields.length >= fewest || !isHeading(text)) as Row).line,
    note: choice?.note,
    read(text: string): string[] {
      if (isSkipped(text)) return [];
      const fields = renamed(fieldsOf(text));
      const values = fields.filter((field) => (choice ? isNamed(field.name, choice.name) : /\d/.test(field.text)));
      if (values.length > 0 && values.every((field) => field.text !== "")) return values.map((field) => field.text);
      const wanted = choice ? `value labelled ${quote(choice.name)}` : "labelled number";
      throw new PalindromeError("INVALID_NUMBER", `${quote(text)} has no ${wanted}.`);
    },
  };
}
