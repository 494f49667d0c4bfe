// What the worker tells the page.
import type { ColouredTable } from "../render/picture/coloured-table.js";

export interface Refusal {
  field: "n" | "base";
  message: string;
}

/** Nothing, when the field is empty. */
export type Outcome = ColouredTable | Refusal | undefined;

/** `counted` is the share of a count that is done. */
export type Report = { outcome: Outcome } | { counted: number };
