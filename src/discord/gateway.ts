import { type APIInteraction, Client, DiscordjsErrorCodes, Events, GatewayDispatchEvents } from "discord.js";
import { type Connection, Pending } from "../chat/connection.js";
import { postOrLog } from "../chat/delivery.js";
import { HURRIED } from "../chat/platform.js";
import type { Question } from "../chat/question.js";
import { PalindromeError } from "../errors.js";
import type { Service } from "../service/app.js";
import { requireSettings } from "../service/settings.js";
import { Visit } from "../service/visit.js";
import { answerInteraction, questionIn } from "./interaction.js";
import { postCallback } from "./response.js";
import { BOT_TOKEN, discordApiUrl } from "./settings.js";

export async function connectGateway({ settings, log }: Service): Promise<Connection> {
  const [token] = requireSettings(settings, BOT_TOKEN);
  const client = new Client({ intents: [], rest: { api: discordApiUrl(settings) } });
  const pending = new Pending();

  async function respond(interaction: APIInteraction, question: Question): Promise<void> {
    const visit = new Visit("discord-gateway", log);
    await postOrLog(visit, async () => {
      const response = await answerInteraction(interaction, question, settings, visit);
      const deadline = visit.arrivedAt + HURRIED.post;
      if (response) await postCallback(interaction, response, { settings, deadline });
    });
    visit.end();
  }

  // The raw payload is the one that arrives over HTTP, so both modes share every line after this one.
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
    const question = questionIn(interaction, settings);
    if (question) void pending.track(respond(interaction, question));
  });
  // discord.js reconnects by itself. An error event with no listener would end the process instead.
  client.on(Events.Error, ({ name }) =>
    log(JSON.stringify({ level: "warn", surface: "discord-gateway", fault: name })),
  );

  try {
    await client.login(token);
  } catch (error) {
    await client.destroy();
    throw (error as { code?: string }).code === DiscordjsErrorCodes.TokenInvalid
      ? new PalindromeError("INVALID_REQUEST", "Discord refused DISCORD_BOT_TOKEN. It is wrong, or has been reset.")
      : new PalindromeError("INTERNAL", `Discord could not be reached: ${(error as Error).message}`);
  }

  return {
    lost: new Promise((_, reject) => {
      client.once(Events.ShardDisconnect, ({ code }) => {
        reject(new PalindromeError("INTERNAL", `Discord closed the connection for good, with code ${code}.`));
      });
    }),
    async stop(): Promise<void> {
      await pending.finished();
      await client.destroy();
    },
  };
}
