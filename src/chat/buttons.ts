// Decides which buttons go under a reply.
import { hasVariants, numberForFewest } from "../answer.js";
import { withoutExtras } from "../input/options.js";
import { canonicalText } from "../input/reader/canonical.js";
import type { Offer } from "../input/reader/result.js";
import type { PalindromeRequest } from "../input/request.js";
import { LIMITS, MAX_FEWEST_DIGITS, MAX_VARIANT, maxLowerBoundDigits } from "../limits.js";
import type { CheckedSum } from "../render/check.js";
import { withBasePrefix } from "../render/number-text.js";
import type { Solution } from "../solution.js";
import { capitalised } from "../text.js";
import { mayCopy } from "./answer-text.js";
import { type Action, buttonValue, maxNumberLength, referenceTo, type View } from "./button-value.js";
import { code } from "./markup.js";
import type { Button, Message } from "./message.js";
import type { Platform } from "./platform.js";

/** What a message shows, and what the platform allows in this conversation. */
export interface Shown {
  solution: Solution;
  hasPicture: boolean;
  /** The whole table is in the message, so n can be read back from it. */
  isWhole: boolean;
  /** Each palindrome already appears on a single line, in the message or in its file. */
  isCopyable: boolean;
  mayDraw: boolean;
  mayShare: boolean;
}

/**
 * Each function returns the view that a click would show, or false if the click would fail or show nothing new. `sum`
 * has only the options that decide which palindromes are found, and `now` has all the options of the current message.
 */
const ACTIONS: Record<
  Exclude<Action, "pick" | "check">,
  (sum: View, now: View, shown: Shown, platform: Platform) => View | false
> = {
  explain: (sum, now) => !now.explain && { ...sum, explain: true },
  fewest: (_, now, { solution }) => !now.fewest && solution.digits.length <= MAX_FEWEST_DIGITS && { fewest: true },
  another: (sum, { variant = 0 }, { solution }) =>
    (variant > 0 || hasVariants(solution)) && { ...sum, fewest: false, variant: (variant % MAX_VARIANT) + 1 },
  count: (sum, now, { solution: { digits, answer } }) =>
    !now.count && digits.length <= maxLowerBoundDigits(answer.base) && { ...sum, count: true },
  picture: (sum, now, { mayDraw }) => mayDraw && !now.picture && { ...sum, picture: true },
  copy: (sum, _, { isCopyable, solution }, platform) => !isCopyable && mayCopy(solution, platform) && sum,
  share: (_, now, { mayShare }) => mayShare && now,
};

export function buttonsFor(shown: Shown, platform: Platform): Button[] {
  const { answer, options, source } = shown.solution;
  const sum: View = { ...withoutExtras(options), variant: answer.variant };
  const now: View = { ...options, variant: answer.variant, picture: shown.hasPicture };
  const numberInButton = [canonicalText(source), withBasePrefix(answer.n, answer.base)].find(
    ({ length }) => length <= maxNumberLength(platform.maxButtonLength),
  );
  if (!numberInButton && !shown.isWhole) return [];
  const n = numberInButton ?? referenceTo(answer.n);

  return Object.entries(ACTIONS).flatMap(([name, action]) => {
    const view = action(sum, now, shown, platform);
    return view ? { label: capitalised(name), name, value: buttonValue(name as Action, answer.base, view, n) } : [];
  });
}

/**
 * If a number is too long for a button, we add it to the message's text, but only if it has at most this many
 * characters. Slack's buttons can hold more than this, so on Slack we never add the number to the text. That matters,
 * because Slack does not send us the text of a private message when one of its buttons is clicked.
 */
const LONGEST_NUMBER_IN_TEXT = 1600;

/** Adds a button for each number that the user could have meant. */
export function withChoiceButtons(
  offers: Omit<Offer, "isShort">[],
  text: string,
  platform: Platform,
): { text: string; choices: Button[] } {
  const choices: Button[] = [];
  for (const { label, request } of offers) {
    const placed = placeNumber(request.n, text, platform);
    if (!placed) continue;
    text = placed.text;
    const value = buttonValue("pick", request.base, request, placed.inButton);
    choices.push({ label, name: `pick-${choices.length + 1}`, value });
  }
  return { text, choices };
}

/**
 * Adds the Fewest button, and the Share button if `mayShare` is true, to a message which says that no sum meets the
 * request's constraints.
 */
export function withNoSumButtons(
  request: PalindromeRequest,
  message: Message,
  mayShare: boolean,
  platform: Platform,
): Message {
  const number = numberForFewest(request, LIMITS.chat);
  if (!number) return message;
  const placed = placeNumber(canonicalText(number.source), message.text, platform);
  if (!placed)
    return {
      ...message,
      text: `${message.text}\nTo use as few palindromes as possible, ask again with ${code("fewest")} as the only option.`,
    };
  const button = (name: Action, view: View): Button => ({
    label: capitalised(name),
    name,
    value: buttonValue(name, number.base, view, placed.inButton),
  });
  const buttons = [button("fewest", { fewest: true }), ...(mayShare ? [button("share", request)] : [])];
  return { ...message, text: placed.text, buttons };
}

/** Adds the Share button to the reply to a correct sum. `text` must already have the sum in it, formatted as code. */
export function withShareButton(sum: string, { base, options }: CheckedSum, text: string, platform: Platform): Message {
  const fits = sum.length <= maxNumberLength(platform.maxButtonLength);
  if (!fits && sum.length > LONGEST_NUMBER_IN_TEXT) return { text: `${text}\nThe sum is too long to share.` };
  const value = buttonValue("check", base, options, fits ? sum : referenceTo(sum));
  return { text, buttons: [{ label: "Share", name: "share", value }] };
}

/**
 * Puts n in the button if it fits there, and otherwise at the end of the text. Returns undefined if it fits in neither.
 */
function placeNumber(n: string, text: string, platform: Platform): { inButton: string; text: string } | undefined {
  if (n.length <= maxNumberLength(platform.maxButtonLength)) return { inButton: n, text };
  const longer = `${text}\n${code(n)}`;
  if (n.length > LONGEST_NUMBER_IN_TEXT || longer.length > platform.maxMessageLength) return undefined;
  return { inButton: referenceTo(n), text: longer };
}
