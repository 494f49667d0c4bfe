// What it means for rows to be a right answer. Column j holds the digits of g^j, and is 0 beyond a row's ends.
import type { Cells, DigitArray } from "./symbolic/digit-array.js";
import { add, g, type Int, scale, subtract } from "./symbolic/integers.js";
import { and, atMost, type Bool, equal, ifElse, isDigit, less, or } from "./symbolic/logic.js";
import type { Claim } from "./symbolic/path.js";

/** The rows, added column by column against n. */
export class Addition {
  constructor(
    readonly rows: DigitArray[],
    readonly n: Cells,
  ) {}

  /** S(j): by how much column j passes n's digit. */
  excess = (j: Int): Int => subtract(add(...this.rows.map((row) => row.at(j))), this.n(j));

  /** The 0, 1 or 2 that column j carries out, counted in `unit`s. */
  carryOut = (j: Int, unit: Int = 1): Int =>
    ifElse(atMost(this.excess(j), 0), 0, ifElse(atMost(this.excess(j), g), unit, scale(unit, 2)));

  /** What it then needs to have carried in: S(j) + in(j) = g out(j). */
  carryIn = (j: Int): Int => subtract(this.carryOut(j, g), this.excess(j));

  /** If this holds for every j, the sum of S(j) g^j telescopes to 0: the rows add up to n. */
  linked = (j: Int): Bool => equal(this.carryOut(j), this.carryIn(add(j, 1)));
}

/** `columns` must stand for every integer, or at least for those from -1 to the top of n, which has `length` digits. */
export function rightAnswer({ rows, n, linked }: Addition, length: Int, columns: Int[]): Claim[] {
  const isZero = and(equal(length, 1), equal(n(0), 0), rows.length === 1);
  const everyRow = (holds: (row: DigitArray) => Bool): Bool => and(...rows.map(holds));
  const everyColumn = (holds: (j: Int) => Bool): Bool => and(...columns.map(holds));
  return [
    ["there are one to three rows", rows.length >= 1 && rows.length <= 3],
    ["no row is empty, or longer than n", everyRow((row) => and(less(0, row.length), atMost(row.length, length)))],
    ["the rows hold digits", everyRow((row) => everyColumn((j) => isDigit(row.at(j))))],
    ["each row is a palindrome", everyRow((row) => everyColumn((j) => equal(row.at(j), row.at(row.mirror(j)))))],
    ["no row starts with 0, unless n is 0", everyRow((row) => or(less(0, row.at(row.mirror(0))), isZero))],
    ["the rows add up to n", everyColumn(linked)],
  ];
}
