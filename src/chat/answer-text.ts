// An answer as chat text. One answer is one message, and nothing is cut without saying so.
import { describeOrigin } from "../render/origin.js";
import { pageQuery } from "../render/page-query.js";
import { describeReading } from "../render/reading.js";
import { formatExplanation } from "../render/report.js";
import { formatSum } from "../render/spelling.js";
import { formatTable, formatTableEnds } from "../render/table.js";
import { publicUrl } from "../service/settings.js";
import type { Solution } from "../solution.js";
import { code, fenced } from "./markup.js";
import { CHAT_WIDTH, type Chat, type Platform } from "./platform.js";

const LONGEST_SUM_LINE = 120;

/** Nothing, if it is too long. */
export function wholeMessage(solution: Solution, platform: Platform): string | undefined {
  const { answer } = solution;
  if (answer.n.length > platform.maxMessageLength) return undefined;
  const sum = formatSum(answer);
  const lines = [
    ...describeReading(solution, code),
    ...(sum.length <= LONGEST_SUM_LINE ? [code(sum)] : []),
    fenced(formatTable(answer, { width: CHAT_WIDTH })),
    ...describeOrigin(solution),
    ...explanationOf(solution),
  ];
  const message = platform.escape(lines.join("\n"));
  return message.length <= platform.maxMessageLength ? message : undefined;
}

function explanationOf({ answer }: Solution): string[] {
  return answer.explanation ? [fenced(formatExplanation(answer, CHAT_WIDTH))] : [];
}

/** Two summaries: one to go with the whole answer as a file, and one that says where else it is. */
export function abridgedMessages(
  solution: Solution,
  { platform, settings, visit, isDirect }: Chat,
): Record<"withFile" | "alone", string> {
  const opening = [
    ...describeReading(solution, code),
    "This reply is abridged: the whole answer is too long for a message.",
  ];
  const ends = fenced(formatTableEnds(solution.answer, CHAT_WIDTH));
  const [origin, explanation] = [describeOrigin(solution), explanationOf(solution)];
  // From the fullest to the barest. A long link is worth more than the ends of the table.
  const summaries = [[ends, ...origin, ...explanation], [ends, ...origin], origin].map((lines) =>
    platform.escape([...opening, ...lines].join("\n")),
  );
  const endingIn = (closing: string): string | undefined =>
    summaries.map((summary) => `${summary}\n${closing}`).find(({ length }) => length <= platform.maxMessageLength);

  const pageUrl = publicUrl(settings, visit.gatewayUrl);
  const linked = pageUrl && endingIn(platform.link(`${pageUrl}/?${pageQuery(solution)}`, "Open the whole answer"));
  const elsewhere = pageUrl
    ? `paste the number into ${platform.link(`${pageUrl}/`, "the page")}; it is too long for a link.`
    : `run the Three Palindromes command line: ${code("palindromes --file FILE")}.`;
  const advice = `I could not send it as a file. ${isDirect ? "Try again." : platform.fileAdvice} Or ${elsewhere}`;
  return {
    withFile: endingIn("The whole answer is in the file.") as string,
    alone: linked || (endingIn(advice) as string),
  };
}
