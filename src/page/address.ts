import { type Question, readPageQuery } from "../input/commands/page-address.js";
import { encodeForLink } from "../render/page-query.js";

/** API Gateway takes 10,240 bytes of address and headers. A longer question goes after the #, which is never sent. */
const LONGEST_QUERY = 6000;
/** Browsers slow down well before their limit of about two million. */
const LONGEST_FRAGMENT = 200_000;

export function readAddress(): ReturnType<typeof readPageQuery> {
  return readPageQuery(location.hash.startsWith("#n=") ? location.hash.slice(1) : location.search.slice(1));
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
