// Reads the command line: our own flags, and those of the framework's `deploy` and `remove`.
import { parseArgs } from "node:util";
import type { Settings } from "../../src/service/settings.js";
import { quote } from "../../src/text.js";
import { mistakesInOptions, OPTION_NAMES } from "../options.js";
import { refuse, refuseAny } from "./terminal.js";

const TEXT = { type: "string" } as const;
const SWITCH = { type: "boolean" } as const;

const FLAGS = {
  yes: { ...SWITCH, short: "y" },
  "dry-run": SWITCH,
  dryrun: SWITCH,
  plan: SWITCH,
  help: { ...SWITCH, short: "h" },
  version: { ...SWITCH, short: "v" },
  param: { ...TEXT, multiple: true },
  stage: { ...TEXT, short: "s" },
  region: { ...TEXT, short: "r" },
  config: { ...TEXT, short: "c" },
  package: { ...TEXT, short: "p" },
  function: { ...TEXT, short: "f" },
  "aws-profile": TEXT,
  debug: TEXT,
  verbose: SWITCH,
  force: SWITCH,
  conceal: SWITCH,
  "aws-s3-accelerate": SWITCH,
  "minify-template": SWITCH,
  "update-config": { ...SWITCH, short: "u" },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>["values"];

/** The names for a dry run. AWS's own `s3` commands use "dryrun". */
const DRY_RUN = ["dry-run", "dryrun", "plan"];
const SHARED_WITH_NPM = ["yes", "force"];

const COMMANDS = ["deploy", "deploy function", "deploy list", "deploy list functions", "remove"];

/** Returns the framework's command, such as `deploy function`, and the flags. A dry run is returned as `plan`. */
export function readInvocation(args: string[], env: Settings): { command: string; flags: Flags } {
  const advice = `Put -- before the flags, as in "npm run ${args[0]} -- --stage prod". In PowerShell, write '--' with the quotes.`;
  // npm passes on only the flags that follow `--`. It puts the others in the environment.
  const keptByNpm = (name: string): string | undefined => env[`npm_config_${name.replaceAll("-", "_")}`];
  // "call" is npm's name for -c.
  const kept = [...Object.keys(FLAGS), ...OPTION_NAMES, "profile", "call", "r", "u"]
    .map((name) => name.toLowerCase())
    .filter((name) => keptByNpm(name) && ![...SHARED_WITH_NPM, ...DRY_RUN].includes(name));
  refuseAny(kept.map((name) => `npm kept --${name} for itself. ${advice}`));

  const { values, positionals } = parse(args);
  const command = positionals.join(" ");
  if (!COMMANDS.includes(command))
    refuse(`${quote(positionals.slice(1).join(" "))} does not follow a flag. npm may have kept the flag. ${advice}`);
  const empty = Object.entries(values).filter(([, value]) => value === "");
  refuseAny([...empty.map(([name]) => `--${name} needs a value.`), ...mistakesInOptions(values.param ?? [])]);

  const fromNpm: Flags = Object.fromEntries(
    SHARED_WITH_NPM.filter((name) => keptByNpm(name) === "true").map((name) => [name, true]),
  );
  if (keptByNpm("loglevel") === "verbose") fromNpm.verbose = true;
  // npm reads --plan as -p -l -a -n, which are short for --parseable, --long, --all and --no-yes.
  if (["parseable", "long", "all"].every(keptByNpm)) fromNpm.plan = true;
  // A person who types --dryrun=yes also wants a dry run, and ignoring that could delete their stack.
  if (DRY_RUN.some((name) => (keptByNpm(name) || "false") !== "false")) fromNpm.plan = true;
  const { "dry-run": withHyphen, dryrun, ...flags } = { ...fromNpm, ...values };
  return { command, flags: withHyphen || dryrun ? { ...flags, plan: true } : flags };
}

/** Turns flags back into arguments for the framework. */
export function toArguments(flags: Flags, names: string[] = Object.keys(flags)): string[] {
  return names.flatMap((name) => {
    const value = flags[name as keyof Flags];
    if (value === undefined) return [];
    return typeof value === "boolean" ? `--${value ? "" : "no-"}${name}` : `--${name}=${value}`;
  });
}

function parse(words: string[]): { values: Flags; positionals: string[] } {
  // The framework accepts -s=prod, which Node would read as the stage "=prod".
  const args = words.flatMap((word) => /^(-\w)=(.*)$/.exec(word)?.slice(1) ?? word);
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true, allowNegative: true });
  } catch (error) {
    refuse(`${(error as Error).message.split(/\.\s/)[0]}. "npm run ${args[0]} -- --help" lists the flags.`);
  }
}
