import { postOrLog, sendWithFiles, Undeliverable } from "../chat/delivery.js";
import { type Fetch, fetchBy } from "../chat/fetch-by.js";
import { type Chat, deadline } from "../chat/platform.js";
import type { Reply } from "../chat/reply.js";
import { type SlackMessage, slackMessage } from "./blocks.js";
import { callSlack, post, shareFile } from "./web-api.js";

/** Even after a slow start, a reply's last chance gets this long. */
const LEAST_POST_MS = 600;

export interface Place {
  channel: string;
  thread?: string;
}

/** The ways in which a reply can reach one place. */
export class Conversation {
  private readonly chat: Chat;
  private readonly place: Place;

  constructor(chat: Chat, place: Place) {
    this.chat = chat;
    this.place = place;
  }

  /** Returns whether that has answered, or may have. */
  sendFile(reply: Reply): Promise<boolean> {
    const { chat, place } = this;
    return sendWithFiles(reply, chat.platform.maxFileBytes, chat.visit, async ({ files: [file], text }) => {
      // Everyone in a channel sees a file. In a direct message that the bot is not part of, Slack refuses it.
      if (reply.private && !place.channel.startsWith("D")) throw new Undeliverable("private");
      await shareFile(chat.settings, file, { ...place, comment: text, deadline: deadline(chat, "upload") });
    });
  }

  /** Through the address that came with a command or a click, which needs no token and no invitation. */
  respond(url: string | undefined, reply: Reply): Promise<void> {
    const placing = reply.message.inPlace
      ? { replace_original: true }
      : { replace_original: false, thread_ts: this.place.thread };
    const body = JSON.stringify({ ...responseFor(reply), ...placing });
    return postOrLog(this.chat.visit, () => post(this.sender(), url, "application/json", body));
  }

  /** As the bot. Slack shows an ephemeral message in a thread only if it is `existingThread`. */
  post(reply: Reply, user: string, existingThread: string | undefined): Promise<void> {
    const { settings, visit, isDirect } = this.chat;
    const { channel, thread } = this.place;
    const message = slackMessage(reply.message);
    return postOrLog(visit, () =>
      callSlack<unknown>(settings, this.sender(), ({ chat }) =>
        reply.private && !isDirect
          ? chat.postEphemeral({ channel, user, text: message.text, blocks: message.blocks, thread_ts: existingThread })
          : chat.postMessage({ channel, thread_ts: thread, ...message }),
      ),
    );
  }

  private sender(): Fetch {
    return fetchBy(Math.max(deadline(this.chat, "post"), Date.now() + LEAST_POST_MS), { isRepeatable: false });
  }
}

export function responseFor(reply: Reply): SlackMessage & { response_type: "ephemeral" | "in_channel" } {
  return { response_type: reply.private ? "ephemeral" : "in_channel", ...slackMessage(reply.message) };
}
