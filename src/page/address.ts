import { attempt, PalindromeError } from "../errors.js";
import { checkRawPlus } from "../input/query-text.js";
import { encodeForLink } from "../render/page-query.js";
import type { Question } from "./messages.js";

/** API Gateway takes 10,240 bytes of address and headers. A longer question goes after the #, which is never sent. */
const LONGEST_QUERY = 6000;
/** Browsers slow down well before their limit of about two million. */
const LONGEST_FRAGMENT = 200_000;

/** The question in the address, if there is one, and what is wrong with it. */
export function readAddress(): { question: Question; problem?: string } | undefined {
  const encoded = location.hash.startsWith("#n=") ? location.hash.slice(1) : location.search.slice(1);
  const raw = /(?:^|&)n=([^&]*)/.exec(encoded)?.[1];
  if (raw === undefined) return undefined;

  const plus = attempt(() => checkRawPlus(raw));
  const problem = plus instanceof PalindromeError ? plus.message : undefined;
  const query = new URLSearchParams(problem ? encoded.replaceAll("+", "%2B") : encoded);
  const isOn = (name: string): boolean => /^(true|1|)$/i.test(query.get(name) ?? "no");
  const [n, from] = [query.get("n") ?? "", query.get("from")];
  const isBare = from && from !== "10" && !/#|^0[xob]/i.test(n);
  const question = {
    n: isBare ? `${from}#${n}` : n,
    base: query.get("base") ?? "",
    fewest: isOn("fewest"),
    explain: isOn("explain"),
  };
  return { question, problem };
}

/** Returns whether the address could hold the question. */
export function writeAddress({ n, base, fewest, explain }: Question): boolean {
  const encode = (text: string): string => encodeForLink(text.replace(/\p{Cs}/gu, "\ufffd"));
  const fits = n.length <= LONGEST_FRAGMENT;
  const query =
    fits && n !== ""
      ? `n=${encode(n)}${base && `&base=${encode(base)}`}${fewest ? "&fewest=1" : ""}${explain ? "&explain=1" : ""}`
      : "";
  try {
    history.replaceState(null, "", location.pathname + (query && (query.length <= LONGEST_QUERY ? "?" : "#") + query));
  } catch {
    // Safari refuses more than a hundred changes in a short time.
    return false;
  }
  return fits;
}
