// Runs `npm run deploy` and `npm run remove`, with the real npm and Serverless Framework, against mocks of AWS and Discord.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { ROOT, startServer } from "../../scripts/support/processes.js";
import { SECRETS } from "../../scripts/support/requests.js";
import { ADAPTERS } from "../../src/cli/adapters.js";
import { ACCOUNT, mockAws } from "../mocks/aws.js";
import { BOT_TOKEN, mockDiscord } from "../mocks/discord.js";
import { listen } from "../mocks/server.js";
import { estimateCosts } from "./costs.js";

const { SLACK_SIGNING_SECRET } = SECRETS;
const DEV = "us-east-1/three-palindromes-dev";
const API_ROUTES = ["ANY /palindromes", "ANY /palindromes/{proxy+}"];
const throttle = (rate, burst) => ({ ThrottlingRateLimit: rate, ThrottlingBurstLimit: burst });
/** The tests share one home folder, because the framework keeps a cache there. */
const home = mkdtempSync(join(tmpdir(), "home-"));
let [server, aws, discord, folder] = [];

beforeAll(async () => {
  server = await startServer(SECRETS);
});
afterAll(() => {
  server.child.kill();
  rmSync(home, { recursive: true });
});
beforeEach(async () => {
  [aws, discord] = await Promise.all([mockAws(server.origin), mockDiscord()]);
  folder = mkdtempSync(join(tmpdir(), "deploy-"));
  for (const path of ["serverless.yml", "dist"]) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  for (const path of ["deploy", "node_modules"]) symlinkSync(join(ROOT, path), join(folder, path));
  const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ scripts: { ...scripts, build: "exit 0" } }));
});
afterEach(async () => {
  rmSync(folder, { recursive: true });
  await Promise.all([aws.close(), discord.close()]);
  expect([aws.violations, discord.violations]).toEqual([[], []]);
});

function save(settings, file = ".env") {
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(join(folder, file), lines.join(""));
}

/** If `typed` is given, the command runs on a terminal, and `typed` is the answer to each of its questions. */
async function run(command, typed) {
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    AWS_CONFIG_FILE: join(folder, "aws-config"),
    SLS_AWS_MONITORING_FREQUENCY: "1",
    npm_config_update_notifier: "false",
    NO_COLOR: "1",
  };
  const options = {
    cwd: folder,
    env: { ...env, ...aws.env, DISCORD_API_URL: discord.url, SLACK_API_URL: discord.url },
  };
  const child = typed
    ? spawn("script", ["-qec", command, "/dev/null"], options)
    : spawn("sh", ["-c", command], options);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output += text;
      if (typed && String(text).includes("[y/N]")) child.stdin.write(`${typed}\r`);
    });
  }
  const [status] = await once(child, "close");
  for (const secret of [SLACK_SIGNING_SECRET, BOT_TOKEN]) expect(output).not.toContain(secret);
  return { status, output };
}

async function succeed(command, typed) {
  const { status, output } = await run(command, typed);
  expect(status, output).toBe(0);
  return output;
}

const changingCalls = () => aws.calls.filter((call) => !/:(Get|Describe)/.test(call));
const memorySizesIn = ({ Resources }) =>
  Object.values(Resources).flatMap(({ Properties }) => Properties?.MemorySize ?? []);
const variablesOf = (name) => aws.stacks.get(DEV).Resources[`${name}LambdaFunction`].Properties.Environment.Variables;

test.each([
  ["npm run remove --stage=prod", {}, /npm kept --stage/],
  ["npm run deploy --param=api=off", {}, /npm kept --param/],
  ["npm run deploy --botRate=3", {}, /npm kept --botrate/],
  ["npm run remove -s prod", {}, /"prod" does not follow a flag/],
  ["npm run deploy -- --param=API=off", {}, /no option "API"/],
  ["npm run deploy", { HTTP_MAX_DIGITS: "10,000", PUBLIC_URL: "example.com" }, /HTTP_MAX_DIGITS.*\nPUBLIC_URL/],
  ["npm run deploy", { AWS_REGION: "London" }, /AWS_REGION must be the code of a region/],
  ["npm run deploy", { SLACK_CLIENT_ID: "1.2" }, /SLACK_CLIENT_SECRET is not set/],
  ["npx serverless package --param=botBurst=ten", {}, /botBurst must be a whole number/],
  ["npx serverless package --param=api=OFF", {}, /api must be on or off/],
  ["npx serverless package", { HTTP_MAX_DIGITS: "10,000" }, /HTTP_MAX_DIGITS must be/],
  ["npx serverless deploy function -f slack --param=secret=bots", {}, /cannot read Secrets Manager/],
])("%s with %o is refused", async (command, settings, reason) => {
  save(settings);
  expect(await run(command)).toEqual({ status: 1, output: expect.stringMatching(reason) });
  // Whether the client secret is in Secrets Manager depends on the deployed options, so AWS is asked for those.
  const reads = settings.SLACK_CLIENT_ID ? ["sts:GetCallerIdentity", "cloudformation:DescribeStacks"] : [];
  expect(aws.calls).toEqual(reads);
});

test("a dry run shows the account and the profile's region, recommends the spending stop, and changes nothing", async () => {
  writeFileSync(join(folder, "aws-config"), "[default]\nregion = eu-west-2\n");
  save({ DISCORD_BOT_TOKEN: BOT_TOKEN });
  const output = await succeed("npm run deploy -- --plan --stage prod");
  expect(output).toContain(`Account ${ACCOUNT}, region eu-west-2, stage prod`);
  expect(output).not.toContain("WARNING");
  expect(output).toMatch(/will be created.*DISCORD_PUBLIC_KEY +set \(new\).*recommend SPENDING_STOP=on/s);
  expect(changingCalls()).toEqual([]);
  expect(discord.commands.size).toBe(0);

  aws.stacks.set("us-east-1/three-palindromes-prod", { Resources: {}, Outputs: {} });
  expect(await succeed("npm run remove -- --plan --stage prod")).toMatch(
    /already deployed in us-east-1.*region us-east-1/s,
  );
  aws.stacks.set("eu-west-2/three-palindromes-prod", { Resources: {}, Outputs: {} });
  expect((await run("npm run remove -- --stage prod")).output).toMatch(
    /exists in eu-west-2 and us-east-1.* Choose one with --region/,
  );
  expect(aws.stacks.size).toBe(2);
});

test("two deployments set up both bots, and remove deletes the stack", async () => {
  const settings = { DISCORD_BOT_TOKEN: BOT_TOKEN, ALERT_EMAIL: "owner@example.com" };
  save(settings, ".env.dev");
  discord.application.integration_types_config = { 0: {} };
  const first = await succeed("npm run deploy");
  expect(first).toContain(`The service's URL is ${server.origin}\n`);
  expect(first).not.toContain("endpoints:");
  expect(first).toMatch(/no problems.*1\. Confirm the email.*2\. Add the Discord bot.*3\. For a Slack bot/s);
  expect(variablesOf("Discord").DISCORD_PUBLIC_KEY).toBe(SECRETS.DISCORD_PUBLIC_KEY);
  expect(discord.application.interactions_endpoint_url).toBe(`${server.origin}/discord/interactions`);
  expect(discord.commands.size).toBe(3);
  const manifest = JSON.parse(new URL(/https:\/\/api\.slack\S+/.exec(first)[0]).searchParams.get("manifest_json"));
  expect(manifest.features.slash_commands[0].url).toBe(`${server.origin}/slack/events`);

  save({ ...settings, SLACK_SIGNING_SECRET }, ".env.dev");
  discord.application.approximate_guild_count = 1;
  aws.subscriptions = [];
  expect(await succeed("npm run deploy")).toMatch(
    /never confirmed.*no problems.*2\. Type \/palindromes 2026 in Slack/s,
  );
  expect(aws.subscriptions).toHaveLength(1);

  const refused = await run("npm run remove", "n");
  expect([refused.status, aws.stacks.size]).toEqual([1, 1]);
  expect(refused.output).toMatch(/different URL.*Remove three-palindromes-dev\?/s);
  await succeed("npm run remove", "y");
  expect(aws.stacks.size).toBe(0);
});

test("options keep their deployed values, and secrets and alarms are removed only with --yes", async () => {
  save({ SLACK_SIGNING_SECRET, ALERT_EMAIL: "owner@example.com" });
  await succeed("npm run deploy -- --param=api=off --param rate=0.5 --param=logDays=3");
  const live = aws.stacks.get(DEV);

  save({});
  const stopped = await run("npm run deploy");
  expect(stopped).toEqual({ status: 1, output: expect.stringMatching(/lose the Slack bot.*lose the alarms.*--yes/s) });
  expect(aws.stacks.get(DEV)).toBe(live);

  expect(await succeed("npm run deploy --yes")).toMatch(
    /api +off \(unchanged\).*rate +0\.5 \(unch.*logDays +3 \(unch/s,
  );
  expect([variablesOf("Slack").SLACK_SIGNING_SECRET, aws.stage.RouteSettings["ANY /palindromes"]]).toEqual([
    "",
    { ThrottlingRateLimit: 0, ThrottlingBurstLimit: 0 },
  ]);
  await succeed("npm run remove");
  expect(aws.stacks.size).toBe(0);
});

test("the Discord bot is moved only with consent, and a move to Secrets Manager advises new secrets", async () => {
  save({ DISCORD_BOT_TOKEN: BOT_TOKEN, SLACK_SIGNING_SECRET });
  discord.application.approximate_guild_count = 1;
  expect(await succeed("npm run deploy")).toMatch(/discord gateway.*was not moved/s);
  expect([discord.application.interactions_endpoint_url, discord.commands.size]).toEqual([null, 0]);

  discord.application.interactions_endpoint_url = "https://prod.example.com/discord/interactions";
  const output = await succeed("npm run deploy -- --param=secret=bots", "y");
  expect(output).toMatch(/requests to https:\/\/prod.*Move the bot.*earlier templates/s);
  expect(discord.application.interactions_endpoint_url).toContain(server.origin);
});

/** Deploys the spending stop, and returns the means to run its function as Lambda would. */
async function deployStop() {
  save({ SPENDING_STOP: "on", ALERT_EMAIL: "owner@example.com" });
  await succeed("npm run deploy");
  const open = structuredClone(aws.stage);
  const slowed = Object.keys(open.RouteSettings).map((route) => [
    route,
    API_ROUTES.includes(route) ? throttle(0, 0) : throttle(0.05, 5),
  ]);
  const { Resources } = aws.stacks.get(DEV);
  const { Code, Environment } = Resources.SpendingStopFunction.Properties;
  writeFileSync(join(folder, "index.cjs"), Code.ZipFile);
  save({ ...Environment.Variables, API_ID: "api", AWS_REGION: "us-east-1" }, "stop.env");
  const invoke = (event) =>
    succeed(`node --env-file=stop.env -e 'require("./index.cjs").handler(${JSON.stringify(event)})'`);
  const notify = (alarmName, value) => invoke({ alarmData: { alarmName, state: { value } } });
  return {
    open,
    closed: { ...open, RouteSettings: Object.fromEntries(slowed), DefaultRouteSettings: throttle(0, 0) },
    triggers: Object.values(Resources)
      .map(({ Properties }) => Properties)
      .filter((properties) => JSON.stringify(properties?.AlarmActions ?? []).includes("SpendingStopFunction")),
    notify,
    change(alarm, value) {
      aws.alarms[alarm] = value;
      return notify(alarm, value);
    },
    runSchedule: () => invoke({ source: "aws.events" }),
  };
}

test("the spending stop closes the API and slows the bots until every alarm has ended", async () => {
  const { open, closed, triggers, notify, change } = await deployStop();
  const metrics = triggers.map(({ Metrics }) => Metrics[0].MetricStat.Metric);
  expect(metrics.map(({ MetricName, Dimensions }) => `${Dimensions[0].Value.Ref} ${MetricName}`)).toEqual([
    "HttpApi DataProcessed",
    "HttpApi Count",
    ...["Http", ...ADAPTERS.map(({ name }) => name)].map((name) => `${name}LambdaFunction Duration`),
  ]);
  for (const { Metrics, EvaluationPeriods } of triggers) {
    expect(Metrics[1].Expression).toBe(`FILL(${Metrics[0].Id}, 0)`);
    expect([Metrics[0].MetricStat.Period, EvaluationPeriods]).toEqual([86_400, 1]);
  }
  const [data, requests, compute] = triggers.map(({ AlarmName }) => AlarmName);

  await change(requests, "ALARM");
  expect(aws.stage).toEqual(closed);
  await change(compute, "ALARM");
  await change(requests, "OK");
  expect(aws.stage).toEqual(closed);
  await change(compute, "OK");
  expect(aws.stage).toEqual(open);

  // Lambda may deliver an event twice, or late.
  await notify(data, "ALARM");
  expect(aws.stage).toEqual(open);
});

test("the schedule corrects a stage that disagrees with the alarms, and otherwise writes nothing", async () => {
  const { open, closed, triggers, runSchedule } = await deployStop();
  const { SpendingStopSchedule: rule, SpendingStopSchedulePermission: permission } = aws.stacks.get(DEV).Resources;
  expect(rule.Properties.Targets[0].Arn).toEqual({ "Fn::GetAtt": ["SpendingStopFunction", "Arn"] });
  expect(permission.Properties.SourceArn["Fn::Sub"].endsWith(`:rule/${rule.Properties.Name}`)).toBe(true);
  const writesOfSchedule = async () => {
    aws.calls = [];
    await runSchedule();
    return aws.calls.filter((call) => call === "apigateway:PATCH").length;
  };
  expect([await writesOfSchedule(), aws.stage]).toEqual([0, open]);

  // The alarm's own event never arrives.
  aws.alarms[triggers[0].AlarmName] = "ALARM";
  expect([await writesOfSchedule(), aws.stage]).toEqual([1, closed]);
  expect([await writesOfSchedule(), aws.stage]).toEqual([0, closed]);

  aws.stage.RouteSettings[API_ROUTES[0]] = throttle(2, 20);
  expect([await writesOfSchedule(), aws.stage]).toEqual([1, closed]);

  aws.alarms = {};
  expect([await writesOfSchedule(), aws.stage]).toEqual([1, open]);

  // The owner closes a route in the AWS console.
  aws.stage.RouteSettings[API_ROUTES[0]] = throttle(0, 0);
  expect(await writesOfSchedule()).toBe(0);
});

test("a deployment during an alarm leaves the API closed, unless it turns the spending stop off", async () => {
  const { closed, triggers, change } = await deployStop();
  await change(triggers[0].AlarmName, "ALARM");
  // A new rate makes CloudFormation write the open throttles to the stage.
  expect(await succeed("npm run deploy -- --param=rate=1")).toMatch(/stay closed.*SPENDING_STOP=off/);
  expect([aws.stage, aws.alarms[triggers[0].AlarmName]]).toEqual([closed, "ALARM"]);

  save({ SPENDING_STOP: "off", ALERT_EMAIL: "owner@example.com" });
  expect(await succeed("npm run deploy")).toContain("open again");
  const { Resources } = aws.stacks.get(DEV);
  expect(aws.stage).toEqual(Resources.HttpApiStage.Properties);
  expect(Object.keys(Resources).filter((name) => name.startsWith("SpendingStop"))).toEqual([]);
});

test("an API that the spending stop has closed is reported, but does not make the deployment fail", async () => {
  const closed = await listen(({ method }) => [method === "GET" ? 429 : 401]);
  onTestFinished(closed.close);
  aws.serviceUrl = closed.origin;
  save({ SPENDING_STOP: "on" });
  expect(await succeed("npm run deploy")).toMatch(/FAIL +Service: .*spending stop/);
});

test("with the spending stop, the worst day costs under $10 and an ordinary month under $2", async () => {
  const { open, closed, triggers } = await deployStop();
  const { Resources } = aws.stacks.get(DEV);
  const { worstDay, worstDayWithoutStop, ordinaryMonth } = estimateCosts(Resources, open, closed);
  expect(worstDay).toBeLessThan(10);
  expect(ordinaryMonth).toBeLessThan(2);
  const docs = readFileSync(join(ROOT, "docs/deployment.md"), "utf8");
  expect(docs).toContain(`about $${Math.round(worstDay)} a day`);
  expect(docs).toContain(`about $${10 * Math.round(worstDayWithoutStop / 10)} a day`);
  expect(docs).toContain(`about $${ordinaryMonth.toFixed(1)}0`);

  // A busy bot has 10,000 commands that take 0.5 s, and 20,000 clicks that take 0.1 s. Each carries 20 kB. Also, 30
  // pupils each make 300 requests of 100 kB, which take 0.1 s.
  const busyDay = { Count: 30_000 + 9000, DataProcessed: 30_000 * 20e3 + 9000 * 100e3, Duration: 7000e3 };
  for (const { Metrics, Threshold } of triggers)
    expect(busyDay[Metrics[0].MetricStat.Metric.MetricName]).toBeLessThan(Threshold);
});

test.each(["--plan", "-- --plan", "--dry-run", "-- --dry-run", "--dryrun", "-- --dryrun", "--yes --plan"])(
  "deploy and remove with %s change nothing",
  async (flags) => {
    aws.stacks.set(DEV, { Resources: {}, Outputs: {} });
    for (const script of ["remove", "deploy"]) {
      const output = await succeed(`npm run ${script} ${flags}`);
      expect(changingCalls()).toEqual([]);
      expect(output).toContain("Nothing was changed.");
    }
  },
);

test("on a terminal, deploy shows its plan and asks, unless it is given --yes", async () => {
  const declined = await run("npm run deploy --stag=prod", "n");
  expect(declined).toEqual({ status: 1, output: expect.stringMatching(/stage dev.*will be created.*\[y\/N\]/s) });
  expect(changingCalls()).toEqual([]);
  expect(await succeed("npm run deploy -- --yes", "n")).not.toContain("[y/N]");
  expect(aws.stacks.size).toBe(1);
});

test("both commands find a stage in the region to which it was deployed", async () => {
  await succeed("npm run deploy -- --stage prod --region eu-west-2 --param=api=off");
  expect(await succeed("npm run deploy -- --dry-run")).toContain("region us-east-1, stage dev");
  expect(await succeed("npm run deploy -- --stage prod")).toMatch(/region eu-west-2.*api +off \(unchanged\)/s);
  expect([...aws.stacks.keys()]).toEqual(["eu-west-2/three-palindromes-prod"]);
  await succeed("AWS_REGION=eu-north-1 npm run remove -- --stage prod");
  expect(aws.stacks.size).toBe(0);
  expect(await succeed("npm run deploy -- --stage prod --dry-run")).toContain("region us-east-1");
});

test("a new stack that goes to us-east-1 only by default gets a warning, directly above the question", async () => {
  const warning = /WARNING: No region is set.*us-east-1.*\s+.*second copy.*--region.*\s+.*\[y\/N\]/;
  expect((await run("npm run deploy", "n")).output).toMatch(warning);
  expect(await succeed("npm run deploy -- --dry-run --region us-east-1")).not.toContain("WARNING");
  aws.stacks.set(DEV, { Resources: {}, Outputs: {} });
  expect(await succeed("npm run deploy -- --dry-run")).not.toContain("WARNING");
});

const KEYS = { AWS_ACCESS_KEY_ID: "throwawayKeyId", AWS_SECRET_ACCESS_KEY: "throwaway/Secret+Key" };

test("the AWS settings work in .env, and the access key is neither deployed nor printed", async () => {
  for (const name of Object.keys(KEYS)) delete aws.env[name];
  save({ ...KEYS, AWS_REGION: "eu-west-2", SPENDING_STOP: "on" });
  const output = await succeed("npm run deploy --verbose");
  expect([...aws.stacks.keys()]).toEqual(["eu-west-2/three-palindromes-dev"]);
  expect([...aws.uploads.keys()]).toContain("serverless-state.json");
  const everything = [output, await succeed("node dist/cli/main.js doctor"), ...aws.uploads.values()].join();
  expect(Object.values(KEYS).filter((key) => everything.includes(key))).toEqual([]);
});

test("a failure to sign in names the cause, and does not repeat the access key", async () => {
  for (const name of Object.keys(KEYS)) delete aws.env[name];
  expect((await run("npm run deploy")).output).toMatch(
    /AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are not set.* \.env\./,
  );

  save(KEYS);
  save({ AWS_ACCESS_KEY_ID: KEYS.AWS_ACCESS_KEY_ID }, ".env.prod");
  expect((await run("npm run deploy -- --stage prod")).output).toMatch(
    /AWS_SECRET_ACCESS_KEY is not set.* \.env\.prod\./,
  );

  const message = `${KEYS.AWS_ACCESS_KEY_ID}/20260101 is not valid`;
  aws.faults.push([
    403,
    `<ErrorResponse><Error><Code>IncompleteSignature</Code><Message>${message}</Message></Error></ErrorResponse>`,
  ]);
  const { status, output } = await run("npm run deploy");
  expect([status, output]).toEqual([
    1,
    expect.stringMatching(/Could not sign in.*is not valid.*Check AWS_ACCESS_KEY_ID/s),
  ]);
  expect(output).not.toContain(KEYS.AWS_ACCESS_KEY_ID);
});

test("in an account that allows only 512 MB, the first deployment fails and prints a command that works", async () => {
  aws.memoryLimit = 512;
  save({ SPENDING_STOP: "on", SLACK_SIGNING_SECRET });
  const failed = await run("npm run deploy -- --region eu-west-2 --param=rate=1 --param=memory=1024");
  const command = "npm run deploy -- --region=eu-west-2 --param=rate=1 --param=memory=512";
  expect([failed.status, failed.output]).toEqual([1, expect.stringContaining(`  ${command}\n`)]);

  expect(await succeed(command)).toMatch(/Waiting.*will be created.*3 seconds.*Slack does not know this URL/s);
  expect(await succeed("npm run deploy")).toMatch(/rate +1 \(unchanged\).*memory +512 \(unchanged\)/s);
  expect(memorySizesIn(aws.stacks.get("eu-west-2/three-palindromes-dev"))).toEqual([
    512,
    ...ADAPTERS.map(() => 512),
    256,
  ]);
});

test.each([
  [128, 128, 128, 128],
  [3008, 1024, 1769, 256],
])("memory=%i gives %i MB to http, %i to each bot and %i to the spending stop", async (memory, http, bot, stop) => {
  save({ SPENDING_STOP: "on" });
  await succeed(`npx serverless package --param=memory=${memory}`);
  const template = JSON.parse(
    readFileSync(join(folder, ".serverless/cloudformation-template-update-stack.json"), "utf8"),
  );
  expect(memorySizesIn(template)).toEqual([http, ...ADAPTERS.map(() => bot), stop]);
});

test("deploy function keeps to the memory limit of the stack", async () => {
  await succeed("npm run deploy -- --param=memory=512");
  aws.functionConfiguration = { MemorySize: 256, State: "Active", LastUpdateStatus: "Successful" };
  await succeed("npm run deploy -- function -f slack --update-config");
  expect(aws.functionConfiguration.MemorySize).toBe(512);
});

test("a missing permission is blamed on the policy, and a later failure is not", async () => {
  aws.deniedType = "AWS::Events::Rule";
  save({ SPENDING_STOP: "on" });
  const denied = await run("npm run deploy");
  expect(denied).toEqual({
    status: 1,
    output: expect.stringMatching(/lacks the permission events:DescribeRule.*iam-policy/),
  });

  // The framework stops at a bucket that it cannot reach, so this attempt adds no event to the stack.
  aws.isBucketDenied = true;
  const later = await run("npm run deploy");
  expect(later).toEqual({ status: 1, output: expect.stringMatching(/failed\. The reason is shown above\.\n$/) });
});

test("a stack whose creation was rolled back must be removed first, and then a deployment works", async () => {
  aws.stacks.set(DEV, { Resources: {}, Outputs: {} });
  aws.statuses = ["ROLLBACK_COMPLETE"];
  const command = "npm run remove -- --stage=dev --region=us-east-1";
  expect(await run("npm run deploy")).toEqual({ status: 1, output: expect.stringContaining(`"${command}"`) });
  expect(changingCalls()).toEqual([]);
  await succeed(command);
  await succeed("npm run deploy");
});

test("a failed look-up at Discord stops the deployment, even with --yes", async () => {
  save({ DISCORD_BOT_TOKEN: BOT_TOKEN });
  discord.faults.push([502], [502]);
  expect(await run("npm run deploy -- --yes")).toEqual({ status: 1, output: expect.stringMatching(/Discord.*502/) });
  save({ DISCORD_BOT_TOKEN: "stale.token" });
  const refused = await run("npm run deploy -- --yes");
  expect(refused).toEqual({ status: 1, output: expect.stringContaining("DISCORD_BOT_TOKEN is wrong") });
  expect(changingCalls()).toEqual([]);
});

test("lines that PowerShell appended to .env as UTF-16 stop the deployment", async () => {
  const lines = [Buffer.from("# A comment\n".repeat(100)), Buffer.from("SPENDING_STOP=on\r\n", "utf16le")];
  writeFileSync(join(folder, ".env"), Buffer.concat(lines));
  expect(await run("npm run deploy")).toEqual({ status: 1, output: expect.stringContaining("UTF-16") });
  expect(aws.calls).toEqual([]);
});

test("a service that answers 500 gives status 1, and the next deployment connects Discord without asking", async () => {
  const broken = await listen(() => [500, { message: "Internal Server Error" }]);
  onTestFinished(broken.close);
  aws.serviceUrl = broken.origin;
  save({ DISCORD_BOT_TOKEN: BOT_TOKEN });
  const failed = await run("npm run deploy");
  aws.serviceUrl = server.origin;
  const output = await succeed("npm run deploy");
  expect([failed.status, output.includes("gateway")]).toEqual([1, false]);
  expect(discord.application.interactions_endpoint_url).toBe(`${server.origin}/discord/interactions`);
  expect(discord.commands.size).toBe(3);
});

test("a stack that release 1.2.0 deployed keeps its region, its options and its settings", async () => {
  // Release 1.2.0 made this template with "serverless package", given the options and settings that are checked below.
  const template = JSON.parse(readFileSync(join(ROOT, "test/cases/template-1.2.0.json"), "utf8"));
  const key = "eu-west-2/three-palindromes-dev";
  aws.stacks.set(key, template);
  mkdirSync(join(folder, ".serverless"));
  const state = { service: { provider: { stage: "dev", region: "eu-west-2" } } };
  writeFileSync(join(folder, ".serverless/serverless-state.json"), JSON.stringify(state));
  const settings = { ALERT_EMAIL: "owner@example.com", SPENDING_STOP: "on" };

  save(settings);
  const stopped = await run("npm run deploy");
  expect(stopped).toEqual({ status: 1, output: expect.stringMatching(/HTTP_MAX_DIGITS is set.*PUBLIC_URL is set/s) });

  save({ ...settings, HTTP_MAX_DIGITS: "5000", PUBLIC_URL: "https://palindromes.example.com" });
  const output = await succeed("npm run deploy");
  expect(output.match(/\(unchanged\)/g)).toHaveLength(14);
  expect(output).not.toMatch(/\(new\)|->|CHANGED/);
  const { Resources } = aws.stacks.get(key);
  expect(Object.keys(Resources)).toEqual(expect.arrayContaining(Object.keys(template.Resources)));
  const old = template.Resources.HttpApiStage.Properties;
  expect(aws.stage).toEqual({ ...old, RouteSettings: { ...old.RouteSettings, [API_ROUTES[1]]: throttle(0, 0) } });
  expect(Resources.HttpLogGroup.Properties.RetentionInDays).toBe(30);
  expect(Resources.SlackLambdaFunction.Properties.Environment.Variables.SLACK_BOT_TOKEN).toContain(":bots/slack:");

  await succeed("npm run deploy -- --param=api=on");
  expect(API_ROUTES.map((route) => aws.stage.RouteSettings[route])).toEqual([throttle(0.5, 7), throttle(0.5, 7)]);
  expect([...aws.stacks.keys()]).toEqual([key]);
});

test("a stack that release 1.3.0 deployed keeps its region, options, settings and resources", async () => {
  // Release 1.3.0 made this template with "serverless package". No option had its default value, except api.
  const template = JSON.parse(readFileSync(join(ROOT, "test/cases/template-1.3.0.json"), "utf8"));
  const key = "eu-west-2/three-palindromes-dev";
  aws.stacks.set(key, template);
  aws.stage = structuredClone(template.Resources.HttpApiStage.Properties);
  writeFileSync(join(folder, ".deployed-regions"), "three-palindromes-dev eu-west-2\n");
  const settings = { HTTP_MAX_DIGITS: "5000", PUBLIC_URL: "https://palindromes.example.com" };
  save({ ...settings, ALERT_EMAIL: "owner@example.com", SPENDING_STOP: "on" });

  const output = await succeed("npm run deploy");
  expect(output.match(/\(unchanged\)/g)).toHaveLength(14);
  expect(output).not.toMatch(/\(new\)|->|CHANGED|WARNING/);
  expect([...aws.stacks.keys()]).toEqual([key]);
  const { Resources } = aws.stacks.get(key);
  expect(Object.keys(Resources)).toEqual(expect.arrayContaining(Object.keys(template.Resources)));
  // The URL belongs to HttpApi, so it stays the same if CloudFormation does not replace that resource.
  for (const [name, { Type, Properties }] of Object.entries(template.Resources)) {
    if (/ApiGatewayV2|Logs|SNS/.test(Type)) expect(Resources[name].Properties, name).toMatchObject(Properties);
    for (const kept of ["FunctionName", "AlarmName", "MemorySize"])
      expect(Resources[name].Properties[kept], name).toEqual(Properties[kept]);
  }
  expect(aws.stage).toEqual(Resources.HttpApiStage.Properties);
  expect(Resources.SlackLambdaFunction.Properties.Environment.Variables.SLACK_BOT_TOKEN).toContain(":bots/slack:");
});
