// The question in the page's address.
import { attempt, PalindromeError } from "../../errors.js";
import { MAX_DIGITS } from "../../limits.js";
import { readBase } from "../numbers/base.js";
import { parseNumber } from "../numbers/number.js";
import { checkRawPlus } from "../query-text.js";
import { readCommand } from "./command.js";
import { respell } from "./respell.js";

/** The page's form, as typed. */
export interface Question {
  n: string;
  base: string;
  fewest: boolean;
  explain: boolean;
}

/** The question in a query, if there is one, and what is wrong with it. */
export function readPageQuery(encoded: string): { question: Question; problem?: string } | undefined {
  const raw = /(?:^|&)n=([^&]*)/.exec(encoded)?.[1];
  if (raw === undefined) return undefined;

  const plus = attempt(() => checkRawPlus(raw));
  const query = new URLSearchParams(plus ? encoded.replaceAll("+", "%2B") : encoded);
  const isOn = (name: string): boolean => /^(true|1|)$/i.test(query.get(name) ?? "no");
  const question = {
    n: query.get("n") ?? "",
    base: query.get("base") ?? "",
    fewest: isOn("fewest"),
    explain: isOn("explain"),
  };
  const from = query.get("from");
  const read = plus ?? (from ? attempt(() => withRadixMarked(question, readBase(from))) : question);
  return read instanceof PalindromeError ? { question, problem: read.message } : { question: read };
}

/** The form has no field for `from`, so each number that it applies to gets a mark. */
function withRadixMarked(question: Question, from: number): Question {
  const command = from === 10 ? "help" : readCommand(question.n, { from }, MAX_DIGITS.library);
  if (command === "help") return question;
  const { n, base, fewest, explain } = command.request;
  return {
    n: respell(parseNumber(n, from)),
    base: question.base || String(base ?? ""),
    fewest: question.fewest || Boolean(fewest),
    explain: question.explain || Boolean(explain),
  };
}
