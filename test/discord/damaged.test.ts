import fc from "fast-check";
import { expect, test } from "vitest";
import { discordCall, discordClick, discordFile, discordMenu, interaction } from "../../scripts/support/requests.js";
import { createDiscordApp } from "../../src/discord/app.js";
import { mockDiscord } from "../mocks/discord.js";
import { deploy } from "../support/apps.js";
import { damaged } from "../support/damage.js";
import { closedAfterTest } from "../support/running.js";
import { runs } from "../support/runs.js";

const IN_SERVER = {
  context: 0,
  member: { user: { id: "333" }, permissions: "2048", communication_disabled_until: null },
  authorizing_integration_owners: { 0: "555" },
};
/** Without these fields, a request is not one of our interactions, or there is nowhere to send the reply. */
const ESSENTIAL = /^(id|token|type|application_id|data|data\.name|data\.custom_id)$/;

/** The parts of a message that has an embed, components, a poll, a forwarded message and a file. */
const contents = (discord) => ({
  embeds: [{ author: { name: "a" }, title: "b", fields: [{ name: "c", value: "13" }], footer: { text: "d" } }],
  components: [{ type: 9, components: [{ type: 10, content: "14" }], accessory: { type: 2, label: "15" } }],
  poll: { question: { text: "16?" }, answers: [{ poll_media: { text: "17" } }] },
  message_snapshots: [{ message: { content: "18", embeds: [{ description: "19" }], attachments: [] } }],
  attachments: [{ filename: "message.txt", content_type: "text/plain", size: 5, url: discord.host("48213") }],
});

test.each([
  ["the message menu", (discord) => discordMenu("12", contents(discord))],
  ["a command", () => interaction({ n: "2026", base: 7, private: true })],
  ["a command with a file", (discord) => discordFile({ url: discord.host("2026"), size: 4 }, { explain: true })],
  ["a click", () => discordClick("1:count:10:c:0:2026", { text: "2026", isPrivate: true })],
])("%s gets a reply when parts of it are null, missing or unknown", async (_, payloadFor) => {
  const discord = await closedAfterTest(mockDiscord());
  const bot = deploy(createDiscordApp, { DISCORD_API_URL: discord.url });
  const payloads = damaged({ ...payloadFor(discord), ...IN_SERVER }, (path) => !ESSENTIAL.test(path));
  await fc.assert(
    fc.asyncProperty(payloads, async (payload) => {
      const state = discord.open(payload);
      const { status, json, logged } = await bot.call(discordCall(payload));
      expect([status, logged.level]).toEqual([200, "info"]);
      discord.respond(payload.id, json);
      expect(state.reply.text).toEqual(expect.any(String));
    }),
    { numRuns: runs(200) },
  );
});
