import { type Flags, toArguments } from "./flags.js";
import { runFramework, type Service } from "./framework.js";
import { readIdleStack } from "./stack.js";
import { summarise } from "./summary.js";
import { findTarget } from "./target.js";
import { agrees, DRY_RUN_END, refuse, say } from "./terminal.js";

export async function remove(flags: Flags, service: Service): Promise<void> {
  const target = await findTarget(service, flags);
  const { url, resources } =
    (await readIdleStack(target)) ?? refuse("There is no such stack. Check --stage and --region.");
  say(
    `The stack will be deleted, with its logs and its URL${url ? `, ${url}` : ""}.`,
    "A new stack gets a different URL, so links to the page will break, and the bots must be connected again.",
  );
  if (flags.plan) return say(DRY_RUN_END);
  if (!(await agrees(`Remove ${target.stack}?`, flags, true))) refuse();

  runFramework("remove", [...target.args, ...toArguments(flags, ["verbose", "debug"])]);
  if (summarise(resources).settings.DISCORD_PUBLIC_KEY)
    say(`Discord may still call the old URL. To use "discord gateway", clear the app's Interactions Endpoint URL.`);
}
