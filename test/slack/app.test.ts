import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import { nowInSeconds, slackCall, slashCall } from "../../scripts/support/requests.js";
import { createSlackApp } from "../../src/slack/app.js";
import { BOT_TOKEN, directMessage, FOREIGN_CHANNEL, mention, mockSlack } from "../mocks/slack.js";
import { deploy } from "../support/apps.js";
import { PI, PI_PALINDROMES } from "../support/numbers.js";
import { expectWholeSum } from "../support/replies.js";

const FORM = "application/x-www-form-urlencoded";
const LONG = `1${"0".repeat(2000)}`;
let slack;
let bot;
const install = (settings) => {
  bot = deploy(createSlackApp, {
    SLACK_API_URL: slack.url,
    SLACK_BOT_TOKEN: BOT_TOKEN,
    PUBLIC_URL: "https://example.com",
    ...settings,
  });
};
beforeEach(async () => {
  slack = await mockSlack();
  install();
});
afterEach(async () => {
  await slack.close();
  expect(slack.violations).toEqual([]);
});

/** By the time the handler returns, exactly one message has appeared. */
function theReply({ status, logged }) {
  expect([status, slack.messages.length]).toEqual([200, 1]);
  return { ...slack.messages.pop(), logged };
}

async function slash(text, channel = "C1") {
  const response = await bot.call(slashCall(text, channel), { base64: true });
  slack.acknowledge(response.json, channel);
  return theReply(response);
}

function deliver(body, headers = {}) {
  const call = slackCall(JSON.stringify(body), "application/json; charset=utf-8");
  return bot.call({ ...call, headers: { ...call.headers, ...headers } }, { base64: true });
}

describe("receiving", () => {
  test.each([
    ["unsigned bad JSON", { ...slackCall("{", "application/json"), headers: {} }],
    ["a changed body", { ...slashCall("1"), body: slashCall("2").body }],
    ["an old timestamp", slackCall("{}", "application/json", nowInSeconds() - 400)],
    ["a future timestamp", slackCall("{}", "application/json", nowInSeconds() + 900)],
    ["an unsigned challenge", { ...slackCall('{"type":"url_verification"}', "application/json"), headers: {} }],
  ])("%s is 401", async (_, call) => {
    expect((await bot.call(call)).status).toBe(401);
  });

  test("with no secret it trusts nothing", async () => {
    install({ SLACK_SIGNING_SECRET: "" });
    expect(await bot.call(slashCall("1"))).toMatchObject({
      status: 503,
      json: { detail: expect.stringContaining("SLACK_SIGNING_SECRET") },
    });
  });

  test("url_verification, ssl_check, a charset, and signed nonsense", async () => {
    expect((await deliver({ type: "url_verification", challenge: "abc" })).json).toEqual({ challenge: "abc" });
    const probe = {
      method: "POST",
      path: "/slack/events",
      headers: { "content-type": FORM },
      body: "ssl_check=1&token=x",
    };
    expect(await bot.call(probe)).toMatchObject({ status: 200, text: "" });
    expect((await bot.call(slackCall(slashCall("5").body, `${FORM}; charset=utf-8`))).json.response_type).toBe(
      "in_channel",
    );
    expect((await bot.call(slackCall("{", "application/json"))).status).toBe(400);
    expect(await deliver({ type: "app_rate_limited" })).toMatchObject({ status: 200, logged: { outcome: "ignored" } });
  });
});

describe("the slash command", () => {
  test("is answered in the channel, with no token and no call out", async () => {
    install({ SLACK_BOT_TOKEN: "" });
    const reply = await slash(PI);
    expect(expectWholeSum(reply, PI, 10).palindromes).toEqual(PI_PALINDROMES);
    expect([reply.isPrivate, slack.requests]).toEqual([false, []]);
  });

  test.each(["12y4", "help", "", "2026 private", "&lt;!channel&gt;", "<!channel>"])(
    "%j is answered privately",
    async (text) => {
      expect((await slash(text)).isPrivate).toBe(true);
    },
  );

  test.each([
    [10, 545, 595],
    [65_536, 95, 115],
  ])("in base %i, lengths %i to %i cross from message to file", async (base, shortest, longest) => {
    const outcomes = new Set();
    for (let length = shortest; length <= longest; length++) {
      const n = randomNumber(length, base);
      const reply = await slash(`${base}#${n}`);
      expectWholeSum(reply, n, base);
      outcomes.add(reply.logged.outcome);
    }
    expect([...outcomes]).toEqual(["message", "file"]);
  });

  test("100,000 typed digits go as a file", async () => {
    const n = randomNumber(100_000);
    expectWholeSum(await slash(n), n, 10);
  });

  const expectLink = (reply, reason) => {
    expect(reply).toMatchObject({
      text: expect.stringContaining("<https://example.com/?n=1e2000|"),
      logged: { outcome: "summary", reason },
    });
    expect(reply.file).toBeUndefined();
  };

  test("a link stands in for a file that cannot or must not be sent", async () => {
    expectLink(await slash("1e2000", FOREIGN_CHANNEL), "not_in_channel");
    const secret = await slash("1e2000 private");
    expectLink(secret, "private");
    expect(secret.isPrivate).toBe(true);
    install({ SLACK_BOT_TOKEN: "" });
    expectLink(await slash("1e2000"), "no_SLACK_BOT_TOKEN");
    install({ SLACK_BOT_TOKEN: "xoxb-revoked" });
    expectLink(await slash("1e2000"), "invalid_auth");
  });

  test.each([
    [[[429, "", { "retry-after": "30" }]], "http_429"],
    [[[500], [500], [500]], "http_500"],
    [[undefined, "drop"], "request_failed"],
    [[undefined, undefined, "hang"], "timeout"],
  ])("%j ends in a link", async (faults, reason) => {
    slack.faults.push(...faults);
    expectLink(await slash("1e2000"), reason);
    expect(slack.requests).toHaveLength(faults.length);
  });

  test("a short wait and a 5xx are retried", async () => {
    slack.faults.push([429, "", { "retry-after": "0" }], undefined, [503]);
    expectWholeSum(await slash("1e2000"), LONG, 10);
  });
});

describe("mentions and direct messages", () => {
  test.each([
    ["<@UBOT> 2026 7", "5623", 7],
    ["<@UBOT|palindromes>: *2026*\u00a0`7`", "5623", 7],
    ["hey <@UBOT> ２０２６ 7?", "5623", 7],
    ["2026 <@UBOT> 7", "5623", 7],
    ["CAFE 16 <@UBOT>", "CAFE", 16],
    ["*<@UBOT> 2026*", "2026", 10],
    ["<@UBOT> <tel:+15551234567|5551234567>", "5551234567", 10],
    ["<@UBOT> <tel:5551234567>", "5551234567", 10],
  ])("%j is answered in its thread", async (text, n, base) => {
    const reply = theReply(await deliver(mention(text)));
    expectWholeSum(reply, n, base);
    expect(reply).toMatchObject({ channel: "C1", thread: "1.1", isPrivate: false });
  });

  test("a file goes to the thread where it was asked for", async () => {
    const reply = theReply(await deliver(mention("<@UBOT> 1e2000", { thread_ts: "0.5" })));
    expectWholeSum(reply, LONG, 10);
    expect(reply.thread).toBe("0.5");
  });

  test("an error is for the caller alone, and not hidden in a thread that does not exist", async () => {
    expect(theReply(await deliver(mention("<@UBOT> 12y4")))).toMatchObject({
      isPrivate: true,
      user: "U1",
      thread: undefined,
    });
    expect(theReply(await deliver(mention("<@UBOT>", { thread_ts: "0.5" })))).toMatchObject({
      isPrivate: true,
      thread: "0.5",
    });
  });

  test("a direct message is private already, so it gets its file", async () => {
    const reply = theReply(await deliver(directMessage("1e2000 private")));
    expectWholeSum(reply, LONG, 10);
    expect(reply).toMatchObject({ channel: "D1", thread: undefined });
  });

  test.each([
    ["a bot", directMessage("5", { bot_id: "B1" })],
    ["a bot's mention", mention("<@UBOT> 5", { bot_id: "B1" })],
    ["an edited mention", mention("<@UBOT> 5", { edited: { ts: "2.2" } })],
    ["an edit", directMessage(undefined, { subtype: "message_changed", message: { text: "5" } })],
    ["another subtype", directMessage("5", { subtype: "pinned_item" })],
    [
      "a channel's message, which comes as a mention too",
      directMessage("<@UBOT> 5", { channel: "C1", channel_type: "channel" }),
    ],
    ["a mention that comes as a direct message too", mention("<@UBOT> 5", { channel: "D1" })],
  ])("%s is ignored", async (_, body) => {
    expect(await deliver(body)).toMatchObject({ status: 200, logged: { outcome: "ignored" } });
    expect(slack.requests).toEqual([]);
  });

  test("a retry after a timeout is dropped, and any other is answered", async () => {
    const retry = (reason) =>
      deliver(mention("<@UBOT> 5"), { "x-slack-retry-num": "1", "x-slack-retry-reason": reason });
    expect([(await retry("http_timeout")).status, slack.requests]).toEqual([200, []]);
    expectWholeSum(theReply(await retry("http_error")), "5", 10);
  });

  test("a reply that cannot be posted is logged, in one line with no secret and no input", async () => {
    const { status, logged } = await deliver(mention("<@UBOT> 987654321", { channel: FOREIGN_CHANNEL }));
    expect([status, logged]).toMatchObject([200, { level: "error", outcome: "lost", reason: "not_in_channel" }]);
    expect(bot.lines).toHaveLength(1);
    expect(bot.lines[0]).not.toMatch(/987654321|xoxb/);
  });
});
