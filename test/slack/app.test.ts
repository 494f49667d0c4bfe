import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import {
  interactivityCall,
  nowInSeconds,
  slackCall,
  slackClick,
  slackMenu,
  slashCall,
  slashFields,
} from "../../scripts/support/requests.js";
import { createSlackApp } from "../../src/slack/app.js";
import { signedHeaders } from "../../src/slack/signature.js";
import { listen } from "../mocks/server.js";
import {
  BOT_TOKEN,
  directMessage,
  FOREIGN_CHANNEL,
  FOREIGN_DIRECT,
  mention,
  mockSlack,
  SIGN_IN_PAGE,
} from "../mocks/slack.js";
import { deploy } from "../support/apps.js";
import { useMockClock } from "../support/clock.js";
import { PI, PI_PALINDROMES } from "../support/numbers.js";
import { solvedGame } from "../support/puzzles.js";
import { expectWholeSum } from "../support/replies.js";
import { closedAfterTest } from "../support/running.js";

const FORM = "application/x-www-form-urlencoded";
const LONG = `1${"0".repeat(2000)}`;
const LINE_WITH_LINK = /^[^\n]*did not confirm[^\n]*<https:\/\/example\.com\/\?n=1e2000\|[^\n]*$/;
useMockClock();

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
  ])("a request with %s gets 401", async (_, call) => {
    expect((await bot.call(call)).status).toBe(401);
  });

  test("without a signing secret, every request is refused", async () => {
    install({ SLACK_SIGNING_SECRET: "" });
    expect(await bot.call(slashCall("1"))).toMatchObject({
      status: 503,
      json: { detail: expect.stringContaining("SLACK_SIGNING_SECRET") },
    });
  });

  test("an unresolved reference is not used as the secret, because anyone could guess it", async () => {
    const reference = "{{resolve:secretsmanager:bots:SecretString:SLACK_SIGNING_SECRET}}";
    install({ SLACK_SIGNING_SECRET: reference });
    const call = slashCall("1");
    const headers = { ...call.headers, ...signedHeaders(reference, call.body) };
    expect((await bot.call({ ...call, headers })).status).toBe(503);
  });

  test("url_verification, ssl_check, a charset, invalid JSON and an unknown event each get the right response", async () => {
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
  test("is answered in the channel, without a token or a call to Slack", async () => {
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
    [10, 575, 625],
    [65_536, 95, 115],
  ])(
    "in base %i, the answer changes from a message to a file between %i and %i digits",
    async (base, shortest, longest) => {
      const outcomes = new Set();
      for (let length = shortest; length <= longest; length++) {
        const n = randomNumber(length, base);
        const reply = await slash(`${base}#${n}`);
        expectWholeSum(reply, n, base);
        outcomes.add(reply.logged.outcome);
      }
      expect([...outcomes]).toEqual(["message", "file"]);
    },
  );

  test("the answer for 100,000 typed digits is sent as a file", async () => {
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

  test("a link replaces a file that cannot or must not be sent", async () => {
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
    [[undefined, undefined, "drop"], "request_failed"],
    [[undefined, undefined, "hang"], "timeout"],
    [[undefined, undefined, undefined, [200, { ok: false, error: "restricted_action" }]], "restricted_action"],
  ])("after the failures %j, the reply has a link", async (faults, reason) => {
    slack.faults.push(...faults);
    expectLink(await slash("1e2000"), reason);
    expect(slack.requests).toHaveLength(faults.length);
  });

  test.each([
    ["never comes", ["hang"], 0],
    ["is lost", [{ after: [504] }, undefined], 1],
    ["is an internal error", [{ after: [200, { ok: false, error: "internal_error" }] }], 1],
  ])("when the confirmation of a file %s, one line links to the answer", async (_, faults, shown) => {
    slack.faults.push(undefined, undefined, undefined, ...faults);
    const { json, logged } = await bot.call(slashCall("1e2000"));
    expect([json.response_type, json.text, logged.outcome, slack.messages.length]).toEqual([
      "in_channel",
      expect.stringMatching(LINE_WITH_LINK),
      "unconfirmed",
      shown,
    ]);
  });

  test("when Slack is too slow to say that the bot is not in the channel, the person still gets a reply", async () => {
    const slowRefusal = [undefined, undefined, undefined, "hang"];
    install({ PUBLIC_URL: "" });
    slack.faults.push(...slowRefusal);
    expect((await slash("1e2000", FOREIGN_CHANNEL)).text).toMatch(/^[^\n]*did not confirm[^\n]*command line[^\n]*$/);
  });

  test("a long private answer is a file in a direct message with the bot, and a link in one between two people", async () => {
    expectWholeSum(await slash("1e2000 private", "D1"), LONG, 10);
    expectLink(await slash("1e2000 private", FOREIGN_DIRECT), "channel_not_found");
  });

  test("the token is used only in its own workspace, and a short answer needs no call", async () => {
    async function fromOutside(text) {
      const fields = new URLSearchParams({ ...slashFields(text), team_id: "T2" });
      const response = await bot.call(slackCall(fields.toString(), FORM));
      slack.acknowledge(response.json, "C1");
      return theReply(response);
    }
    expectWholeSum(await fromOutside("2026"), "2026", 10);
    expect(slack.requests).toEqual([]);
    expectLink(await fromOutside("1e2000"), "other_workspace");
    for (const text of ["help", randomNumber(5000)])
      expect((await fromOutside(text)).text).not.toMatch(/direct message|file|invite/i);
    expect(slack.requests).toEqual(["/api/auth.test"]);
  });

  test("a call is retried after a short rate limit or a server error", async () => {
    slack.faults.push([429, "", { "retry-after": "0" }], undefined, [503]);
    expectWholeSum(await slash("1e2000"), LONG, 10);
  });
});

describe("buttons and the menu", () => {
  const interact = async (payload) => theReply(await bot.call(interactivityCall(payload), { base64: true }));
  const click = (under, label) => interact(slackClick(under.buttons[label], under, slack.responseUrl));

  test("clicks need no token, and work on a table that takes two sections", async () => {
    install({ SLACK_BOT_TOKEN: "" });
    const n = randomNumber(520);
    const another = await click(await slash(n), "Another");
    const picture = await click(another, "Picture");
    const shared = await click(picture, "Share");
    const replies = [another, picture, shared];
    for (const reply of replies) expectWholeSum(reply, n, 10);
    expect(replies.map(({ isPrivate, isUpdate }) => [isPrivate, isUpdate])).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ]);
    expect(shared.picture).toMatchObject({
      image_url: `https://example.com/palindromes?n=${n}&variant=1&format=png`,
      alt_text: expect.stringContaining("A digit table"),
    });
  });

  test("an explanation is still shown if it makes the answer too long and there is no file or page", async () => {
    install({ PUBLIC_URL: "" });
    expect((await click(await slash(randomNumber(560)), "Explain")).text).toMatch(/abridged[\s\S]*n has 560 digits/);
  });

  test("Share names the person without notifying them, and deletes the private message", async () => {
    expect(await click(await slash("2026 private"), "Share")).toMatchObject({
      isPrivate: false,
      text: expect.stringContaining("Shared by `member`"),
    });
    expectWholeSum(await click(await slash("1e2000 private"), "Share"), LONG, 10);
    expect(slack.deletions).toBe(2);
  });

  test.each([
    ["refused", [404, "expired_url"]],
    ["not confirmed", [500]],
    ["answered with an internal error", [200, { ok: false, error: "internal_error" }]],
  ])("Share keeps the private message if the public one is %s", async (_, fault) => {
    const answer = await slash("2026 private");
    slack.faults.push(fault);
    await bot.call(interactivityCall(slackClick(answer.buttons.Share, answer, slack.responseUrl)));
    expect([slack.requests.length, slack.deletions]).toEqual([1, 0]);
  });

  test("Share keeps the private message if its file is not confirmed, and links to the answer", async () => {
    const answer = await slash("1e2000 private");
    slack.faults.push(undefined, undefined, "drop");
    expect([(await click(answer, "Share")).text, slack.deletions]).toEqual([expect.stringMatching(LINE_WITH_LINK), 0]);
  });

  test("Share works in a direct message between two people", async () => {
    const channel = { id: FOREIGN_DIRECT };
    const answer = await interact({ ...slackMenu("it is 2026", slack.responseUrl), channel });
    expect(answer.buttons).toHaveProperty("Share");
    const shared = await interact({ ...slackClick(answer.buttons.Share, answer, slack.responseUrl), channel });
    expectWholeSum(shared, "2026", 10);
    expect([shared.isPrivate, slack.deletions]).toEqual([false, 1]);
  });

  test("in a direct message, a click on a public answer gives an ordinary message", async () => {
    const answer = await slash("2026", "D1");
    const payload = { ...slackClick(answer.buttons.Another, answer, slack.responseUrl), channel: { id: "D1" } };
    const reply = await interact(payload);
    expect([reply.isPrivate, reply.buttons.Share]).toEqual([false, undefined]);
  });

  test.each([
    ["that has had replies is answered in the channel", "9.9", undefined],
    ["in a thread is answered there", "0.5", "0.5"],
  ])("a click under an answer %s", async (_, thread_ts, thread) => {
    const answer = await slash("2026");
    const payload = slackClick(answer.buttons.Another, answer, slack.responseUrl);
    expect((await interact({ ...payload, message: { ...payload.message, thread_ts } })).thread).toBe(thread);
  });

  test.each([
    ["chat.postEphemeral", {}, [], true],
    [
      "the response URL, if Slack refuses that",
      {},
      [undefined, [200, { ok: false, error: "channel_not_found" }]],
      false,
    ],
    ["the response URL, if we have no token", { SLACK_BOT_TOKEN: "" }, [], false],
  ])("a private reply to a click in a thread is sent with %s", async (_, settings, faults, usesToken) => {
    install(settings);
    const answer = await slash("2026");
    const payload = slackClick(answer.buttons.Another, answer, slack.responseUrl);
    slack.faults.push(...faults);
    const reply = await interact({ ...payload, message: { ...payload.message, thread_ts: "0.5" } });
    expect([reply.isPrivate, reply.thread, slack.requests.at(-1).endsWith("postEphemeral")]).toEqual([
      true,
      "0.5",
      usesToken,
    ]);
  });

  test("the puzzle is played and shared without a token", async () => {
    install({ SLACK_BOT_TOKEN: "" });
    const shared = await click(await solvedGame(await slash("puzzle easy"), click), "Share");
    expect(shared).toMatchObject({ isPrivate: false, text: expect.stringContaining("solved the easy puzzle") });
  });

  test("if Slack cannot fetch the picture, the answer comes with a link to it", async () => {
    slack.reachesPictures = false;
    const reply = await click(await slash("2026"), "Picture");
    expectWholeSum(reply, "2026", 10);
    expect([reply.picture, reply.text]).toEqual([undefined, expect.stringContaining("format=png|Open the picture>")]);
  });

  test("a picture that may have been shown is unconfirmed, and is not sent again", async () => {
    const answer = await slash("2026");
    slack.faults.push({ after: [504] });
    expect((await click(answer, "Picture")).logged.outcome).toBe("unconfirmed");
  });

  test("a click can read the number from a table whose line breaks Slack has removed", async () => {
    const under = { text: (await slash("2026")).text };
    expectWholeSum(
      await interact(slackClick("1:count:10:c:0:@158a323a7ba44870", under, slack.responseUrl)),
      "2026",
      10,
    );
  });

  test("Slack may collapse a tall answer only if it is public", async () => {
    const collapses = async (text) => (await slash(text)).mayCollapse;
    expect([await collapses("2^1500"), await collapses("2^1500 private"), await collapses("2026")]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("an unknown button gets a private reply that says to ask again", async () => {
    const reply = await interact(slackClick("old", { text: "", isPrivate: true }, slack.responseUrl));
    expect(reply).toMatchObject({ isPrivate: true, isUpdate: false, text: expect.stringContaining("ask again") });
  });

  const richText = (...elements) => [{ type: "rich_text", elements: [{ type: "rich_text_section", elements }] }];

  /** Slack delivers a pasted table as an attachment. An empty cell is null. */
  const pastedTable = (cell) => {
    const rows = [
      [{ type: "raw_text", text: "week 12" }, null],
      [{ type: "raw_number", value: 7, text: "7" }, cell],
    ];
    return { attachments: [{ fallback: "[no preview available]", blocks: [{ type: "table", rows }] }] };
  };

  test("the menu does not answer a number cell whose digits may have been rounded", async () => {
    const table = pastedTable({ type: "raw_number", value: 2 ** 64 });
    expect((await interact(slackMenu("12", slack.responseUrl, table))).text).toMatch(/^[^`]*rounded[^`]*$/);
  });

  test.each([
    ["a table's number cell that has no text", pastedTable({ type: "raw_number", value: 48213 })],
    ["a table's number cell as it is displayed", pastedTable({ type: "raw_number", value: 48213.2, text: "48,213" })],
    ["a table's rich text cell", pastedTable(richText({ type: "text", text: "48213" })[0])],
    [
      "rich text",
      {
        blocks: richText(
          { type: "text", text: "4" },
          { type: "emoji", name: "100" },
          { type: "text", text: "48213" },
          { type: "link", url: "https://example.com/1234567" },
        ),
      },
    ],
    [
      "code",
      { blocks: richText({ type: "text", text: "try " }, { type: "text", text: "48220-7", style: { code: true } }) },
    ],
    [
      "a section's fields",
      { blocks: [{ type: "section", fields: [{ type: "mrkdwn", text: "*48213* <@U1234567>" }] }] },
    ],
    ["an attachment", { attachments: [{ fallback: "1234567", fields: [{ title: "n", value: "48213" }] }] }],
    [
      "a forward",
      { attachments: [{ message_blocks: [{ message: { blocks: richText({ type: "text", text: "48213" }) } }] }] },
    ],
    ["a file", { files: [{ name: "n.txt", mimetype: "text/plain", size: 5 }] }],
  ])("the menu finds a number in %s", async (_, message) => {
    for (const file of message.files ?? []) file.url_private = slack.host("48213");
    expectWholeSum(await interact(slackMenu("12", slack.responseUrl, message)), "48213", 10);
  });

  test("the menu ignores the digits in mentions, links, emoji and dates", async () => {
    const markup =
      "<@U123456789> <#C123456789|year-2025> <https://example.com|123456789> :100: <!date^1700000000^{date}|1700000000>";
    const reply = await interact(slackMenu(`${markup} <tel:+15551234|5551234>`, slack.responseUrl));
    expectWholeSum(reply, "5551234", 10);
    expect(reply).toMatchObject({ isPrivate: true, isUpdate: false, buttons: { Share: expect.any(String) } });
    expect(await interact(slackMenu(markup, slack.responseUrl))).toMatchObject({
      isPrivate: true,
      text: expect.stringContaining("no number"),
    });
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
    ["<@UBOT> 12 <#C024BE7LR|maths101>", "12", 10],
    ["<@UBOT> <#C024BE7LR> 12", "12", 10],
    ["<@UBOT> 12 for <!subteam^S024BE7LR|@year11>", "12", 10],
  ])("%j is answered in its thread", async (text, n, base) => {
    const reply = theReply(await deliver(mention(text)));
    expectWholeSum(reply, n, base);
    expect(reply).toMatchObject({ channel: "C1", thread: "1.1", isPrivate: false });
  });

  test.each(["<#C024BE7LR|maths101>", "<#C024BE7LR|2026>", "123 <#C024BE7LR|maths> 456", "12 <#C024BE7LR|maths> 7"])(
    "%j is not read as one number",
    async (text) => {
      const reply = theReply(await deliver(mention(`<@UBOT> ${text}`)));
      expect([reply.isPrivate, reply.logged.digits]).toEqual([true, undefined]);
      expect(JSON.stringify([reply.text, reply.buttons])).not.toMatch(/024|101/);
    },
  );

  test("a mention from a workspace that we have no token for is ignored, and is not logged as an error", async () => {
    const body = { ...mention("<@UBOT> 5"), authorizations: [{ team_id: "T2", user_id: "UBOT", is_bot: true }] };
    expect((await deliver(body)).logged).toMatchObject({ level: "info", outcome: "ignored" });
  });

  describe("a download that Slack redirects to another of its hosts", () => {
    const share = async () => {
      const files = [{ name: "n.txt", mimetype: "text/plain", size: 4, url_private_download: slack.host("2026") }];
      return theReply(await deliver(mention("<@UBOT>", { files })));
    };
    async function otherHost(response) {
      const host = await closedAfterTest(
        listen((request) => {
          if (request.headers.authorization) host.violations.push("the token followed a redirect");
          return response;
        }),
      );
      return `${host.origin}/signed`;
    }

    test("is followed without the token", async () => {
      slack.contentUrl = await otherHost([200, "2026"]);
      expectWholeSum(await share(), "2026", 10);
    });

    test("is not blamed on a scope that the token has", async () => {
      slack.contentUrl = await otherHost(SIGN_IN_PAGE);
      const { text } = await share();
      expect(text).toContain("redirected");
      expect(text).not.toContain("files:read");
    });

    test("is blamed on the scope if the token lacks it", async () => {
      slack.scopes = slack.scopes.filter((scope) => scope !== "files:read");
      slack.signInUrl = await otherHost(SIGN_IN_PAGE);
      expect((await share()).text).toContain("files:read");
    });
  });

  test("a file goes to the thread where it was asked for", async () => {
    const reply = theReply(await deliver(mention("<@UBOT> 1e2000", { thread_ts: "0.5" })));
    expectWholeSum(reply, LONG, 10);
    expect(reply.thread).toBe("0.5");
  });

  test("an error is private, and is not hidden in a thread that does not exist yet", async () => {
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

  test.each([800, 1200])("when each call takes %i ms, a long answer is sent once, with its file", async (delay) => {
    slack.delay = delay;
    expectWholeSum(theReply(await deliver(mention("<@UBOT> 1e2000"))), LONG, 10);
  });

  test("a message that may have been posted is not posted again", async () => {
    slack.faults.push(undefined, { after: [500] });
    expectWholeSum(theReply(await deliver(mention("<@UBOT> 5"))), "5", 10);
  });

  test("the number is read from a shared file, unless the text contains one", async () => {
    const files = [{ name: "n.txt", mimetype: "text/plain", size: 4, url_private_download: slack.host("2026") }];
    expectWholeSum(theReply(await deliver(directMessage("", { subtype: "file_share", files }))), "2026", 10);
    expectWholeSum(theReply(await deliver(mention("<@UBOT> base 7", { files }))), "5623", 7);
    expectWholeSum(theReply(await deliver(directMessage("1234", { subtype: "file_share", files }))), "1234", 10);
    slack.scopes = slack.scopes.filter((scope) => scope !== "files:read");
    expect(theReply(await deliver(mention("<@UBOT>", { files })))).toMatchObject({
      isPrivate: true,
      text: expect.stringMatching(/files:read.*reinstall/),
    });
  });

  test("a file from Slack Connect is looked up, whatever the sender's workspace", async () => {
    slack.connectFiles.F9 = { name: "n.txt", mimetype: "text/plain", size: 4, url_private: slack.host("2026") };
    const sharing = (id) => ({
      ...mention("<@UBOT>", { files: [{ id, file_access: "check_file_info" }] }),
      team_id: "T2",
    });
    expectWholeSum(theReply(await deliver(sharing("F9"))), "2026", 10);
    expect(theReply(await deliver(sharing("F8"))).text).toMatch(/did not let me see it/);
  });

  test("a long private answer in a direct message is sent as a file", async () => {
    const reply = theReply(await deliver(directMessage("1e2000 private")));
    expectWholeSum(reply, LONG, 10);
    expect(reply).toMatchObject({ channel: "D1", thread: undefined });
  });

  test.each([
    ["a bot", directMessage("5", { bot_id: "B1" })],
    ["a notice from Slack", directMessage("You joined 5 channels", { user: "USLACK" })],
    ["our own file", directMessage("5", { subtype: "file_share", user: "UBOT" })],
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
