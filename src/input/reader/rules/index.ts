import { AMOUNT, COMPOUND_AMOUNT } from "./amounts.js";
import { DASHED_DIGITS, DATE } from "./dates.js";
import { DIGITS_OF_THE_BASE, NOTATION, TABLE_ROW } from "./digits.js";
import {
  CUT_SHORT,
  DIGIT_OR_EXPONENT,
  FRACTION,
  HEXADECIMAL_WITHOUT_PREFIX,
  MISTYPED_HEXADECIMAL,
  RANGE,
  UNDERSCORED_BASE,
  UNEVEN_GROUPS,
} from "./doubtful.js";
import type { Rule } from "./rule.js";
import { TELEPHONE } from "./telephones.js";

/**
 * If several rules can read a text, the first is used, and the results of the others are offered as alternatives. To
 * support a new number format, add a rule here.
 */
export const RULES: readonly Rule[] = [
  DIGIT_OR_EXPONENT,
  DIGITS_OF_THE_BASE,
  TABLE_ROW,
  DATE,
  TELEPHONE,
  COMPOUND_AMOUNT,
  AMOUNT,
  UNDERSCORED_BASE,
  UNEVEN_GROUPS,
  NOTATION,
  DASHED_DIGITS,
  FRACTION,
  RANGE,
  CUT_SHORT,
  MISTYPED_HEXADECIMAL,
  HEXADECIMAL_WITHOUT_PREFIX,
];
