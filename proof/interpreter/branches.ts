// `&&`, `||` and `?:`. Where it can, the proof keeps both sides in one value, and so has far fewer paths to follow.
import { Failure, unmodelled } from "../failure.js";
import { DigitArray } from "../symbolic/digit-array.js";
import { isFresh, purely } from "../symbolic/effects.js";
import { subtract } from "../symbolic/integers.js";
import { and, type Bool, ifElse, not, or } from "../symbolic/logic.js";
import { decide, guarded } from "../symbolic/path.js";
import { isBool, isInt, type Value } from "./values.js";

export function branch(condition: Bool, ifTrue: () => Value, ifFalse: () => Value): Value {
  if (typeof condition !== "boolean") {
    try {
      return purely(() => merge(condition, guarded(condition, ifTrue), guarded(not(condition), ifFalse)));
    } catch (error) {
      // A side writes, decides, throws, or has a value that cannot be merged. It changed nothing, so start again.
      if (!(error instanceof Failure)) throw error;
    }
  }
  return decide(condition) ? ifTrue() : ifFalse();
}

function merge(condition: Bool, a: Value, b: Value): Value {
  if (isBool(a) && isBool(b)) return or(and(condition, a), and(not(condition), b));
  if (isNewArray(a) && isNewArray(b) && subtract(a.length, b.length) === 0) {
    return new DigitArray(a.length, (index) => ifElse(condition, a.cells(index), b.cells(index)));
  }
  if (isInt(a) && isInt(b)) return ifElse(condition, a, b);
  return unmodelled("merging these values");
}

/** No variable holds such an array, so a copy is as good as the array itself. */
function isNewArray(value: Value): value is DigitArray {
  return value instanceof DigitArray && isFresh(value);
}
