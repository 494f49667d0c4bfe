import { attempt, PalindromeError } from "../../errors.js";
import { quote } from "../../text.js";
import { unmark } from "../commands/decoration.js";
import { type Reading, readEveryday } from "../commands/everyday.js";
import { readWithoutBase } from "../commands/number-and-base.js";
import { LONGEST_OFFER } from "../numbers/two-readings.js";

/** What programs and spreadsheets write in place of a number. It is a bad value, never a comment or a heading. */
export const MISSING_VALUE =
  /^[ ,;"]*(#(n\/a|div\/0!|(value|ref|num|null|error)!|name\?)|nan|n\/?a|null|none|[+-]?inf(inity)?)[ ,;"]*$/i;

/** A number from a file or a cell, normalised already. It takes the everyday spellings, but never holds a base. */
export function readSavedNumber(text: string, from: number | undefined): Reading {
  if ((from ?? 10) <= 10 && MISSING_VALUE.test(text))
    throw new PalindromeError("INVALID_NUMBER", `${quote(text)} marks a missing value, or a formula that failed.`);
  // Only a short text is offered spellings. A long one is left to be parsed once, by the handler.
  const reading = text.length <= LONGEST_OFFER ? readWithoutBase(unmark(text), from) : readEveryday(unmark(text), from);
  // A spreadsheet writes a long number as 1.23457E+20, and drops its other digits.
  if (/^\d[.,]\d+E\+\d+$/.test(text))
    reading.notes.set("rounded", `${quote(text)} was read exactly, but a spreadsheet may have rounded it.`);
  return reading;
}

/** Whether somebody could mean this as a number, even if it is a fraction, or is refused for having two readings. */
export function looksLikeNumber(text: string, from: number | undefined): boolean {
  const start = text.slice(0, LONGEST_OFFER);
  if (/^[-+(]*\.?\d[\d\s,.'_/()-]*$/.test(start)) return true;
  const reading = attempt(() => readSavedNumber(start, from));
  if (reading instanceof PalindromeError)
    return reading.code === "AMBIGUOUS_NUMBER" || (text !== start && /^\d/.test(text));
  return true;
}
