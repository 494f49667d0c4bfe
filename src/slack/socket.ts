// Runs the bot in Socket Mode. That is a WebSocket which we open, so the bot needs no public URL.
import { type App, type ReceiverEvent, SocketModeReceiver } from "@slack/bolt";
import { type Connection, ConnectionLoss } from "../chat/connection.js";
import { ReplyQueue } from "../chat/reply-queue.js";
import { attempt } from "../errors.js";
import type { Service } from "../service/app.js";
import { parseJsonObject } from "../service/body.js";
import type { Fetch } from "../service/outgoing.js";
import { RequestRecord } from "../service/request-record.js";
import { describeMissing, requireSettings, setting } from "../service/settings.js";
import { createBot } from "./bot.js";
import { describeRefusal, TEMPORARY_ERRORS } from "./refusals.js";
import { APP_TOKEN, BOT_TOKEN, slackApiUrl } from "./settings.js";
import { SILENT_LOGGER } from "./web-api.js";

const SWITCHED_OFF =
  "Socket Mode was switched off for this app (link_disabled). Turn it on under Socket Mode in the app's settings, and run this command again.";

export async function connectSocket({ settings, log }: Service, warn: (note: string) => void): Promise<Connection> {
  const [appToken] = requireSettings(settings, APP_TOKEN);
  if (!setting(settings, BOT_TOKEN))
    warn(`${describeMissing(BOT_TOKEN)} Without it, mentions, direct messages and files do not work.`);
  const loss = new ConnectionLoss();
  const installerOptions = {
    clientOptions: { slackApiUrl: slackApiUrl(settings), logger: SILENT_LOGGER, fetch: fetchThatReportsRefusals(loss) },
  };
  const receiver = new SocketModeReceiver({ appToken, logger: SILENT_LOGGER, installerOptions });
  const bot = createBot(receiver, settings, { waitsForListener: false });
  const queue = new ReplyQueue();

  function handle(event: ReceiverEvent): Promise<void> {
    const requestRecord = new RequestRecord("slack-socket", log);
    requestRecord.facts.outcome = "ignored";
    // Slack allows 3 seconds for an acknowledgement, so an event that must wait for its turn is acknowledged now. Any
    // other command is acknowledged with its reply, because only then does Slack show the command in the channel.
    const isAcknowledged = queue.isBusy;
    const acknowledging = isAcknowledged ? event.ack() : undefined;
    // If that fails, the listener gets the error when it calls `ack`.
    acknowledging?.catch(() => {});
    const ack: ReceiverEvent["ack"] = (response) => acknowledging ?? event.ack(response);
    return queue.add(async () => {
      await bot
        .processEvent({ ...event, ack, customProperties: { requestRecord, isAcknowledged } })
        .catch((error) => requestRecord.failed(error));
      requestRecord.end();
    });
  }
  // Each event reaches Bolt through `handle`, so that it is queued and logged.
  receiver.init({ processEvent: handle } as App);

  // When Socket Mode is switched off, the client treats Slack's notice as an ordinary request to reconnect.
  receiver.client.on("ws_message", (data: unknown) => {
    const message = attempt(() => parseJsonObject(String(data)));
    if ("reason" in message && message.reason === "link_disabled") loss.end("INVALID_REQUEST", SWITCHED_OFF);
  });
  receiver.client.once("disconnected", () => loss.end("INTERNAL", "Slack closed the connection permanently."));
  const started = bot.start().catch((error) => loss.end("INTERNAL", `Slack could not be reached: ${error?.message}`));
  await Promise.race([started, loss.lost]);

  return {
    lost: loss.lost,
    async stop(): Promise<void> {
      await queue.finished();
      await receiver.client.disconnect();
    },
  };
}

/**
 * The client asks Slack for a WebSocket URL each time it connects. If Slack refuses, the client either retries silently
 * for ever, or throws where we cannot catch the error. This `fetch` sees the refusal first, and ends the connection.
 */
function fetchThatReportsRefusals(loss: ConnectionLoss): Fetch {
  let hasConnected = false;
  return async (url, init) => {
    // After one successful connection, a network failure is probably temporary, so we let the client retry.
    const response = await fetch(url, init).catch((error) => {
      if (hasConnected) throw error;
      return loss.end("INTERNAL", `Slack could not be reached (${error.cause?.code ?? error.name}).`);
    });
    const { error } = await response
      .clone()
      .json()
      .catch(() => ({}));
    if (error === "link_disabled") return loss.end("INVALID_REQUEST", SWITCHED_OFF);
    if (error && !TEMPORARY_ERRORS.includes(error))
      return loss.end("INVALID_REQUEST", describeRefusal(APP_TOKEN, error));
    if (!hasConnected && !response.ok && response.status !== 429)
      return loss.end("INTERNAL", `Slack could not be reached (HTTP status ${response.status}).`);
    hasConnected ||= response.ok;
    return response;
  };
}
