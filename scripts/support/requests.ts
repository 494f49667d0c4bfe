// Requests as Discord, Slack and API Gateway send them, signed with throwaway secrets.
import { createHmac, generateKeyPairSync, sign } from "node:crypto";
import type { APIGatewayProxyEventV2 } from "aws-lambda";

export interface Call {
  method: string;
  /** With its query. */
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

const keys = generateKeyPairSync("ed25519");

export const SECRETS = {
  DISCORD_PUBLIC_KEY: Buffer.from(keys.publicKey.export({ format: "jwk" }).x as string, "base64url").toString("hex"),
  SLACK_SIGNING_SECRET: "throwaway-signing-secret",
};

export const nowInSeconds = (): number => Math.floor(Date.now() / 1000);
let lastId = 1000;

export function interaction(
  options: Record<string, unknown>,
  overrides: object = {},
): { id: string; token: string } & Record<string, unknown> {
  const types: Record<string, number> = { string: 3, number: 4, boolean: 5 };
  const id = String(++lastId);
  return {
    id,
    token: `interaction-token-${id}`,
    type: 2,
    version: 1,
    application_id: "111",
    channel_id: "222",
    channel: { id: "222", type: 1 },
    user: { id: "333", username: "member", discriminator: "0" },
    app_permissions: String(1 << 15),
    attachment_size_limit: 10 * 1024 * 1024,
    entitlements: [],
    authorizing_integration_owners: { 1: "333" },
    locale: "en-GB",
    data: {
      id: "444",
      type: 1,
      name: "palindromes",
      options: Object.entries(options).map(([name, value]) => ({ name, type: types[typeof value], value })),
    },
    ...overrides,
  };
}

export function discordCall(payload: object | string): Call {
  const body = typeof payload === "string" ? payload : JSON.stringify(payload);
  const timestamp = String(nowInSeconds());
  const headers = {
    "content-type": "application/json",
    "x-signature-timestamp": timestamp,
    "x-signature-ed25519": sign(null, Buffer.from(timestamp + body), keys.privateKey).toString("hex"),
  };
  return { method: "POST", path: "/discord/interactions", headers, body };
}

export function slackCall(body: string, contentType: string, timestamp: number = nowInSeconds()): Call {
  const digest = createHmac("sha256", SECRETS.SLACK_SIGNING_SECRET).update(`v0:${timestamp}:${body}`).digest("hex");
  const headers = {
    "content-type": contentType,
    "x-slack-request-timestamp": String(timestamp),
    "x-slack-signature": `v0=${digest}`,
  };
  return { method: "POST", path: "/slack/events", headers, body };
}

export function slashFields(text: string, channel: string = "C1"): Record<string, string> {
  return { command: "/palindromes", text, team_id: "T1", user_id: "U1", channel_id: channel, trigger_id: "1.2" };
}

export function slashCall(text: string, channel?: string): Call {
  return slackCall(new URLSearchParams(slashFields(text, channel)).toString(), "application/x-www-form-urlencoded");
}

export function gatewayEvent(
  { method, path, headers = {}, body }: Call,
  isBase64Encoded: boolean = false,
): APIGatewayProxyEventV2 {
  const [rawPath, rawQueryString = ""] = path.split("?");
  return {
    version: "2.0",
    routeKey: `${method} ${rawPath}`,
    rawPath,
    rawQueryString,
    headers: { host: "api.example.com", ...headers },
    body: body !== undefined && isBase64Encoded ? Buffer.from(body).toString("base64") : body,
    isBase64Encoded,
    requestContext: {
      accountId: "123456789012",
      apiId: "api",
      domainName: "api.example.com",
      domainPrefix: "api",
      http: { method, path: rawPath, protocol: "HTTP/1.1", sourceIp: "127.0.0.1", userAgent: "test" },
      requestId: "request-1",
      routeKey: `${method} ${rawPath}`,
      stage: "$default",
      time: "",
      timeEpoch: Date.now(),
    },
  };
}

export function send(origin: string, { method, path, headers, body }: Call): Promise<Response> {
  return fetch(origin + path, { method, headers, body });
}
