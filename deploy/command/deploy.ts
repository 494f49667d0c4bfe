import { readOptions, toParams } from "../options.js";
import { costWarnings, mistakesInSettings } from "../settings.js";
import { describeChanges, describeLosses, describeSlowdown } from "./changes.js";
import { lookUpDiscordSettings } from "./discord.js";
import { refuseUnusableStack, withAdvice } from "./failure.js";
import { finish } from "./finish.js";
import { type Flags, toArguments } from "./flags.js";
import { packagedResources, runFramework, runQuietly, type Service } from "./framework.js";
import { rememberRegion } from "./regions.js";
import { readIdleStack } from "./stack.js";
import { isNew, summarise } from "./summary.js";
import { findTarget } from "./target.js";
import { agrees, DRY_RUN_END, refuse, refuseAny, say } from "./terminal.js";

const REGION_WARNING = [
  "WARNING: No region is set, so a new stack will be created in us-east-1.",
  "If this stage already exists in another region, you will get a second copy. Choose a region with --region, or with AWS_REGION in .env.",
];

export async function deploy(command: string, flags: Flags, service: Service): Promise<void> {
  const { plan, yes, param = [], ...frameworkFlags } = flags;
  refuseAny(mistakesInSettings(process.env, service.provider.stage));
  const target = await findTarget(service, flags);
  const deployed = await readIdleStack(target);
  // Packaging overwrites the region in .serverless/serverless-state.json, so record the region first.
  if (deployed) rememberRegion(target.stack, target.region);
  if (deployed) refuseUnusableStack(deployed.status, target);
  const before = summarise(deployed?.resources ?? {});
  await lookUpDiscordSettings();

  const params = toParams({ ...before.options, ...readOptions(param) });
  if (!flags.package) runQuietly(["package", ...target.args, ...params]);
  const after = summarise(packagedResources(flags.package));
  const losses = describeLosses(before, after, process.env);
  say(`The stack will be ${isNew(before) ? "created" : "updated"}:`, ...describeChanges(before, after));
  say(...describeSlowdown(before, after));
  say(...costWarnings({ ...process.env, ...after.settings }, after.options.api === "on"), ...losses);
  if (!deployed && target.isRegionUnset) say("", ...REGION_WARNING, "");
  if (plan) return say(DRY_RUN_END);
  if (!(await agrees(`Deploy ${target.stack}?`, { yes }, losses.length === 0)))
    refuse(...(losses.length > 0 ? ["Put the missing settings in .env, or add --yes to deploy without them."] : []));

  rememberRegion(target.stack, target.region);
  const args = [...toArguments({ ...frameworkFlags, region: target.region }), ...params];
  await withAdvice(target, flags, () => runFramework(command, args));
  if (command === "deploy") await finish(target, before, after, flags);
}
