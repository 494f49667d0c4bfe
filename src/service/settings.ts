import { PalindromeError } from "../errors.js";
import { LIMITS, type Limits } from "../limits.js";

const DISCORD_PORTAL = "https://discord.com/developers/applications, your application";
const SLACK_PORTAL = "https://api.slack.com/apps, your app";

/** The settings that a mode can need, and where to find each value. */
const WHERE_TO_FIND = {
  DISCORD_PUBLIC_KEY: `${DISCORD_PORTAL}, General Information, Public Key`,
  DISCORD_APPLICATION_ID: `${DISCORD_PORTAL}, General Information, Application ID`,
  DISCORD_BOT_TOKEN: `${DISCORD_PORTAL}, Bot, Reset Token`,
  SLACK_SIGNING_SECRET: `${SLACK_PORTAL}, Basic Information, Signing Secret`,
  SLACK_BOT_TOKEN: `${SLACK_PORTAL}, OAuth & Permissions, Bot User OAuth Token (xoxb-...)`,
  SLACK_APP_TOKEN: `${SLACK_PORTAL}, Basic Information, App-Level Tokens, with the scope connections:write (xapp-...)`,
};

const OPTIONAL = ["PORT", "HOST", "PUBLIC_URL", "HTTP_MAX_DIGITS", "DISCORD_API_URL", "SLACK_API_URL"] as const;

type Credential = keyof typeof WHERE_TO_FIND;
export type SettingName = Credential | (typeof OPTIONAL)[number];
export const SETTING_NAMES = [...OPTIONAL, ...Object.keys(WHERE_TO_FIND)] as SettingName[];

/** Usually `process.env`. */
export type Settings = Readonly<Record<string, string | undefined>>;

/** A blank value counts as none, since that is how a deployment leaves a platform out. */
export function setting(settings: Settings, name: SettingName): string | undefined {
  return settings[name]?.trim() || undefined;
}

export function describeMissing(name: Credential): string {
  return `${name} is not set. Find it at ${WHERE_TO_FIND[name]}.`;
}

/** Names every missing one at once. */
export function requireSettings(settings: Settings, ...names: Credential[]): string[] {
  const missing = names.filter((name) => !setting(settings, name));
  if (missing.length === 0) return names.map((name) => setting(settings, name) as string);
  const advice = "Put settings in the environment, or in a .env file in this folder.";
  throw new PalindromeError("INVALID_REQUEST", [...missing.map(describeMissing), advice].join("\n"));
}

export function httpLimits(settings: Settings): Limits {
  const text = setting(settings, "HTTP_MAX_DIGITS");
  if (text === undefined) return LIMITS.http;
  if (/^[1-9]\d*$/.test(text)) return { ...LIMITS.http, digits: Math.min(Number(text), LIMITS.http.digits) };
  // Falling back to the default would lift a limit that somebody meant to lower.
  throw new PalindromeError("INTERNAL", "The setting HTTP_MAX_DIGITS must be plain digits, such as 10000.");
}

/** Where the page is. `gatewayUrl` is the address at which API Gateway received the request, if it did. */
export function publicUrl(settings: Settings, gatewayUrl: string | undefined): string | undefined {
  const url = setting(settings, "PUBLIC_URL");
  return baseUrl(url === "auto" ? gatewayUrl : url);
}

/** Without a closing slash, or nothing if it is not a web address. */
export function baseUrl(text: string | undefined): string | undefined {
  if (!text || !/^https?:\/\//i.test(text) || !URL.canParse(text)) return undefined;
  const { origin, pathname } = new URL(text);
  return origin + pathname.replace(/\/+$/, "");
}
