// The one place that puts the adapters together. Each is loaded only when it is asked for.
import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import type { Connection } from "../chat/connection.js";
import { decodeText } from "../input/files/encoding.js";
import type { Service } from "../service/app.js";
import { describeMissing, type Settings, setting } from "../service/settings.js";
import { logToStdout } from "../service/visit.js";
import { type Arguments, badUsage } from "./arguments.js";
import { exitStatusFor, reportError, reportNote, write } from "./output.js";

/** How long the replies under way get to finish. */
const STOP_WITHIN_MS = 8000;

export async function runService({ mode, flags }: Arguments): Promise<void> {
  const settings: Settings = { ...readDotEnv(), ...process.env };
  const service: Service = { settings, log: logToStdout };
  switch (mode) {
    case "serve":
      return runUntilStopped(async () => (await import("./serve.js")).serve(service));
    case "discord register":
      return write(`${await (await import("../discord/register.js")).registerCommand(settings, flags.guild)}\n`);
    case "discord gateway":
      return runUntilStopped(async () => (await import("../discord/gateway.js")).connectGateway(service), "Discord");
    case "slack manifest":
      return write(`${JSON.stringify((await import("../slack/manifest.js")).slackManifest(flags.url), null, 2)}\n`);
    case "slack socket":
      if (!setting(settings, "SLACK_BOT_TOKEN"))
        reportNote(`${describeMissing("SLACK_BOT_TOKEN")} Without it only the slash command works.`);
      return runUntilStopped(async () => (await import("../slack/socket.js")).connectSocket(service), "Slack");
  }
}

function readDotEnv(): Settings {
  try {
    return parseEnv(decodeText(readFileSync(".env")).replace(/\r\n?/g, "\n")) as Settings;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return {};
    throw badUsage(`The file .env cannot be read (${code}).`);
  }
}

async function runUntilStopped(start: () => Promise<Connection>, platform?: string): Promise<never> {
  const signalled = new Promise<undefined>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve(undefined));
  });
  if (platform) await write(`Connecting to ${platform}...\n`);
  // A signal also ends a start that is still waiting for the platform.
  const connection = await Promise.race([start(), signalled]);
  if (connection) {
    if (platform) await write(`Connected to ${platform}. Press Ctrl+C to stop.\n`);
    await Promise.race([signalled, connection.lost]).catch((error) => {
      reportError(error);
      process.exitCode = exitStatusFor(error);
    });
    await Promise.race([connection.stop(), new Promise((resolve) => setTimeout(resolve, STOP_WITHIN_MS))]);
  }
  // The chat libraries leave timers behind, so the process is ended once its output is written.
  await new Promise((resolve) => process.stdout.write("", resolve));
  process.exit();
}
