import { type App, type ReceiverEvent, SocketModeReceiver, webApi } from "@slack/bolt";
import { type Connection, Pending } from "../chat/connection.js";
import { PalindromeError } from "../errors.js";
import type { Service } from "../service/app.js";
import { describeMissing, requireSettings, setting } from "../service/settings.js";
import { Visit } from "../service/visit.js";
import { createBot } from "./bot.js";
import { APP_TOKEN, BOT_TOKEN, slackApiUrl } from "./settings.js";
import { SILENT } from "./web-api.js";

export async function connectSocket({ settings, log }: Service, warn: (note: string) => void): Promise<Connection> {
  const [appToken] = requireSettings(settings, APP_TOKEN);
  if (!setting(settings, BOT_TOKEN))
    warn(`${describeMissing(BOT_TOKEN)} Without it, mentions, direct messages and files do not work.`);
  const installerOptions = { clientOptions: { slackApiUrl: slackApiUrl(settings), logger: SILENT } };
  const receiver = new SocketModeReceiver({ appToken, logger: SILENT, installerOptions });
  const bot = createBot(receiver, settings, { waitsForListener: false });
  const pending = new Pending();

  async function handle(event: ReceiverEvent): Promise<void> {
    const visit = new Visit("slack-socket", log);
    visit.facts.outcome = "ignored";
    await bot.processEvent({ ...event, customProperties: { visit } }).catch((error) => visit.failed(error));
    visit.end();
  }
  // Each event passes through `handle` on its way to Bolt, to get its log line and to be waited for on stopping.
  receiver.init({ processEvent: (event: ReceiverEvent) => pending.track(handle(event)) } as App);

  try {
    await bot.start();
  } catch (error) {
    throw error instanceof webApi.WebAPIPlatformError
      ? new PalindromeError(
          "INVALID_REQUEST",
          `Slack refused SLACK_APP_TOKEN (${error.data.error}). It starts with xapp- and needs the scope connections:write.`,
        )
      : new PalindromeError("INTERNAL", `Slack could not be reached: ${(error as Error).message}`);
  }

  return {
    lost: new Promise((_, reject) => {
      receiver.client.once("disconnected", () =>
        reject(new PalindromeError("INTERNAL", "Slack closed the connection for good.")),
      );
    }),
    async stop(): Promise<void> {
      await pending.finished();
      await receiver.client.disconnect();
    },
  };
}
