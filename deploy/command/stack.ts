// Reads what is deployed in a stack, and what has happened to it.
import { setTimeout as sleep } from "node:timers/promises";
import { CloudFormation, paginateDescribeStackEvents, type StackEvent } from "@aws-sdk/client-cloudformation";
import type { Resources } from "../template.js";
import { pollingInterval } from "./framework.js";
import { say } from "./terminal.js";

export interface StackAccess {
  stack: string;
  /** The configuration for AWS clients. */
  config: object;
}

interface Deployed {
  status: string;
  resources: Resources;
  /** The URL is missing if the first deployment failed, or in an emulator that has no API Gateway. */
  url?: string;
}

export async function readStack({ stack: StackName, config }: StackAccess): Promise<Deployed | undefined> {
  const cloudFormation = new CloudFormation(config);
  try {
    const { Stacks = [] } = await cloudFormation.describeStacks({ StackName });
    if (Stacks.length === 0) return undefined;
    const { TemplateBody } = await cloudFormation.getTemplate({ StackName });
    const url = Stacks[0].Outputs?.find(({ OutputKey }) => OutputKey === "HttpApiUrl")?.OutputValue;
    return { status: Stacks[0].StackStatus ?? "", resources: JSON.parse(TemplateBody || "{}").Resources ?? {}, url };
  } catch (error) {
    if (/does not exist/.test((error as Error).message)) return undefined;
    throw error;
  }
}

/**
 * The framework exits as soon as a deployment fails, while AWS is still undoing it. AWS refuses another change until it
 * has finished, so this waits.
 */
export async function readIdleStack(access: StackAccess): Promise<Deployed | undefined> {
  // A stack that is in review is waiting for a person, and not for AWS.
  const isBusy = (status = ""): boolean => status.endsWith("_IN_PROGRESS") && status !== "REVIEW_IN_PROGRESS";
  let deployed = await readStack(access);
  if (isBusy(deployed?.status))
    say(`Waiting for AWS to finish an earlier change to the stack (${deployed?.status})...`);
  while (isBusy(deployed?.status)) {
    await sleep(pollingInterval());
    deployed = await readStack(access);
  }
  return deployed;
}

/** Yields the stack's events, with the newest first. */
export async function* readEvents({ stack: StackName, config }: StackAccess): AsyncGenerator<StackEvent> {
  const pages = paginateDescribeStackEvents({ client: new CloudFormation(config) }, { StackName });
  try {
    for await (const { StackEvents = [] } of pages) yield* StackEvents;
  } catch {
    // The events only improve an error message. Failing to read them must not stop a deployment or hide its error.
  }
}
