import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import page from "virtual:page";
import { getRequestListener } from "@hono/node-server";
import type { Connection } from "../chat/connection.js";
import { createDiscordApp, DISCORD_PATH } from "../discord/app.js";
import { attempt, PalindromeError } from "../errors.js";
import { createHttpApp } from "../http/app.js";
import type { App, Service } from "../service/app.js";
import { httpMaxDigits, setting } from "../service/settings.js";
import { createSlackApp } from "../slack/app.js";
import { SLACK_PATH } from "../slack/manifest.js";
import { write } from "./output.js";

/** Serves the three Lambda functions' apps on one port, routed as API Gateway routes them. */
export async function serve(service: Service): Promise<Connection> {
  const { settings } = service;
  const host = setting(settings, "HOST") ?? "127.0.0.1";
  const port = setting(settings, "PORT") ?? "3000";
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) throw badSetting("PORT must be a number from 0 to 65535.");
  const limit = attempt(() => httpMaxDigits(settings));
  if (limit instanceof PalindromeError) throw badSetting(limit.message);

  const http = createHttpApp(service, page);
  const bots = new Map<string, App>([
    [DISCORD_PATH, createDiscordApp(service)],
    [SLACK_PATH, createSlackApp(service)],
  ]);
  // Node's own Request and Response stay in place, as they are on Lambda.
  const listener = getRequestListener((request) => (bots.get(new URL(request.url).pathname) ?? http).fetch(request), {
    overrideGlobalObjects: false,
  });
  const server = createServer(listener).listen(Number(port), host);
  await once(server, "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw badSetting(`Cannot listen on ${host}:${port} (${code}). Set PORT or HOST to another value.`);
  });

  const address = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  await write(
    `Three Palindromes is at ${address}\nTry: curl '${address}/palindromes?n=314159265358979323846&format=text'\n`,
  );
  return {
    lost: new Promise((_, reject) => server.once("error", reject)),
    async stop(): Promise<void> {
      // A connection that is kept alive goes idle only once its request is answered.
      const sweeper = setInterval(() => server.closeIdleConnections(), 50);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweeper);
    },
  };
}

function badSetting(message: string): PalindromeError {
  return new PalindromeError("INVALID_REQUEST", message);
}
