import { expect, test } from "vitest";
import { startCli } from "../../scripts/support/processes.js";
import { slackClick, slackMenu, slashFields } from "../../scripts/support/requests.js";
import { APP_TOKEN, BOT_TOKEN, directMessage, FOREIGN_CHANNEL, mention, mockSlack } from "../mocks/slack.js";
import { WITHOUT_DEADLINES } from "../support/no-deadlines.js";
import { PI } from "../support/numbers.js";
import { solvedGame } from "../support/puzzles.js";
import { expectWholeSum } from "../support/replies.js";

import { closedAfterTest, killedAfterTest, until } from "../support/running.js";

const LONG = `1${"0".repeat(2000)}`;

const manifest = async (...args) => JSON.parse((await startCli(["slack", "manifest", ...args]).ended).stdout);

test("the manifest is for HTTP with --url, and for Socket Mode without it", async () => {
  const overHttp = await manifest("--url", "https://example.com/");
  expect(overHttp.oauth_config.scopes.bot).toEqual([
    "app_mentions:read",
    "chat:write",
    "commands",
    "files:read",
    "files:write",
    "im:history",
  ]);
  expect([
    overHttp.features.slash_commands[0].url,
    overHttp.settings.event_subscriptions.request_url,
    overHttp.settings.interactivity.request_url,
  ]).toEqual(Array(3).fill("https://example.com/slack/events"));
  expect(await manifest("--url", "https://example.com/slack/events")).toEqual(overHttp);
  expect(overHttp.features.shortcuts).toMatchObject([
    { name: "Three palindromes", type: "message", callback_id: "palindromes" },
  ]);
  const socket = await manifest();
  expect([overHttp.settings.socket_mode_enabled, socket.settings.socket_mode_enabled]).toEqual([false, true]);
  expect(JSON.stringify(socket)).not.toContain("url");
  expect((await startCli(["slack", "manifest", "--url", "example.com"]).ended).status).toBe(2);
});

test("one manifest serves both the owner's workspace and Add to Slack, with or without --public", async () => {
  const withFlag = await manifest("--url", "https://example.com", "--public");
  expect(withFlag).toEqual(await manifest("--url", "https://example.com"));
  expect(withFlag.oauth_config.redirect_urls).toEqual(["https://example.com/slack/oauth"]);
  expect(withFlag.features.app_home.messages_tab_enabled).toBe(true);
  expect(withFlag.settings.event_subscriptions.bot_events).toEqual(["app_mention", "message.im"]);
  expect((await startCli(["slack", "manifest", "--public"]).ended).status).toBe(2);
});

test("the manifest lists the redirect URL at PUBLIC_URL", async () => {
  const settings = { PUBLIC_URL: "https://sums.example.org/" };
  const { stdout } = await startCli(["slack", "manifest", "--url", "https://example.com"], settings).ended;
  expect(JSON.parse(stdout).oauth_config.redirect_urls).toContain("https://sums.example.org/slack/oauth");
});

async function socket(SLACK_APP_TOKEN = APP_TOKEN, moreEnv = {}) {
  const slack = await closedAfterTest(mockSlack());
  const env = { SLACK_API_URL: slack.url, SLACK_BOT_TOKEN: BOT_TOKEN, SLACK_APP_TOKEN, ...moreEnv };
  return { slack, ...killedAfterTest(startCli(["slack", "socket"], env)) };
}

test("slack socket answers every kind of request, and stops on a signal", async () => {
  const { slack, child, printed, ended } = await socket(APP_TOKEN, WITHOUT_DEADLINES);
  await printed(/Connected/);
  const ask = (...envelope) => {
    slack.deliver(...envelope);
    return until(() => slack.messages.pop());
  };
  const answer = await ask("a", "slash_commands", slashFields(PI));
  expectWholeSum(answer, PI, 10);
  expectWholeSum(await ask("b", "events_api", mention("<@UBOT> 2026 7")), "5623", 7);
  expectWholeSum(await ask("c", "events_api", directMessage("1e2000")), LONG, 10);
  expectWholeSum(await ask("d", "interactive", slackClick(answer.buttons.Another, answer, slack.responseUrl)), PI, 10);
  expectWholeSum(await ask("e", "interactive", slackMenu("it is 2026", slack.responseUrl)), "2026", 10);
  const command = (channel) => ({ ...slashFields("1e2000", channel), response_url: slack.responseUrl });
  expect((await ask("f", "slash_commands", command(FOREIGN_CHANNEL))).text).toContain("could not send it as a file");

  // A command is acknowledged before its file is sent, which may take longer than Slack's 3 s.
  const resume = slack.pause();
  slack.deliver("g", "slash_commands", command("C1"));
  await until(() => slack.acknowledged.includes("g"));
  expect(slack.messages).toEqual([]);
  child.kill("SIGTERM");
  resume();
  expectWholeSum(await until(() => slack.messages.pop()), LONG, 10);
  const { status, stdout, stderr } = await ended;
  expect([status, stderr, slack.acknowledged, slack.messages]).toEqual([0, "", [..."abcdefg"], []]);
  expect(stdout.match(/^\{.*\}$/gm).map((line) => JSON.parse(line).outcome)).toEqual([
    "message",
    "message",
    "file",
    "message",
    "message",
    "summary",
    "file",
  ]);
});

const refusal = (error) => ({
  status: 2,
  stderr: expect.stringMatching(new RegExp(`^palindromes: Slack refused SLACK_APP_TOKEN \\(${error}\\).*\\n$`)),
});

test.each([
  ["xapp-stale", undefined, "invalid_auth"],
  [BOT_TOKEN, undefined, "not_allowed_token_type"],
  [APP_TOKEN, "missing_scope", "missing_scope"],
])("slack socket reports that the token %s is refused", async (token, appTokenError, error) => {
  const { slack, ended } = await socket(token);
  slack.appTokenError = appTokenError;
  expect(await ended).toMatchObject(refusal(error));
});

test("slack socket reconnects when Slack asks, and reports a revoked token", async () => {
  const { slack, printed, ended } = await socket();
  await printed(/Connected/);
  const first = slack.socket;
  first.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
  await until(() => slack.socket !== first);
  slack.appTokenError = "token_revoked";
  slack.socket.close();
  expect(await ended).toMatchObject(refusal("token_revoked"));
});

test("slack socket stops when Socket Mode is switched off", async () => {
  const { slack, printed, ended } = await socket();
  await printed(/Connected/);
  slack.socket.send(JSON.stringify({ type: "disconnect", reason: "link_disabled" }));
  expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining("Socket Mode was switched off") });
});

test("slack socket stops at once if Slack cannot be reached", async () => {
  const { slack, ended } = await socket();
  slack.faults.push("drop");
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining("could not be reached") });
});

test("slack socket plays the puzzle", async () => {
  const { slack, printed } = await socket(APP_TOKEN, WITHOUT_DEADLINES);
  await printed(/Connected/);
  const ask = (type, payload) => {
    slack.deliver(`envelope-${slack.acknowledged.length}`, type, payload);
    return until(() => slack.messages.pop());
  };
  const click = (under, label) => ask("interactive", slackClick(under.buttons[label], under, slack.responseUrl));
  const post = await ask("slash_commands", { ...slashFields("puzzle easy"), response_url: slack.responseUrl });
  expect((await solvedGame(post, click)).text).toMatch(/^You solved/);
});
