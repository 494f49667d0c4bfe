// Composes the reply for every chat platform: its text, its files and its buttons.
import { solve } from "../answer.js";
import { attempt, PalindromeError } from "../errors.js";
import { checkOptionsFitEquation, readEquation, readPuzzleCommand } from "../input/activities.js";
import type { Offer } from "../input/reader/result.js";
import { LIMITS } from "../limits.js";
import { chatHelp } from "../render/help.js";
import { offerOfOutputBase, withQuotesAs } from "../render/reading.js";
import { formatFile } from "../render/report.js";
import type { Solution } from "../solution.js";
import { copyText } from "./answer-text.js";
import { buttonsFor, withChoiceButtons, withNoSumButtons } from "./buttons.js";
import { checkReply } from "./check-reply.js";
import { fittingTexts } from "./fit-explanation.js";
import { answerGameButton, GAME_PREFIX, postPuzzle } from "./game.js";
import { code } from "./markup.js";
import type { Attachment, Message, Reply } from "./message.js";
import { excusesFor, mayDraw, pictureOf } from "./picture.js";
import { bylineFor, type Chat, hasFiles, mayShare } from "./platform.js";
import { type ChatRequest, type Question, readChatQuestion } from "./question.js";

/** Never throws: a failure becomes a private reply, and is noted for the log. */
export async function composeReply(question: Question, chat: Chat): Promise<Reply> {
  try {
    const activity = replyToActivity(question, chat);
    if (activity) return activity;
    const asked = await readChatQuestion(question, chat);
    if (asked === "help") return await help(chat);
    if ("error" in asked) return refusal(asked.error, asked.offers, chat);
    if (asked.action === "check") return checkReply({ equation: asked.request.n, options: asked.request }, true, chat);
    const solved = attempt(() =>
      solve(asked.request, LIMITS.chat, { withSteps: asked.picture, allowLowerBound: true }),
    );
    if (solved instanceof PalindromeError)
      return solved.code === "NO_SUM" ? noSum(solved, asked, chat) : refusal(solved, [], chat);
    const solution = { ...solved, notes: asked.notes };
    chat.requestRecord.answered(solution);
    if (asked.action === "copy")
      return { private: asked.private, message: { text: copyText(solution, chat.platform) } };
    return { private: asked.private, isShare: asked.action === "share", ...(await answer(solution, asked, chat)) };
  } catch (error) {
    return refusal(error, [], chat);
  }
}

/** Returns nothing unless the question is about a puzzle, or is a sum to check. */
function replyToActivity(question: Question, chat: Chat): Reply | undefined {
  if ("button" in question && question.button.startsWith(GAME_PREFIX)) {
    chat.requestRecord.facts.via = "button";
    return answerGameButton(question.button, question.isUnderPrivate, chat);
  }
  if (!("text" in question) || question.files?.list.length) return undefined;
  const { text, options = {} } = question;
  const puzzle = readPuzzleCommand(text, options);
  if (puzzle) return { private: puzzle.isPrivate, message: postPuzzle(puzzle) };
  const typed = readEquation(text, options, LIMITS.chat.digits);
  if (typed) checkOptionsFitEquation(typed.options);
  return typed && checkReply(typed, false, chat);
}

async function help(chat: Chat): Promise<Reply> {
  const { help, escape: escapeText } = chat.platform;
  const elsewhere = (await hasFiles(chat)) ? `${help.menu} ${help.file}` : help.menu;
  return { private: true, message: { text: escapeText(chatHelp(code, elsewhere)) } };
}

function refusal(error: unknown, offers: Offer[], { platform, requestRecord }: Chat): Reply {
  const text = platform.escape(withQuotesAs(code, requestRecord.failed(error).message));
  return { private: true, message: withChoiceButtons(offers, text, platform) };
}

/**
 * "There is no such sum" is an answer and not an error, so the same people see it as would see a sum, and it has the
 * same notes.
 */
function noSum(error: PalindromeError, asked: ChatRequest, chat: Chat): Reply {
  const { platform, requestRecord } = chat;
  // Outside code, the `:100:` of `120#1:100:5` would become an emoji.
  const verdict = requestRecord.failed(error).message.replace(/^[^ ,]+/, '"$&"');
  const said = platform.escape(withQuotesAs(code, [verdict, ...asked.notes].join("\n")));
  const isShare = asked.action === "share";
  const offered = withChoiceButtons(asked.offers, [said, ...bylineFor(isShare, chat)].join("\n"), platform);
  const message = withNoSumButtons(asked.request, offered, asked.private && mayShare(chat), platform);
  return { private: asked.private, isShare, message };
}

async function answer(solution: Solution, asked: ChatRequest, chat: Chat): Promise<Omit<Reply, "private">> {
  const { platform } = chat;
  const { alone, withFile, ifMissing } = await fittingTexts(solution, bylineFor(asked.action === "share", chat), chat);

  const offers = asked.action ? asked.offers : [...asked.offers, ...offerOfOutputBase(solution)];
  const shown = {
    solution,
    isWhole: !withFile,
    mayDraw: mayDraw(solution, chat),
    mayShare: asked.private && mayShare(chat),
  };
  const withButtons = (text: string, { hasPicture = false, hasFile = false } = {}): Message => {
    const isCopyable = hasFile || solution.answer.palindromes.every((palindrome) => text.includes(palindrome));
    const buttons = buttonsFor({ ...shown, hasPicture, isCopyable }, platform);
    // If the new message has no buttons, it does not replace the one that was clicked, so the user can still use the
    // old buttons.
    return { ...withChoiceButtons(offers, text, platform), buttons, inPlace: asked.inPlace && buttons.length > 0 };
  };

  const picture = asked.picture ? await pictureOf(solution, chat) : undefined;
  const image = picture?.kind === "linked" ? picture.image : undefined;
  const pictureFiles = picture?.kind === "attached" ? [picture.file] : [];
  // A platform that shows pictures by URL cannot show one in the same message as a file.
  const files = image ? [] : [...(withFile ? [textFileOf(solution)] : []), ...pictureFiles];
  const excused = excusesFor(picture, chat).map((excuse) => `${alone}\n${excuse}`);
  const textOnly = excused.find(({ length }) => length <= platform.maxMessageLength) ?? alone;

  // The adapter tries these in order, and stops at the first that the platform accepts.
  const attachments = { hasPicture: pictureFiles.length > 0, hasFile: withFile !== undefined };
  return {
    withFiles: files.length > 0 ? { ...withButtons(withFile ?? alone, attachments), files, ifMissing } : undefined,
    withImage: image && { ...withButtons(alone, { hasPicture: true }), image },
    message: withButtons(textOnly),
  };
}

function textFileOf(solution: Solution): Attachment {
  const content = new TextEncoder().encode(formatFile(solution));
  return { name: "palindromes.txt", type: "text/plain; charset=utf-8", content };
}
