import type { Platform } from "../chat/platform.js";

const escapeForSlack = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export const SLACK: Platform = {
  // Slack splits a message at about 4,000 characters, even in the middle of a code block.
  maxMessageLength: 3900,
  // The largest file that Slack shows as a snippet.
  maxFileBytes: 1_000_000,
  maxButtonLength: 2000,
  // Everyone in a channel sees a file, so a picture for one person has to be a link.
  maxPictureUrlLength: 3000,
  escape: escapeForSlack,
  link: (url, label) => `<${escapeForSlack(url)}|${label}>`,
  fileAdvice: 'Send me the number in a direct message, or invite me to this channel and ask without "private".',
  help: {
    menu: "For a number in any message, open its menu and choose Connect to apps, then Three palindromes.",
    file: "For a text file, send it to me in a direct message.",
  },
};
