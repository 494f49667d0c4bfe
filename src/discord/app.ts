import { MAX_CHAT_BODY_BYTES } from "../chat/platforms.js";
import { type App, createApp, type Service } from "../service/app.js";
import { isObject, parseJsonObject, readBody } from "../service/body.js";
import { problem, wrongMethod } from "../service/problem.js";
import { describeMissing, setting } from "../service/settings.js";
import {
  APPLICATION_COMMAND,
  answerInteraction,
  COMMAND_NAME,
  type CommandInteraction,
  messageResponse,
} from "./interaction.js";
import { isPublicKey, isSignedByDiscord } from "./signature.js";

export const DISCORD_PATH = "/discord/interactions";
const PING = 1;

export function createDiscordApp({ settings, log }: Service): App {
  const app = createApp("discord", log);
  app.post(DISCORD_PATH, async (c) => {
    const publicKey = setting(settings, "DISCORD_PUBLIC_KEY");
    if (!publicKey) return problem(503, "INTERNAL", describeMissing("DISCORD_PUBLIC_KEY"));
    if (!isPublicKey(publicKey)) return problem(503, "INTERNAL", "DISCORD_PUBLIC_KEY must be 64 hexadecimal digits.");

    const body = await readBody(c.req.raw, MAX_CHAT_BODY_BYTES);
    if (!isSignedByDiscord(publicKey, c.req.raw.headers, body))
      return problem(401, "INVALID_REQUEST", "The signature is wrong.");

    const interaction = parseJsonObject(body.toString());
    if (interaction.type === PING) return c.json({ type: PING });
    if (interaction.type !== APPLICATION_COMMAND || !isObject(interaction.data)) {
      return problem(400, "INVALID_REQUEST", "Only commands are handled here.");
    }
    // The application's other commands come to this address too.
    if (interaction.data.name !== COMMAND_NAME)
      return c.json(messageResponse(`I only know \`/${COMMAND_NAME}\`.`, true));

    const response = await answerInteraction(interaction as unknown as CommandInteraction, settings, c.var.visit);
    return response ? c.json(response) : c.body(null, 202);
  });
  app.all(DISCORD_PATH, () => wrongMethod("POST"));
  return app;
}
