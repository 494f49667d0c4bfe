// Sends bursts of commands to the bots that answer everyone in one process, against the mocks of Discord and Slack.
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { interaction, slackClick, slashFields } from "../../scripts/support/requests.js";
import { ReplyQueue } from "../../src/chat/reply-queue.js";
import { connectGateway } from "../../src/discord/gateway.js";
import { RequestRecord } from "../../src/service/request-record.js";
import { connectSocket } from "../../src/slack/socket.js";
import { BOT_TOKEN as DISCORD_BOT_TOKEN, mockDiscord } from "../mocks/discord.js";
import { APP_TOKEN, BOT_TOKEN, mention, mockSlack } from "../mocks/slack.js";
import { expectWholeSum } from "../support/replies.js";
import { closedAfterTest, until } from "../support/running.js";

/** The clock moves only when a test moves it, and no request times out. */
let now;
beforeEach(() => {
  now = Date.now();
  vi.spyOn(Date, "now").mockImplementation(() => now);
  vi.spyOn(AbortSignal, "timeout").mockImplementation(() => new AbortController().signal);
  return () => vi.restoreAllMocks();
});

/** Returns a list that gets the result of `observe` each time that a sum has been computed. */
function afterEachComputation(observe) {
  const observed = [];
  vi.spyOn(RequestRecord.prototype, "answered").mockImplementation(() => observed.push(observe()));
  return observed;
}

async function discordBurst(commands) {
  const discord = await closedAfterTest(mockDiscord());
  // The first use of `fetch` loads it in the background, which would take longer on a busy machine.
  await (await fetch(discord.host("0"))).text();
  const lines = [];
  const settings = { DISCORD_API_URL: discord.url, DISCORD_BOT_TOKEN };
  const connection = await connectGateway({ settings, log: (line) => lines.push(JSON.parse(line)) });
  onTestFinished(() => connection.stop());
  const payloads = commands.map((n) => interaction({ n }, { app_permissions: "0" }));
  const states = payloads.map(discord.open);
  for (const payload of payloads) discord.dispatch("INTERACTION_CREATE", payload);
  return { states, lines };
}

const SLOW = "10^4999 terms 2 another";

test("discord gateway sends each reply before it starts the next computation", async () => {
  const { states, lines } = await discordBurst(["2026", SLOW, SLOW, "2027"]);
  const repliesSoFar = afterEachComputation(() => states.filter(({ reply }) => reply).length);
  await until(() => lines.length === 4);
  expect(repliesSoFar).toEqual([0, 1, 2, 3]);
  expectWholeSum(states[0].reply, "2026", 10);
  expectWholeSum(states[3].reply, "2027", 10);
});

test("discord gateway does not compute a reply whose deadline passed while it waited", async () => {
  const { states, lines } = await discordBurst(["2026", "2027", "2028"]);
  const computations = afterEachComputation(() => {
    if (states[0].reply) now += 3000;
  });
  await until(() => lines.length === 3);
  expect(computations).toHaveLength(2);
  expect(lines.map(({ outcome }) => outcome)).toEqual(["message", "lost", "lost"]);
});

test("slack socket acknowledges the envelopes that must wait, and sends each reply before the next computation", async () => {
  const slack = await closedAfterTest(mockSlack());
  const lines = [];
  const settings = { SLACK_API_URL: slack.url, SLACK_BOT_TOKEN: BOT_TOKEN, SLACK_APP_TOKEN: APP_TOKEN };
  const connection = await connectSocket({ settings, log: (line) => lines.push(line) }, () => {});
  onTestFinished(() => connection.stop());
  const command = (text) => ({ ...slashFields(text), response_url: slack.responseUrl });
  const soFar = afterEachComputation(() => [slack.messages.length, slack.acknowledged.join("")]);

  slack.deliver("a", "slash_commands", command("2026"));
  slack.deliver("b", "slash_commands", command(`${SLOW} private`));
  slack.deliver("c", "events_api", mention("<@UBOT> 2028"));
  slack.deliver("d", "interactive", slackClick("1:another:10::1:2029", { text: "" }, slack.responseUrl));
  slack.deliver("e", "slash_commands", command("2027"));
  await until(() => lines.length === 5);
  // The first envelope does not wait, so its acknowledgement contains its reply.
  expect(soFar.slice(1)).toEqual([1, 2, 3, 4].map((replies) => [replies, "bcdea"]));
  expect(slack.messages.map(({ isPrivate }) => isPrivate)).toEqual([false, true, false, true, false]);
  for (const [i, n] of Object.entries({ 0: "2026", 2: "2028", 3: "2029", 4: "2027" }))
    expectWholeSum(slack.messages[i], n, 10);
});

test("replies that are never delivered delay a burst by about 600 ms in all, and it keeps its order", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "setImmediate"] });
  onTestFinished(() => vi.useRealTimers());
  const queue = new ReplyQueue();
  const started = [];
  for (let i = 0; i < 10; i++) queue.add(() => new Promise(() => started.push(i)));
  await vi.advanceTimersByTimeAsync(590);
  expect(started).toEqual([0]);
  await vi.advanceTimersByTimeAsync(210);
  expect(started).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("a request that fails does not hold up the next", async () => {
  const queue = new ReplyQueue();
  await expect(queue.add(() => Promise.reject(new Error("failed")))).rejects.toThrow("failed");
  expect(queue.isBusy).toBe(false);
});
