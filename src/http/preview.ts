// Open Graph tags, so that a shared link to the page shows its sum and its picture.
import { solve } from "../answer.js";
import { attempt, PalindromeError } from "../errors.js";
import { withoutExtras } from "../input/options.js";
import { readPageForm, readPageQuery } from "../input/page-form.js";
import { describeOrigin } from "../render/origin.js";
import { pictureUrl } from "../render/page-query.js";
import { describePicture, summariseSum } from "../render/picture/alt-text.js";
import { describeResult } from "../render/read-result.js";
import { describeUnlessObvious } from "../render/reading.js";
import { httpLimits, type Settings } from "../service/settings.js";
import type { Solution } from "../solution.js";
import { escapeMarkup } from "../text.js";

/** The page's route allows many requests a second, so each must be cheap. A longer number gets the default tags. */
const MOST_DIGITS = 10_000;
/** A search for two palindromes takes time proportional to the square of the length. */
const MOST_DIGITS_SEARCHED = 300;

export function withPreview(html: string, query: string, root: string, settings: Settings): string {
  const solution = attempt(() => solveQuery(query, settings));
  if (!solution || solution instanceof PalindromeError) return html;
  const properties = {
    "og:title": summariseSum(solution),
    "og:description": [...describeUnlessObvious(solution), ...(solution.notes ?? []), ...describeOrigin(solution)].join(
      " ",
    ),
    "og:site_name": "Three Palindromes",
    "og:image": pictureUrl(root, solution),
    "og:image:alt": describePicture(solution),
  };
  const tags = Object.entries(properties).map(
    ([name, value]) => `<meta property="${name}" content="${escapeMarkup(value)}">`,
  );
  const large = '<meta name="twitter:card" content="summary_large_image">';
  return html.replace(/(<meta property="og:[^>]*>\s*)+/, () => `${[...tags, large].join("\n")}\n`);
}

function solveQuery(query: string, settings: Settings): Solution | undefined {
  const form = readPageQuery(query);
  if (!form || form.problem) return undefined;
  const limits = httpLimits(settings);
  const result = readPageForm(form.question, Math.min(limits.digits, MOST_DIGITS));
  const command = result === "help" ? result : describeResult(result, "command");
  if (command === "help" || "error" in command) return undefined;
  const isSearch = command.request.fewest || command.request.terms === 2;
  const digits = Math.min(limits.digits, isSearch ? MOST_DIGITS_SEARCHED : MOST_DIGITS);
  const solution = solve(withoutExtras(command.request), { ...limits, digits });
  return { ...solution, notes: command.notes };
}
