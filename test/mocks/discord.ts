// Discord's REST API and gateway, as far as the bot uses them. It refuses what Discord's documentation forbids.
import { formOf, listen } from "./server.js";

export const BOT_TOKEN = "mock.discord.token";

export async function mockDiscord() {
  const interactions = new Map();
  const refuse = (status, code, message) => {
    mock.violations.push(message);
    return [status, { code, message }];
  };

  /** A first response, whether it came by the callback or as the answer to Discord's own request. */
  function respond(id, { type, data }, file) {
    const interaction = interactions.get(id);
    if (interaction.reply) return refuse(400, 40060, "Interaction has already been acknowledged.");
    if (type !== 4 || !data.content || data.content.length > 2000) return refuse(400, 50035, "Invalid content");
    if (file && !(BigInt(interaction.app_permissions) & (1n << 15n))) return refuse(403, 50013, "Missing Permissions");
    if (file && file.size > interaction.attachment_size_limit) return refuse(413, 40005, "Request entity too large");
    if (file && (data.attachments?.[0]?.id !== 0 || !file.name)) return refuse(400, 50035, "Invalid attachment");
    interaction.reply = {
      text: data.content,
      isPrivate: data.flags === 64,
      mentions: data.allowed_mentions,
      file: file?.text,
    };
    return [204];
  }

  async function callback(id, token, request, body) {
    if (interactions.get(id)?.token !== token) return refuse(404, 10062, "Unknown interaction");
    if (request.headers["content-type"] === "application/json") return respond(id, JSON.parse(body));
    const form = await formOf(request, body);
    const file = form.get("files[0]");
    return respond(id, JSON.parse(form.get("payload_json")), {
      name: file.name,
      size: file.size,
      text: await file.text(),
    });
  }

  function saveCommand(guild, command) {
    const described = [command, ...command.options];
    const isValid =
      described.every(({ name, description }) => /^[a-z]{1,32}$/.test(name) && description.length <= 100) &&
      command.options.every((option, i) => !(option.max_length > 6000) && (!option.required || i === 0));
    if (!isValid) return refuse(400, 50035, "Invalid Form Body");
    mock.commands.set(`${guild ?? "global"}/${command.name}`, command);
    return [200, { ...command, id: "444" }];
  }

  async function route(request, body) {
    if (!/^DiscordBot \(\S+, \S+\)/.test(request.headers["user-agent"]))
      return refuse(403, 40333, "Blocked by Cloudflare");
    const path = request.url.split("?")[0];
    const response = /^\/api\/v10\/interactions\/(\d+)\/([^/]+)\/callback$/.exec(path);
    if (response) return callback(response[1], response[2], request, body);
    if (request.headers.authorization !== `Bot ${BOT_TOKEN}`) return [401, { code: 0, message: "401: Unauthorized" }];
    if (path === "/api/v10/gateway/bot") {
      const session_start_limit = { total: 1000, remaining: 1000, reset_after: 1, max_concurrency: 1 };
      return [200, { url: mock.origin.replace("http", "ws"), shards: 1, session_start_limit }];
    }
    const commands = /^\/api\/v10\/applications\/111(?:\/guilds\/(\d+))?\/commands$/.exec(path);
    if (commands && request.method === "POST") return saveCommand(commands[1], JSON.parse(body));
    return refuse(404, 0, `${request.method} ${path}`);
  }

  let sequence = 0;
  function connected(socket) {
    mock.socket = socket;
    mock.dispatch = (t, d) => socket.send(JSON.stringify({ op: 0, s: ++sequence, t, d }));
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 40_000 } }));
    socket.on("close", (code) => Object.assign(mock, { closeCode: code }));
    socket.on("message", (data) => {
      const { op, d } = JSON.parse(data);
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      if (op !== 2) return;
      mock.intents = d.intents;
      const user = { id: "111", username: "palindromes", discriminator: "0", bot: true };
      const resume_gateway_url = mock.origin.replace("http", "ws");
      mock.dispatch("READY", {
        v: 10,
        user,
        guilds: [],
        session_id: "1",
        resume_gateway_url,
        application: { id: "111", flags: 0 },
      });
    });
  }

  const mock = await listen(route, connected);
  return Object.assign(mock, {
    url: `${mock.origin}/api`,
    commands: new Map(),
    respond,
    /** Starts an interaction's life. Its `reply` is filled in when one is accepted. */
    open(payload) {
      interactions.set(payload.id, { ...payload });
      return interactions.get(payload.id);
    },
  });
}
