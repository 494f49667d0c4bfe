// Reads the options and settings back from a template, which may have been made by any release.
import type { Options } from "../options.js";
import {
  API_ROUTE,
  propertiesOfType,
  type Resources,
  SECRETS_READ_AT,
  STOP_FUNCTION,
  secretReferredTo,
} from "../template.js";

export interface Summary {
  options: Options;
  settings: Record<string, string>;
  resourceNames: string[];
}

export function summarise(resources: Resources): Summary {
  const settings = settingsIn(resources);
  const route = propertiesOfType(resources, "AWS::ApiGatewayV2::Route").find(({ RouteKey }) => RouteKey === API_ROUTE);
  const { RouteSettings = {}, DefaultRouteSettings: page } = resources.HttpApiStage?.Properties ?? {};
  const isApiOn = route && route.AuthorizationType !== "AWS_IAM";
  // With the API off, its rate limit is zero, and `rate` and `burst` are kept in the stage's metadata.
  const api = isApiOn ? RouteSettings[API_ROUTE] : resources.HttpApiStage?.Metadata?.ApiThrottle;
  const bot = RouteSettings["POST /slack/events"];
  const options = {
    api: resources.HttpApi && (isApiOn ? "on" : "off"),
    // If only one of these settings refers to Secrets Manager, the user wrote that reference without --param=secret.
    secret: sharedSecret(settings.SLACK_SIGNING_SECRET, settings.SLACK_BOT_TOKEN),
    rate: api?.ThrottlingRateLimit,
    burst: api?.ThrottlingBurstLimit,
    botRate: bot?.ThrottlingRateLimit,
    botBurst: bot?.ThrottlingBurstLimit,
    pageRate: page?.ThrottlingRateLimit,
    logDays: resources.HttpLogGroup?.Properties.RetentionInDays,
    memory: resources.HttpLambdaFunction?.Metadata?.MemoryLimit,
  };
  return { options: withoutBlanks(options), settings, resourceNames: Object.keys(resources) };
}

/** True if there is no stack, or if its first deployment failed before the API was created. */
export function isNew({ options }: Summary): boolean {
  return options.api === undefined;
}

function sharedSecret(...values: (string | undefined)[]): string | undefined {
  const secrets = new Set(values.map((value) => secretReferredTo(value ?? "")));
  return secrets.size === 1 ? [...secrets][0] : undefined;
}

function settingsIn(resources: Resources): Summary["settings"] {
  const variables = Object.entries(resources)
    .filter(([name]) => name.endsWith("LambdaFunction"))
    .map(([, { Properties }]) => withoutBlanks(Properties.Environment?.Variables ?? {}));
  return withoutBlanks({
    ...Object.assign({}, ...variables),
    [SECRETS_READ_AT]: undefined,
    ALERT_EMAIL: resources.AlertSubscription?.Properties.Endpoint,
    SPENDING_STOP: resources[STOP_FUNCTION] && "on",
  });
}

function withoutBlanks(values: Record<string, unknown>): Record<string, string> {
  const texts = Object.entries(values).map(([name, value]) => [name, String(value ?? "").trim()]);
  return Object.fromEntries(texts.filter(([, text]) => text));
}
