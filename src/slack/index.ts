import type { Adapter } from "../chat/adapter.js";
import { setting } from "../service/settings.js";
import { slackInvitation } from "./invitation.js";
import { API_URL, APP_TOKEN, BOT_TOKEN, CLIENT_ID, CLIENT_SECRET, SIGNING_SECRET, SLACK_PATH } from "./settings.js";

export const slack: Adapter = {
  name: "Slack",
  path: SLACK_PATH,
  credentials: [SIGNING_SECRET, BOT_TOKEN, APP_TOKEN, CLIENT_ID, CLIENT_SECRET],
  signedWith: SIGNING_SECRET,
  neededFor: {
    [SIGNING_SECRET.name]: "the Slack bot",
    [BOT_TOKEN.name]: "Slack's mentions, direct messages and files",
    [CLIENT_SECRET.name]: "Add to Slack",
  },
  apiUrlSetting: API_URL,
  invitation: (settings) => (setting(settings, CLIENT_SECRET) ? slackInvitation(settings) : undefined),
  createApp: async (service) => (await import("./app.js")).createSlackApp(service),
  examine: async (settings, flags) => (await import("./doctor.js")).examineSlack(settings, flags),
  commands: {
    manifest: {
      summary: "print the Slack app's settings (its manifest), for you to paste into Slack",
      flags: ["url", "public"],
      print: async ({ settings }, flags) =>
        JSON.stringify((await import("./manifest.js")).slackManifest(settings, flags), null, 2),
    },
    socket: {
      summary: "run the Slack bot on this computer, without a web server",
      flags: [],
      connect: async (service, warn) => (await import("./socket.js")).connectSocket(service, warn),
    },
  },
};
