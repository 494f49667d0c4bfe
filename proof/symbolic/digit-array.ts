import { checkWrite, created } from "./effects.js";
import { g, type Int, subtract, unknownFunction } from "./integers.js";
import { type Bool, equal, ifElse, isDigit, within } from "./logic.js";
import { oblige } from "./path.js";

export type Cells = (index: Int) => Int;

export function anyDigits(): Cells {
  return unknownFunction("digit", 0, subtract(g, 1));
}

/** `condition ? a() : b()`, which builds only the terms that it needs. */
export function either(condition: Bool, a: () => Int, b: () => Int): Int {
  if (typeof condition === "boolean") return condition ? a() : b();
  return ifElse(condition, a(), b());
}

/** A typed array as a length and a function of the index, so that both can be unknown. */
export class DigitArray {
  constructor(
    readonly length: Int,
    public cells: Cells,
  ) {
    created(this);
  }

  /** The code's `array[index]`. */
  read(index: Int): Int {
    oblige(["a read is in bounds", within(index, 0, this.length)]);
    return this.cells(index);
  }

  /** The code's `array[index] = digit`. */
  write(index: Int, digit: Int): void {
    checkWrite(this, "an array of digits");
    oblige(["a write is in bounds", within(index, 0, this.length)], ["what is stored is a digit", isDigit(digit)]);
    const before = this.cells;
    this.cells = (j) =>
      either(
        equal(j, index),
        () => digit,
        () => before(j),
      );
  }

  /** For the proof's own statements: the digit in any column, which is 0 beyond both ends. */
  at(column: Int): Int {
    return either(
      within(column, 0, this.length),
      () => this.cells(column),
      () => 0,
    );
  }

  /** The column that faces this one across the middle. */
  mirror(column: Int): Int {
    return subtract(subtract(this.length, 1), column);
  }
}
