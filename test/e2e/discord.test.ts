// Runs the `discord` commands, with the real discord.js, against the mock of Discord.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startCli, startServer } from "../../scripts/support/processes.js";
import { discordClick, discordFile, discordMenu, interaction, SECRETS } from "../../scripts/support/requests.js";
import { BOT_TOKEN as DISCORD_BOT_TOKEN, mockDiscord, RATE_LIMITED } from "../mocks/discord.js";
import { WITHOUT_DEADLINES } from "../support/no-deadlines.js";
import { PI } from "../support/numbers.js";
import { solvedGame } from "../support/puzzles.js";
import { expectWholeSum } from "../support/replies.js";

import { closedAfterTest, killedAfterTest, until } from "../support/running.js";

const LONG = `1${"0".repeat(2000)}`;

test("register reads .env, can be run again, and leaves other commands alone", async () => {
  const discord = await closedAfterTest(mockDiscord());
  discord.commands.set("global/other", {});
  const folder = mkdtempSync(join(tmpdir(), "env-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, ".env"),
    `\ufeffDISCORD_APPLICATION_ID=111\r\nDISCORD_BOT_TOKEN="${DISCORD_BOT_TOKEN}"\r\n`,
  );
  const register = (args, env) =>
    startCli(["discord", "register", ...args], { DISCORD_API_URL: discord.url, ...env }, folder).ended;

  for (const args of [[], [], ["--guild", "555"]]) {
    expect(await register(args)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("oauth2/authorize?client_id=111"),
    });
  }
  expect([...discord.commands.keys()]).toEqual([
    "global/other",
    "global/palindromes",
    "global/palindromes-file",
    "global/Three palindromes",
    "555/palindromes",
    "555/palindromes-file",
    "555/Three palindromes",
  ]);
  const { options, contexts, integration_types } = discord.commands.get("global/palindromes");
  expect(options.map(({ name, type }) => `${name}:${type}`)).toEqual([
    "n:3",
    "base:4",
    "fewest:5",
    "explain:5",
    "count:5",
    "variant:4",
    "terms:4",
    "distinct:5",
    "private:5",
  ]);
  expect(options[0].required).toBe(true);
  expect(discord.commands.get("global/palindromes-file").options).toMatchObject([
    { name: "file", type: 11, required: true },
    ...options.slice(1),
  ]);
  expect([contexts, integration_types]).toEqual([
    [0, 1, 2],
    [0, 1],
  ]);
  expect(discord.commands.get("555/palindromes")).not.toHaveProperty("contexts");
  expect(await register([], { DISCORD_BOT_TOKEN: "stale" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("DISCORD_BOT_TOKEN is wrong"),
  });
});

async function gateway(token = DISCORD_BOT_TOKEN, env = {}) {
  const discord = await closedAfterTest(mockDiscord());
  return {
    discord,
    ...killedAfterTest(
      startCli(["discord", "gateway"], { ...env, DISCORD_API_URL: discord.url, DISCORD_BOT_TOKEN: token }),
    ),
  };
}

test("discord gateway answers, sends a summary if a file fails, and finishes its last reply before it stops", async () => {
  const { discord, child, printed, ended } = await gateway(DISCORD_BOT_TOKEN, WITHOUT_DEADLINES);
  await printed(/Connected/);
  const begin = (options) => {
    const payload = options.token ? options : interaction(options);
    discord.dispatch("INTERACTION_CREATE", payload);
    return discord.open(payload);
  };
  const ask = (options) => {
    const state = begin(options);
    return until(() => state.reply);
  };
  const answer = await ask({ n: PI });
  expectWholeSum(answer, PI, 10);
  expect((await ask(discordClick(answer.buttons.Picture, answer))).picture.altText).toContain(PI);
  const guess = await ask(discordMenu("it is 2026"));
  const { followUps } = begin(discordClick(guess.buttons.Share, guess));
  for (const reply of [guess, await until(() => followUps[0])]) expectWholeSum(reply, "2026", 10);
  expectWholeSum(await ask(discordFile({ url: discord.host("2026") })), "2026", 10);
  expectWholeSum(await ask({ n: "1e2000" }), LONG, 10);
  discord.faults.push([403, { code: 50013 }]);
  expect((await ask({ n: "1e2000" })).text).toContain("could not send it as a file");

  discord.faults.push([429, { retry_after: 0.3 }]);
  const last = begin({ n: "5" });
  await until(() => discord.faults.length === 0);
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
  expectWholeSum(last.reply, "5", 10);
  expect([discord.intents, await until(() => discord.closeCode)]).toEqual([0, 1000]);
});

test("discord gateway reports a refused token, at the start or later", async () => {
  expect(await (await gateway("stale")).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("DISCORD_BOT_TOKEN"),
  });
  const refusal = {
    status: 2,
    stderr: expect.stringMatching(/^palindromes: Discord refused DISCORD_BOT_TOKEN.*\n$/),
  };
  for (const closeCode of [4004, 4009]) {
    const { discord, printed, ended } = await gateway();
    await printed(/Connected/);
    discord.token = "reset";
    discord.socket.close(closeCode);
    expect(await ended).toMatchObject(refusal);
  }
  const { discord, ended } = await gateway();
  discord.refusesIdentify = true;
  expect(await ended).toMatchObject(refusal);
});

test.each([
  ["gateway", "an endpoint is set", [], /endpoint https:.*gateway would get none/],
  ["gateway", "it is rate limited", [RATE_LIMITED], /429.*Wait 60 minutes/],
  ["register", "it is rate limited", [RATE_LIMITED], /429.*Wait 60 minutes/],
  ["register", "User Install is off", [[400, { code: 50035, message: "Bad integration_types" }]], /User Install/],
  ["register", "something else is wrong", [[400, { code: 30032, message: "Too many commands" }]], /commands\)\. \n/],
])("discord %s stops with a clear message when %s", async (mode, _, faults, message) => {
  const discord = await closedAfterTest(mockDiscord());
  discord.application.interactions_endpoint_url = "https://example.com/discord/interactions";
  discord.faults.push(...faults);
  const env = { DISCORD_API_URL: discord.url, DISCORD_APPLICATION_ID: "111", DISCORD_BOT_TOKEN };
  expect(await killedAfterTest(startCli(["discord", mode], env)).ended).toMatchObject({
    status: 2,
    stdout: expect.not.stringContaining("Connected"),
    stderr: expect.stringMatching(message),
  });
});

test("register --url sets an endpoint that Discord can verify", async () => {
  const discord = await closedAfterTest(mockDiscord());
  const { origin } = killedAfterTest(await startServer(SECRETS));
  const env = { DISCORD_API_URL: discord.url, DISCORD_APPLICATION_ID: "111", DISCORD_BOT_TOKEN };
  const register = (url) => startCli(["discord", "register", "--url", url], env).ended;
  expect(await register(`${origin}/wrong`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("DISCORD_PUBLIC_KEY"),
  });
  expect((await register(`${origin}/`)).status).toBe(0);
  expect(discord.application.interactions_endpoint_url).toBe(`${origin}/discord/interactions`);
});

test("discord gateway plays the puzzle", async () => {
  const { discord, printed } = await gateway(DISCORD_BOT_TOKEN, WITHOUT_DEADLINES);
  await printed(/Connected/);
  const ask = (payload) => {
    const state = discord.open(payload);
    discord.dispatch("INTERACTION_CREATE", payload);
    return until(() => state.reply);
  };
  const click = (under, label) => ask(discordClick(under.buttons[label], under));
  expect((await solvedGame(await ask(interaction({ n: "puzzle easy" })), click)).text).toMatch(/^You solved/);
});
