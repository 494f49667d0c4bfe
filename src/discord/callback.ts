// Plain fetch, because discord.js would add a quarter of a second to every cold start.
import type { APIInteraction, APIInteractionResponseChannelMessageWithSource } from "discord.js";
import { Undeliverable } from "../chat/delivery.js";
import { fetchBy } from "../chat/fetch-by.js";
import type { Attachment } from "../chat/reply.js";
import { type Settings, setting } from "../service/settings.js";
import { VERSION } from "../version.js";

export type MessageResponse = APIInteractionResponseChannelMessageWithSource;

const ALREADY_ACKNOWLEDGED = 40060;

/** What precedes `/v10`. */
export function discordApiUrl(settings: Settings): string {
  return (setting(settings, "DISCORD_API_URL") ?? "https://discord.com/api").replace(/\/+$/, "");
}

/** Gives an interaction its one first response. A second is refused, so a retry cannot double a reply. */
export async function postCallback(
  { id, token }: APIInteraction,
  response: MessageResponse,
  { settings, deadline, file }: { settings: Settings; deadline: number; file?: Attachment },
): Promise<void> {
  // Cloudflare may block a call whose User-Agent has another form.
  const headers: Record<string, string> = { "user-agent": `DiscordBot (https://arxiv.org/abs/1602.06208, ${VERSION})` };
  if (!file) headers["content-type"] = "application/json";
  const body = file ? withFile(response, file) : JSON.stringify(response);
  const url = `${discordApiUrl(settings)}/v10/interactions/${encodeURIComponent(id)}/${encodeURIComponent(token)}/callback`;

  const result = await fetchBy(deadline)(url, { method: "POST", headers, body });
  const code = Number(/"code":\s*(\d+)/.exec(await result.text())?.[1]);
  if (!result.ok && code !== ALREADY_ACKNOWLEDGED)
    throw new Undeliverable(code ? `discord_${code}` : `http_${result.status}`);
}

function withFile({ type, data }: MessageResponse, { name, content }: Attachment): FormData {
  const form = new FormData();
  form.set("payload_json", JSON.stringify({ type, data: { ...data, attachments: [{ id: 0, filename: name }] } }));
  form.set("files[0]", new Blob([content], { type: "text/plain; charset=utf-8" }), name);
  return form;
}
