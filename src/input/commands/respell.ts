import type { Literal } from "../numbers/digit-run.js";
import type { Expression } from "../numbers/expression.js";
import { withoutSeparators } from "../numbers/grouping.js";
import { isDate, isPhoneNumber, mayBeEither } from "./dates-and-phones.js";

/** n as it was typed, tidied, with every radix but 10 marked. It reads the same on every surface. */
export function respell(source: Expression | bigint): string {
  if (typeof source === "bigint") return String(source);
  const text = source.tokens.map((token) => (typeof token === "string" ? token : respellLiteral(token))).join("");
  const needsSpaces =
    text.length < 40 && /[-/]/.test(text) && (isDate(text) || isPhoneNumber(text) || mayBeEither(text));
  return needsSpaces ? text.replace(/[-/]/g, " $& ") : text;
}

function respellLiteral({ radix, text, zeros, mark, scientific }: Literal): string {
  const digits = withoutSeparators(text).toUpperCase() || "0";
  if (radix === 10) return scientific ?? (zeros > 0 ? `${digits}e${zeros}` : digits);
  return (/^0[xob]$/.test(mark) ? mark : `${radix}#`) + digits;
}
