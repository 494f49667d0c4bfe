// Calls the Serverless Framework. We also use its code to read .env and to find credentials, so that our commands and
// the framework always use the same AWS account.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Resources } from "../template.js";
import { type Flags, toArguments } from "./flags.js";
import { Refusal, refuse } from "./terminal.js";

const require = createRequire(import.meta.url);

/** The contents of serverless.yml, with its variables resolved. */
export interface Service {
  service: string;
  provider: { stage: string; region: string; stackName?: string };
}

export const STACK_FLAGS = ["config", "stage", "region", "aws-profile"];

export function runFramework(command: string, args: string[]): void {
  if (spawn([...command.split(" "), ...args], "inherit").status !== 0)
    throw new Refusal(`"serverless ${command}" failed. The reason is shown above.`);
}

/** Runs a command that changes nothing in AWS, and returns its output. */
export function runQuietly(args: string[]): string {
  const { status, stdout, stderr } = spawn(args, "pipe");
  if (status === 0) return stdout;
  const output = (stderr + stdout).trim();
  // The framework names a line of serverless.yml, and not the flag or the setting that its value came from.
  const isRegionWrong = output.includes("'provider.region'");
  refuse(output, ...(isRegionWrong ? ["--region or AWS_REGION must be the code of a region, such as eu-west-2."] : []));
}

function spawn(args: string[], stdio: "inherit" | "pipe") {
  const env = { ...process.env, PALINDROMES_COMMAND: "1" };
  const program = require.resolve("serverless/bin/serverless.js");
  return spawnSync(process.execPath, [program, ...args], { stdio, env, encoding: "utf8" });
}

export function readService(flags: Flags): Service {
  return JSON.parse(runQuietly(["print", "--format=json", ...toArguments(flags, STACK_FLAGS)]));
}

/** Adds .env.STAGE to this process's environment, or .env if there is no such file. */
export const loadSettings: (stage: string) => void = require("serverless/lib/cli/load-dotenv.js");

/** The milliseconds that the framework waits between two looks at a stack that is changing. */
export function pollingInterval(): number {
  return Number(require("serverless/lib/plugins/aws/utils/get-monitoring-frequency.js")());
}

export function packagedResources(folder = ".serverless"): Resources {
  try {
    return JSON.parse(readFileSync(`${folder}/cloudformation-template-update-stack.json`, "utf8")).Resources;
  } catch {
    refuse(`There is no package in ${folder}. Run "serverless package" to make one.`);
  }
}

/** Returns a function that makes the configuration of an AWS client for a region. */
export function awsAccess({ provider }: Service, flags: Flags): (region: string) => object {
  const findCredentials = require("serverless/lib/aws/credentials.js").getAwsSdkV3CredentialsProvider({
    provider: { getStage: () => provider.stage, options: flags, serverless: { service: { provider } } },
  });
  // Find them only once, because the user may have to type an MFA code.
  let found: unknown;
  const credentials = (): unknown => (found ??= findCredentials());
  return (region) => require("serverless/lib/aws/config.js").buildClientConfig({ region, credentials });
}
