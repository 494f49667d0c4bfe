import type { Adapter, AdapterCommand } from "../chat/adapter.js";
import { discord } from "../discord/index.js";
import { slack } from "../slack/index.js";

/** The list of chat platforms. The routes, the commands, the help, `palindromes doctor` and the deployment use it. */
export const ADAPTERS: readonly Adapter[] = [discord, slack];

/** The platforms' commands, by their full names, such as `discord register`. */
export const ADAPTER_COMMANDS = new Map<string, AdapterCommand & { adapter: Adapter }>(
  ADAPTERS.flatMap((adapter) =>
    Object.entries(adapter.commands).map(
      ([name, command]) => [`${adapter.name.toLowerCase()} ${name}`, { ...command, adapter }] as const,
    ),
  ),
);
