// Which buttons go under an answer, and what a click means. Nothing is stored: a button carries the question that it
// asks, as `1:action:base:views:variant:n`. Old messages keep their buttons, so every later release must read format 1.
import { createHash } from "node:crypto";
import { hasVariants } from "../answer.js";
import { PalindromeError } from "../errors.js";
import { respell } from "../input/commands/respell.js";
import type { Options } from "../input/options.js";
import type { PalindromeRequest } from "../input/request.js";
import { LAST_LETTER_BASE, LIMITS, MAX_FEWEST_DIGITS, MAX_VARIANT, mayCount } from "../limits.js";
import { marked } from "../render/spelling.js";
import type { Solution } from "../solution.js";

export interface Button {
  label: string;
  /** Unique within a message. */
  name: string;
  /** What must come back with a click. */
  value: string;
}

/** What a reply shows of a number. */
type View = Omit<Options, "base" | "from"> & { picture?: boolean };

/** What a message shows, and where. */
export interface Shown {
  solution: Solution;
  hasPicture: boolean;
  /** The whole table is in the message, so n can be read back from it. */
  isWhole: boolean;
  mayDraw: boolean;
  mayShare: boolean;
}

const LETTERS = { fewest: "f", explain: "e", count: "c", picture: "p" } as const;
const FORMAT = /^1:([a-z]+):(\d{1,5}):([fecp]{0,4}):(\d{1,10}):(.+)$/;
/** In place of an n that is too long to carry, and is in the message's table. Its fingerprint follows. */
const IN_TABLE = "@";

/** Each gives the view that a click leads to, or nothing if it would fail or show nothing new. */
const ACTIONS: Record<string, (sum: View, now: View, shown: Shown) => View | false> = {
  Explain: (sum, now) => !now.explain && { ...sum, explain: true },
  Fewest: (_, now, { solution }) => !now.fewest && solution.digits.length <= MAX_FEWEST_DIGITS && { fewest: true },
  Another: (_, { variant = 0 }, { solution }) =>
    (variant > 0 || hasVariants(solution)) && { variant: (variant % MAX_VARIANT) + 1 },
  Count: (sum, now, { solution: { digits, answer } }) =>
    !now.count && mayCount(LIMITS.chat, answer.base, digits.length) && { ...sum, count: true },
  Picture: (sum, now, { mayDraw }) => mayDraw && !now.picture && { ...sum, picture: true },
  Share: (_, now, { mayShare }) => mayShare && now,
};

export function buttonsFor(shown: Shown, maxLength: number): Button[] {
  const { answer, source } = shown.solution;
  const sum: View = { fewest: answer.fewest, variant: answer.variant };
  const now: View = { ...sum, explain: "explanation" in answer, count: "count" in answer, picture: shown.hasPicture };
  const room = maxLength - `1:another:65536:fecp:${MAX_VARIANT}:`.length;
  const carried = [respell(source), marked(answer.n, answer.base)].find(({ length }) => length <= room);
  if (!carried && !shown.isWhole) return [];
  const n = carried ?? IN_TABLE + fingerprint(answer.n);

  return Object.entries(ACTIONS).flatMap(([label, action]) => {
    const view = action(sum, now, shown);
    if (!view) return [];
    const letters = Object.entries(LETTERS).map(([name, letter]) => (view[name as keyof View] ? letter : ""));
    const name = label.toLowerCase();
    return { label, name, value: [1, name, answer.base, letters.join(""), view.variant ?? 0, n].join(":") };
  });
}

export interface Click {
  request: PalindromeRequest;
  picture: boolean;
  isShare: boolean;
}

/** Both texts come from outside. The request is checked later, like any other. */
export function readClick(value: string, message: string): Click {
  const [, name, base, letters, variant, carried] = FORMAT.exec(value) ?? [];
  if (!Object.keys(ACTIONS).some((label) => label.toLowerCase() === name))
    throw notUnderstood("I do not know that button.");
  const has = (view: keyof typeof LETTERS): boolean => letters.includes(LETTERS[view]);
  const n = carried.startsWith(IN_TABLE) ? numberInTable(message, Number(base), carried.slice(1)) : carried;
  return {
    request: {
      n,
      base: Number(base),
      fewest: has("fewest"),
      explain: has("explain"),
      count: has("count"),
      variant: Number(variant),
    },
    picture: has("picture"),
    isShare: name === "share",
  };
}

/** The answer's table is the message's first block of code. An explanation's tables come in a later one. */
function numberInTable(message: string, base: number, expected: string): string {
  const rows = Array.from((message.split("```")[1] ?? "").matchAll(/^ ?n \|(.*)$/gm), ([, cells]) => cells);
  const n = rows
    .join(" ")
    .trim()
    .split(/ +/)
    .join(base > LAST_LETTER_BASE ? ":" : "");
  if (fingerprint(n) === expected) return marked(n, base);
  throw notUnderstood("That button belongs to a number that I cannot read back from its message.");
}

function fingerprint(n: string): string {
  return createHash("sha256").update(n).digest("hex").slice(0, 16);
}

function notUnderstood(cause: string): PalindromeError {
  return new PalindromeError("INVALID_REQUEST", `${cause} Please ask again, to get new buttons.`);
}
