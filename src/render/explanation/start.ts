// Explains the first digit of each row. The paper chooses these digits from the type of the number.
import { type Board, type ExplanationStep, emptyBoard, type Run, stepsOn } from "./step.js";
import { carryInto, columnName, describeColumn, detail, digitName, digitsOf, paragraph, placesOf } from "./words.js";

interface P1Rule {
  /** The number of leading digits that decide the choice. */
  looksAt: number;
  /**
   * Returns the paragraphs that give the reason for the choice. The last sentence is unfinished, and the caller continues
   * it with "p1 ...". `total` is what the first column of p2 must add up to.
   */
  reason(total: number): string[];
  choice: string;
}

const USUAL_START =
  "Usually p2 starts in the second column, with a digit that is 1 or 2 less than the second digit of the number, to leave room for a carry. Because p2 cannot start with 0, that works only if the second digit of the number is 3 or more.";
const CANNOT_BORROW =
  "Here the second digit is less than 3. Borrowing from the first digit would change that digit from 1 to 0, and p1 would then start with 0, which is not allowed. So p2 will start in the third column instead";

const P1_RULES = {
  copy: { looksAt: 2, reason: () => ["Here the second digit is large enough. So"], choice: "copies the first digit" },
  lower: {
    looksAt: 2,
    reason: (total) => [
      `Here the second digit is less than 3. So we borrow 1 from the first digit, as in a subtraction, and the second column must then add up to ${total}. Because we borrowed,`,
    ],
    choice: "starts with one less than the first digit",
  },
  shorter: {
    looksAt: 3,
    reason: () => [
      "Here the second digit is 0, and the third is small too. So we start every row one column later, and a carry will supply the first 1. To produce that carry,",
    ],
    choice: "starts in the second column with the largest possible digit",
  },
  copyTwo: { looksAt: 2, reason: () => [`${CANNOT_BORROW}, and`], choice: "copies the first two digits" },
  lowerTwo: {
    looksAt: 3,
    reason: (total) => [
      `${CANNOT_BORROW}.`,
      `The third digit is also less than 3, so we borrow 1 from the second digit, and the third column must then add up to ${total}. Because we borrowed,`,
    ],
    choice: "copies the 1 and lowers the second digit by one",
  },
} satisfies Record<string, P1Rule>;

const LARGEST = "the largest possible digit";

/**
 * The argument of `choice` is the digit that the number has in p2's first column. `avoided` describes the usual choice,
 * and is present only if that choice would make p3 start with 0.
 */
interface P2Rule {
  choice(digit: string): string;
  avoided?: string;
}

const P2_RULES = {
  oneLess: { choice: (digit) => `one less than ${digit}` },
  twoLess: { choice: (digit) => `two less than ${digit}`, avoided: "only one less" },
  smallest: { choice: () => "the smallest possible first digit" },
  oneMore: { choice: (digit) => `one more than ${digit}` },
  twoMore: { choice: (digit) => `two more than ${digit}`, avoided: "only one more" },
  largest: { choice: () => LARGEST },
  secondLargest: { choice: () => `one less than ${LARGEST}`, avoided: "the largest digit" },
} satisfies Record<string, P2Rule>;

const RULES_BY_TYPE: Record<string, [keyof typeof P1_RULES, keyof typeof P2_RULES]> = {
  "A.1": ["copy", "oneLess"],
  "A.2": ["copy", "twoLess"],
  "A.3": ["lower", "largest"],
  "A.4": ["lower", "secondLargest"],
  "A.5": ["shorter", "oneMore"],
  "A.6": ["shorter", "twoMore"],
  "B.1": ["copyTwo", "oneLess"],
  "B.2": ["copyTwo", "twoLess"],
  "B.3": ["lowerTwo", "secondLargest"],
  "B.4": ["copyTwo", "smallest"],
  "B.5": ["lowerTwo", "largest"],
  "B.6": ["copyTwo", "oneLess"],
};

/** `boardWith` returns the board that has the given number of digits at each end of each row. */
export function startSteps(run: Run, type: string, boardWith: (filled: number[]) => Board): ExplanationStep[] {
  const [p1Rule, p2Rule] = RULES_BY_TYPE[type];
  const [p1, p2] = boardWith([0, 0, 0]).rows;
  // In type B, p1 starts with two digits, and p2 starts in the column after them.
  const width = p1.length - p2.length;
  const beforeP3 = boardWith([width, 1, 0]);
  const p3Text = paragraph(
    detail(run, "The first digit of p3 is also its last, so we choose it to make the last column correct."),
    describeColumn(run, beforeP3, 2, 0, carryInto(run, 0, 0)),
  );
  return [
    ...startOfP1(run, P1_RULES[p1Rule], boardWith([width, 0, 0])),
    startOfP2(run, P2_RULES[p2Rule], beforeP3),
    { text: p3Text, board: boardWith([width, 1, 1]), highlighted: [0] },
  ];
}

function startOfP1(run: Run, { looksAt, reason, choice }: P1Rule, board: Board): ExplanationStep[] {
  const { target, rows, filled } = board;
  const [first, p1First] = [target.length - 1, rows[0].length - 1];
  const name = (column: number): string => columnName(run, column);
  const digits =
    filled[0] === 1
      ? `${digitName(run, rows[0][0])} in columns ${name(p1First)} and ${name(0)}`
      : `${digitsOf(run, rows[0], p1First, p1First - 1)} at its start and ${digitsOf(run, rows[0], 1, 0)} at its end`;
  const opening = `${target === run.n ? "n" : "n'"} starts with ${digitsOf(run, target, first, first + 1 - looksAt)}.`;
  const reasons = run.isBrief
    ? [`${opening} In this case,`]
    : [`${opening} ${USUAL_START}`, ...reason(firstTotalOfP2(run, board))];
  const highlighted = Array.from({ length: looksAt }, (_, i) => first - i);
  return [
    ...stepsOn({ board: emptyBoard(target, rows), highlighted }, ...reasons.slice(0, -1)),
    { text: `${reasons.at(-1)} p1 ${choice}: it gets ${digits}.`, board, highlighted },
  ];
}

/**
 * What the first column of p2 must add up to. That column must produce a carry if p2's digit is larger than the
 * target's digit in the same column.
 */
function firstTotalOfP2({ base }: Run, { target, rows: [, p2] }: Board): number {
  const above = target[p2.length - 1];
  return p2[0] > above ? base + above : above;
}

function startOfP2(run: Run, { choice, avoided }: P2Rule, board: Board): ExplanationStep {
  const p2 = board.rows[1];
  const column = p2.length - 1;
  const [above, total] = [digitName(run, board.target[column]), firstTotalOfP2(run, board)];
  const carrying = total >= run.base ? detail(run, `, so that it ends in ${above} and carries 1`) : "";
  const gets = `gets ${digitName(run, p2[0])} ${placesOf(run, p2, column)}`;
  const why = avoided ? `, because with ${avoided}, p3 would have to start with 0` : "";
  const text = paragraph(
    `p2 starts in column ${columnName(run, column)}, which must add up to ${total}${carrying}.`,
    run.isBrief ? `It ${gets}.` : `For p2 we choose ${choice(above)}: it ${gets}${why}.`,
    `The missing ${total - p2[0]} will come later${detail(run, ", from p1 or from a carry")}.`,
  );
  return { text, board, highlighted: [column] };
}
