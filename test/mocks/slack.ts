// Slack's Web API, file upload and Socket Mode, as far as the bot uses them. It refuses what Slack would refuse or split.
import { formOf, listen } from "./server.js";

export const BOT_TOKEN = "xoxb-mock";
export const APP_TOKEN = "xapp-mock";
/** The bot is in every conversation but this one. */
export const FOREIGN_CHANNEL = "CFOREIGN";

export async function mockSlack() {
  const uploads = new Map();
  const no = (error) => [200, { ok: false, error }];
  const refuse = (error) => {
    mock.violations.push(error);
    return no(error);
  };

  /** Whatever appears in a conversation, by any route. */
  function post(message) {
    if (!message.text || message.text.length > 4000) return refuse("a message was empty, or would be split");
    if (/<(?!https?:\/\/[^\s<>|]+\|[^<>]+>)/.test(message.text)) return refuse("an unescaped < could make a mention");
    mock.messages.push(message);
    return [200, { ok: true, ts: "9.9" }];
  }

  const methods = {
    "chat.postMessage": ({ channel, text, thread_ts }) => post({ channel, text, thread: thread_ts, isPrivate: false }),
    "chat.postEphemeral": ({ channel, text, thread_ts, user }) =>
      user ? post({ channel, text, thread: thread_ts, isPrivate: true, user }) : refuse("user_not_in_channel"),
    "files.getUploadURLExternal": ({ filename, length }) => {
      if (!filename || !(length > 0 && length <= 1024 * 1024)) return refuse("snippet_too_large");
      const file_id = `F${uploads.size}`;
      uploads.set(file_id, { length: Number(length) });
      return [200, { ok: true, file_id, upload_url: `${mock.origin}/upload/${file_id}` }];
    },
    "files.completeUploadExternal": ({ files, channel_id, thread_ts, initial_comment }) => {
      const upload = uploads.get(JSON.parse(files)[0].id);
      if (upload?.text === undefined || upload.isShared) return refuse("file_not_found");
      upload.isShared = true;
      return post({
        channel: channel_id,
        text: initial_comment,
        thread: thread_ts,
        isPrivate: false,
        file: upload.text,
      });
    },
  };

  async function route(request, body) {
    const [, kind, name] = request.url.split("/");
    if (kind === "upload") {
      const [file] = request.headers["content-type"]?.startsWith("multipart")
        ? (await formOf(request, body)).values()
        : [new Blob([body])];
      if (file.size !== uploads.get(name).length) return refuse("the upload is not of the declared length");
      uploads.get(name).text = await file.text();
      return [200, "OK"];
    }
    const isSocket = name === "apps.connections.open";
    if (request.headers.authorization !== `Bearer ${isSocket ? APP_TOKEN : BOT_TOKEN}`) return no("invalid_auth");
    if (isSocket) return [200, { ok: true, url: mock.origin.replace("http", "ws") }];
    const fields = Object.fromEntries(new URLSearchParams(body.toString()));
    if ([fields.channel, fields.channel_id].includes(FOREIGN_CHANNEL)) return no("not_in_channel");
    return methods[name]?.(fields) ?? refuse(`unexpected method ${name}`);
  }

  /** The answer to a slash command. With no text it only shows the command. */
  function acknowledge({ response_type, text }, channel) {
    if (text !== undefined) post({ channel, text, isPrivate: response_type !== "in_channel" });
  }

  function connected(socket) {
    socket.send(JSON.stringify({ type: "hello", num_connections: 1 }));
    socket.on("close", (code) => Object.assign(mock, { closeCode: code }));
    socket.on("message", (data) => {
      const { envelope_id, payload } = JSON.parse(data);
      mock.acknowledged.push(envelope_id);
      acknowledge(payload ?? {}, "C1");
    });
    mock.deliver = (envelope_id, type, payload) =>
      socket.send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload: type === "slash_commands" }));
  }

  const mock = await listen(route, connected);
  return Object.assign(mock, { url: `${mock.origin}/api/`, messages: [], acknowledged: [], acknowledge });
}

function eventBody(event) {
  const authorizations = [{ team_id: "T1", user_id: "UBOT", is_bot: true }];
  return {
    type: "event_callback",
    team_id: "T1",
    event_id: "Ev1",
    authorizations,
    event: { user: "U1", ts: "1.1", ...event },
  };
}

export const mention = (text, more = {}) => eventBody({ type: "app_mention", channel: "C1", text, ...more });
export const directMessage = (text, more = {}) =>
  eventBody({ type: "message", channel: "D1", channel_type: "im", text, ...more });
