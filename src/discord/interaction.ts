import type { APIChatInputApplicationCommandInteraction } from "discord.js";
import { sendAsFile, Undeliverable } from "../chat/delivery.js";
import { DISCORD, FILE_DEADLINE_MS } from "../chat/platforms.js";
import { composeReply } from "../chat/reply.js";
import type { CommandOptions } from "../input/commands/command.js";
import type { Settings } from "../service/settings.js";
import type { Visit } from "../service/visit.js";
import { type MessageResponse, postCallback } from "./callback.js";

export type CommandInteraction = APIChatInputApplicationCommandInteraction;

export const COMMAND_NAME = "palindromes";
export const APPLICATION_COMMAND = 2;
export const ATTACH_FILES = 1n << 15n;
const ADMINISTRATOR = 1n << 3n;
const MESSAGE_RESPONSE = 4;
const EPHEMERAL = 64;

export function messageResponse(content: string, isPrivate: boolean): MessageResponse {
  const data = { content, allowed_mentions: { parse: [] } };
  return { type: MESSAGE_RESPONSE, data: isPrivate ? { ...data, flags: EPHEMERAL } : data };
}

/**
 * Returns the response that is still to be sent, or nothing when one has gone with its file.
 * There is no deferral: if the upload fails, the first response is still unspent, and can carry the summary.
 */
export async function answerInteraction(
  interaction: CommandInteraction,
  settings: Settings,
  visit: Visit,
): Promise<MessageResponse | undefined> {
  const entries = (interaction.data.options ?? []).map((option) => [
    option.name,
    "value" in option ? option.value : undefined,
  ]);
  const { n = "", ...options }: CommandOptions & { n?: string } = Object.fromEntries(entries);
  const reply = composeReply({ text: String(n), options, platform: DISCORD, settings, visit });

  const maxBytes = interaction.attachment_size_limit ?? DISCORD.maxFileBytes;
  const isSent = await sendAsFile(reply, maxBytes, visit, async (file) => {
    if (!mayAttach(interaction)) throw new Undeliverable("missing_permission");
    const deadline = visit.arrivedAt + FILE_DEADLINE_MS;
    await postCallback(interaction, messageResponse(file.text, reply.private), { settings, deadline, file });
  });
  return isSent ? undefined : messageResponse(reply.text, reply.private);
}

function mayAttach({ app_permissions }: CommandInteraction): boolean {
  return app_permissions === undefined || (BigInt(app_permissions) & (ATTACH_FILES | ADMINISTRATOR)) !== 0n;
}
