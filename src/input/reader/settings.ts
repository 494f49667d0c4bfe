/** How the reader behaves for one kind of text. */
export interface Setting {
  /**
   * Only a command can contain a base and options. `saved` means text from a file, which has already been normalised
   * and has had its lines joined.
   */
  source: "command" | "message" | "saved";
  /** What to do when the text as a whole is not one number. */
  otherwise: "ignore words, ask between numbers" | "answer the longest number" | "refuse";
  /** A decimal with at least this many places, such as pi, is read as its digits without the point. */
  longDecimal: number;
  /** The most numbers that the person is asked to choose between. */
  mostChoices: number;
  /** A batch prints only the sums, so it needs a remark to show that a cell was not plain digits. */
  reportsCalculation?: true;
  /** The person can choose with one tap. Without buttons, `NUMBER BASE` is always answered, as scripts expect. */
  hasButtons?: true;
}

const NEVER = Number.POSITIVE_INFINITY;

export const SETTINGS = {
  command: { source: "command", otherwise: "ignore words, ask between numbers", longDecimal: NEVER, mostChoices: 10 },
  // A decimal with fewer than 1,500 places has its digits offered on a button. More digits would not fit in a button.
  message: { source: "message", otherwise: "answer the longest number", longDecimal: 1500, mostChoices: 5 },
  cell: { source: "saved", otherwise: "refuse", longDecimal: NEVER, mostChoices: 10, reportsCalculation: true },
  file: { source: "saved", otherwise: "refuse", longDecimal: 20, mostChoices: 10 },
} as const satisfies Record<string, Setting>;
