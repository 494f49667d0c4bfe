import { checkWrite, created } from "./effects.js";
import { g, type Int, subtract, unknownFunction } from "./integers.js";
import { type Bool, equal, ifElse, isDigit, within } from "./logic.js";
import { oblige } from "./path.js";

export type Cells = (index: Int) => Int;

export function anyDigits(): Cells {
  return unknownFunction("digit", 0, subtract(g, 1));
}

export const ZEROS: Cells = () => 0;

/** `a` where the test holds, and `b` elsewhere. It builds only the terms that it needs. */
export function piecewise(test: (index: Int) => Bool, a: Cells, b: Cells): Cells {
  return (index) => {
    const holds = test(index);
    if (typeof holds === "boolean") return holds ? a(index) : b(index);
    return ifElse(holds, a(index), b(index));
  };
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
    const stored: Cells = () => digit;
    this.cells = piecewise((j) => equal(j, index), stored, this.cells);
  }

  /** For the proof's own statements: the digit in any column, which is 0 beyond both ends. */
  at(column: Int): Int {
    return piecewise((j) => within(j, 0, this.length), this.cells, ZEROS)(column);
  }

  /** The column that faces this one across the middle. */
  mirror(column: Int): Int {
    return subtract(subtract(this.length, 1), column);
  }
}
