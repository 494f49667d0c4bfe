// The reply policy for every chat platform: one answer is one message, and nothing is cut without saying so.
import { solve } from "../answer.js";
import { type CommandOptions, readCommand } from "../input/commands/command.js";
import { LIMITS } from "../limits.js";
import { chatHelp } from "../render/help.js";
import { describeOrigin } from "../render/origin.js";
import { pageQuery } from "../render/page-query.js";
import { describeReading, withQuotesAs } from "../render/reading.js";
import { formatExplanation, formatFile } from "../render/report.js";
import { formatSum } from "../render/spelling.js";
import { formatTable, formatTableEnds } from "../render/table.js";
import { publicUrl, type Settings } from "../service/settings.js";
import type { Visit } from "../service/visit.js";
import type { Solution } from "../solution.js";
import { code, fenced } from "./markup.js";
import { CHAT_WIDTH, type Platform } from "./platforms.js";

export interface Attachment {
  name: string;
  content: string;
  /** The summary that goes with the file. */
  text: string;
}

export interface Reply {
  /** For the caller alone, where the platform allows. */
  private: boolean;
  /** A message that stands by itself: the whole answer, or a summary that says where the whole answer is. */
  text: string;
  /** Present when the answer is too long for a message. It is sent in place of `text` where that is possible. */
  file?: Attachment;
}

export interface Asking {
  text: string;
  options?: CommandOptions;
  platform: Platform;
  settings: Settings;
  visit: Visit;
}

const LONGEST_SUM_LINE = 120;

/** Never throws: a failure becomes a private reply, and is noted for the log. */
export function composeReply({ text, options = {}, platform, settings, visit }: Asking): Reply {
  try {
    const command = readCommand(text, options, LIMITS.chat.digits);
    if (command === "help") return { private: true, text: platform.escape(chatHelp(code)) };
    const solution = { ...solve(command.request, LIMITS.chat), notes: command.notes };
    visit.answered(solution);

    const whole = wholeMessage(solution, platform);
    if (whole) return { private: command.private, text: whole };
    return { private: command.private, ...abridged(solution, platform, publicUrl(settings, visit.gatewayUrl)) };
  } catch (error) {
    return { private: true, text: platform.escape(withQuotesAs(code, visit.failed(error).message)) };
  }
}

function wholeMessage(solution: Solution, platform: Platform): string | undefined {
  const { answer } = solution;
  if (answer.n.length > platform.maxMessageLength) return undefined;
  const sum = formatSum(answer);
  const lines = [
    ...describeReading(solution, code),
    ...(sum.length <= LONGEST_SUM_LINE ? [code(sum)] : []),
    fenced(formatTable(answer, { width: CHAT_WIDTH })),
    ...describeOrigin(solution),
    ...(answer.explanation ? [fenced(formatExplanation(answer, CHAT_WIDTH))] : []),
  ];
  const message = platform.escape(lines.join("\n"));
  return message.length <= platform.maxMessageLength ? message : undefined;
}

function abridged(solution: Solution, platform: Platform, pageUrl: string | undefined): Omit<Reply, "private"> {
  const opening = [
    ...describeReading(solution, code),
    "This reply is abridged: the whole answer is too long for a message.",
  ];
  const ends = fenced(formatTableEnds(solution.answer, CHAT_WIDTH));
  const summary = platform.escape([...opening, ends, ...describeOrigin(solution)].join("\n"));
  const file = {
    name: "palindromes.txt",
    content: formatFile(solution),
    text: `${summary}\nThe whole answer is in the file.`,
  };

  if (pageUrl) {
    const link = platform.link(`${pageUrl}/?${pageQuery(solution)}`, "Open the whole answer");
    // A long link is worth more than the ends of the table.
    const shorter = platform.escape([...opening, ...describeOrigin(solution)].join("\n"));
    const text = [summary, shorter]
      .map((start) => `${start}\n${link}`)
      .find(({ length }) => length <= platform.maxMessageLength);
    if (text) return { text, file };
  }
  const elsewhere = pageUrl
    ? `Or paste the number into ${platform.link(`${pageUrl}/`, "the page")}; it is too long for a link.`
    : `Or run the Three Palindromes command line: ${code("palindromes --file FILE")}.`;
  return { text: `${summary}\nI could not send it as a file. ${platform.fileAdvice} ${elsewhere}`, file };
}
