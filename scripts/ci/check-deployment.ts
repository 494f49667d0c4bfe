// Packages the service offline, validates the CloudFormation template, and runs the zip files on Lambda's version of Node.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompositeEngine, TemplateFile } from "@aws/cloudformation-validate";
import { LONG_DEADLINES } from "../../src/chat/platform.js";
import { ADAPTERS } from "../../src/cli/adapters.js";
import { invokeBundle, ROOT } from "../support/processes.js";
import { discordCall, gatewayEvent, interaction, SECRETS, slashCall } from "../support/requests.js";
import { run, temporaryFolder } from "./shell.js";

// biome-ignore lint/suspicious/noExplicitAny: a CloudFormation template is untyped JSON
type Resources = Record<string, { Type: string; Properties: Record<string, any> }>;

const PI = "314159265358979323846";
const P2 = "9 ?8 ?6 ?3 ?9 ?9 ?2 ?9 ?4 ?0 ?0 ?4 ?9 ?2 ?9 ?9 ?3 ?6 ?8 ?9";

interface ExpectedFunction {
  /** A request for PI. */
  event: object;
  /** The routes that have a throttle of their own, which also exist when the API is off. */
  routes: string[];
  /** The credentials that the function gets, with the values that we give them here. */
  credentials: Record<string, string>;
  hasAssets: boolean;
}

/** The Lambda functions, in the order of serverless.yml. A new chat platform needs one entry. */
const FUNCTIONS: Record<string, ExpectedFunction> = {
  http: {
    event: gatewayEvent({ method: "POST", path: "/palindromes", body: PI }, true),
    routes: ["ANY /palindromes", "ANY /palindromes/{proxy+}"],
    credentials: {},
    hasAssets: true,
  },
  discord: {
    event: gatewayEvent(discordCall(interaction({ n: PI }))),
    routes: ["POST /discord/interactions"],
    credentials: { DISCORD_PUBLIC_KEY: SECRETS.DISCORD_PUBLIC_KEY },
    hasAssets: true,
  },
  slack: {
    event: gatewayEvent(slashCall(PI), true),
    routes: ["POST /slack/events", "GET /slack/install", "GET /slack/oauth"],
    credentials: { SLACK_SIGNING_SECRET: SECRETS.SLACK_SIGNING_SECRET, SLACK_BOT_TOKEN: "throwaway-bot-token" },
    hasAssets: false,
  },
};
const expected = Object.values(FUNCTIONS);
assert.deepEqual(Object.keys(FUNCTIONS), ["http", ...ADAPTERS.map(({ name }) => name.toLowerCase())]);

// Work in a copy of the service, so that the developer's own .env does not affect the result.
const service = temporaryFolder();
for (const path of ["serverless.yml", "dist"]) cpSync(join(ROOT, path), join(service, path), { recursive: true });

/** Runs the Serverless Framework, and returns everything that it printed. */
function serverless(args: string[], env: Record<string, string>): string {
  const offline = {
    PATH: process.env.PATH,
    HOME: service,
    // Nothing here should call AWS. If something does, it reaches a closed port.
    AWS_ENDPOINT_URL: "http://127.0.0.1:9",
    AWS_ACCESS_KEY_ID: "dummy",
    AWS_SECRET_ACCESS_KEY: "dummy",
    AWS_EC2_METADATA_DISABLED: "true",
  };
  const options = { cwd: service, env: { ...offline, ...env }, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(join(ROOT, "node_modules/.bin/serverless"), args, options);
  assert.equal(status, 0, stdout + stderr);
  return stdout + stderr;
}

function packaged(args: string[], env: Record<string, string>): Resources {
  const isUnwatched = !args.includes("--param=api=off") && !env.ALERT_EMAIL;
  assert.equal(/Nobody will be told/.test(serverless(["package", ...args], env)), isUnwatched);
  const path = join(service, ".serverless/cloudformation-template-update-stack.json");
  const engine = new CompositeEngine();
  const errors = engine
    .validateTemplate(new TemplateFile(path))
    .diagnostics.filter(({ severity }) => /error|fatal/i.test(severity));
  engine.free();
  assert.deepEqual(errors, []);
  const { Resources: resources } = JSON.parse(readFileSync(path, "utf8"));
  const { DependsOn, Properties } = resources.HttpApiStage;
  const awaited = DependsOn.map((id: string) => resources[id].Properties.RouteKey);
  assert.deepEqual(Object.keys(Properties.RouteSettings), awaited);
  return resources;
}

const ofType = (resources: Resources, type: string): Resources[string]["Properties"][] =>
  Object.values(resources).flatMap(({ Type, Properties }) => (Type === `AWS::${type}` ? [Properties] : []));
const routesOf = (resources: Resources): string[] =>
  ofType(resources, "ApiGatewayV2::Route").map(({ RouteKey }) => RouteKey);

const botsOnly = packaged(["--stage", "prod", "--region", "eu-west-1", "--param=api=off", "--param=botRate=3"], {});
assert.deepEqual(
  ofType(botsOnly, "ApiGatewayV2::Route").map(({ RouteKey, AuthorizationType = "NONE" }) => [
    RouteKey,
    AuthorizationType,
  ]),
  expected.flatMap(({ routes }) =>
    routes.map((route) => [route, routes === FUNCTIONS.http.routes ? "AWS_IAM" : "NONE"]),
  ),
);
assert.equal(botsOnly.HttpApiStage.Properties.RouteSettings["ANY /palindromes"].ThrottlingBurstLimit, 0);
assert.equal(botsOnly.SlackLambdaFunction.Properties.FunctionName, "three-palindromes-prod-slack");
assert.equal(botsOnly.SlackLambdaFunction.Properties.Environment.Variables.PUBLIC_URL, "");
assert.equal(Number(botsOnly.HttpApiStage.Properties.RouteSettings["POST /slack/events"].ThrottlingRateLimit), 3);
console.log("With no secrets and the API off, the template is valid.");

const secrets: Record<string, string> = {
  ...Object.assign({}, ...expected.map(({ credentials }) => credentials)),
  // These are never deployed.
  SLACK_APP_TOKEN: "throwaway-app-token",
  DISCORD_BOT_TOKEN: "throwaway-discord-token",
  AWS_ACCESS_KEY_ID: "throwaway-access-key-id",
  AWS_SECRET_ACCESS_KEY: "throwaway-secret-access-key",
};
const watched = packaged(["--param=secret=bots/slack", "--param=memory=512"], {
  ...secrets,
  ALERT_EMAIL: "owner@example.com",
  SPENDING_STOP: "on",
});
for (const name of readdirSync(join(service, ".serverless"))) {
  const path = join(service, ".serverless", name);
  const content = name.endsWith(".zip")
    ? execFileSync("unzip", ["-p", path], { maxBuffer: 1 << 26 })
    : readFileSync(path);
  for (const [setting, value] of Object.entries(secrets))
    assert.ok(setting === "DISCORD_PUBLIC_KEY" || !content.includes(value), `${setting} is in ${name}`);
}
assert.equal(
  watched.SlackLambdaFunction.Properties.Environment.Variables.SLACK_BOT_TOKEN,
  "{{resolve:secretsmanager:bots/slack:SecretString:SLACK_BOT_TOKEN}}",
);
assert.equal(watched.SlackLambdaFunction.Properties.Environment.Variables.SLACK_CLIENT_SECRET, "");
assert.ok(watched.SlackLambdaFunction.Properties.Environment.Variables.SECRETS_READ_AT);
assert.equal(watched.HttpLambdaFunction.Properties.Environment.Variables.SECRETS_READ_AT, undefined);
const alarms = ofType(watched, "CloudWatch::Alarm");
assert.deepEqual(
  alarms.map(({ Metrics }) => Metrics[0].MetricStat.Metric.MetricName),
  ["InternalFaults", "LostReplies", "Errors", "DataProcessed", "Count", ...expected.map(() => "Duration"), "Errors"],
);
assert.ok(alarms.every(({ AlarmActions }) => AlarmActions.at(-1).Ref === "AlertTopic"));
assert.deepEqual(
  watched.SpendingStopRole.Properties.Policies[0].PolicyDocument.Statement.flatMap(
    ({ Action }: { Action: string[] }) => Action,
  ),
  ["apigateway:GET", "apigateway:PATCH", "cloudwatch:DescribeAlarms", "logs:CreateLogStream", "logs:PutLogEvents"],
);
assert.equal(ofType(watched, "Logs::MetricFilter").length, 2 * expected.length);
assert.deepEqual(
  ofType(watched, "Lambda::Function").map(({ MemorySize }) => MemorySize),
  [...expected.map(() => 512), 256],
);
assert.equal(watched.AlertSubscription.Properties.Endpoint, "owner@example.com");
console.log(
  "With Secrets Manager, ALERT_EMAIL and SPENDING_STOP, the template has alarms and no packaged file contains a secret.",
);

const whole = packaged([], { ...secrets, HTTP_MAX_DIGITS: "1000" });
const functions = ofType(whole, "Lambda::Function");
const secretsIn = (properties: object): string[] =>
  Object.entries(secrets).flatMap(([name, value]) => (JSON.stringify(properties).includes(value) ? [name] : []));
assert.deepEqual(
  functions.map(secretsIn),
  expected.map(({ credentials }) => Object.keys(credentials)),
);
assert.deepEqual(
  functions.map(({ Runtime, Architectures }) => `${Runtime} ${Architectures}`),
  expected.map(() => "nodejs24.x arm64"),
);
assert.equal(Number(functions[0].Environment.Variables.HTTP_MAX_DIGITS), 1000);
assert.equal(functions[1].Environment.Variables.PUBLIC_URL, "auto");
assert.deepEqual(
  ofType(whole, "Logs::LogGroup").map(({ RetentionInDays }) => RetentionInDays),
  expected.map(() => 14),
);
assert.ok(whole.HttpApiStage.Properties.DefaultRouteSettings.ThrottlingRateLimit > 0);
assert.equal(whole.HttpApiStage.Properties.RouteSettings["ANY /palindromes"].ThrottlingRateLimit, 2);
assert.deepEqual(
  routesOf(whole).filter((route) => route.startsWith("HEAD")),
  routesOf(whole)
    .filter((route) => route.startsWith("GET ") && !routesOf(botsOnly).includes(route))
    .map((route) => route.replace("GET", "HEAD")),
);
// The page has eight routes.
assert.equal(routesOf(whole).length, routesOf(botsOnly).length + 8);
assert.deepEqual(Object.keys(whole.HttpApiStage.Properties.RouteSettings), routesOf(botsOnly));
assert.deepEqual(ofType(whole, "CloudWatch::Alarm"), []);
assert.ok(1000 * whole.SlackLambdaFunction.Properties.Timeout > LONG_DEADLINES.post);
console.log("With every secret set, the template is valid and each secret goes to only one function.");

// Install Node 24 in a separate folder. In the project, it would replace `node` in every npm script.
const prefix = temporaryFolder();
run("npm", ["install", "--no-audit", "--no-fund", "--prefix", prefix, "node@24"], prefix);
const node24 = join(prefix, "node_modules/node/bin/node");
assert.match(run(node24, ["--version"]), /^v24\./);

for (const [name, { event, credentials, hasAssets }] of Object.entries(FUNCTIONS)) {
  const [zip, bundle, folder] = [
    join(service, `.serverless/${name}.zip`),
    `dist/lambda/${name}.cjs`,
    temporaryFolder(),
  ];
  const assets = hasAssets ? readdirSync(join(ROOT, "dist/assets")).map((file) => `dist/assets/${file}`) : [];
  assert.deepEqual(run("unzip", ["-Z1", zip]).trim().split("\n").sort(), [...assets, bundle]);
  run("unzip", ["-q", zip, "-d", folder]);
  assert.match(invokeBundle(join(folder, bundle), event, credentials, node24).result.body, new RegExp(P2));
  if (name === "http") {
    const picture = gatewayEvent({ method: "GET", path: "/palindromes?n=2026&format=png" });
    const { body, isBase64Encoded } = invokeBundle(join(folder, bundle), picture, {}, node24).result;
    assert.deepEqual([isBase64Encoded, Buffer.from(body, "base64").toString("latin1", 1, 4)], [true, "PNG"]);
  }
  console.log(`${name}.zip gives the right answer on Node 24.`);
}

for (const [name, { event, credentials }] of Object.entries(FUNCTIONS)) {
  assert.match(
    serverless(["invoke", "local", "--function", name, "--data", JSON.stringify(event)], credentials),
    new RegExp(P2),
  );
  console.log(`"serverless invoke local" gives the right answer for ${name}.`);
}
