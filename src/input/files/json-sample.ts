// Decides from a file's first rows whether it is JSON.
import { attempt, PalindromeError } from "../../errors.js";
import { JsonParser, type JsonValue } from "./json-parser.js";
import type { Row } from "./rows.js";

export interface JsonSample {
  values: JsonValue[];
  /** Whether the first top-level value is an object. */
  isObject: boolean;
  /** False for a list that only resembles JSON, such as one from NumPy. */
  isStrict: boolean;
}

const OPENING_OF_LIST = /^\s*[[{][\s[{(]*(?:$|["'\d.+-]|\w+:)/;
const OPENING_OF_OBJECT = /^\s*\{\s*(?:(?:"[^"]*"|'[^']*'|\w+)\s*:|\})/;
const MOST_VALUES = 5000;

/**
 * Returns undefined if the rows are not JSON. A line such as `[2 + 3]` or `[notes]` is not a list, so a list that ends on
 * its first line must be strict JSON. A syntax error in a longer list is thrown.
 */
export function sampleJson(rows: Row[]): JsonSample | undefined {
  const [first = "", second = ""] = rows.slice(0, 2).map(({ text }) => text.slice(0, 1000));
  if (!/^\s*[[{]/.test(first)) return undefined;
  const isObject = OPENING_OF_OBJECT.test(first + second);
  const parser = new JsonParser();
  const values: JsonValue[] = [];
  let wholeRows = 0;
  const error = attempt(() => {
    for (const row of rows) {
      for (const value of parser.push(row)) if (values.push(value) === MOST_VALUES) return;
      wholeRows++;
    }
  });
  const sample = { values, isObject, isStrict: parser.isStrict };
  const isLong = OPENING_OF_LIST.test(first) && staysOpen(rows[0].text);
  if (!(error instanceof PalindromeError)) return isLong || isObject || parser.isStrict ? sample : undefined;
  if (isLong) throw error;
  // This is JSON Lines with a damaged line. The error is reported when that line is reached.
  return isObject && wholeRows > 0 && rows[wholeRows].text.includes("{") ? sample : undefined;
}

function staysOpen(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]/g))
    if (token.length === 1) depth += "[{".includes(token) ? 1 : -1;
  return depth > 0;
}
