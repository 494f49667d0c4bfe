import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeChanges } from "../../deploy/command/changes.js";
import { readInvocation } from "../../deploy/command/flags.js";
import { summarise } from "../../deploy/command/summary.js";
import { mistakesInOptions } from "../../deploy/options.js";
import { mistakesInSettings } from "../../deploy/settings.js";

test.each([
  "API=off",
  "api=false",
  "api",
  "botRate=-1",
  "botBurst=ten",
  "burst=1.5",
  "rate=",
  "logDays=10",
  "secret=a b",
  "memory=127",
  "memory=10241",
  "memory=512MB",
  "memory=512.5",
])("--param=%s is refused", (param) => {
  expect(mistakesInOptions([param])).toEqual([expect.stringContaining(param.split("=")[0])]);
});

test("valid options are accepted", () => {
  const arn = "arn:aws:secretsmanager:us-east-1:1:secret:bots/slack-AbCdEf";
  expect(mistakesInOptions(["api=off", "rate=0.5", "burst=0", "logDays=365", `secret=${arn}`, "secret="])).toEqual([]);
  expect(mistakesInOptions(["memory=128", "memory=512", "memory=10240"])).toEqual([]);
});

test.each([
  ["HTTP_MAX_DIGITS", "10,000"],
  ["PUBLIC_URL", "example.com"],
  ["ALERT_EMAIL", "a@example.com;b@example.com"],
  ["SPENDING_STOP", "yes"],
  ["DISCORD_PUBLIC_KEY", "abc"],
  ["SLACK_SIGNING_SECRET", "abc def"],
])("%s=%s is refused, and the message does not quote the value", (name, value) => {
  const mistakes = mistakesInSettings({ [name]: value }, "test").filter((text) => text.includes(name));
  expect(mistakes).toEqual([expect.not.stringContaining(`${value}"`)]);
});

test.each(["stage", "region", "param", "aws_profile", "api", "botrate", "call"])(
  "--%s is refused when npm has kept it",
  (name) => {
    expect(() => readInvocation(["deploy"], { [`npm_config_${name}`]: "true" })).toThrow(/npm kept .* Put -- before/);
  },
);

test("npm's own settings are ignored, except --yes, --force and --verbose", () => {
  const own = { npm_config_registry: "x", npm_config_tag: "x", npm_config_cache: "x", npm_config_call: "" };
  const shared = { npm_config_yes: "true", npm_config_force: "true", npm_config_loglevel: "verbose" };
  expect(readInvocation(["deploy", "-s=prod", "-r", "eu-west-1"], { ...own, ...shared })).toEqual({
    command: "deploy",
    flags: { stage: "prod", region: "eu-west-1", yes: true, force: true, verbose: true },
  });
});

test.each([
  [["--dryrun"], {}],
  [[], { npm_config_dryrun: "true" }],
  [[], { npm_config_dryrun: "yes" }],
  [[], { npm_config_plan: "1" }],
])("remove with %o and %o is a dry run", (args, env) => {
  expect(readInvocation(["remove", ...args], env).flags).toEqual({ plan: true });
});

test("npm's setting dry-run=false does not ask for a dry run", () => {
  expect(readInvocation(["remove"], { npm_config_dry_run: "false" }).flags).toEqual({});
});

test.each([["--stag=prod"], ["--stage"], ["--stage="], ["prod"]])("deploy %s is refused", (arg) => {
  expect(() => readInvocation(["deploy", arg], {})).toThrow(/Nothing was changed/);
});

test("the plan shows the value of a setting only if that is known not to be a secret", () => {
  const settings = { TEAMS_APP_PASSWORD: "hunter2", SLACK_CLIENT_ID: "1.2", HTTP_MAX_DIGITS: "50" };
  const plan = describeChanges(summarise({}), { options: { secret: "bots" }, settings, resourceNames: [] }).join("\n");
  expect(plan).toMatch(/secret +bots.*PASSWORD +set.*CLIENT_ID +1\.2.*DIGITS +50/s);
});

test("a stack of version 1.0.0 that has no route for the API is read as api=off", () => {
  const RouteSettings = { "POST /slack/events": { ThrottlingRateLimit: "3", ThrottlingBurstLimit: 20 } };
  const resources = { HttpApi: { Properties: {} }, HttpApiStage: { Properties: { RouteSettings } } };
  expect(summarise(resources).options).toEqual({ api: "off", botRate: "3", botBurst: "20" });
  expect(summarise({}).options).toEqual({});
});

test("the deployment policy allows what CloudFormation needs for the spending stop's schedule", () => {
  const { Statement } = JSON.parse(readFileSync("deploy/iam-policy.json", "utf8"));
  const { Action } = Statement.find(({ Resource }) => Resource === "arn:aws:events:*:*:rule/three-palindromes-*");
  const needed = ["DescribeRule", "PutRule", "DeleteRule", "PutTargets", "RemoveTargets", "ListTargetsByRule"];
  expect(Action).toEqual(expect.arrayContaining(needed.map((name) => `events:${name}`)));
});

test("the deployment policy fits in a managed policy, and uses * only for rights that take no resource name", () => {
  const policy = JSON.parse(readFileSync("deploy/iam-policy.json", "utf8"));
  expect(JSON.stringify(policy).length).toBeLessThanOrEqual(6144);
  expect(policy.Statement.filter(({ Resource }) => Resource === "*").flatMap(({ Action }) => Action)).toEqual([
    "cloudformation:ValidateTemplate",
    "logs:DescribeLogGroups",
    "logs:DescribeIndexPolicies",
    "logs:DescribeResourcePolicies",
  ]);
});
