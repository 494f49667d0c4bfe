// Runs the bot over Discord's gateway. That is a WebSocket which we open, so the bot needs no public URL.
import {
  type APIInteraction,
  Client,
  DefaultRestOptions,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
} from "discord.js";
import { type Connection, ConnectionLoss } from "../chat/connection.js";
import { postOrLog, Undeliverable } from "../chat/delivery.js";
import { SHORT_DEADLINES } from "../chat/platform.js";
import type { Question } from "../chat/question.js";
import { ReplyQueue } from "../chat/reply-queue.js";
import { PalindromeError } from "../errors.js";
import type { Service } from "../service/app.js";
import { RequestRecord } from "../service/request-record.js";
import { requireSettings, type Settings } from "../service/settings.js";
import { answerInteraction, questionIn } from "./interaction.js";
import { postCallback } from "./response.js";
import { applicationOf, describeRateLimit, restFor } from "./rest.js";
import { BOT_TOKEN, discordApiUrl } from "./settings.js";

export async function connectGateway({ settings, log }: Service): Promise<Connection> {
  const [token] = requireSettings(settings, BOT_TOKEN);
  await checkNoEndpoint(settings, token);
  const loss = new ConnectionLoss();
  const refused = (code: number | string): Promise<never> =>
    loss.end(
      "INVALID_REQUEST",
      `Discord refused ${BOT_TOKEN.name} (${code}). The token is wrong or has been reset. Get a new one at ${BOT_TOKEN.whereToFind}.`,
    );
  // discord.js calls the REST API whenever it reconnects. If the token is refused then, it throws where we cannot catch
  // the error. So we look at each response first.
  const makeRequest: typeof DefaultRestOptions.makeRequest = async (...request) => {
    const response = await DefaultRestOptions.makeRequest(...request);
    return [401, 403].includes(response.status) ? refused(response.status) : response;
  };
  const client = new Client({ intents: [], rest: { api: discordApiUrl(settings), makeRequest } });
  const queue = new ReplyQueue();

  async function respond(interaction: APIInteraction, question: Question, requestRecord: RequestRecord): Promise<void> {
    const deadline = requestRecord.arrivedAt + SHORT_DEADLINES.post;
    await postOrLog(requestRecord, async () => {
      // Discord would refuse this reply, so computing it would only delay the next one.
      if (Date.now() >= deadline) throw new Undeliverable("timeout");
      const response = await answerInteraction(interaction, question, settings, requestRecord);
      if (response) await postCallback(interaction, response, { settings, deadline });
    });
    requestRecord.end();
  }

  // The raw payload is the same as the one that arrives over HTTP, so both modes can use the same code to answer it.
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
    const question = questionIn(interaction, settings);
    if (!question) return;
    const requestRecord = new RequestRecord("discord-gateway", log);
    void queue.add(() => respond(interaction, question, requestRecord));
  });
  // discord.js reconnects by itself. We listen for errors only because one with no listener would end the process.
  client.on(Events.Error, ({ name }) =>
    log(JSON.stringify({ level: "warn", surface: "discord-gateway", fault: name })),
  );

  client.once(Events.ShardDisconnect, ({ code }) =>
    code === GatewayCloseCodes.AuthenticationFailed
      ? refused(code)
      : loss.end("INTERNAL", `Discord closed the connection permanently, with the code ${code}.`),
  );
  const started = client
    .login(token)
    .catch((error) =>
      error.code === DiscordjsErrorCodes.TokenInvalid
        ? refused(error.code)
        : loss.end("INTERNAL", `Discord could not be reached: ${error.message}`),
    );
  await Promise.race([started, loss.lost]);

  return {
    lost: loss.lost,
    async stop(): Promise<void> {
      await queue.finished();
      await client.destroy();
    },
  };
}

/**
 * Throws if the application has an Interactions Endpoint URL, because the gateway would then connect but receive no
 * commands. Also throws on a rate limit. Other errors are ignored here, because `client.login` reports them later.
 */
async function checkNoEndpoint(settings: Settings, token: string): Promise<void> {
  const application = await applicationOf(restFor(settings, token, 0)).catch((error) => {
    const limited = describeRateLimit(error);
    if (limited) throw new PalindromeError("INVALID_REQUEST", limited);
  });
  const endpoint = application?.interactions_endpoint_url;
  if (!endpoint) return;
  throw new PalindromeError(
    "INVALID_REQUEST",
    `Discord sends all commands to the endpoint ${endpoint}, so the gateway would get none. To run the bot on this computer, clear Interactions Endpoint URL under General Information in Discord's Developer Portal.`,
  );
}
