// Tells the owner how to get past a failed deployment.
import { type Flags, toArguments } from "./flags.js";
import { readEvents, type StackAccess } from "./stack.js";
import type { Target } from "./target.js";
import { Refusal, refuse } from "./terminal.js";

/** CloudFormation can only delete a stack that has one of these statuses. */
const UNUSABLE = ["REVIEW_IN_PROGRESS", "ROLLBACK_COMPLETE", "ROLLBACK_FAILED", "DELETE_FAILED"];

export function refuseUnusableStack(status: string, { stage, args }: Target): void {
  if (!UNUSABLE.includes(status)) return;
  const command = commandLine("remove", [...new Set([`--stage=${stage}`, ...args])]);
  refuse(
    `An earlier command did not finish, and AWS cannot update the stack that it left (${status}).`,
    `Run "${command}", and then deploy again.`,
  );
}

/** Runs `deployment`. If it fails for a reason that we know, the error also says what to do. */
export async function withAdvice(access: StackAccess, flags: Flags, deployment: () => void): Promise<void> {
  const { value: lastEarlierEvent } = await readEvents(access).next();
  try {
    deployment();
  } catch (error) {
    const reasons: string[] = [];
    for await (const { EventId, ResourceStatusReason = "" } of readEvents(access)) {
      if (EventId === lastEarlierEvent?.EventId) break;
      reasons.push(ResourceStatusReason);
    }
    throw new Refusal([(error as Error).message, ...adviceFor(reasons.join("\n"), flags)].join("\n"));
  }
}

function adviceFor(reasons: string, flags: Flags): string[] {
  const memory = /MemorySize.*less than or equal to (\d+)/.exec(reasons)?.[1];
  if (memory)
    return ["", `This AWS account allows only ${memory} MB of memory for a function.`, ...retryWith(memory, flags)];
  const action = /not authorized to perform:? ([\w-]+:\w+)/.exec(reasons)?.[1];
  if (action === "secretsmanager:GetSecretValue")
    return ["", `Allow your AWS user ${action} on the secret, and deploy again.`];
  if (!action) return [];
  return ["", `Your AWS user lacks the permission ${action}. Check that its policy matches deploy/iam-policy.json.`];
}

/** A failed deployment remembers no option, so the command repeats all of them. */
function retryWith(memory: string, { param = [], ...flags }: Flags): string[] {
  if (flags.package) return [`Make the package again with --param=memory=${memory}.`];
  const params = [...param.filter((each) => !each.startsWith("memory=")), `memory=${memory}`];
  const command = commandLine("deploy", [...toArguments(flags), ...params.map((each) => `--param=${each}`)]);
  return ["Deploy with this command instead. Later deployments remember the limit.", "", `  ${command}`];
}

function commandLine(script: string, args: string[]): string {
  return `npm run ${script} -- ${args.map((arg) => (/^[\w=:/.+@-]+$/.test(arg) ? arg : `"${arg}"`)).join(" ")}`;
}
