// Reads a file that contains one number, which may be wrapped, and may have a title or a label before it.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength, LAST_LETTER_BASE } from "../../limits.js";
import { quote } from "../../text.js";
import { normalise } from "../numbers/characters.js";
import { joinLines } from "../numbers/join-lines.js";
import { conclude } from "../reader/conclude.js";
import type { CommandOptions, Findings, ReadResult } from "../reader/result.js";
import { SETTINGS } from "../reader/settings.js";
import { findInCell, isNumber } from "./cell.js";
import { sampleJson } from "./json-sample.js";
import {
  areDigits,
  checkHasNoOffsets,
  couldBeDigits,
  hasByteColons,
  letterBaseOf,
  withoutGroupSpaces,
} from "./letter-digits.js";

type Lines = AsyncIterable<string[]> | Iterable<string[]>;

const MOST_TITLE_LINES = 30;
const LONGEST_TITLE = 300;
/** Such as `%1 =`, `Out[1]=` or `Result:`. The colons of `60#1:30:5` do not match. */
const LABEL = /^[^="].{0,120}= ?|^[^="]= ?|^\p{L}[^:]{0,120}:(?!\/) ?/u;

/** Programs wrap a long number at 50 characters or more, so shorter lines are more likely a list of numbers. */
const SHORTEST_WRAPPED_LINE = 40;

export interface FileNumber {
  result: ReadResult;
  /** How many lines were joined. */
  lines: number;
  mayBeList: boolean;
}

export async function readOneNumber(source: Lines, options: CommandOptions, maxDigits: number): Promise<FileNumber> {
  const { opening, chunks, lines } = await gather(source, maxDigits);
  if (lines === 0) throw new PalindromeError("INVALID_NUMBER", "The file is empty, so there is no number to read.");
  const json = jsonKindOf(opening);
  if (json) {
    const findings = refusal(`The file is a JSON ${json}, and not one number.`);
    return { result: conclude(findings, options, SETTINGS.file), lines, mayBeList: json === "list" };
  }
  const skipped = takeTitle(opening, options);
  const label = labelOf(opening[0] ?? "");
  if (label) opening[0] = opening[0].slice(label.length);
  const mayBeList = opening.length > 1 && opening.every(({ length }) => length < SHORTEST_WRAPPED_LINE);
  chunks.unshift(...opening.splice(0).filter(Boolean));

  const findings = findInLines(chunks, options);
  const texts = [...skipped, label].filter(Boolean);
  if (texts.length > 0) findings.remarks.unshift({ kind: "title", texts });
  return { result: conclude(findings, options, SETTINGS.file), lines: lines - skipped.length, mayBeList };
}

/** Without this check, the list `[123, 456]` on two lines would be joined into 123,456. */
function jsonKindOf(opening: string[]): "list" | "object" | undefined {
  const json = attempt(() => sampleJson(opening.map((text, i) => ({ line: i + 1, text }))));
  if (!json || json instanceof PalindromeError) return undefined;
  if (json.isObject) return "object";
  return opening.some((line) => line.includes(",")) ? "list" : undefined;
}

function labelOf(line: string): string {
  return hasByteColons(line) ? "" : (LABEL.exec(line)?.[0] ?? "");
}

function refusal(message: string): Findings {
  return {
    candidates: [],
    remarks: [],
    problem: { kind: "error", error: new PalindromeError("INVALID_NUMBER", message) },
  };
}

/** Without an input base, letters are digits only if the output base has them, and the text is no decimal number. */
function findInLines(chunks: string[], options: CommandOptions): Findings {
  const { from } = options;
  const base = letterBaseOf(options);
  const hasLetters = chunks.some((chunk) => /[a-z]/i.test(chunk));
  const areBytes = hasByteColons(chunks[0] ?? "") && (hasLetters || from === 16);
  const parts = areBytes ? chunks.map((chunk) => chunk.replace(/:(?=\n|$)/g, "").replaceAll(":", " ")) : chunks;
  const mayUseLetters = from === undefined ? hasLetters : base !== undefined;
  if (!mayUseLetters || !parts.every((part) => areDigits(part, LAST_LETTER_BASE)))
    return findInCell(withoutEmptyCells(joinLines(chunks)), SETTINGS.file, from);

  const digits = joinLines([withoutGroupSpaces(parts.join("\n"))]);
  if (from !== undefined) return findInCell(digits, SETTINGS.file, from);
  // A single line such as 12e4 is scientific notation, but an e in wrapped digits is far more likely a digit.
  const isWrappedWithE = parts.length > 1 && /^\d+e\d*$/i.test(digits);
  const decimal = isWrappedWithE ? undefined : findInCell(joinLines([...chunks]), SETTINGS.file, undefined);
  if (decimal && !decimal.problem) return decimal;
  if (areDigits(digits) && !(base && areDigits(digits, base)))
    return refusal(
      `${quote(digits)} contains letters, so it is not a number in base 10. If it is hexadecimal, add "--from 16".`,
    );
  if (base === undefined) return decimal as Findings;
  const findings = findInCell(digits, SETTINGS.file, base);
  return {
    ...findings,
    candidates: findings.candidates.map((candidate) => ({ from: base, ...candidate })),
    remarks: findings.problem ? [] : [{ kind: "word as digits", text: digits, base }, ...findings.remarks],
  };
}

/** Joins pasted lines for the page's number field, which can show only one line. */
export async function joinPastedLines(lines: string[]): Promise<string> {
  const { opening, chunks } = await gather([lines], Number.POSITIVE_INFINITY);
  return withoutEmptyCells(joinLines([...opening, ...chunks]));
}

/**
 * Reads all the lines. The first lines are kept as separate strings, because they may be a title. The rest are joined
 * into chunks, because a separate string for each line would fill the heap.
 */
async function gather(
  source: Lines,
  maxDigits: number,
): Promise<{ opening: string[]; chunks: string[]; lines: number }> {
  const [opening, chunks]: string[][] = [[], []];
  let [lines, length] = [0, 0];
  for await (const batch of source) {
    for (const line of batch) length += line.length + 1;
    checkTextLength(length, maxDigits);
    const parts = batch.map(tidyLine).filter((part) => part !== "" && !/^```[a-z]*$/.test(part));
    lines += parts.length;
    opening.push(...parts.splice(0, MOST_TITLE_LINES - opening.length));
    if (parts.length > 0) chunks.push(parts.join("\n"));
  }
  return { opening, chunks, lines };
}

/**
 * Removes the backslash with which bc and dc end a wrapped line. A tab separates cells, so it must not become a space.
 */
function tidyLine(line: string): string {
  const text = normalise(line.includes("\t") ? line.trim().replace(/\t+/g, ";") : line);
  return text.endsWith("\\") ? text.slice(0, -1) : text;
}

/** Removes the lines above the number, and returns them. */
function takeTitle(opening: string[], options: CommandOptions): string[] {
  const withoutLabel = (line: string): string => line.slice(labelOf(line).length);
  const isTitle = (line: string, below: string[]): boolean => {
    const next = below.at(0);
    checkHasNoOffsets(line);
    if (next === undefined || line.length > LONGEST_TITLE) return false;
    const own = withoutLabel(line);
    // A calculation such as 2^127-1 above its result is a title. It cannot be the first line of a wrapped number,
    // because it is shorter than the next line.
    const digitsBelow = /^\d*/.exec(withoutLabel(next))?.[0].length ?? 0;
    if (/[\d)] ?[-+*/^!]/.test(own) && digitsBelow > own.length) return true;
    if (couldBeDigits(own, below, options)) return false;
    // A line with many digits in a row is the number, even if it has a typo in it.
    const isWords = own === "" || /^[^\d]*$|^#|(?:^|[ "])\p{L}/u.test(own);
    return isWords && !/\d{10}/.test(own) && !isNumber(own, options.from);
  };
  const first = opening.findIndex((line, i) => !isTitle(line, opening.slice(i + 1)));
  return opening.splice(0, Math.max(0, first));
}

/** Removes the quotes that a spreadsheet puts round a cell, and the empty cells after it. */
function withoutEmptyCells(text: string): string {
  const cell = text.slice(0, text.length - (/[,;]*$/.exec(text.slice(-100))?.[0].length ?? 0));
  return cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1) : cell;
}
