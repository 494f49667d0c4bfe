// The ways to ask, each turned into one request. An adapter says which it was, and decides nothing.
import { attempt, PalindromeError } from "../errors.js";
import { type Command, type CommandOptions, readCommand, readWordsAlone } from "../input/commands/command.js";
import { findLongestNumber } from "../input/commands/find-number.js";
import { readSavedNumber } from "../input/files/saved-number.js";
import { joinWrappedLines, LINE_END } from "../input/files/wrapped-lines.js";
import type { PalindromeRequest } from "../input/request.js";
import { LIMITS } from "../limits.js";
import { counted } from "../text.js";
import { readClick } from "./buttons.js";
import { type Chat, deadline } from "./platform.js";
import { type FileHost, fetchText, isText, type SharedFile } from "./shared-file.js";

export type Question =
  | { text: string; options?: CommandOptions; files?: { list: SharedFile[]; host: FileHost } }
  /** Somebody's message, chosen from its menu, without the platform's mentions and links. */
  | { menu: string }
  /** A button's value, and the text of the message that it is under. */
  | { button: string; message: string; isUnderPrivate: boolean };

export interface Wish extends Omit<Command, "request"> {
  request: PalindromeRequest;
  picture?: boolean;
  /** The answer may take the place of the message that was clicked. */
  inPlace?: boolean;
}

const { digits: MAX_DIGITS } = LIMITS.chat;
/** Beside a file, a bare number up to this is taken for the base, and a larger one for the number. */
const LIKELY_BASE = 64;

export async function readQuestion(question: Question, chat: Chat): Promise<Wish | "help"> {
  const { facts } = chat.visit;
  if ("button" in question) {
    facts.via = "button";
    const { request, picture, isShare } = readClick(question.button, question.message);
    // Under a public answer, a click must neither flood the channel nor change what others see.
    return { request, picture, notes: [], private: !isShare, inPlace: question.isUnderPrivate && !isShare };
  }
  if ("menu" in question) {
    facts.via = "menu";
    const command = findLongestNumber(question.menu, MAX_DIGITS);
    if (command) return command;
    throw new PalindromeError(
      "INVALID_NUMBER",
      "There is no number in that message. I look for a whole number in its text.",
    );
  }

  const { text, options = {}, files } = question;
  if (!files?.list.length) return readCommand(text, options, MAX_DIGITS);
  facts.via = "file";
  const typed = attempt(() => readCommand(text, options, MAX_DIGITS));
  const words = attempt(() => readWordsAlone(text, options, MAX_DIGITS));
  if (typed === "help" && text.trim() !== "") return "help";
  const isOptions = words !== undefined && !(words instanceof PalindromeError);
  if (typed !== "help" && !(typed instanceof PalindromeError)) {
    const isBase = isOptions && files.list.some(isText) && Number(typed.request.n) <= LIKELY_BASE;
    if (!isBase)
      return {
        ...typed,
        notes: [
          ...typed.notes,
          'The file was not read, since the message holds a number. To give the file a base, write such as "base 7".',
        ],
      };
  }
  if (isOptions) return readFile(files.list, files.host, words, chat);
  throw words ?? new PalindromeError("INVALID_REQUEST", 'Beside a file, write only options, such as "base 7 explain".');
}

/** As `--file` reads it. */
async function readFile(list: SharedFile[], host: FileHost, words: Command, chat: Chat): Promise<Wish> {
  if (list.length > 1)
    throw new PalindromeError("INVALID_REQUEST", `There are ${list.length} files. Share one at a time.`);
  const text = await fetchText(list[0], host, deadline(chat, "download"));
  const { n: joined, lines } = await joinWrappedLines([text.split(LINE_END)], MAX_DIGITS);
  const { n, notes } = readSavedNumber(joined, words.request.from);
  const source =
    lines > 1 ? `Joined the file's ${counted(lines, "line")} into one number.` : "The number is from the file.";
  return { request: { ...words.request, n }, private: words.private, notes: [source, ...notes.values()] };
}
