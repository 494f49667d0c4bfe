// All that the proof knows of JavaScript's library. Anything else is refused.
import { Failure, unmodelled } from "../failure.js";
import { Fraction } from "../symbolic/arithmetic.js";
import { DigitArray, ZEROS } from "../symbolic/digit-array.js";
import { checkWrite, created } from "../symbolic/effects.js";
import { g, type Int, Sum } from "../symbolic/integers.js";
import { and, atMost, equal, ifElse, less } from "../symbolic/logic.js";
import { decide, oblige } from "../symbolic/path.js";
import { asInt, asProcedure, asText, asWhole, Fields, Opaque, type Procedure, truthOf, type Value } from "./values.js";

const pick = (values: Value[], prefers: typeof less): Int =>
  values.map(asInt).reduce((best, next) => ifElse(prefers(next, best), next, best));

export const GLOBALS: Record<string, Value> = {
  undefined,
  String: asText,
  Math: new Opaque({
    floor: (a) => (a instanceof Fraction ? a.floor : asWhole(a)),
    min: (...values) => pick(values, less),
    max: (...values) => pick(values, (a, b) => less(b, a)),
  }),
  Uint8Array: new Opaque({ new: (source) => typedArray(source, 2 ** 8) }),
  Uint16Array: new Opaque({ new: (source) => typedArray(source, 2 ** 16) }),
  // The search's cache is made when the core loads. The paper's path has no use for it.
  Map: new Opaque({ new: (...values) => (values.length === 0 ? new Opaque() : unmodelled("a Map")) }),
};

function typedArray(source: Value, capacity: number): DigitArray {
  const length = Array.isArray(source) ? source.length : asInt(source);
  oblige(["an array can hold every digit", atMost(g, capacity)], ["a length is not negative", atMost(0, length)]);
  const array = new DigitArray(length, ZEROS);
  if (Array.isArray(source)) for (const [index, digit] of source.entries()) array.write(index, asInt(digit));
  return array;
}

function slice(array: DigitArray, from: Value = 0, to: Value = array.length): DigitArray {
  if (from !== 0) unmodelled("a slice that does not start at 0");
  const length = asInt(to);
  oblige(["a slice is in bounds", and(atMost(0, length), atMost(length, array.length))]);
  return new DigitArray(length, array.cells);
}

/** The real methods run, and each answer of their callback is a decision. */
function listMethod(list: Value[], name: string, callback: Procedure): Value {
  const test = (item: Value, index: number): boolean => decide(truthOf(callback(item, index, list)));
  if (name === "map") return created(list.map((item, index) => callback(item, index, list)));
  if (name === "filter") return created(list.filter(test));
  if (name === "some" || name === "every" || name === "find") return list[name](test);
  if (name !== "sort") unmodelled(`an array's ${name}`);
  checkWrite(list, "a list");
  return list.sort((a, b) => {
    const order = asInt(callback(a, b));
    return decide(less(order, 0)) ? -1 : decide(equal(order, 0)) ? 0 : 1;
  });
}

/** `object.name(...values)` */
export function callMethod(object: Value, name: Value, values: Value[]): Value {
  if (object instanceof DigitArray && name === "slice") return slice(object, values[0], values[1]);
  if (Array.isArray(object) && typeof name === "string") return listMethod(object, name, asProcedure(values[0]));
  return asProcedure(memberOf(object, name))(...values);
}

/** `object[key]` */
export function memberOf(object: Value, key: Value): Value {
  if (object instanceof DigitArray) return key === "length" ? object.length : object.read(asInt(key));
  if (Array.isArray(object) || typeof object === "string") {
    if (key === "length") return object.length;
    const index = asInt(key);
    if (index instanceof Sum) unmodelled("an unknown index into a list");
    if (index < 0 || index >= object.length) throw new Failure("a read is in bounds");
    return object[index];
  }
  const name = asText(key);
  if (object instanceof Fields && !(name in Object.prototype)) return object.fields.get(name);
  if (object instanceof Opaque && Object.hasOwn(object.members, name)) return object.members[name];
  return unmodelled(`the member ${name} of this value`);
}
