import fc from "fast-check";
import { expect, test } from "vitest";
import { interactivityCall, slackCall, slackClick, slackMenu } from "../../scripts/support/requests.js";
import { createSlackApp } from "../../src/slack/app.js";
import { BOT_TOKEN, directMessage, mention, mockSlack } from "../mocks/slack.js";
import { deploy } from "../support/apps.js";
import { damaged } from "../support/damage.js";
import { closedAfterTest } from "../support/running.js";
import { runs } from "../support/runs.js";

const section = (...elements) => ({ type: "rich_text", elements: [{ type: "rich_text_section", elements }] });

/** The parts of a message that has rich text, an app's blocks, a pasted table, a forwarded message and files. */
function contents(slack) {
  const file = { id: "F1", name: "n.txt", mimetype: "text/plain", size: 4, url_private: slack.host("2026") };
  const table = {
    type: "table",
    rows: [
      [{ type: "raw_text", text: "total" }, null],
      [{ type: "raw_number", value: 48213 }, section({ type: "text", text: "12" })],
    ],
  };
  return {
    blocks: [
      section({ type: "text", text: "7", style: { code: true } }, { type: "link", url: "tel:555", text: "555" }),
      { type: "section", text: { type: "mrkdwn", text: "*12*" }, fields: [{ type: "plain_text", text: "13" }] },
      { type: "section", accessory: { type: "button", text: { type: "plain_text", text: "14" } } },
    ],
    attachments: [
      { fallback: "[no preview available]", blocks: [table] },
      { pretext: "a", title: "b", text: "15", footer: "c", fields: [{ title: "d", value: "16" }] },
      { message_blocks: [{ message: { blocks: [section({ type: "text", text: "17" })] } }] },
      { files: [{ id: "F2", file_access: "check_file_info" }] },
    ],
    files: [file],
  };
}

const asEvent = (payload) => slackCall(JSON.stringify(payload), "application/json");
const EVENT_CONTENTS = /^event\.(text|blocks|attachments|files)/;

test.each([
  ["the message menu", (slack) => slackMenu("12", slack.responseUrl, contents(slack)), interactivityCall, /^message/],
  [
    "a click",
    (slack) => slackClick("1:count:10:c:0:2026", { text: "2026" }, slack.responseUrl),
    interactivityCall,
    /^(message|container|user\.|channel\.|actions\.0\.value)/,
  ],
  ["a mention", (slack) => mention("<@UBOT> base 7", contents(slack)), asEvent, EVENT_CONTENTS],
  ["a direct message", (slack) => directMessage("", { files: contents(slack).files }), asEvent, EVENT_CONTENTS],
])("%s gets one reply when parts of it are null, missing or unknown", async (_, payloadFor, callFor, damageable) => {
  const slack = await closedAfterTest(mockSlack());
  const bot = deploy(createSlackApp, { SLACK_API_URL: slack.url, SLACK_BOT_TOKEN: BOT_TOKEN });
  const payloads = damaged(payloadFor(slack), (path) => damageable.test(path));
  await fc.assert(
    fc.asyncProperty(payloads, async (payload) => {
      const { status, logged } = await bot.call(callFor(payload));
      expect([status, logged.level, slack.messages.splice(0).length]).toEqual([200, "info", 1]);
    }),
    { numRuns: runs(150) },
  );
});
