import { parseArgs } from "node:util";
import { flagName } from "../controls.js";
import { PalindromeError } from "../errors.js";
import { readPuzzleCommand } from "../input/activities.js";
import { OPTION_LIST, type Options, readOptions } from "../input/options.js";
import { closestWord } from "../input/typos.js";
import { quote } from "../text.js";
import { ADAPTER_COMMANDS } from "./adapters.js";

const TEXT = { type: "string" } as const;
const SWITCH = { type: "boolean" } as const;
const OWN_FLAGS = {
  picture: TEXT,
  width: TEXT,
  file: TEXT,
  batch: TEXT,
  column: TEXT,
  guild: TEXT,
  url: TEXT,
  stage: TEXT,
  level: TEXT,
  seed: TEXT,
  solution: SWITCH,
  check: SWITCH,
  public: SWITCH,
  all: SWITCH,
  json: SWITCH,
  help: { ...SWITCH, short: "h" },
  version: { ...SWITCH, short: "v" },
};

const FLAGS: Record<string, typeof TEXT | typeof SWITCH> = {
  ...Object.fromEntries(OPTION_LIST.map(([name, { value }]) => [flagName(name), value ? TEXT : SWITCH])),
  ...OWN_FLAGS,
};

const OPTION_BY_FLAG = new Map(OPTION_LIST.map(([name]) => [flagName(name), name]));

type Flags = { [Name in keyof Options]?: string | boolean } & {
  [Name in keyof typeof OWN_FLAGS]?: (typeof OWN_FLAGS)[Name]["type"] extends "string" ? string : boolean;
};

const FOR_ANSWERS = [...OPTION_LIST.map(([name]) => name), "json"];
const FOR_ONE = [...FOR_ANSWERS, "width", "picture", "all"];

/** The flags that each mode takes. */
const MODES: Record<string, string[]> = {
  number: [...FOR_ONE, "check"],
  file: [...FOR_ONE, "file"],
  batch: [...FOR_ANSWERS, "batch", "column", "check"],
  puzzle: ["level", "seed", "solution", "json"],
};
const EXAMPLES: Record<string, string> = {
  base: "7",
  from: "7",
  variant: "2",
  terms: "2",
  width: "80",
  picture: "sum.png",
  file: "number.txt",
  batch: "numbers.csv",
  column: "2",
  level: "easy",
  seed: "class-7",
};
const MODE_NAMES: Record<string, string> = {
  number: "a single number",
  file: "--file",
  batch: "--batch or piped input",
};
const SERVICES = new Map<string, string[]>([
  ["serve", ["stage"]],
  ["doctor", ["url", "guild", "stage"]],
  ...Array.from(ADAPTER_COMMANDS, ([words, { flags }]): [string, string[]] => [words, [...flags, "stage", "json"]]),
]);

export interface Arguments {
  /** `number`, `file`, `batch`, `puzzle`, or a command such as `serve` or `discord register`. */
  mode: string;
  /** The arguments that are not flags. */
  positionals: string[];
  /** The positional arguments, joined by spaces. */
  words: string;
  flags: Flags;
}

export function badUsage(message: string): PalindromeError {
  return new PalindromeError("INVALID_REQUEST", `${message} For help, run "palindromes --help".`);
}

export function readArguments(argv: string[]): Arguments {
  // A leading space stops -5 from being read as a flag, so that the error says that the number is negative.
  const args = argv.map((arg) => (/^-[^-a-z]/i.test(arg) ? ` ${arg}` : arg));
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, index } = token;
    if (!Object.hasOwn(FLAGS, name)) throw unknownFlag(args[index].split("=")[0], value ?? args[index + 1]);
    const takesValue = FLAGS[name].type === "string";
    if (takesValue && (value === undefined || value.startsWith("--")))
      throw badUsage(
        `${rawName} needs a value after it${name in EXAMPLES ? `, as in "${rawName} ${EXAMPLES[name]}"` : ""}.`,
      );
    if (!takesValue && value !== undefined) throw badUsage(`${rawName} does not take a value.`);
  }
  const flags = Object.fromEntries(
    Object.entries(values).map(([flag, value]) => [OPTION_BY_FLAG.get(flag) ?? flag, value]),
  ) as Flags;
  const words = positionals.join(" ").trim();
  return { mode: modeOf(words, flags), positionals, words, flags };
}

/** This is separate from `readArguments`, because piped input can still turn a command into a batch. */
export function checkFlagsFit({ mode, flags }: Arguments): void {
  const allowed = ["help", "version", ...(SERVICES.get(mode) ?? MODES[mode])];
  const disallowed = Object.keys(flags).find((name) => !allowed.includes(name));
  if (disallowed) throw badUsage(`--${flagName(disallowed)} cannot be used with ${MODE_NAMES[mode] ?? quote(mode)}.`);
}

/** `next` is the argument that may have been meant as the flag's value. */
function unknownFlag(typed: string, next: string = ""): PalindromeError {
  const [name, known] = [typed.replace(/^-+/, "").toLowerCase(), Object.keys(FLAGS)];
  const [aliased] = OPTION_LIST.find(([, { alias }]) => alias === name) ?? [];
  const asFormat = /^(svg|png)$/.test(next) ? `picture sum.${next}` : "json";
  const meant =
    (aliased && `${aliased} 1`) ??
    (/^(format|output)$/.test(name) ? asFormat : undefined) ??
    known.find((flag) => flag === name) ??
    closestWord(name, known, 3) ??
    known.find((flag) => flag.startsWith(name));
  if (!meant) return badUsage(`There is no option ${quote(typed)}.`);
  return new PalindromeError("INVALID_REQUEST", `There is no option ${quote(typed)}. Did you mean "--${meant}"?`);
}

function modeOf(words: string, flags: Flags): Arguments["mode"] {
  const { file, batch, help } = flags;
  if (/puzzle/i.test(words) && readPuzzleCommand(words, readOptions(flags))) return "puzzle";
  const [first] = words.split(" ", 1);
  const known = [...SERVICES.keys()].filter((service) => service.split(" ")[0] === first);
  if (known.length === 0) return batch !== undefined ? "batch" : file !== undefined ? "file" : "number";
  if (known.includes(words)) return words;
  if (help) return "number";
  throw badUsage(`${quote(words)} is not a command. Did you mean ${known.map(quote).join(" or ")}?`);
}
