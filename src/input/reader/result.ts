// The types of the reader's results. `render/read-result.ts` turns a result into sentences for the user.
import type { ErrorCode, PalindromeError } from "../../errors.js";
import type { Options } from "../options.js";

/** A number that the person could have meant. `n` is in the strict notation, which the library accepts. */
export interface Candidate extends Pick<Options, "base" | "from"> {
  n: string;
}

/** Something that the reply must mention, so that no text is dropped, joined or converted silently. */
export type Remark =
  | { kind: "read as"; text: string; name: string }
  | { kind: "word as digits"; text: string; base: number }
  | { kind: "rounded"; text: string }
  /** `value` is the result in decimal. It is absent if it is too long to show. */
  | { kind: "calculated"; text: string; value?: string }
  | { kind: "joined lines"; lines: number }
  | { kind: "joined groups"; text: string; isUsual?: true }
  | { kind: "longest number"; before: string; text: string; after: string }
  | { kind: "ignored"; texts: string[]; correction?: string }
  | { kind: "other numbers" | "overruled" | "title"; texts: string[] };

/** Why a text cannot simply be answered. */
export type Problem =
  | { kind: "no number" | "too many numbers" | "two bases" }
  | { kind: "several numbers"; texts: string[] }
  | { kind: "number or base"; text: string }
  /**
   * A doubt is a text that is ambiguous, unsupported or not a whole number, as `statement` explains. If the numbers
   * that it could mean can be shown, the phrase `offersAre` is printed before them. Otherwise `advice` is shown.
   */
  | { kind: "doubt"; code: ErrorCode; statement: string; advice: string; offersAre?: string }
  | { kind: "error"; error: PalindromeError };

/** A part of a command that was read in one way, but is not on the list of what is certain. */
export interface Guess {
  text: string;
  /** Completes a sentence such as `I read "2027" as the base.` */
  name: string;
  candidates: Candidate[];
  /** If this is present, chat and the page let the person choose between the candidates, and answer none of them. */
  choice?: Problem;
}

/** All that was found in a text, before `conclude` decides what to do with it. */
export interface Findings {
  /** The likeliest comes first. There is at least one, unless there is a problem. */
  candidates: Candidate[];
  remarks: Remark[];
  problem?: Problem;
  guess?: Guess;
}

/** A command's options. `private` only affects who sees a reply in chat, so it is not part of the request. */
export interface CommandOptions extends Options {
  private?: boolean;
}

/** Another number that could have been meant, ready to be shown on a button or in a sentence. */
export interface Offer {
  /** Its digits, shortened to fit on a button. */
  label: string;
  /** Every number in `n` that is not decimal has a base prefix, so the request needs no `from`. */
  request: Options & { n: string; base: number };
  /** The same request, as a person would type it. */
  command: string;
  /** Whether `command` is short enough to quote in a sentence. */
  isShort: boolean;
}

export interface Answerable {
  /**
   * The result is a guess if some text was ignored, or was used in a way that the person may not expect. A guess is
   * answered too, but the reply says what was guessed. In chat, the reply is private, unless it answers an ordinary
   * message, which is already public.
   */
  kind: "certain" | "guess";
  request: Options & { n: string };
  /** Whether the person asked for a private reply. */
  private: boolean;
  remarks: Remark[];
  offers: Offer[];
  guess?: Pick<Guess, "text" | "name"> & { offers: Offer[] };
}

export interface Unanswerable {
  /**
   * A choice means that the text is ambiguous, and the person must pick one of the offers. Any other problem is a
   * refusal, which may also have offers, as suggestions.
   */
  kind: "choice" | "refusal";
  code: ErrorCode;
  problem: Problem;
  remarks: Remark[];
  offers: Offer[];
}

export type ReadResult = Answerable | Unanswerable;
