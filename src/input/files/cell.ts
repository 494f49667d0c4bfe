// Reads a number from one cell of a file, or from a whole file. It uses `../reader/`, and also checks for values that a
// spreadsheet has rounded or marked as missing.
import { PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { conclude } from "../reader/conclude.js";
import { findInText } from "../reader/index.js";
import type { Findings, ReadResult } from "../reader/result.js";
import { SETTINGS, type Setting } from "../reader/settings.js";

/** What programs and spreadsheets write when a value is missing. It is an error, never a comment or a heading. */
export const MISSING_VALUE =
  /^[ ,;"]*(#(n\/a|div\/0!|(value|ref|num|null|error)!|name\?)|nan|n\/?a|null|none|[+-]?inf(inity)?)[ ,;"]*$/i;
/** A spreadsheet writes a long number as 1.23457E+20, and drops its other digits. */
const ROUNDED = /^\d[.,]\d+E\+\d+$/i;
/** In a file, `101 103 107` could also be three columns. */
const GROUPS_OR_COLUMNS = /^\d{1,3}( [1-9]\d\d?)+$/;
/** This many characters at the start of a text are enough to tell whether it is meant as a number. */
const SAMPLE_LENGTH = 80;

export function readCell(text: string, from: number | undefined): ReadResult {
  return conclude(findInCell(text, SETTINGS.cell, from), {}, SETTINGS.cell);
}

export function findInCell(text: string, setting: Setting, from: number | undefined): Findings {
  if ((from ?? 10) <= 10 && MISSING_VALUE.test(text))
    throw new PalindromeError(
      "INVALID_NUMBER",
      `${quote(text)} is not a number. Spreadsheets and programs write it when a value is missing.`,
    );
  if (/^(\.{2,3}|…)$/.test(text))
    throw new PalindromeError(
      "INVALID_NUMBER",
      `${quote(text)} shows that some values were left out. Save all of them.`,
    );
  const findings = findInText(text, setting, from);
  if (findings.problem) return findings;
  // A value such as 1.23457E+20 may also have a "calculated" remark. The more serious "rounded" remark replaces it.
  if (ROUNDED.test(text)) return { ...findings, remarks: [{ kind: "rounded", text }] };
  if (GROUPS_OR_COLUMNS.test(text.slice(0, 43))) findings.remarks.push({ kind: "read as", text, name: "one number" });
  return findings;
}

export function isNumber(text: string, from: number | undefined): boolean {
  return !findInText(text, SETTINGS.cell, from).problem;
}

/** Whether somebody could mean this as a number, even if it is a fraction or is ambiguous. */
export function looksLikeNumber(text: string, from: number | undefined): boolean {
  const start = text.slice(0, SAMPLE_LENGTH);
  if (/^[-+(\p{Sc}]*\.?\d[\d,.'_/()-]*$/u.test(start)) return true;
  if (text !== start && /^\d/.test(text) && !/^\d+ +\d/.test(text)) return true;
  if ((from ?? 10) <= 10 && MISSING_VALUE.test(start)) return false;
  const { problem, candidates } = findInText(text.slice(0, 1000), SETTINGS.cell, from);
  // The reader suggests that a label such as B2 may be hexadecimal. That suggestion does not count as a number here.
  return !problem || candidates.some(({ n }) => !n.startsWith("0x"));
}
