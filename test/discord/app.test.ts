import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import { discordCall, discordClick, discordFile, discordMenu, interaction } from "../../scripts/support/requests.js";
import { createDiscordApp } from "../../src/discord/app.js";
import { mockDiscord } from "../mocks/discord.js";
import { deploy } from "../support/apps.js";
import { useMockClock } from "../support/clock.js";
import { PI, PI_PALINDROMES } from "../support/numbers.js";
import { solvedGame } from "../support/puzzles.js";
import { expectWholeSum } from "../support/replies.js";

useMockClock();

let discord;
let bot;
beforeEach(async () => {
  discord = await mockDiscord();
  bot = deploy(createDiscordApp, { DISCORD_API_URL: discord.url, PUBLIC_URL: "https://example.com" });
});
afterEach(async () => {
  await discord.close();
  expect(discord.violations).toEqual([]);
});

/** What the member sees, by whichever route it came. */
async function deliver(payload, delivery) {
  const state = discord.open(payload);
  const { status, json, text, logged } = await bot.call(discordCall(payload), delivery);
  if (status === 200) discord.respond(payload.id, json);
  else expect([status, text]).toEqual([202, ""]);
  expect(state.reply.mentions).toEqual({ parse: [] });
  return { ...state.reply, followUps: state.followUps, logged };
}

const ask = (options, overrides, delivery) => deliver(interaction(options, overrides), delivery);

describe("signatures", () => {
  const ping = discordCall({ type: 1 });

  test("PING is answered", async () => {
    expect(await bot.call(ping)).toMatchObject({ status: 200, json: { type: 1 } });
  });

  test.each([
    ["another body", { body: '{"type":1} ' }],
    ["a body that is not JSON", { body: "{" }],
    ["another timestamp", { headers: { ...ping.headers, "x-signature-timestamp": "1" } }],
    ["a garbled signature", { headers: { ...ping.headers, "x-signature-ed25519": "zz" } }],
    ["no signature", { headers: {} }],
  ])("a request with %s gets 401", async (_, change) => {
    expect((await bot.call({ ...ping, ...change })).status).toBe(401);
  });

  test.each(["", "not-a-key"])("with the public key %j, every request is refused", async (DISCORD_PUBLIC_KEY) => {
    const { status, json } = await deploy(createDiscordApp, { DISCORD_PUBLIC_KEY }).call(ping);
    expect([status, json.detail]).toEqual([503, expect.stringContaining("DISCORD_PUBLIC_KEY")]);
  });

  test.each(["{", '{"type":2}', '{"type":3,"data":{}}'])("the signed body %s gets 400", async (body) => {
    expect((await bot.call(discordCall(body))).status).toBe(400);
  });
});

test.each([
  ["a server", { user: undefined, guild_id: "555", member: { user: { id: "333" } }, context: 0 }],
  ["a direct message", { context: 1 }],
  ["somebody else's chat, as a user's app", { context: 2 }],
])("a command in %s is answered without a call to Discord", async (_, place) => {
  const reply = await ask({ n: PI }, place);
  expect(expectWholeSum(reply, PI, 10).palindromes).toEqual(PI_PALINDROMES);
  expect([reply.isPrivate, discord.requests]).toEqual([false, []]);
});

test("options are applied, and UTF-8 in a base64 body is read correctly", async () => {
  const reply = await ask(
    { n: "２０２６ 7", base: 16, fewest: true, explain: true, private: true },
    {},
    { base64: true },
  );
  expectWholeSum(reply, "7EA", 16);
  expect(reply).toMatchObject({ isPrivate: true, text: expect.stringMatching(/impossible[\s\S]*n has 3 digits/) });
});

test("the ID in a link to a channel or a member is not read as the number", async () => {
  expectWholeSum(await ask({ n: "12 for <#123456789012345678> <@123456789012345678>" }), "12", 10);
  expect((await ask({ n: "<#123456789012345678>" })).logged.digits).toBeUndefined();
});

test("errors, help and unknown commands are private", async () => {
  for (const n of ["12y4", "help", "9^9^9"]) expect((await ask({ n })).isPrivate).toBe(true);
  expect((await ask({}, { data: { name: "other" } })).isPrivate).toBe(true);
});

test.each([
  [10, 260, 305],
  [65_536, 40, 60],
])(
  "in base %i, the answer changes from a message to a file between %i and %i digits",
  async (base, shortest, longest) => {
    const outcomes = new Set();
    for (let length = shortest; length <= longest; length++) {
      const n = randomNumber(length, base);
      const reply = await ask({ n: `${base}#${n}` });
      expectWholeSum(reply, n, base);
      outcomes.add(reply.logged.outcome);
    }
    expect([...outcomes]).toEqual(["message", "file"]);
  },
);

test("the answer for 100,000 digits is sent as a file, which can be private", async () => {
  const reply = await ask({ n: "10^100000-1", private: true });
  expectWholeSum(reply, "9".repeat(100_000), 10);
  expect(reply.isPrivate).toBe(true);
});

test("buttons work after a restart, even if the number must be read from the message", async () => {
  const n = randomNumber(150);
  const click = (under, label) => deliver(discordClick(under.buttons[label], under));
  const answer = await ask({ n: `7#${randomNumber(150, 7)}`, base: 7 });
  const decimal = await ask({ n });
  bot = deploy(createDiscordApp, { DISCORD_API_URL: discord.url });
  expectWholeSum(await click(answer, "Another"), randomNumber(150, 7), 7);

  const another = await click(decimal, "Another");
  const picture = await click(another, "Picture");
  const fewest = await click(picture, "Fewest");
  const [shared] = (await click(picture, "Share")).followUps;
  const replies = [another, picture, fewest, shared];
  for (const reply of replies) expectWholeSum(reply, n, 10);
  expect(replies.map(({ isPrivate, isUpdate }) => [isPrivate, isUpdate])).toEqual([
    [true, false],
    [true, true],
    [true, true],
    [false, false],
  ]);
  expect([picture.picture.bytes.toString("latin1", 1, 4), picture.picture.altText]).toEqual([
    "PNG",
    expect.stringContaining("A digit table"),
  ]);
  expect([fewest.picture, fewest.keepsOldFiles, shared.picture]).toEqual([undefined, false, picture.picture]);
});

describe("sharing", () => {
  const [SEND, SEND_IN_THREADS, EXTERNAL_APPS] = [1n << 11n, 1n << 38n, 1n << 50n];
  const inServer = (permissions, { type = 0, installed = 0, ...member } = {}) => ({
    context: 0,
    user: undefined,
    member: { user: { id: "333" }, permissions: String(permissions), ...member },
    channel: { id: "222", type },
    authorizing_integration_owners: { [installed]: "555" },
  });
  const share = (under, place = inServer(SEND)) => deliver(discordClick(under.buttons.Share, under, place));
  const privately = (n = "2026", place = inServer(SEND)) => ask({ n, private: true }, place);

  test.each(["2026", "1e2000"])(
    "%s is posted once with the person's name, and the private message loses its buttons",
    async (n) => {
      const copy = await privately(n);
      const { followUps, ...reply } = await share(copy);
      expect([reply.isUpdate, reply.text, reply.buttons]).toEqual([true, copy.text, {}]);
      expect(followUps).toMatchObject([
        { isPrivate: false, text: expect.stringContaining("Shared by <@333>"), mentions: { parse: [] } },
      ]);
      expectWholeSum(followUps[0], n === "2026" ? n : `1${"0".repeat(2000)}`, 10);
    },
  );

  test.each([
    ["may not write", inServer(SEND_IN_THREADS)],
    ["may not write in a thread", inServer(SEND, { type: 11 })],
    ["is timed out", inServer(SEND, { communication_disabled_until: "2999-01-01T00:00:00Z" })],
    ["may not use their own apps", inServer(SEND, { installed: 1 })],
  ])("a member who %s gets no Share button, and cannot use an older one", async (_, place) => {
    expect((await privately("2026", place)).buttons).not.toHaveProperty("Share");
    const refusal = await share(await privately(), place);
    expect(refusal).toMatchObject({
      isPrivate: true,
      followUps: [],
      text: expect.stringContaining("permission to post"),
    });
  });

  test.each([
    ["a thread", inServer(SEND_IN_THREADS, { type: 11 })],
    ["a server that allows a member's own apps", inServer(SEND | EXTERNAL_APPS, { installed: 1 })],
    ["somebody else's chat", { context: 2 }],
  ])("Share works in %s", async (_, place) => {
    expect((await share(await privately("2026", place), place)).followUps).toHaveLength(1);
  });

  test("in a direct message a click gives an ordinary message, with no Share", async () => {
    const answer = await ask({ n: "2026" }, { context: 1 });
    const reply = await deliver(discordClick(answer.buttons.Another, answer, { context: 1 }));
    expect([reply.isPrivate, reply.buttons.Share]).toEqual([false, undefined]);
  });

  test.each([500, 504, 520, 521, 522, 523, 524])(
    "Share posts only once if Discord responds with the status %i",
    async (status) => {
      for (const n of ["2026", "1e2000"]) {
        const copy = await privately(n);
        discord.faults.push(undefined, { after: [status] });
        const { followUps, buttons, logged } = await share(copy);
        expect([followUps.length, buttons, logged.outcome]).toEqual([1, {}, "unconfirmed"]);
      }
    },
  );

  test("if the post is refused, the private message gets its buttons back and reports the failure", async () => {
    const copy = await privately();
    discord.faults.push(undefined, [403, { code: 50013 }]);
    expect(await share(copy)).toMatchObject({
      followUps: [],
      buttons: copy.buttons,
      text: expect.stringContaining("could not be shared"),
    });
  });
});

test("if there is no time to draw the picture, the table is sent without it", async () => {
  const answer = await ask({ n: "2026" });
  const reply = await deliver(discordClick(answer.buttons.Picture, answer), { age: 1900 });
  expectWholeSum(reply, "2026", 10);
  expect([reply.text, discord.requests]).toEqual([expect.stringContaining("Choose Picture again"), []]);
});

test("if the picture cannot be sent, the reply has the table and reports the failure", async () => {
  const answer = await ask({ n: "2026" });
  discord.faults.push([403, { code: 50013 }]);
  const reply = await deliver(discordClick(answer.buttons.Picture, answer));
  expectWholeSum(reply, "2026", 10);
  expect(reply).toMatchObject({
    text: expect.stringContaining("picture could not be sent"),
    buttons: { Picture: expect.any(String) },
  });
});

test.each([
  ["palindromes-file", { explain: true, base: 7 }],
  ["palindromes", { n: "explain", base: 7 }],
])("a file is read through /%s", async (name, options) => {
  const reply = await deliver(discordFile({ url: discord.host("20\n26"), size: 5 }, options, name));
  expectWholeSum(reply, "5623", 7);
  expect(reply).toMatchObject({ text: expect.stringContaining("n has 4 digits"), logged: { via: "file" } });
});

test("the menu ignores the digits in mentions, emoji and timestamps", async () => {
  const markup = "<@123456789012345678> <#123456789012345678> <a:wave:123456789012345678> <t:1700000000:R>";
  const reply = await deliver(discordMenu(`${markup} 2026`));
  expectWholeSum(reply, "2026", 10);
  expect(reply).toMatchObject({ isPrivate: true, buttons: { Share: expect.any(String) } });
  expect(await deliver(discordMenu(markup))).toMatchObject({
    isPrivate: true,
    text: expect.stringContaining("no number"),
  });
});

test.each([
  ["a forward", { message_snapshots: [{ message: { content: "it is 48213" } }] }],
  ["an embed", { embeds: [{ title: "Top 5", fields: [{ name: "score", value: "48213" }] }] }],
  ["components", { components: [{ type: 17, components: [{ type: 10, content: "**48213**" }] }] }],
  ["a long paste", { attachments: [{ filename: "message.txt", content_type: "text/plain", size: 5 }] }],
])("the menu finds a number in %s", async (_, message) => {
  for (const file of message.attachments ?? []) file.url = discord.host("48213");
  const reply = await deliver(discordMenu("look, 12", message));
  expectWholeSum(reply, "48213", 10);
  expectWholeSum(await deliver(discordClick(reply.buttons["12"], reply)), "12", 10);
});

test("the puzzle is played and shared with the command that the first release registered", async () => {
  const click = (under, label) => deliver(discordClick(under.buttons[label], under));
  const { followUps } = await click(await solvedGame(await ask({ n: "puzzle" }), click), "Share");
  expect(followUps).toMatchObject([{ isPrivate: false, text: expect.stringContaining("solved the medium puzzle") }]);
});

test.each(["7 <:bangbang:123456789012345678>", "2026 <t:1700000000:R>"])("%s is answered in private", async (n) => {
  expect((await ask({ n })).isPrivate).toBe(true);
});

test("the menu says when a file was not read", async () => {
  const reply = await deliver(discordMenu("12", { attachments: [{ filename: "n.txt", size: 5e6 }] }));
  expect(reply.text).toContain("A file was not read");
});

describe("when the answer's file is hard to send", () => {
  const LONG = { n: "1e2000", private: true };
  const expectLink = (reply, reason) => {
    expect(reply).toMatchObject({ file: undefined, isPrivate: true, logged: { outcome: "summary", reason } });
    expect(reply.text).toContain("(<https://example.com/?n=1e2000>)");
  };

  test.each([
    [{ app_permissions: "2048" }, "missing_permission"],
    [{ attachment_size_limit: 1000 }, "file_too_large"],
  ])("with %o, no upload is attempted", async (limits, reason) => {
    expectLink(await ask(LONG, limits), reason);
    expect(discord.requests).toEqual([]);
  });

  test.each([[[[429, { retry_after: 0.05 }, { "retry-after": "60" }]]], [[[500], [502]]]])(
    "the upload is retried after the failures %j",
    async (faults) => {
      discord.faults.push(...faults);
      expect((await ask(LONG)).logged.outcome).toBe("file");
      expect(discord.requests).toHaveLength(faults.length + 1);
    },
  );

  test.each([
    [[[429, { retry_after: 30 }]], "http_429"],
    [[[503], [503], [503]], "http_503"],
    [[[403, { code: 50013 }]], "discord_50013"],
    [["drop"], "request_failed"],
    [["hang"], "timeout"],
  ])("after the failures %j, the reply has a link", async (faults, reason) => {
    discord.faults.push(...faults);
    expectLink(await ask(LONG), reason);
    expect(discord.requests).toHaveLength(faults.length);
  });

  test("with PUBLIC_URL=auto, the link goes to the gateway that the command came through", async () => {
    bot = deploy(createDiscordApp, { PUBLIC_URL: "auto" });
    expect((await ask(LONG, { app_permissions: "0" })).text).toContain("<https://api.example.com/?n=1e2000>");
  });

  test("a cold start counts against the deadline", async () => {
    expectLink(await ask(LONG, {}, { age: 2300 }), "timeout");
    expect(discord.requests).toEqual([]);
  });

  test("if a retry finds that the reply has arrived, no other reply is sent", async () => {
    discord.faults.push([502], [400, { code: 40060 }]);
    expect((await bot.call(discordCall(interaction(LONG)))).status).toBe(202);
  });
});

test("the log has one line for each request, with no token and no input", async () => {
  await ask({ n: "987654321^200" });
  await ask({ n: "marker" });
  expect(bot.lines).toHaveLength(2);
  expect(bot.lines.join()).not.toMatch(/987654321|marker|token/);
});
