// The Bolt app and its listeners. They are the same over HTTP and in Socket Mode.
import { App, type BlockButtonAction, type Context, type MessageShortcut, type Receiver } from "@slack/bolt";
import { reasonFor } from "../chat/delivery.js";
import { code } from "../chat/markup.js";
import type { Reply } from "../chat/message.js";
import { type Deadlines, LONG_DEADLINES, SHORT_DEADLINES } from "../chat/platform.js";
import { composeReply } from "../chat/reply.js";
import { asObject, asText } from "../chat/untrusted.js";
import { attempt } from "../errors.js";
import type { Settings } from "../service/settings.js";
import { shorten } from "../text.js";
import {
  deleteClickedMessage,
  postAsBot,
  respond,
  responseFor,
  type SlackChat,
  tryToSendFile,
} from "./conversation.js";
import { filesIn } from "./files.js";
import { SHORTCUT_ID } from "./manifest.js";
import { SLACK } from "./platform.js";
import { afterMention, cleanSlackText } from "./text.js";
import { BotToken, OTHER_WORKSPACE } from "./token.js";
import { visibleText } from "./visible-text.js";
import { type Access, SILENT_LOGGER } from "./web-api.js";

/** The fields that say who sent a mention or a direct message, and where. */
interface MessageEvent {
  channel: string;
  ts: string;
  user?: string;
  thread_ts?: string;
  channel_type?: string;
  subtype?: string;
  bot_id?: string;
  edited?: unknown;
}

/** Slack sends its own notices from these users, as direct messages that have no `bot_id`. */
const SLACK_SYSTEM_USERS = ["USLACK", "USLACKBOT"];

/**
 * The receiver must pass each event's `RequestRecord` as a custom property, and end the record afterwards.
 *
 * `waitsForListener` is true over HTTP, where the acknowledgement is sent only after the listener has finished. Slack
 * requires a command or a click to be acknowledged within 3 seconds, so over HTTP they get the short deadlines.
 * Mentions and direct messages always get the long deadlines, because a late acknowledgement only makes Slack send a
 * retry, which we ignore.
 */
export function createBot(
  receiver: Receiver,
  settings: Settings,
  { waitsForListener }: { waitsForListener: boolean },
): App {
  // With `authorize`, Bolt needs no token and makes no call at start-up. The argument of `authorize` is the workspace
  // where the app is installed. In a channel that several workspaces share, the sender may belong to a different
  // workspace.
  const app = new App({
    receiver,
    authorize: async ({ teamId, enterpriseId }) => ({ teamId, enterpriseId }),
    convoStore: false,
    ignoreSelf: false,
    logger: SILENT_LOGGER,
  });
  const token = new BotToken(settings);
  const commandDeadlines = waitsForListener ? SHORT_DEADLINES : LONG_DEADLINES;

  /** `tokenDeadlines` limits the call that asks Slack which workspace the token belongs to. */
  function chatOf(
    context: Context,
    channelId: unknown,
    deadlines: Deadlines = commandDeadlines,
    tokenDeadlines: Deadlines = deadlines,
  ): SlackChat {
    const { requestRecord, teamId, enterpriseId } = context;
    const channel = asText(channelId);
    let lookup: Promise<Access> | undefined;
    const access = (): Promise<Access> => {
      lookup ??= token.accessTo({ teamId, enterpriseId }, requestRecord.arrivedAt + tokenDeadlines.download);
      return lookup;
    };
    const hasFiles = (): Promise<boolean> => access().then(Boolean, () => false);
    // The ID does not tell us whether a direct message is with the bot or between two people.
    const isDirect = channel.startsWith("D");
    return { platform: SLACK, settings, requestRecord, deadlines, channel, isDirect, access, hasFiles };
  }

  // We answer a command of any name, so that a workspace in which /palindromes is taken can choose another.
  app.command(/.*/, async ({ command, ack, context }) => {
    const chat = chatOf(context, command.channel_id, commandDeadlines, SHORT_DEADLINES);
    const reply = await composeReply({ text: cleanSlackText(command.text ?? "") }, chat);
    // If the acknowledgement contains only `in_channel`, Slack shows the command to everyone and adds no message.
    const acknowledge = (): Promise<void> => (reply.private ? ack() : ack({ response_type: "in_channel" }));
    // In Socket Mode we can acknowledge at once, which gives the upload more than 3 seconds.
    // A command that had to wait for its turn has already been acknowledged (see socket.ts).
    const acknowledgesFirst = context.isAcknowledged || (!waitsForListener && reply.withFiles !== undefined);
    if (acknowledgesFirst) await acknowledge();
    const unsent = await tryToSendFile(chat, reply);
    if (!acknowledgesFirst) await (unsent ? ack(responseFor(unsent)) : acknowledge());
    else if (unsent) await respond(chat, command.response_url, unsent);
  });

  app.action<BlockButtonAction>({ type: "block_actions" }, async ({ action, body, ack, context }) => {
    await ack();
    const { container, channel, message, user } = body;
    const thread = threadOf({
      ts: container?.message_ts ?? message?.ts,
      thread_ts: container?.thread_ts ?? message?.thread_ts,
    });
    // We show the name as code, because a mention would notify the person.
    const name = asText(user?.username ?? user?.name);
    const caller = name && SLACK.escape(code(shorten(name)));
    const chat = { ...chatOf(context, channel?.id), thread, caller, user: asText(user?.id) };
    const question = {
      button: asText(action.value),
      message: asText(message?.text),
      isUnderPrivate: container?.is_ephemeral === true,
    };
    await sendToResponseUrl(body.response_url, await composeReply(question, chat), chat);
  });

  app.shortcut<MessageShortcut>(
    { type: "message_action", callback_id: SHORTCUT_ID },
    async ({ shortcut: { channel, message, response_url, user }, ack, context }) => {
      await ack();
      const chat = { ...chatOf(context, channel?.id), thread: threadOf(message), user: asText(user?.id) };
      await sendToResponseUrl(response_url, await replyToMenu(message, chat), chat);
    },
  );

  async function answerMessage(
    message: MessageEvent,
    text: string,
    thread: string | undefined,
    context: Context,
  ): Promise<void> {
    // We ignore a retry after a timeout, because we are still answering the first copy of the event. A retry for any
    // other reason means that the first copy failed, so we answer it.
    if (!isFromPerson(message) || context.retryReason === "http_timeout") return;
    const isWithBot = message.channel_type === "im";
    const chat = { ...chatOf(context, message.channel, LONG_DEADLINES), thread, isWithBot };
    // We keep no token for other workspaces, so we cannot reply there. That is expected, and must not raise an alarm.
    if ((await chat.access().catch(reasonFor)) === OTHER_WORKSPACE) return;
    const reply = await composeReply(
      { text: cleanSlackText(text), files: await filesIn(message, chat), isMessage: true },
      chat,
    );
    const unsent = await tryToSendFile(chat, reply);
    if (unsent) await postAsBot(chat, unsent, message.user as string, threadOf(message));
  }

  app.event("app_mention", async ({ event, body, context }) => {
    // A mention in a direct message also arrives as a "message" event, and is answered there.
    if (event.channel.startsWith("D")) return;
    const text = afterMention(asText(event.text), body.authorizations?.[0]?.user_id);
    await answerMessage(event, text, event.thread_ts ?? event.ts, context);
  });

  app.event("message", async ({ event, body, context }) => {
    const message: MessageEvent & { text?: string } = event;
    // A file that we sent can come back as a message from the bot's user, without a `bot_id`.
    if (message.channel_type !== "im" || message.user === body.authorizations?.[0]?.user_id) return;
    await answerMessage(message, asText(message.text), message.thread_ts, context);
  });

  return app;
}

async function replyToMenu(message: unknown, chat: SlackChat): Promise<Reply> {
  const menu = attempt(() => visibleText(message));
  if (typeof menu === "string") return composeReply({ menu, files: await filesIn(message, chat) }, chat);
  return { private: true, message: { text: SLACK.escape(chat.requestRecord.failed(menu).message) } };
}

/**
 * After a click on Share, the private message is deleted only when Slack has confirmed the public one, so that the
 * person cannot lose the answer.
 */
async function sendToResponseUrl(responseUrl: string, reply: Reply, chat: SlackChat): Promise<void> {
  const unsent = await tryToSendFile(chat, reply);
  if (unsent && (await respond(chat, responseUrl, unsent)) !== "sent") return;
  // If Slack did not confirm a file, `unsent` is only a notice about that. It has no `isShare`, so the private message
  // is kept.
  if ((unsent ?? reply).isShare) await deleteClickedMessage(chat, responseUrl);
}

/**
 * The thread that a message is in. The first message of a thread has its own `ts` as its `thread_ts`. We return
 * undefined for that message, because it is shown in the channel.
 */
function threadOf(message: unknown): string | undefined {
  const { ts, thread_ts } = asObject(message);
  return (thread_ts !== ts && asText(thread_ts)) || undefined;
}

/** Our own replies come back to us as events, so answering bots would start an endless loop. */
function isFromPerson({ user, bot_id, edited, subtype }: MessageEvent): boolean {
  const isNewMessage = !edited && (!subtype || ["thread_broadcast", "file_share"].includes(subtype));
  return isNewMessage && Boolean(user) && !bot_id && !SLACK_SYSTEM_USERS.includes(user as string);
}
