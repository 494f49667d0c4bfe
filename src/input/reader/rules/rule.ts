import type { ErrorCode } from "../../../errors.js";

/** What is known about the place where a text was found. */
export interface Context {
  /** The input base, for digits that have no base prefix, if one was given. */
  from?: number;
  /** The output base, if one was given. */
  base?: number;
  /** The text is part of a command, and not of a message or a file. */
  isCommand?: boolean;
  /** There is nothing else in the command, message or cell. */
  isAlone?: boolean;
  /** The text follows a currency sign. */
  isMoney?: boolean;
}

/** What the reply says about a text that is never answered directly. */
interface RuleDoubt {
  code: ErrorCode;
  /** Follows the quoted text, as in `"1/2" is not a whole number.` */
  complaint: string;
  /** What to do, for when no other reading can be shown. */
  advice: string;
  /**
   * The words that introduce the offers, if those are not simply other meanings of the text, such as 314 for `3.14`.
   */
  offersAre?: string;
}

/** One format in which a number can be written. A rule must read all of the text that it is given, and never throws. */
export interface Rule {
  /** Completes a sentence such as `Read "1990-05-17" as a date.` */
  name: string;
  /** The reply says that this rule was used, because the person may have meant something else. */
  isReported?: true;
  /** The rule applies only to a short text whose digits are all decimal. */
  isDecimal?: true;
  /** The digits that it returns are in the output base. */
  isInBase?: true;
  /** Finds the format inside a sentence. It is needed if the format has words or unusual symbols in it. */
  inSentence?: RegExp;
  /** If this is present, what the rule reads is only offered, and never answered. */
  doubt?: RuleDoubt;
  /**
   * Maps example texts to what `read` returns when the text is a whole command and the base is 16. Tests check them.
   */
  examples: Record<string, string | string[]>;
  /**
   * Returns the number in the strict notation, or false if the rule does not apply. A rule with a `doubt` returns a
   * list of the numbers that could be meant.
   */
  read(text: string, context: Context): string | string[] | false;
}

export function digitsIn(text: string): string {
  return text.replace(/\D+/g, "");
}
