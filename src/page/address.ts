import { type Question, readPageQuery } from "../input/page-form.js";
import { encodeForLink } from "../render/page-query.js";

/** API Gateway accepts 10,240 bytes of URL and headers. A longer query goes after the #, which browsers do not send. */
const LONGEST_QUERY = 6000;
/** Browsers allow about two million characters in a URL, but they slow down long before that. */
const LONGEST_FRAGMENT = 200_000;

function ownQuery(): string {
  return location.hash.startsWith("#n=") ? location.hash.slice(1) : location.search.slice(1);
}

export function readAddress(): ReturnType<typeof readPageQuery> {
  return readPageQuery(ownQuery());
}

/** The step at which the player should open, or 0 if it should stay closed. */
export function readStep(): number {
  return Number(/(?:^|&)step=(\d+)(?:&|$)/.exec(ownQuery())?.[1] ?? 0);
}

/**
 * Puts the form's values in the URL. Returns false if that was not possible. With `isNewEntry`, the browser's Back button
 * will return to the old URL.
 */
export function writeAddress(question: Question, step: number, isNewEntry: boolean): boolean {
  const encode = (value: string | number | boolean): string =>
    value === true ? "1" : encodeForLink(String(value).replace(/\p{Cs}/gu, "\ufffd"));
  const fits = question.n.length <= LONGEST_FRAGMENT;
  const filled = fits && question.n !== "" ? Object.entries({ ...question, step }).filter(([, value]) => value) : [];
  const query = filled.map(([name, value]) => `${name}=${encode(value)}`).join("&");
  try {
    history[isNewEntry ? "pushState" : "replaceState"](
      null,
      "",
      location.pathname + (query && (query.length <= LONGEST_QUERY ? "?" : "#") + query),
    );
  } catch {
    // Safari throws if the URL changes more than a hundred times in a short period.
    return false;
  }
  return fits;
}
