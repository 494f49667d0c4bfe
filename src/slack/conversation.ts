// The ways to send a reply to Slack: as a file, through a response URL, or as a message from the bot.
import {
  type Delivery,
  isRefusal,
  postOrLog,
  reasonFor,
  sendWithFiles,
  Unconfirmed,
  Undeliverable,
} from "../chat/delivery.js";
import { fetchWithDeadline } from "../chat/fetch-with-deadline.js";
import type { Message, Reply } from "../chat/message.js";
import { type Chat, deadline } from "../chat/platform.js";
import { type Fetch, sendRequest } from "../service/outgoing.js";
import { type SlackMessage, slackMessage } from "./blocks.js";
import { type Access, callSlack, post, shareFile } from "./web-api.js";

/** The final message always gets this much time, even if the earlier steps have used up the deadline. */
const MIN_POST_MS = 600;

export interface SlackChat extends Chat {
  channel: string;
  thread?: string;
  /** The ID of the person who clicked. */
  user?: string;
  /** Rejects if we have no token for this workspace. */
  access(): Promise<Access>;
}

/**
 * Sends the reply as a file, if it has one. Returns the reply that must still be sent as a message, or undefined if the
 * file was sent.
 */
export async function tryToSendFile(chat: SlackChat, reply: Reply): Promise<Reply | undefined> {
  const { channel, thread, platform, requestRecord, isDirect } = chat;
  const delivery = await sendWithFiles(reply, platform.maxFileBytes, requestRecord, async ({ files: [file], text }) => {
    // Everyone in a channel can see a file. We may try a private upload in any direct message. If it is with the bot,
    // only the user sees the file. If it is with another person, Slack refuses the upload.
    if (reply.private && !isDirect) throw new Undeliverable("private");
    await shareFile(await chat.access(), file, { channel, thread, comment: text, deadline: deadline(chat, "upload") });
  });
  if (delivery === "sent") return undefined;
  if (delivery === "not sent") return reply;
  // The file may or may not appear. If we sent the summary, the person could get the answer twice. If we sent nothing,
  // they could get no reply. So we send a short notice.
  const text = `Slack did not confirm that the file with the answer arrived. ${reply.withFiles?.ifMissing}`;
  return { private: reply.private, message: { text } };
}

/**
 * Replies to a command or a click. The URL that came with it needs no token, and works in any channel. But Slack does
 * not document a private reply in a thread through that URL, so for those we first try `chat.postEphemeral`.
 */
export function respond(chat: SlackChat, url: string | undefined, reply: Reply): Promise<Delivery> {
  const { channel, thread, user, requestRecord } = chat;
  const send = async (message: Message): Promise<unknown> => {
    const placement = message.inPlace ? { replace_original: true } : { replace_original: false, thread_ts: thread };
    const throughUrl = (): Promise<void> =>
      postJson(chat, url, { ...responseFor({ ...reply, message }), ...placement });
    const isPrivateInThread = reply.private && thread && user && !message.inPlace;
    const access = isPrivateInThread && (await chat.access().catch(() => undefined));
    if (!access) return throughUrl();
    const { text, blocks } = slackMessage(message, true);
    return callSlack(access, senderFor(chat), (client) =>
      client.chat.postEphemeral({ channel, user, text, blocks, thread_ts: thread }),
    ).catch((error) => afterRefusal(error, throughUrl));
  };
  /** A call that may have worked is not followed by another, because the reply could then appear twice. */
  const afterRefusal = (error: unknown, next: () => Promise<unknown>): Promise<unknown> => {
    if (!isRefusal(error)) throw new Unconfirmed(reasonFor(error));
    requestRecord.facts.reason = reasonFor(error);
    return next();
  };
  const { withImage, message } = reply;
  // Slack downloads an image before it responds, and refuses the whole message if the download fails.
  return postOrLog(requestRecord, () =>
    withImage ? send(withImage).catch((error) => afterRefusal(error, () => send(message))) : send(message),
  );
}

/** Deletes the private message after it has been shared. The answer is already public, so a failure is only logged. */
export function deleteClickedMessage(chat: SlackChat, url: string): Promise<void> {
  return postJson(chat, url, { delete_original: true }).catch((error) => {
    chat.requestRecord.facts.reason = reasonFor(error);
  });
}

/** A private reply goes to `existingThread`, because Slack hides a private message that would start a new thread. */
export function postAsBot(
  chat: SlackChat,
  reply: Reply,
  user: string,
  existingThread: string | undefined,
): Promise<Delivery> {
  const { channel, thread, requestRecord, isWithBot } = chat;
  const message = slackMessage(reply.message, reply.private);
  return postOrLog(requestRecord, async () =>
    callSlack<unknown>(await chat.access(), senderFor(chat), (client) =>
      reply.private && !isWithBot
        ? client.chat.postEphemeral({
            channel,
            user,
            text: message.text,
            blocks: message.blocks,
            thread_ts: existingThread,
          })
        : client.chat.postMessage({ channel, thread_ts: thread, ...message }),
    ),
  );
}

export function responseFor(reply: Reply): SlackMessage & { response_type: "ephemeral" | "in_channel" } {
  return { response_type: reply.private ? "ephemeral" : "in_channel", ...slackMessage(reply.message, reply.private) };
}

function postJson(chat: SlackChat, url: string | undefined, body: object): Promise<void> {
  return post(senderFor(chat), url, "application/json", JSON.stringify(body));
}

function senderFor(chat: Chat): Fetch {
  const postDeadline = Math.max(deadline(chat, "post"), Date.now() + MIN_POST_MS);
  return fetchWithDeadline(postDeadline, { kind: "post", send: detectingInvalidBlocks });
}

/** Slack can refuse invalid blocks with the status 500. Unlike other server errors, that means nothing was posted. */
async function detectingInvalidBlocks(...call: Parameters<Fetch>): Promise<Response> {
  const response = await sendRequest(...call);
  if (response.status >= 500 && /invalid_blocks/.test(await response.clone().text()))
    throw new Undeliverable("invalid_blocks");
  return response;
}
