// The listeners. They are the same over HTTP and in Socket Mode.
import { App, type Context, type Receiver } from "@slack/bolt";
import { postOrLog, sendAsFile, Undeliverable } from "../chat/delivery.js";
import { FILE_DEADLINE_MS, SLACK } from "../chat/platforms.js";
import { composeReply, type Reply } from "../chat/reply.js";
import type { Settings } from "../service/settings.js";
import type { Visit } from "../service/visit.js";
import { afterMention, cleanSlackText } from "./text.js";
import { callSlack, SILENT } from "./web-api.js";

/** A reply to an event may end after Slack's 3 s: the retry that follows is dropped. */
const POST_DEADLINE_MS = 2500;
const NO_PREVIEWS = { unfurl_links: false, unfurl_media: false };

/** The fields that we read from a mention or a message. */
interface Message {
  channel: string;
  ts: string;
  text?: string;
  user?: string;
  thread_ts?: string;
  channel_type?: string;
  subtype?: string;
  bot_id?: string;
  edited?: unknown;
}

interface Place {
  channel: string;
  thread?: string;
  /** Only the caller can see it, so even a private reply is an ordinary message. */
  isDirect?: boolean;
}

/** The receiver hands each event's `Visit` over as a custom property, and ends it. */
export function createBot(receiver: Receiver, settings: Settings): App {
  // With `authorize`, Bolt needs no token and makes no call at start-up.
  const app = new App({ receiver, authorize: async () => ({}), convoStore: false, ignoreSelf: false, logger: SILENT });

  const compose = (text: string | undefined, visit: Visit): Reply =>
    composeReply({ text: cleanSlackText(text ?? ""), platform: SLACK, settings, visit });

  const sendFile = (reply: Reply, { channel, thread, isDirect }: Place, visit: Visit): Promise<boolean> =>
    sendAsFile(reply, SLACK.maxFileBytes, visit, async ({ name, content, text }) => {
      // Everyone in a channel sees a file.
      if (reply.private && !isDirect) throw new Undeliverable("private");
      const upload = { filename: name, content, initial_comment: text, channel_id: channel };
      await callSlack(settings, visit.arrivedAt + FILE_DEADLINE_MS, (client) =>
        client.filesUploadV2(thread ? { ...upload, thread_ts: thread } : upload),
      );
    });

  async function answerMessage(
    message: Message,
    text: string | undefined,
    place: Place,
    context: Context,
  ): Promise<void> {
    // After a timeout the first delivery is still being answered. After any other failure, nobody is answering.
    if (!isFromPerson(message) || context.retryReason === "http_timeout") return;
    const visit: Visit = context.visit;
    const reply = compose(text, visit);
    if (await sendFile(reply, place, visit)) return;

    const { channel, user = "" } = message;
    await postOrLog(visit, () =>
      callSlack(settings, Date.now() + POST_DEADLINE_MS, (client) =>
        reply.private && !place.isDirect
          ? // Slack shows an ephemeral message in a thread only if the thread exists already.
            client.chat.postEphemeral({ channel, user, text: reply.text, thread_ts: message.thread_ts })
          : client.chat.postMessage({ channel, text: reply.text, thread_ts: place.thread, ...NO_PREVIEWS }),
      ),
    );
  }

  // Any name will do, so that a workspace where /palindromes is taken can choose another.
  app.command(/.*/, async ({ command, ack, context }) => {
    const reply = compose(command.text, context.visit);
    // With nothing but `in_channel`, Slack shows the command above the file and adds no message.
    if (await sendFile(reply, { channel: command.channel_id }, context.visit))
      await ack({ response_type: "in_channel" });
    else await ack({ response_type: reply.private ? "ephemeral" : "in_channel", text: reply.text, ...NO_PREVIEWS });
  });

  app.event("app_mention", async ({ event, body, context }) => {
    // A mention in a direct message is answered as a direct message, not twice.
    if (event.channel.startsWith("D")) return;
    const text = afterMention(event.text ?? "", body.authorizations?.[0]?.user_id);
    await answerMessage(event, text, { channel: event.channel, thread: event.thread_ts ?? event.ts }, context);
  });

  app.event("message", async ({ event, context }) => {
    const message = event as Message;
    if (message.channel_type !== "im") return;
    await answerMessage(
      message,
      message.text,
      { channel: message.channel, thread: message.thread_ts, isDirect: true },
      context,
    );
  });

  return app;
}

/** Our own replies come back as events, so answering bots would loop. */
function isFromPerson({ user, bot_id, edited, subtype }: Message): boolean {
  return Boolean(user) && !bot_id && !edited && (subtype === undefined || subtype === "thread_broadcast");
}
