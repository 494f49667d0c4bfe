import type { Adapter } from "../chat/adapter.js";
import { API_URL, APP_TOKEN, BOT_TOKEN, SIGNING_SECRET, SLACK_PATH } from "./settings.js";

export const slack: Adapter = {
  name: "Slack",
  path: SLACK_PATH,
  credentials: [SIGNING_SECRET, BOT_TOKEN, APP_TOKEN],
  signedWith: SIGNING_SECRET,
  apiUrlSetting: API_URL,
  createApp: async (service) => (await import("./app.js")).createSlackApp(service),
  examine: async (settings, flags) => (await import("./doctor.js")).examineSlack(settings, flags),
  commands: {
    manifest: {
      summary: "print an app manifest",
      flags: ["url"],
      print: async (_, { url }) => JSON.stringify((await import("./manifest.js")).slackManifest(url), null, 2),
    },
    socket: {
      summary: "run the bot in Socket Mode",
      flags: [],
      connect: async (service, warn) => (await import("./socket.js")).connectSocket(service, warn),
    },
  },
};
