import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { startCli, startServer } from "../../scripts/support/processes.js";
import { SECRETS } from "../../scripts/support/requests.js";
import { ADAPTERS } from "../../src/cli/adapters.js";
import { runDoctor } from "../../src/cli/doctor/index.js";
import { commandDefinitions } from "../../src/discord/commands.js";
import { BOT_TOKEN as DISCORD_BOT_TOKEN, mockDiscord, RATE_LIMITED } from "../mocks/discord.js";
import { listen } from "../mocks/server.js";
import { APP_TOKEN, BOT_TOKEN, CLIENT, mockSlack } from "../mocks/slack.js";

const GOOD = {
  ...SECRETS,
  ...CLIENT,
  DISCORD_BOT_TOKEN,
  DISCORD_APPLICATION_ID: "111",
  SLACK_BOT_TOKEN: BOT_TOKEN,
  SLACK_APP_TOKEN: APP_TOKEN,
};
let [server, unconfigured, discord, slack, folder] = [];

beforeAll(async () => {
  [server, unconfigured] = await Promise.all([
    startServer({ ...SECRETS, ...CLIENT, PUBLIC_URL: "https://example.com" }),
    startServer(),
  ]);
});
afterAll(() => {
  for (const { child } of [server, unconfigured]) child.kill();
});
beforeEach(async () => {
  [discord, slack] = await Promise.all([mockDiscord(), mockSlack()]);
  for (const command of commandDefinitions()) discord.commands.set(`global/${command.name}`, command);
  folder = mkdtempSync(join(tmpdir(), "doctor-"));
});
afterEach(async () => {
  rmSync(folder, { recursive: true });
  await Promise.all([discord.close(), slack.close()]);
  expect([discord.violations, slack.violations, slack.messages]).toEqual([[], [], []]);
});

function asCommand(env, flags) {
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
  return startCli(["doctor", ...args], env, folder).ended;
}

/** Gives the same result as the command, but saves the half second that a new process needs to load its libraries. */
async function inThisProcess(env, flags) {
  const home = process.cwd();
  const writes = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write").mockReturnValue(true));
  process.chdir(folder);
  try {
    await runDoctor(env, flags);
    const [stdout, stderr] = writes.map((write) => write.mock.calls.map(([text]) => text).join(""));
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    for (const write of writes) write.mockRestore();
    process.chdir(home);
    process.exitCode = undefined;
  }
}

/** Runs the doctor, and checks that it prints one line for each check, prints no secret and changes nothing. */
async function doctor(settings, flags = {}, run = inThisProcess) {
  const before = JSON.stringify([discord.application, [...discord.commands]]);
  const env = { DISCORD_API_URL: discord.url, SLACK_API_URL: slack.url, ...settings };
  const { status, stdout, stderr } = await run(env, flags);
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^((ok {4}|note {2}|FAIL {2})\w+: .*\n)+$/), ""]);
  for (const [name, value] of Object.entries(settings))
    if (/TOKEN|SECRET/.test(name) && value) expect(stdout).not.toContain(value);
  expect(JSON.stringify([discord.application, [...discord.commands]])).toBe(before);
  const failures = stdout.match(/^FAIL.*/gm) ?? [];
  expect(status).toBe(failures.length > 0 ? 2 : 0);
  return { stdout, failures };
}

test("every check passes when the settings and the service are correct", async () => {
  discord.application.interactions_endpoint_url = `${server.origin}/discord/interactions`;
  writeFileSync(join(folder, ".env"), "HTTP_MAX_DIGITS=10000\n");
  const { stdout } = await doctor(GOOD, { url: `${server.origin}/slack/events` }, asCommand);
  expect(stdout.match(/^\S+/gm)).toEqual(Array(16).fill("ok"));
});

test("a platform with no settings is skipped, and is not called", async () => {
  const { stdout, failures } = await doctor({}, { url: unconfigured.origin });
  expect([stdout.match(/Skipped/g).length, failures, discord.requests, slack.requests]).toEqual([
    ADAPTERS.length,
    [],
    [],
    [],
  ]);
});

test("the doctor says that the gateway receives nothing while Discord has an endpoint URL", async () => {
  discord.application.interactions_endpoint_url = "https://example.com/discord/interactions";
  expect((await doctor(GOOD)).stdout).toMatch(/^note.*"discord gateway" gets none.*clear/m);
});

test.each([
  [{ DISCORD_BOT_TOKEN: "stale.token" }, /refused DISCORD_BOT_TOKEN.*Reset Token/],
  [{ DISCORD_APPLICATION_ID: "112" }, /DISCORD_APPLICATION_ID is not that.*Copy/],
  [{ DISCORD_PUBLIC_KEY: "a".repeat(64) }, /DISCORD_PUBLIC_KEY is not that.*Copy/],
  [{ DISCORD_PUBLIC_KEY: "abc", DISCORD_BOT_TOKEN: "" }, /64 hexadecimal/],
  [{ SLACK_BOT_TOKEN: "xoxb-stale" }, /refused SLACK_BOT_TOKEN \(invalid_auth\)/],
  [{ SLACK_BOT_TOKEN: "xoxp-personal" }, /SLACK_BOT_TOKEN is of the wrong kind/],
  [{ SLACK_BOT_TOKEN: "xoxb-mo\u200bck" }, /SLACK_BOT_TOKEN contains/],
  [{ SLACK_BOT_TOKEN: "xoxe.xoxb-mock" }, /will expire/],
  [{ SLACK_CLIENT_ID: "" }, /needs both.*SLACK_CLIENT_ID/],
  [{ SLACK_CLIENT_SECRET: "stale" }, /refused SLACK_CLIENT_SECRET/],
  [{ SLACK_APP_TOKEN: BOT_TOKEN }, /SLACK_APP_TOKEN is of the wrong kind/],
  [{ SLACK_SIGNING_SECRET: BOT_TOKEN }, /is a token/],
  [{ HTTP_MAX_DIGITS: "10k" }, /HTTP_MAX_DIGITS/],
  [{ PUBLIC_URL: "example.com" }, /PUBLIC_URL/],
])("%o causes exactly one failure", async (change, line) => {
  expect((await doctor({ ...GOOD, ...change })).failures).toEqual([expect.stringMatching(line)]);
});

test("a rate limit and an outage are not blamed on a token", async () => {
  discord.faults.push(RATE_LIMITED);
  slack.faults.push([200, { ok: false, error: "service_unavailable" }]);
  expect((await doctor(GOOD)).failures).toEqual(
    [/429.*Wait/, /having trouble/].map((line) => expect.stringMatching(line)),
  );
});

test.each([{ contexts: [0] }, { integration_types: [0] }])("a command with %o is out of date", async (places) => {
  discord.commands.set("global/palindromes", { ...discord.commands.get("global/palindromes"), ...places });
  expect((await doctor(GOOD)).failures).toEqual([expect.stringMatching(/out of date: "palindromes"\./)]);
});

test("an installation from version 1.0.0 is told what to renew", async () => {
  discord.commands.clear();
  discord.commands.set("global/palindromes", {
    name: "palindromes",
    type: 1,
    options: [{ name: "n", type: 3, required: true }],
  });
  slack.scopes = slack.scopes.filter((scope) => scope !== "files:read");
  slack.appTokenError = "missing_scope";
  expect((await doctor(GOOD)).failures).toEqual(
    [
      /"palindromes", "palindromes-file" and "Three palindromes".*discord register/,
      /lacks files:read.*reinstall/,
      /SLACK_APP_TOKEN.*Basic Information, then App-Level Tokens, with the scope connections:write/,
    ].map((line) => expect.stringMatching(line)),
  );
});

test.each([
  [".env", Buffer.from("\ufeffPORT=1\r\n", "utf16le"), /UTF-16.*Save it as UTF-8/],
  [".env", Buffer.concat([Buffer.from("# A comment\n".repeat(100)), Buffer.from("PORT=1\r\n", "utf16le")]), /UTF-16/],
  [".env.txt", "PORT=1\n", /Rename/],
])("a %s file that the deployment would ignore is a failure (%#)", async (name, content, line) => {
  writeFileSync(join(folder, name), content);
  expect((await doctor({}, {}, asCommand)).failures).toEqual([expect.stringMatching(line)]);
});

test("--stage reads that stage's file in place of .env", async () => {
  writeFileSync(join(folder, ".env"), "PUBLIC_URL=wrong\n");
  writeFileSync(join(folder, ".env.prod"), "HTTP_MAX_DIGITS=wrong\n");
  const { failures } = await doctor({}, { stage: "prod" }, asCommand);
  expect(failures).toEqual([expect.stringContaining("HTTP_MAX_DIGITS")]);
});

test("a service that has different secrets, or none, is a failure", async () => {
  const other = await doctor({ SLACK_SIGNING_SECRET: "another-secret" }, { url: server.origin });
  expect(other.failures).toEqual([expect.stringMatching(/signed request with 401/)]);
  const { failures } = await doctor(SECRETS, { url: unconfigured.origin });
  expect(failures.join()).toMatch(/no usable DISCORD_PUBLIC_KEY.*no usable SLACK_SIGNING_SECRET/);
});

test("a service that answers wrongly, accepts unsigned requests or is unreachable is a failure", async () => {
  const impostor = await listen(
    () => [200, { status: "ok", n: "2026", palindromes: ["2026"] }],
    () => {},
  );
  onTestFinished(impostor.close);
  expect((await doctor({}, { url: impostor.origin })).failures.join()).toMatch(
    /wrong answer.*accepts an unsigned.*accepts an unsigned/,
  );
  impostor.faults.push(...Array(2 + ADAPTERS.length).fill("drop"));
  expect((await doctor({}, { url: impostor.origin })).failures).toEqual(
    Array(1 + ADAPTERS.length).fill(expect.stringContaining("no proper answer")),
  );
});

test("an API and a page that both answer 429 are blamed on the spending stop, with the way to open them", async () => {
  const closed = await listen(({ method }) => [method === "GET" ? 429 : 401]);
  onTestFinished(closed.close);
  expect((await doctor({}, { url: closed.origin })).failures).toEqual([
    expect.stringMatching(/spending stop.*a day.*SPENDING_STOP=off/),
  ]);
});

test("local commands read a line that PowerShell appended to .env as UTF-16", async () => {
  const lines = [Buffer.from("PORT=1\n"), Buffer.from("HTTP_MAX_DIGITS=wrong\r\n", "utf16le")];
  writeFileSync(join(folder, ".env"), Buffer.concat(lines));
  expect((await doctor({}, {}, asCommand)).failures.join()).toMatch(/UTF-16.*HTTP_MAX_DIGITS/);
});
