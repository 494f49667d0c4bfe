// The messages that the worker sends to the page.
import type { Offer } from "../input/reader/result.js";
import type { Frame } from "../render/explanation/frames.js";
import type { ColouredTable, DigitTable } from "../render/picture/coloured-table.js";

export interface Answered extends ColouredTable {
  frames: Frame[];
  offers: Choice[];
}

/** Another number that the user could have meant. */
export type Choice = Pick<Offer, "label" | "command">;

/** The verdict on a sum that the user wrote. A sum of very many terms has no table. */
export interface Checked {
  verdict: string;
  table?: DigitTable;
  /** Says what the marks in the table mean. */
  legend: string;
}

/** No sum meets the constraints. This is an answer, so the page does not show it as an error. */
export interface NoSum {
  verdict: string;
  /** The form's values that ask for the shortest sum of the same number. Absent if the number is too long for that. */
  fewest?: { n: string; base: string; fewest: true };
}

export interface Refusal {
  field: "n" | "base";
  message: string;
  /** The numbers that the user could have meant. */
  offers?: Offer[];
}

export type WorkerResult = Answered | NoSum | Checked | Refusal | { notice: "help" | "empty" | "cancelled" };

/** `counted` reports the progress of a count, from 0 to 1. */
export type Report = { outcome: WorkerResult } | { counted: number };
