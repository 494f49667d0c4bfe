// Reads the page's form, and the same form as it is stored in the page's URL.
import { attempt, PalindromeError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { readBase } from "./numbers/base.js";
import { parseNumber } from "./numbers/number.js";
import { OPTION_LIST, type Options } from "./options.js";
import { checkRawPlus } from "./query-text.js";
import { canonicalText } from "./reader/canonical.js";
import { conclude } from "./reader/conclude.js";
import { readCommand } from "./reader/index.js";
import type { ReadResult, Unanswerable } from "./reader/result.js";
import { SETTINGS } from "./reader/settings.js";

type Field = Exclude<keyof Options, "from" | "countAtLeast">;

/**
 * The page's form as it was filled in: a boolean for each checkbox, and text for each number. Empty text sets nothing.
 */
export type Question = { n: string } & {
  [Name in Field]: Options[Name] extends boolean | undefined ? boolean : string;
};

const FIELDS = OPTION_LIST.filter(([, { inText }]) => inText);

function questionOf(n: string, fill: (name: Field, isSwitch: boolean) => string | boolean): Question {
  return {
    n,
    ...Object.fromEntries(FIELDS.map(([name, { value }]) => [name, fill(name as Field, !value)])),
  } as Question;
}

/**
 * Returns the values of the form that a URL's query describes. If they cannot be answered, `problem` says why. Returns
 * undefined if the query has no `n`.
 */
export function readPageQuery(encoded: string): { question: Question; problem?: Unanswerable } | undefined {
  const raw = /(?:^|&)n=([^&]*)/.exec(encoded)?.[1];
  if (raw === undefined) return undefined;

  const plusError = attempt(() => checkRawPlus(raw));
  const query = new URLSearchParams(plusError ? encoded.replaceAll("+", "%2B") : encoded);
  const isOn = (name: string): boolean => /^(true|1|)$/i.test(query.get(name) ?? "no");
  const question = questionOf(query.get("n") ?? "", (name, isSwitch) =>
    isSwitch ? isOn(name) : (query.get(name) ?? ""),
  );
  // The page has no checkbox for `countAtLeast`, because its `count` gives a lower bound when the number is too long.
  question.count ||= isOn("countAtLeast");
  const from = query.get("from");
  const read = plusError ?? (from ? attempt(() => withBasePrefixes(question, readBase(from))) : { question });
  if (!(read instanceof PalindromeError)) return read;
  const problem = { kind: "error", error: read } as const;
  return {
    question,
    problem: conclude({ candidates: [], remarks: [], problem }, {}, SETTINGS.command) as Unanswerable,
  };
}

/** A field that is empty, or a box that is not ticked, does not overrule the words that were typed with the number. */
export function optionsInForm({ n: _, ...fields }: Question): Options {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== false && String(value).trim() !== ""),
  );
}

export function readPageForm(question: Question, maxDigits: number): ReadResult | "help" {
  return readCommand(question.n, optionsInForm(question), maxDigits, true);
}

/** The form has no field for `from`, so each number that it applies to gets a base prefix instead. */
function withBasePrefixes(question: Question, from: number): { question: Question; problem?: Unanswerable } {
  const result = from === 10 ? "help" : readCommand(question.n, { from }, LIMITS.library.digits);
  if (result === "help") return { question };
  if ("problem" in result) return { question, problem: result };
  const { request } = result;
  return {
    question: questionOf(
      canonicalText(parseNumber(request.n, from)),
      (name, isSwitch) => question[name] || (isSwitch ? Boolean(request[name]) : String(request[name] || "")),
    ),
  };
}
