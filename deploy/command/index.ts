// The entry point of `npm run deploy` and `npm run remove`.
import { deploy } from "./deploy.js";
import { readInvocation, toArguments } from "./flags.js";
import { loadSettings, readService, runFramework } from "./framework.js";
import { remove } from "./remove.js";
import { findTarget } from "./target.js";
import { Refusal, say } from "./terminal.js";

const USAGE = `npm run deploy -- [flags]   deploys the service to AWS, and connects the bots
npm run remove -- [flags]   deletes the service from AWS

  --dry-run   shows what would change, but changes nothing (also --dryrun or --plan)
  --yes       answers yes to every question

docs/deployment.md explains --param and the settings. The Serverless Framework adds these flags:
`;

async function main(): Promise<void> {
  const { command, flags } = readInvocation(process.argv.slice(2), process.env);
  if (flags.help) say(USAGE);
  if (flags.help || flags.version) return runFramework(command, [flags.help ? "--help" : "--version"]);

  const service = readService(flags);
  loadSettings(service.provider.stage);
  if (command === "remove") return remove(flags, service);
  if (!command.startsWith("deploy list")) return deploy(command, flags, service);
  runFramework(command, [...(await findTarget(service, flags)).args, ...toArguments(flags, ["verbose"])]);
}

// Hide the AWS SDK's warning about Node versions. It applies to later SDK versions than the one in our lockfile.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

await main().catch((error) => {
  console.error(error instanceof Refusal ? error.message : `The command failed. ${error}`);
  process.exitCode = 1;
});
