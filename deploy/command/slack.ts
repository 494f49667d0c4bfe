import { publicUrl } from "../../src/service/settings.js";
import { manifestCommand, slackManifest } from "../../src/slack/manifest.js";
import { BOT_TOKEN, CLIENT_ID, INSTALL_PATH, SIGNING_SECRET, SLACK_PATH } from "../../src/slack/settings.js";
import { isNew, type Summary } from "./summary.js";
import { say } from "./terminal.js";

/** Returns the steps that the person must do by hand, because we cannot configure a Slack app with its bot token. */
export function connectSlack(url: string, before: Summary, after: Summary, stage?: string): string[] {
  const manifest = encodeURIComponent(JSON.stringify(slackManifest(after.settings, { url })));
  // For some accounts, Slack's form ignores the manifest in the link.
  const newAppLink = `https://api.slack.com/apps?new_app=1&manifest_json=${manifest}
If the link opens an empty form, choose From a manifest, and paste the output of "${manifestCommand(url, stage)}".`;
  if (!after.settings[SIGNING_SECRET.name]) {
    return [
      `For a Slack bot, open the link below, create the app, and install it in your workspace. Then put its ${SIGNING_SECRET.name} in .env and deploy again. For mentions, direct messages and files, add ${BOT_TOKEN.name} too.\n${newAppLink}`,
    ];
  }

  say(`The Slack app must send its requests to ${url}${SLACK_PATH}.`);
  say(`To print the app's manifest, run "${manifestCommand(url, stage)}".`);
  const isAdded = (name: string): boolean => name in after.settings && !(name in before.settings);
  const steps: string[] = [];
  if (isNew(before))
    steps.push(
      `Slack does not know this URL yet. Paste the manifest under App Manifest in your Slack app, or create a new app with this link:\n${newAppLink}`,
    );
  else if (isAdded(SIGNING_SECRET.name)) steps.push("Type /palindromes 2026 in Slack.");
  if (isAdded(BOT_TOKEN.name))
    steps.push(
      "To make mentions work, open Event Subscriptions in your Slack app, choose Retry beside the Request URL, and save.",
    );

  const [oldRoot, root] = [before, after].map(({ settings }) => publicUrl(settings, url) ?? url);
  if (isAdded(CLIENT_ID.name) || (CLIENT_ID.name in after.settings && root !== oldRoot))
    steps.push(
      `For Add to Slack, paste the manifest under App Manifest. Under Manage Distribution, tick the box in Remove Hard Coded Information, and choose Activate Public Distribution. Other workspaces can then add the app at ${root}${INSTALL_PATH}`,
    );
  if (after.options.secret && !before.options.secret && before.settings[SIGNING_SECRET.name])
    steps.push(
      "The deployment's S3 bucket still has earlier templates that contain Slack's secrets. Regenerate the secrets in Slack, put the new ones in Secrets Manager, and deploy again.",
    );
  return steps;
}
