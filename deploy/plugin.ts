// A plugin for the Serverless Framework, for the parts of the deployment that serverless.yml cannot say by itself.
import { addAlarms } from "./alarms.js";
import type { Resources } from "./template.js";
import { addThrottles, type Throttles } from "./throttles.js";

/** The little of the framework that is used. */
interface Framework {
  service: {
    service: string;
    provider: { stage: string; compiledCloudFormationTemplate: { Resources: Resources } };
    custom: { api: string; alertEmail: string; throttles: Throttles };
  };
  classes: { Error: new (message: string) => Error };
}

interface Variable {
  address: string;
  resolveVariable(text: string): Promise<unknown>;
}

export default class Deployment {
  readonly hooks: Record<string, () => void>;
  readonly configurationVariablesSources: Record<string, { resolve(variable: Variable): Promise<{ value: string }> }>;

  constructor({ service, classes }: Framework, _options: unknown, { log }: { log: { warning(text: string): void } }) {
    // The framework uploads every value that it resolves, so with a named secret the environment is not even read.
    const resolve = async ({ address, resolveVariable }: Variable): Promise<{ value: string }> => {
      const name = await resolveVariable("param:secret, null");
      if (name === null) return { value: process.env[address] ?? "" };
      if (/^(arn:[\w:-]+:)?[\w/+=.@-]+$/.test(String(name)))
        return { value: `{{resolve:secretsmanager:${name}:SecretString:${address}}}` };
      throw new classes.Error("--param=secret takes the name or the ARN of a secret in Secrets Manager.");
    };
    this.configurationVariablesSources = { secret: { resolve } };

    const finishTemplate = (): void => {
      const { api, alertEmail, throttles } = service.custom;
      const { stage, compiledCloudFormationTemplate: template } = service.provider;
      const email = alertEmail.trim();
      if (email && !/^[^\s@,]+@[^\s@,]+$/.test(email))
        throw new classes.Error("ALERT_EMAIL must be one email address.");
      addThrottles(template.Resources, throttles, api === "on");
      if (email) addAlarms(template.Resources, email, `${service.service}-${stage}`);
      else if (api === "on")
        log.warning("The API is open to anyone and unwatched, and you pay for it: set ALERT_EMAIL to add alarms.");
    };
    this.hooks = { "after:package:compileEvents": finishTemplate };
  }
}
