// A Serverless Framework plugin for the parts of the deployment that serverless.yml cannot express.
import { describeMissing, setting } from "../../src/service/settings.js";
import { CLIENT_ID, CLIENT_SECRET } from "../../src/slack/settings.js";
import { mistakesInOptions } from "../options.js";
import { costWarnings, mistakesInSettings } from "../settings.js";
import { propertiesOfType, type Resources, SECRETS_READ_AT, secretReference, secretReferredTo } from "../template.js";
import { addCostAlarms, addErrorAlarms, sendAlarmsTo } from "./alarms.js";
import { limitFunctions, limitTemplate } from "./memory.js";
import { addSpendingStop } from "./spending-stop.js";
import { addThrottles, type Throttles } from "./throttles.js";

/** The parts of the framework that we use. */
interface Framework {
  service: {
    provider: { compiledCloudFormationTemplate: { Resources: Resources } };
    custom: { api: string; secret: string; memory: string; throttles: Throttles };
    functions: Record<string, { memorySize?: number; environment?: object }>;
  };
  serviceOutputs: Map<string, unknown>;
  classes: { Error: new (message: string) => Error };
  getProvider(name: "aws"): {
    getStage(): string;
    getAwsSdkV3Config(): Promise<object>;
    naming: { getStackName(): string };
  };
}

interface Variable {
  address: string;
  resolveVariable(text: string): Promise<unknown>;
}

export default class Deployment {
  readonly configurationVariablesSources = { secret: { resolve: resolveSecret } };
  readonly hooks = {
    "before:package:initialize": (): void => this.checkSettings(),
    "before:deploy:function:initialize": (): void => this.prepareFunction(),
    "after:package:compileEvents": (): void => this.finishTemplate(),
    "after:deploy:deploy": (): Promise<void> => this.settleStop(),
    "after:aws:info:displayStackOutputs": (): void => this.shortenReport(),
  };

  constructor(
    private readonly framework: Framework,
    private readonly flags: { param?: string[]; function?: string },
    private readonly tools: { log: Record<"notice" | "warning", (text: string) => void> },
  ) {
    // The framework would fail on a wrong option before it ran any hook, so check them now.
    this.refuse(mistakesInOptions(flags.param ?? []));
  }

  private refuse(mistakes: string[]): void {
    if (mistakes.length > 0) throw new this.framework.classes.Error(mistakes.join("\n"));
  }

  private checkSettings(): void {
    this.refuse(mistakesInSettings(process.env, this.framework.getProvider("aws").getStage()));
    const hasClientSecret = this.framework.service.custom.secret || setting(process.env, CLIENT_SECRET);
    if (setting(process.env, CLIENT_ID) && !hasClientSecret)
      this.refuse([`Add to Slack needs both settings. ${describeMissing(CLIENT_SECRET)}`]);
  }

  private prepareFunction(): void {
    this.checkSettings();
    const { custom, functions } = this.framework.service;
    if (custom.secret && refersToSecret(functions[this.flags.function ?? ""]?.environment))
      this.refuse([
        '"deploy function" cannot read Secrets Manager, and would break the bot. Deploy the whole service.',
      ]);
    if (custom.memory) limitFunctions(functions, Number(custom.memory));
  }

  private finishTemplate(): void {
    const { custom, provider } = this.framework.service;
    const resources = provider.compiledCloudFormationTemplate.Resources;
    const stack = this.framework.getProvider("aws").naming.getStackName();
    const [email, stop] = ["ALERT_EMAIL", "SPENDING_STOP"].map((name) => setting(process.env, name));

    addThrottles(resources, custom.throttles, custom.api === "on");
    if (custom.secret) rereadSecrets(resources);
    if (email) addErrorAlarms(resources, stack);
    if (stop === "on") addSpendingStop(resources, stack, addCostAlarms(resources));
    else if (email) addCostAlarms(resources);
    if (email) sendAlarmsTo(resources, email);
    if (custom.memory) limitTemplate(resources, Number(custom.memory));
    dropImpliedDependencies(resources);
    // `npm run deploy` has already shown the warnings.
    if (process.env.PALINDROMES_COMMAND) return;
    for (const warning of costWarnings(process.env, custom.api === "on")) this.tools.log.warning(warning);
  }

  private async settleStop(): Promise<void> {
    const aws = this.framework.getProvider("aws");
    const resources = this.framework.service.provider.compiledCloudFormationTemplate.Resources;
    try {
      // Imported here, so that packaging does not load the AWS clients.
      const { settleStop } = await import("./after-deployment.js");
      const message = await settleStop(await aws.getAwsSdkV3Config(), aws.naming.getStackName(), resources);
      if (message) this.tools.log.notice(message);
    } catch (error) {
      this.tools.log.warning(
        `Could not check whether the spending stop has closed the API (${(error as Error).name}).`,
      );
    }
  }

  /** `npm run deploy` prints one URL instead of a line for each route. */
  private shortenReport(): void {
    if (process.env.PALINDROMES_COMMAND) this.framework.serviceOutputs.delete("endpoints");
  }
}

/** The framework uploads every value that it resolves, so with `--param=secret` the local value must not be read. */
async function resolveSecret({ address, resolveVariable }: Variable): Promise<{ value: string }> {
  const secret = await resolveVariable("param:secret, null");
  if (secret === null) return { value: process.env[address] ?? "" };
  // Referring to a missing key would fail the deployment, and only Add to Slack needs this key.
  if (address === CLIENT_SECRET.name && !setting(process.env, CLIENT_ID)) return { value: "" };
  return { value: secretReference(String(secret), address) };
}

/**
 * CloudFormation reads a secret again only when the function's configuration changes, so each deployment puts the
 * current time in an environment variable.
 */
function rereadSecrets(resources: Resources): void {
  for (const { Environment } of propertiesOfType(resources, "AWS::Lambda::Function"))
    if (refersToSecret(Environment?.Variables)) Environment.Variables[SECRETS_READ_AT] = new Date().toISOString();
}

function refersToSecret(variables: object = {}): boolean {
  return Object.values(variables).some((value) => secretReferredTo(String(value)));
}

/** The framework lists some dependencies that a `Ref` already implies. Linters and emulators reject those. */
function dropImpliedDependencies(resources: Resources): void {
  for (const resource of Object.values(resources)) {
    const properties = JSON.stringify(resource.Properties ?? {});
    const stated = [resource.DependsOn ?? []].flat().filter((name) => !properties.includes(`{"Ref":"${name}"}`));
    resource.DependsOn = stated.length > 0 ? stated : undefined;
  }
}
