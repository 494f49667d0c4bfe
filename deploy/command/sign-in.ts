import { STS } from "@aws-sdk/client-sts";
import { dotEnvName } from "../../src/cli/dot-env.js";
import { setting } from "../../src/service/settings.js";
import { listed } from "../../src/text.js";
import { refuse } from "./terminal.js";

const ACCESS_KEY = ["AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"];

/** Returns the ID of the AWS account. `profile` is the profile that the framework prefers to an access key, if any. */
export async function signIn(config: object, stage: string, profile: string | undefined): Promise<string | undefined> {
  try {
    return (await new STS(config).getCallerIdentity()).Account;
  } catch (error) {
    const advice = profile ? `Check the AWS profile "${profile}".` : adviceOnAccessKey(dotEnvName(stage));
    refuse(`Could not sign in to AWS (${withoutCredentials((error as Error).message)}).`, advice);
  }
}

function adviceOnAccessKey(file: string): string {
  const missing = ACCESS_KEY.filter((name) => !setting(process.env, name));
  if (missing.length === 0) return `Check ${listed([...ACCESS_KEY, "AWS_REGION"])}, in ${file} or in the environment.`;
  return `${listed(missing)} ${missing.length > 1 ? "are" : "is"} not set. Put your AWS user's access key in ${file}.`;
}

/** AWS quotes a malformed credential in its error message. */
function withoutCredentials(message: string): string {
  const names = Object.keys(process.env).filter((name) => /^AWS_\w*(ACCESS_KEY(_ID)?|SESSION_TOKEN)$/.test(name));
  // A value with a space or a slash in it may be quoted in parts.
  const parts = names.flatMap((name) => process.env[name]?.match(/[^\s/]{4,}/g) ?? []);
  return parts.reduce((text, part) => text.replaceAll(part, "***"), message);
}
