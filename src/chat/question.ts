// Turns each way of asking (a command, a message's menu or a button) into one request. The adapters only pass on what
// they received, so every platform follows the same rules.
import { PalindromeError } from "../errors.js";
import { readOneNumber } from "../input/files/one-number.js";
import { readCommand, readMessage, readOptionWords } from "../input/reader/index.js";
import { LINE_END } from "../input/reader/lines.js";
import type { CommandOptions } from "../input/reader/result.js";
import { checkTextLength, LIMITS } from "../limits.js";
import { describeResult, type Refused, type Understood } from "../render/read-result.js";
import { counted } from "../text.js";
import { type Action, readClick } from "./button-value.js";
import { type Chat, checkMayPost, deadline } from "./platform.js";
import { type Files, fetchText, isText } from "./shared-file.js";

interface Command {
  text: string;
  options?: CommandOptions;
  files?: Files;
  /** It was sent as an ordinary message, such as a mention, and not as a slash command. */
  isMessage?: boolean;
}

/** A person opened the menu of an existing message, and chose our "Three palindromes" item. */
interface Menu {
  /** Everything that a person sees in the message, with a blank line between its parts. */
  menu: string;
  files?: Files;
}

interface Click {
  /** The button's value. */
  button: string;
  /** The text of the message that the button belongs to. */
  message: string;
  isUnderPrivate: boolean;
}

export type Question = Command | Menu | Click;

export interface ChatRequest extends Pick<Understood, "request" | "private" | "notes" | "offers"> {
  /** The action of the button that was clicked. */
  action?: Action;
  picture?: boolean;
  /** The answer may take the place of the message that was clicked. */
  inPlace?: boolean;
}

const { digits: MAX_DIGITS } = LIMITS.chat;
/**
 * If a person sends a text file and types a number up to this value, such as 7, we take that number as the base. If
 * they type a larger number, such as 2026, we answer for that number and ignore the file.
 */
const LARGEST_LIKELY_BASE = 64;
const MOST_FILES_IN_A_MESSAGE = 3;

export async function readChatQuestion(question: Question, chat: Chat): Promise<ChatRequest | Refused | "help"> {
  if ("button" in question) return fromClick(question, chat);
  if ("menu" in question) return fromMenu(question, chat);
  return question.files?.list.length ? fromFile(question, question.files, chat) : fromText(question);
}

function fromText({ text, options = {}, isMessage }: Command): ChatRequest | Refused | "help" {
  const result = readCommand(text, options, MAX_DIGITS, true);
  const described = result === "help" ? result : describeResult(result, "command", true);
  if (described === "help" || "error" in described) return described;
  if (described.kind === "certain") return described;
  // We had to guess the number, so the reply to a slash command is private. An ordinary message is already public, so
  // the reply to it is public too, unless the person asked for a private one.
  return { ...described, private: described.private || !isMessage };
}

function fromClick({ button, message, isUnderPrivate }: Click, chat: Chat): ChatRequest {
  chat.requestRecord.facts.via = "button";
  const asked = { ...readClick(button, message), notes: [], offers: [] };
  if (asked.action === "share" || asked.action === "check") {
    checkMayPost(chat);
    return { ...asked, private: false, inPlace: false };
  }
  // Copy sends an extra message. The other buttons replace the answer.
  if (isUnderPrivate) return { ...asked, private: true, inPlace: asked.action !== "copy" };
  // A click on a public answer must not fill the channel with replies, or change the message that others see.
  return { ...asked, private: !chat.isDirect, inPlace: false };
}

/** The reply is private, because we can only guess which number in the message was meant. */
async function fromMenu({ menu, files }: Menu, chat: Chat): Promise<ChatRequest | Refused> {
  chat.requestRecord.facts.via = "menu";
  const { texts, failures } = await fetchAll(files, chat);
  const result = readMessage([menu, ...texts].join("\n\n"), MAX_DIGITS);
  if ("problem" in result && result.problem.kind === "no number" && failures.length > 0) throw failures[0];
  const described = describeResult(result, "message");
  const unread = failures.map(({ message }) => `A file was not read: ${message}`);
  if (!("error" in described)) return { ...described, private: true, notes: [...described.notes, ...unread] };
  return {
    ...described,
    error: new PalindromeError(described.error.code, [described.error.message, ...unread].join(" ")),
  };
}

async function fetchAll(files: Files | undefined, chat: Chat): Promise<{ texts: string[]; failures: Error[] }> {
  if (!files) return { texts: [], failures: [] };
  const list = files.list.filter(isText);
  if (list.length > MOST_FILES_IN_A_MESSAGE) return { texts: [], failures: [tooManyFiles(list.length)] };
  const results = await Promise.allSettled(list.map((file) => fetchText(file, files.host, deadline(chat, "download"))));
  return {
    texts: results.flatMap((result) => (result.status === "fulfilled" ? result.value : [])),
    failures: results.flatMap((result) => (result.status === "rejected" ? result.reason : [])),
  };
}

/**
 * Reads the text that comes with a file as options. If the text has a number that is not a base (see
 * `LARGEST_LIKELY_BASE`), we answer for that number and ignore the file.
 */
async function fromFile(command: Command, files: Files, chat: Chat): Promise<ChatRequest | Refused | "help"> {
  chat.requestRecord.facts.via = "file";
  const { text, options = {} } = command;
  checkTextLength(text.length, MAX_DIGITS);
  const words = readOptionWords(text, options, files.list.some(isText) ? LARGEST_LIKELY_BASE : 0);
  if (words) return readFile(files, words, chat);

  const typed = fromText(command);
  if (typed === "help") return typed;
  const unread =
    'The file was not read, because your message contains a number. If that number was meant as a base, put "base" before it.';
  if (!("error" in typed)) return { ...typed, notes: [...typed.notes, unread] };
  throw new PalindromeError("INVALID_REQUEST", 'With a file, write only options, such as "base 7 explain".');
}

/** Reads the file as one number, in the same way as `--file` on the command line. */
async function readFile({ list, host }: Files, options: CommandOptions, chat: Chat): Promise<ChatRequest | Refused> {
  if (list.length > 1) throw tooManyFiles(list.length);
  const text = await fetchText(list[0], host, deadline(chat, "download"));
  const { result, lines } = await readOneNumber([text.split(LINE_END)], options, MAX_DIGITS);
  const described = describeResult(result, "file");
  if ("error" in described) return described;
  const source =
    lines > 1 ? `I joined the file's ${counted(lines, "line")} into one number.` : "The number is from the file.";
  return { ...described, offers: [], notes: [source, ...described.notes] };
}

function tooManyFiles(count: number): PalindromeError {
  return new PalindromeError(
    "INVALID_REQUEST",
    `There are ${count} files, which is too many. Send one file at a time.`,
  );
}
