// Formats an answer as one chat message. If the answer does not fit, the message says that it has been shortened.
import { PalindromeError } from "../errors.js";
import { formatSum, withBasePrefix } from "../render/number-text.js";
import { describeExtras, describeIfPalindrome, describeNotation } from "../render/origin.js";
import { pageQuery } from "../render/page-query.js";
import { summariseSum } from "../render/picture/alt-text.js";
import { describeNotes, describeSource, describeUnlessObvious } from "../render/reading.js";
import { partsOfExplanation } from "../render/report.js";
import { formatTable, formatTableEnds } from "../render/table.js";
import { publicUrl } from "../service/settings.js";
import type { Solution } from "../solution.js";
import { code, fenced } from "./markup.js";
import { CHAT_WIDTH, type Chat, hasFiles, type Platform } from "./platform.js";

const LONGEST_SUM_LINE = 120;

interface Texts {
  /** The text to send without a file: the whole answer if it fits, or else a summary that says where to find it. */
  alone: string;
  /** The summary that is sent with the file, if the answer is too long for a message. */
  withFile?: string;
  /** A sentence that says where else the answer is, in case the file does not arrive. */
  ifMissing?: string;
  /** The table of the summary. It is slow to make for a long number, so a second attempt can reuse it. */
  tableEnds?: string;
}

/** `byline` has lines such as "Shared by ...", which are already in the platform's markup. */
export async function answerTexts(
  solution: Solution,
  byline: string[],
  chat: Chat,
  tableEnds?: string,
): Promise<Texts> {
  const whole = wholeMessage(solution, byline, chat.platform);
  return whole ? { alone: whole } : abridgedMessages(solution, byline, chat, await hasFiles(chat), tableEnds);
}

/**
 * Returns undefined if the answer does not fit. Notes go above the table, because Slack may collapse a tall message.
 */
function wholeMessage(solution: Solution, byline: string[], platform: Platform): string | undefined {
  const { answer } = solution;
  if (answer.n.length > platform.maxMessageLength) return undefined;
  const sum = formatSum(answer);
  const source = describeUnlessObvious(solution, code);
  const lines = [
    ...describeExtras(solution),
    ...(sum.length <= LONGEST_SUM_LINE ? [code(sum)] : []),
    ...describeNotes(solution, code),
    ...source,
    fenced(formatTable(answer, { width: CHAT_WIDTH })),
    ...(answer.explanation
      ? explanationOf(solution)
      : [...notationOf(solution, sum, source), ...describeIfPalindrome(solution)]),
  ];
  const message = [platform.escape(lines.join("\n")), ...byline].join("\n");
  return message.length <= platform.maxMessageLength ? message : undefined;
}

/** A message that names the base in another sentence has only the colons left to explain. */
function notationOf(solution: Solution, sum: string, source: string[]): string[] {
  const { base, n } = solution.answer;
  const isBaseNamed = base === 10 || source.some((line) => line.endsWith(`base ${base}.`));
  if (sum.length > LONGEST_SUM_LINE) return isBaseNamed ? [] : [`The table is in base ${base}.`];
  return isBaseNamed && !n.includes(":") ? [] : describeNotation(solution);
}

function explanationOf({ answer }: Solution): string[] {
  return partsOfExplanation(answer).map(({ text, isTable }) => (isTable ? fenced(text) : text));
}

function abridgedMessages(
  solution: Solution,
  byline: string[],
  chat: Chat,
  mayBeFile: boolean,
  tableEnds: string = fenced(formatTableEnds(solution.answer, CHAT_WIDTH)),
): Texts {
  const { platform, settings, requestRecord } = chat;
  const sum = summariseSum(solution);
  const opening = [
    ...describeExtras(solution),
    `${sum.includes("=") ? code(sum) : sum}. This reply is abridged: the whole answer is too long for a message.`,
    ...describeNotes(solution, code),
  ];
  const source = describeSource(solution, code);
  // The longest summary comes first. The shortest one has no table, which leaves room for a long link.
  const summaries = [[tableEnds, ...source, ...explanationOf(solution)], [tableEnds, ...source], source].map((lines) =>
    [platform.escape([...opening, ...lines].join("\n")), ...byline].join("\n"),
  );
  const summaryEndingIn = (closing: string): string | undefined =>
    summaries.map((summary) => `${summary}\n${closing}`).find(({ length }) => length <= platform.maxMessageLength);

  const pageUrl = publicUrl(settings, requestRecord.gatewayUrl);
  const link = (label: string): string => platform.link(`${pageUrl}/?${pageQuery(solution)}`, label);
  const linked = pageUrl && summaryEndingIn(link("Open the whole answer"));
  const elsewhere = pageUrl
    ? `paste the number into ${platform.link(`${pageUrl}/`, "the page")}, because it is too long for a link.`
    : `run the Three Palindromes command line: ${code(mayBeFile ? "palindromes --file FILE" : "palindromes")}.`;
  const advice = mayBeFile
    ? `I could not send it as a file. ${chat.isWithBot ? "Try again." : platform.fileAdvice} Or ${elsewhere}`
    : `To see all of it, ${elsewhere}`;
  return {
    tableEnds,
    withFile: summaryEndingIn("The whole answer is in the file."),
    alone: linked || (summaryEndingIn(advice) as string),
    ifMissing: `If it does not appear, ${linked ? `${link("open the whole answer")}.` : elsewhere}`,
  };
}

function onePalindromePerLine({ answer: { palindromes, base } }: Solution): string {
  return palindromes.map((palindrome, i) => `p${i + 1} = ${code(withBasePrefix(palindrome, base))}`).join("\n");
}

export function mayCopy(solution: Solution, { maxMessageLength }: Platform): boolean {
  return solution.answer.n.length <= maxMessageLength && onePalindromePerLine(solution).length <= maxMessageLength;
}

/** The reply to the Copy button: each palindrome on one line, ready to paste into a calculator. */
export function copyText(solution: Solution, platform: Platform): string {
  if (mayCopy(solution, platform)) return onePalindromePerLine(solution);
  throw new PalindromeError("TOO_LARGE", "These palindromes are too long for one message.");
}
