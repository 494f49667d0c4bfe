// Finds the stack that the command will change.
import { STS } from "@aws-sdk/client-sts";
import { listed } from "../../src/text.js";
import { type Flags, toArguments } from "./flags.js";
import { awsAccess, type Service, STACK_FLAGS } from "./framework.js";
import { rememberedRegions } from "./regions.js";
import { signIn } from "./sign-in.js";
import { readStack, type StackAccess } from "./stack.js";
import { refuse, say } from "./terminal.js";

export interface Target extends StackAccess {
  region: string;
  /** True if no flag, setting or profile names a region. */
  isRegionUnset: boolean;
  stage: string;
  /** The arguments that select this stack in the framework. */
  args: string[];
}

/** Also prints the account, the region and the stage. */
export async function findTarget(service: Service, flags: Flags): Promise<Target> {
  const { stage, region: frameworkRegion, stackName: stack = `${service.service}-${stage}` } = service.provider;
  const configFor = awsAccess(service, flags);
  const isExplicit = flags.region || process.env.AWS_REGION;
  const fromProfile = isExplicit ? undefined : await profileRegion(stage, flags);
  const preferred = fromProfile || frameworkRegion;
  const account = await signIn(configFor(preferred), stage, chosenProfile(stage, flags));

  // The framework by itself ignores the profile's region, so a stack that it deployed is in `frameworkRegion`.
  const candidates = new Set([preferred, frameworkRegion, ...rememberedRegions(stack, stage)]);
  const found: string[] = [];
  for (const region of flags.region || candidates.size === 1 ? [] : candidates) {
    if (await readStack({ stack, config: configFor(region) }).catch(ignoreDenial)) found.push(region);
    if (isExplicit && found[0] === preferred) break;
  }
  if (found.length > 1) refuse(`The stack ${stack} exists in ${listed(found)}. Choose one with --region.`);
  const [region = preferred] = found;
  if (region !== preferred) say(`This stage is already deployed in ${region}, so ${preferred} is not used.`);
  say(`Account ${account}, region ${region}, stage ${stage}, stack ${stack}.`);
  const args = toArguments({ ...flags, region }, STACK_FLAGS);
  // Another region than us-east-1 can only come from an owner's change to serverless.yml.
  const isRegionUnset = !isExplicit && !fromProfile && region === "us-east-1";
  return { region, isRegionUnset, stage, stack, config: configFor(region), args };
}

/** The profile that the framework uses even if an access key is set. */
function chosenProfile(stage: string, flags: Flags): string | undefined {
  return flags["aws-profile"] ?? process.env[`AWS_${stage.toUpperCase()}_PROFILE`] ?? process.env.AWS_PROFILE;
}

async function profileRegion(stage: string, flags: Flags): Promise<string | undefined> {
  const { env } = process;
  const profile = chosenProfile(stage, flags) ?? env.AWS_DEFAULT_PROFILE;
  return env.AWS_DEFAULT_REGION || new STS({ profile }).config.region().catch(() => undefined);
}

/** Credentials that may not use a region cannot have deployed a stack there. */
function ignoreDenial(error: Error): void {
  if (!/AccessDenied/.test(error.name)) throw error;
}
