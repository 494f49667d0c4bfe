/** All that the reply policy needs to know about a chat platform. */
export interface Platform {
  /** The most characters in one message, after escaping. */
  maxMessageLength: number;
  maxFileBytes: number;
  /** Makes text literal. */
  escape(text: string): string;
  /** A link that shows no preview. */
  link(url: string, label: string): string;
  /** What a member can do to get a file. */
  fileAdvice: string;
}

/** A phone shows about this many columns of a code block. */
export const CHAT_WIDTH = 40;

/** Both platforms allow 3 s for a first response. Outbound calls stop this long after arrival, to leave time for it. */
export const FILE_DEADLINE_MS = 2200;

/** Ample for the longest message that either platform delivers, escaped and repeated as blocks. */
export const MAX_CHAT_BODY_BYTES = 2 * 1024 * 1024;

export const DISCORD: Platform = {
  maxMessageLength: 2000,
  maxFileBytes: 10 * 1024 * 1024,
  escape: (text) => text,
  link: (url, label) => `[${label}](<${url}>)`,
  fileAdvice: "Ask again where I may attach files, such as a direct message.",
};

const escapeForSlack = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export const SLACK: Platform = {
  // Slack splits a message at about 4,000, straight through a code fence.
  maxMessageLength: 3900,
  // The largest file that Slack shows as a snippet.
  maxFileBytes: 1_000_000,
  escape: escapeForSlack,
  link: (url, label) => `<${escapeForSlack(url)}|${label}>`,
  fileAdvice: "Send me the number in a direct message, or invite me to this channel and ask openly.",
};
