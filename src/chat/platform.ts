import { PalindromeError } from "../errors.js";
import type { RequestRecord } from "../service/request-record.js";
import type { Settings } from "../service/settings.js";

/** The limits and the markup of a chat platform. The code that composes replies needs to know nothing else about it. */
export interface Platform {
  /** The most characters in one message, after escaping. */
  maxMessageLength: number;
  maxFileBytes: number;
  /** The most characters in a button's hidden value. */
  maxButtonLength: number;
  /**
   * If this is set, pictures are sent as links to our API, of at most this length. Otherwise they are sent as files.
   */
  maxPictureUrlLength?: number;
  /** Escapes the characters that the platform would read as markup. */
  escape(text: string): string;
  /** Formats a link that shows no preview. */
  link(url: string, label: string): string;
  /** A sentence that tells the person how to get a file that we could not send. */
  fileAdvice: string;
  /** The sentences of the help that say how to ask about somebody's message, and about a text file. */
  help: { menu: string; file: string };
}

/** The conversation in which a question was asked. */
export interface Chat {
  platform: Platform;
  settings: Settings;
  requestRecord: RequestRecord;
  deadlines: Deadlines;
  /** False if we know that the bot may not attach files here. */
  mayAttach?: boolean;
  /**
   * Whether files can be read and sent in this workspace at all. Call it only when needed, because it may ask the
   * platform.
   */
  hasFiles?(): Promise<boolean>;
  /** True in a direct message, where extra replies do not disturb a whole channel. */
  isDirect?: boolean;
  /** True if we know that this is a direct message with the bot, and not one between two people. */
  isWithBot?: boolean;
  /** False if the person may not post here, or if the platform would make every reply private. */
  mayPost?: boolean;
  /** The name of the person who asked, in markup that does not notify them. */
  caller?: string;
}

export async function hasFiles(chat: Chat): Promise<boolean> {
  return (await chat.hasFiles?.()) ?? true;
}

/** In a direct message with the bot, there is nobody else to show the answer to. */
export function mayShare({ isWithBot, mayPost = true }: Chat): boolean {
  return mayPost && !isWithBot;
}

export function checkMayPost({ mayPost = true }: Chat): void {
  if (mayPost) return;
  throw new PalindromeError(
    "INVALID_REQUEST",
    "You cannot share this here, because you do not have permission to post in this channel.",
  );
}

export function bylineFor(isShare: boolean, { caller }: Chat): string[] {
  return isShare && caller ? [`Shared by ${caller}.`] : [];
}

/** When each stage of a reply must end, in milliseconds after the request arrived. */
export type Deadlines = Record<"download" | "upload" | "post", number>;

/** For when the platform needs a response within 3 seconds, and we can respond only after our own calls have ended. */
export const SHORT_DEADLINES: Deadlines = { download: 1500, upload: 2200, post: 2900 };
/** For when the platform does not need a quick response. The Lambda function's timeout must be longer than these. */
export const LONG_DEADLINES: Deadlines = { download: 4000, upload: 9000, post: 13_000 };

/** When a stage must end, in milliseconds since 1970. */
export function deadline({ requestRecord, deadlines }: Chat, stage: keyof Deadlines): number {
  return requestRecord.arrivedAt + deadlines[stage];
}

/** A phone shows about this many columns of a code block. */
export const CHAT_WIDTH = 40;

/**
 * The size limit for the body of a request. It is enough for the longest message that a platform delivers, even when
 * the body has the escaped text twice: once as plain text, and once in Slack's layout blocks.
 */
export const MAX_CHAT_BODY_BYTES = 2 * 1024 * 1024;
