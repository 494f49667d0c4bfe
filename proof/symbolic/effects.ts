// Which variables and arrays may be written. Whatever the proof takes to be unchanged is frozen, and so checked.
import { Failure } from "../failure.js";

const births = new WeakMap<object, number>();
let now = 0;
let frozen = { until: 0, except: [] as object[] };

export function created<Thing extends object>(thing: Thing): Thing {
  births.set(thing, ++now);
  return thing;
}

/** Whether it was made since the last freeze. */
export function isFresh(thing: object): boolean {
  return (births.get(thing) ?? 0) > frozen.until;
}

export function checkWrite(thing: object, name: string): void {
  if (!isFresh(thing) && !frozen.except.includes(thing)) throw new Failure(`${name} is left as it was`);
}

/** Freezes all that exists so far. */
export function freezeAllBut(...except: object[]): void {
  frozen = { until: now, except };
}

/** Evaluates something that may write only to what it makes itself. */
export function purely<Result>(evaluate: () => Result): Result {
  const outer = frozen;
  freezeAllBut();
  try {
    return evaluate();
  } finally {
    frozen = outer;
  }
}
