import type { Adapter } from "../chat/adapter.js";
import { discordInvitation } from "./invitation.js";
import { API_URL, APPLICATION_ID, BOT_TOKEN, DISCORD_PATH, PUBLIC_KEY } from "./settings.js";

export const discord: Adapter = {
  name: "Discord",
  path: DISCORD_PATH,
  credentials: [PUBLIC_KEY, APPLICATION_ID, BOT_TOKEN],
  signedWith: PUBLIC_KEY,
  neededFor: { [PUBLIC_KEY.name]: "the Discord bot" },
  apiUrlSetting: API_URL,
  invitation: discordInvitation,
  createApp: async (service) => (await import("./app.js")).createDiscordApp(service),
  examine: async (settings, flags) => (await import("./doctor.js")).examineDiscord(settings, flags),
  commands: {
    register: {
      summary: "register the bot's commands with Discord",
      flags: ["guild", "url"],
      print: async ({ settings }, flags) => (await import("./register.js")).register(settings, flags),
    },
    gateway: {
      summary: "run the Discord bot on this computer, without a web server",
      flags: [],
      connect: async (service) => (await import("./gateway.js")).connectGateway(service),
    },
  },
};
