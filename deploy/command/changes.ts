import { ADAPTERS } from "../../src/cli/adapters.js";
import { GENERAL_SETTINGS, type Settings, setting } from "../../src/service/settings.js";
import { OPTION_NAMES } from "../options.js";
import { secretReferredTo } from "../template.js";
import type { Summary } from "./summary.js";

/** The settings that are removed only with the user's consent, and what each one provides. */
const NEEDED_FOR: Record<string, string> = {
  ...Object.fromEntries(ADAPTERS.flatMap(({ neededFor }) => Object.entries(neededFor))),
  ALERT_EMAIL: "the alarms",
  SPENDING_STOP: "the spending stop",
  HTTP_MAX_DIGITS: "your limit on digits",
  PUBLIC_URL: "your own URL in links",
};

/** Returns a line for each option and setting, and one for the resources. Secrets are not shown. */
export function describeChanges(before: Summary, after: Summary): string[] {
  const [old, next] = [before, after].map(({ options, settings }): Settings => ({ ...options, ...settings }));
  const added = after.resourceNames.filter((name) => !before.resourceNames.includes(name)).length;
  const removed = before.resourceNames.length + added - after.resourceNames.length;
  return [
    ...Object.keys({ ...next, ...old }).map((name) => [name, describeChange(name, old[name], next[name])]),
    ["AWS resources", `${added} added, ${removed} removed; the code is uploaded from this folder`],
  ].map(([name, change]) => `  ${name.padEnd(24)}${change}`);
}

function describeChange(name: string, before = "", after = ""): string {
  const shown = (value: string): string => {
    // Any other setting is treated as a secret, so that a new platform's password cannot be printed by mistake.
    if ([...OPTION_NAMES, ...GENERAL_SETTINGS].includes(name) || name.endsWith("_ID")) return value;
    return secretReferredTo(value) ? "from Secrets Manager" : "set";
  };
  if (!after) return `${shown(before)} -> REMOVED`;
  if (!before) return `${shown(after)} (new)`;
  if (before === after) return `${shown(after)} (unchanged)`;
  return shown(before) === shown(after) ? "CHANGED" : `${shown(before)} -> ${shown(after)}`;
}

export function describeLosses(before: Summary, after: Summary, local: Settings): string[] {
  // "auto" is the default of PUBLIC_URL.
  const has = ({ settings }: Summary, name: string): boolean => (settings[name] ?? "auto") !== "auto";
  return Object.entries(NEEDED_FOR)
    .filter(([name]) => has(before, name) && !has(after, name) && !/^(off|auto)$/.test(setting(local, name) ?? ""))
    .map(([name, use]) => `${name} is set in the deployed stack, but not here. Without it you lose ${use}.`);
}

/**
 * Lambda gives a function processor time in proportion to its memory. With 1,769 MB we estimate 1.5 s for the largest
 * picture, 0.8 s for the slowest other request, and 0.2 s for an ordinary one. With 512 MB they take 3.5 times as long.
 */
export function describeSlowdown(before: Summary, { options: { memory } }: Summary): string[] {
  if (!memory || memory === before.options.memory || Number(memory) > 1024) return [];
  const slowest = Number(memory) < 768 ? ", and for slow commands such as an exact count for 15 digits" : "";
  return [
    `Less memory makes the functions slower. Discord and Slack wait only 3 seconds, which may be too little for large pictures in Discord${slowest}.`,
    ...(Number(memory) < 512 ? ["With less than 512 MB, the API's largest requests may fail too."] : []),
  ];
}
