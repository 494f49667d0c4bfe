// After a deployment: connects the bots, checks the service, and lists the steps that are left for the user.
import { describeFinding } from "../../src/chat/finding.js";
import { examine } from "../../src/cli/doctor/index.js";
import { CLOSED_BY_STOP } from "../../src/cli/doctor/service.js";
import { connectDiscord } from "./discord.js";
import { confirmEmail } from "./email.js";
import type { Flags } from "./flags.js";
import { connectSlack } from "./slack.js";
import { readStack } from "./stack.js";
import type { Summary } from "./summary.js";
import type { Target } from "./target.js";
import { say } from "./terminal.js";

export async function finish(target: Target, before: Summary, after: Summary, flags: Flags): Promise<void> {
  const url = (await readStack(target))?.url;
  if (url) say("", `The service's URL is ${url}`, "");
  const steps = await confirmEmail(target, after.settings.ALERT_EMAIL);
  if (url) {
    steps.push(...(await connectDiscord(url, flags)), ...connectSlack(url, before, after, target.stage));
    steps.push(...(await runDoctor(url, target.stage)));
  } else steps.push("The bots are not connected, because the stack has no HttpApiUrl output. Deploy again.");
  const numbered = steps.map((step, i) => `${i + 1}. ${step.replaceAll("\n", "\n   ")}`);
  say("", steps.length > 0 ? "Next steps:" : "There is nothing left to do.", ...numbered);
}

async function runDoctor(url: string, stage: string): Promise<string[]> {
  // An AWS emulator invents a URL at amazonaws.com, which could belong to somebody else.
  const isInvented = process.env.AWS_ENDPOINT_URL && url.endsWith(".amazonaws.com");
  if (isInvented) say("AWS_ENDPOINT_URL is set, so the service itself is not checked.");

  const failures: string[] = [];
  for await (const { subject, finding, isAboutService } of examine(process.env, {
    url: isInvented ? undefined : url,
    stage,
  })) {
    if (finding.verdict !== "FAIL") continue;
    failures.push(describeFinding(subject, finding));
    // A stranger can trigger the spending stop, and that must not make a correct deployment fail.
    if (isAboutService && finding !== CLOSED_BY_STOP) process.exitCode = 1;
  }
  say(`The checks found ${failures.length > 0 ? "these problems:" : "no problems."}`, ...failures);
  if (failures.length === 0) return [];
  return [`Fix the problems above, and check again with "npx palindromes doctor --stage ${stage} --url ${url}".`];
}
