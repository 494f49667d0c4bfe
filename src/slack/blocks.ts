// A message as Slack's JSON.
import type { types } from "@slack/bolt";
import type { Message } from "../chat/reply.js";

const LONGEST_SECTION = 3000;
const FENCE = "```";

export interface SlackMessage {
  text: string;
  blocks?: types.KnownBlock[];
  unfurl_links: false;
  unfurl_media: false;
}

/** With blocks, `text` is only the notification, so the sections say it all again. */
export function slackMessage({ text, buttons = [], image }: Message): SlackMessage {
  const plain = { text, unfurl_links: false, unfurl_media: false } as const;
  const sections = sectionsOf(text);
  // Only a link can make a line too long for a section, and then it is worth more than the buttons.
  if ((buttons.length === 0 && !image) || sections.some(({ length }) => length > LONGEST_SECTION)) return plain;

  const blocks: types.KnownBlock[] = sections.map((section) => ({
    type: "section",
    expand: true,
    text: { type: "mrkdwn", text: section, verbatim: true },
  }));
  if (image) blocks.push({ type: "image", image_url: image.url, alt_text: image.altText });
  const elements = buttons.map(
    ({ label, name, value }): types.Button => ({
      type: "button",
      text: { type: "plain_text", text: label },
      action_id: name,
      value,
    }),
  );
  if (elements.length > 0) blocks.push({ type: "actions", elements });
  return { ...plain, blocks };
}

/** Breaks between the blocks of a folded table, or else between lines, and closes the fence on both sides. */
function sectionsOf(text: string): string[] {
  if (text.length <= LONGEST_SECTION) return [text];
  const head = text.slice(0, LONGEST_SECTION - FENCE.length - 1);
  const cut = ["\n\n", `\n${FENCE}\n`, "\n"].map((gap) => head.lastIndexOf(gap)).find((at) => at > FENCE.length);
  if (cut === undefined) return [text];
  const [before, after] = [text.slice(0, cut), text.slice(cut).replace(/^\n+/, "")];
  if (before.split(FENCE).length % 2 === 1) return [before, ...sectionsOf(after)];
  const rest = after.startsWith(FENCE) ? after.slice(FENCE.length + 1) : `${FENCE}\n${after}`;
  return [`${before}\n${FENCE}`, ...(rest ? sectionsOf(rest) : [])];
}
