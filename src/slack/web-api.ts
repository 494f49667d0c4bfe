import { type Logger, LogLevel, webApi } from "@slack/bolt";
import { Undeliverable } from "../chat/delivery.js";
import { fetchBy } from "../chat/fetch-by.js";
import { type Settings, setting } from "../service/settings.js";

const ignore = (): void => {};

/** Bolt's log lines are not JSON, and may quote a payload. Each request's own line says what happened. */
export const SILENT: Logger = {
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  setLevel: ignore,
  setName: ignore,
  getLevel: () => LogLevel.ERROR,
};

export function slackApiUrl(settings: Settings): string {
  return setting(settings, "SLACK_API_URL") ?? "https://slack.com/api/";
}

/** Runs calls to Slack that must be over by `deadline`. The client's own retries, which last half an hour, are off. */
export async function callSlack(
  settings: Settings,
  deadline: number,
  calls: (client: webApi.WebClient) => Promise<unknown>,
): Promise<void> {
  const token = setting(settings, "SLACK_BOT_TOKEN");
  if (!token) throw new Undeliverable("no_SLACK_BOT_TOKEN");
  const options = {
    slackApiUrl: slackApiUrl(settings),
    logger: SILENT,
    retryConfig: { retries: 0 },
    fetch: fetchBy(deadline),
  };
  try {
    await calls(new webApi.WebClient(token, options));
  } catch (error) {
    if (error instanceof webApi.WebAPIPlatformError) throw new Undeliverable(error.data.error);
    if (error instanceof webApi.WebAPIHTTPError) throw new Undeliverable(`http_${error.statusCode}`);
    throw error instanceof webApi.WebAPIRequestError ? error.original : error;
  }
}
