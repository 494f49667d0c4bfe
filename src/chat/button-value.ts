// The service stores nothing, so each button holds its whole request, in the format `1:action:base:views:variant:n`.
// The first field is the version of the format. `views` has one letter for each boolean option that is on, followed by
// the value of `terms` if there is one. For example, `1:explain:10:ed:0:2026` asks for 2026 in base 10, with `explain`
// and `distinct`. Any other numeric option follows as `,name=value`. Old messages keep their buttons, so every later
// release must still read format 1.
import { createHash } from "node:crypto";
import { PalindromeError } from "../errors.js";
import { OPTION_LIST, type Options } from "../input/options.js";
import { LAST_LETTER_BASE, MAX_VARIANT } from "../limits.js";
import { withBasePrefix } from "../render/number-text.js";

/** The options that decide what a reply shows about a number. */
export type View = Omit<Options, "base" | "from" | "countAtLeast"> & { picture?: boolean };

const ACTIONS = ["explain", "fewest", "another", "count", "picture", "copy", "share", "pick", "check"] as const;
export type Action = (typeof ACTIONS)[number];

type Switch = { [Name in keyof View]-?: View[Name] extends boolean | undefined ? Name : never }[keyof View];

/** Because of this type, the compiler reports an error if a new boolean option has no letter here. */
const LETTERS: Record<Switch, string> = {
  fewest: "f",
  explain: "e",
  count: "c",
  picture: "p",
  distinct: "d",
};
const ALL_LETTERS = Object.values(LETTERS).join("");
/** The numeric options that have no place of their own in the format. */
const NAMED = OPTION_LIST.filter(([name, { value }]) => value && !["base", "from", "variant", "terms"].includes(name));
const FORMAT = new RegExp(
  String.raw`^1:([a-z]+):(\d{1,5}):([${ALL_LETTERS}]{0,${ALL_LETTERS.length}}[123]?)((?:,\w{1,20}=\d{1,10}){0,9}):(\d{1,10}):(.+)$`,
);
/** If n is too long for the button, the button holds this prefix and a hash of n, and n is read from the message. */
const IN_MESSAGE = "@";

/**
 * The longest n that a button of `maxLength` characters can hold. The other fields together are never longer than the
 * sample below.
 */
export function maxNumberLength(maxLength: number): number {
  const named = NAMED.map(([name, { value }]) => `,${name}=${value?.most}`).join("");
  return maxLength - `1:another:65536:fecp${named}:${MAX_VARIANT}:`.length;
}

/**
 * Returns a short hash that a button can hold in place of n. The number must then appear in the message, either in the
 * table or formatted as code.
 */
export function referenceTo(n: string): string {
  return IN_MESSAGE + hashOf(n).slice(0, 16);
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function buttonValue(action: Action, base: number, view: View, n: string): string {
  const letters = Object.entries(LETTERS).map(([name, letter]) => (view[name as keyof View] ? letter : ""));
  const named = NAMED.map(([name]) =>
    view[name as keyof View] !== undefined ? `,${name}=${view[name as keyof View]}` : "",
  );
  return [1, action, base, [...letters, view.terms ?? "", ...named].join(""), view.variant ?? 0, n].join(":");
}

/**
 * Turns a button's value into a request. Neither `value` nor `message` can be trusted, so src/answer.ts checks that
 * request like any other.
 */
export function readClick(
  value: string,
  message: string,
): { request: Options & { n: string }; picture: boolean; action: Action } {
  const [, action, base, letters, named, variant, numberInButton] = FORMAT.exec(value) ?? [];
  if (!ACTIONS.includes(action as Action)) throw notUnderstood("I do not know that button.");
  const { picture, ...switches } = Object.fromEntries(
    Object.entries(LETTERS).map(([name, letter]) => [name, letters.includes(letter)]),
  );
  const values = new URLSearchParams(named.replaceAll(",", "&"));
  const n = numberInButton.startsWith(IN_MESSAGE) ? numberIn(message, Number(base), numberInButton) : numberInButton;
  return {
    request: {
      n,
      base: Number(base),
      ...switches,
      ...Object.fromEntries(NAMED.flatMap(([name]) => (values.has(name) ? [[name, values.get(name)]] : []))),
      variant: Number(variant),
      terms: Number(letters.replace(/\D/g, "")) || undefined,
    },
    picture,
    action: action as Action,
  };
}

/** The answer's table is in the message's first code block. The tables of an explanation are in later blocks. */
function numberIn(message: string, base: number, reference: string): string {
  const rows = Array.from((message.split("```")[1] ?? "").matchAll(/\sn \|([\dA-Z ]*)/g), ([, cells]) => cells);
  const inTable = rows
    .join(" ")
    .trim()
    .split(/ +/)
    .join(base > LAST_LETTER_BASE ? ":" : "");
  if (referenceTo(inTable) === reference) return withBasePrefix(inTable, base);
  const asCode = message.split("`").find((part) => referenceTo(part) === reference);
  if (asCode) return asCode;
  throw notUnderstood("I cannot read back the number that this button belongs to.");
}

export function notUnderstood(cause: string): PalindromeError {
  return new PalindromeError("INVALID_REQUEST", `${cause} Please ask again to get new buttons.`);
}
