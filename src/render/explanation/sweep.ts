// Explains how the rows are filled from both ends. The core records only the filled table, so the reason for each digit
// is worked out again from that table.
import type { StepOf } from "../../core/decomposition.js";
import { carriesOf } from "../../core/digits.js";
import { counted, withCommas } from "../../text.js";
import { startSteps } from "./start.js";
import { type Board, type ExplanationStep, LONGEST_SHOWN_WHOLE, ROUNDS_PLAYED, type Run, recorded } from "./step.js";
import { drawEnds } from "./text-table.js";
import { carryInto, columnName, describeColumn, detail, type Extra, paragraph, RESERVED } from "./words.js";

const [P1, P2, P3] = [0, 1, 2];

/** The column where the two sides meet. It is the only one that can be wrong when the rows are full. */
export function meetingColumn({ algorithm, m }: StepOf<"temporary">): number {
  return algorithm === "IV" ? m - 1 : m;
}

export function sweepSteps(run: Run, table: StepOf<"temporary">): ExplanationStep[] {
  const [p1, p2, p3] = table.rows;
  const boardWith = boardsOf(run, table);
  const inset = p1.length - p2.length - 1;
  const steps = startSteps(run, (recorded(run, "type") as StepOf<"type">).label, (filled) => boardWith(filled, "ends"));

  /** Adds the step in which `column` determines the next digit of `row`. */
  function place(opening: string, row: number, column: number, round?: number, extra?: Extra): void {
    const before = steps[steps.length - 1].board;
    const amount = extra ?? carryInto(run, column, before.carryInto(column));
    const text = paragraph(detail(run, opening), describeColumn(run, before, row, column, amount));
    const board = boardWith(before.filled.with(row, before.filled[row] + 1), before.view);
    steps.push({ text, board, highlighted: [column], round });
  }

  const started = steps[steps.length - 1].board;
  steps.push({ text: describeRounds(run), board: started, drawing: run.isBrief ? [] : drawEnds(run, started) });

  const rounds = ((p3.length + 1) >> 1) - 1;
  for (let round = 1; round <= rounds; round++) {
    if (round > ROUNDS_PLAYED && round < rounds && run.n.length > LONGEST_SHOWN_WHOLE) {
      const text = `We skip ${counted(rounds - round, "round")} of the same kind, and look at the middle of the table.`;
      round = rounds;
      steps.push({ text, board: boardWith([round + inset, round, round], "middle"), round });
    }
    const left = p2.length - 1 - round;
    place(
      round === 1 ? describeReserve(run, left) : `Round ${withCommas(round)} starts on the left.`,
      P2,
      left,
      round,
      RESERVED,
    );
    place(describeReturn(run, steps[steps.length - 1].board, left + 1, round), P1, left + 1, round);
    place("Now we move to the right side.", P3, round, round);
  }

  // A brief explanation omits the middle digits together with the later rounds.
  const round = run.isBrief ? rounds + 1 : undefined;
  const { filled, view } = steps[steps.length - 1].board;
  if (2 * filled[P1] < p1.length) {
    const text = `For now, we fill the empty middle of p1 with ${p1.length % 2 === 1 ? "a zero" : "two zeros"}${detail(run, `, and we will increase ${p1.length % 2 === 1 ? "it" : "them"} later if the total of a column is too small`)}.`;
    steps.push({ text, board: boardWith(filled.with(P1, filled[P1] + 1), view), round });
  }
  if (p2.length % 2 === 1) place("Only the middle digit of p2 is still missing.", P2, p2.length >> 1, round);
  return steps;
}

function describeRounds(run: Run): string {
  if (run.isBrief)
    return "On the left, a carry may arrive later, so we add an extra 1, the reserved 1. If no carry arrives, p1 gets a 1 there.";
  return "We now work inwards in rounds. In each round, p2 and then p1 get a digit on the left, and p3 gets a digit on the right. Round 1 starts on the left.";
}

function describeReserve(run: Run, column: number): string {
  return `We do not know yet whether a carry will arrive in column ${columnName(run, column)}, so for now we add an extra 1 to its total and call it the reserved 1.`;
}

/** In the first round, the column to complete is the one where p2 starts, and nothing was reserved in it. */
function describeReturn(run: Run, board: Board, column: number, round: number): string {
  const opening = `We go back to column ${columnName(run, column)}`;
  if (round === 1) return `${opening}, where p1 must give whatever is still missing.`;
  return board.carryInto(column) > 0
    ? `${opening}, where a carry has arrived and takes the place of the reserved 1.`
    : `${opening}, where no carry has arrived, so p1 must give the reserved 1.`;
}

/** Returns a function that makes the board for any stage, with the carries that are known at that stage. */
function boardsOf({ base }: Run, table: StepOf<"temporary">): (filled: number[], view: Board["view"]) => Board {
  const { target, rows } = table;
  const [p1, p2, p3] = rows;
  const meeting = meetingColumn(table);
  const fromRight = carriesOf(rows, meeting + 1, base);

  /**
   * Returns the carry into a column on the left side. The total of the column to its right already includes the
   * reserved 1 (see `Extra` in words.ts), so the columns beyond that one do not matter.
   */
  function fromLeft(column: number): number {
    const from = column - 1;
    const rest = from < p3.length ? RESERVED.value : (p1[from] ?? 0) + fromLeft(from);
    return Math.floor(((p2[from] ?? 0) + (p3[from] ?? 0) + rest) / base);
  }

  return (filled, view) => {
    const hasP2Middle = 2 * filled[P2] > p2.length;
    const lastOnRight = hasP2Middle ? meeting : filled[P3];
    // On the left, no carry is known until p2 has its second digit. The middle digit of p2 is chosen from the right
    // side, so it does not make another carry known on the left.
    const lastOnLeft = filled[P2] < 2 ? target.length : Math.max(meeting, p2.length - filled[P2]) + 1;
    const awaitsP1 = filled[P1] <= p1.length - p2.length;
    const carryInto = (column: number): number => {
      if (column <= lastOnRight) return fromRight[column];
      return column === lastOnLeft || (column > lastOnLeft && !awaitsP1) ? fromLeft(column) : 0;
    };
    return { target, rows, filled, carryInto, view };
  };
}
