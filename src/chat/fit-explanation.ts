// A shorter explanation in the message is more useful than the full one in an attached file.
import { explain } from "../render/explanation/index.js";
import type { Solution } from "../solution.js";
import { answerTexts } from "./answer-text.js";
import type { Chat } from "./platform.js";

/**
 * The shorter versions of an explanation, longest first. The algorithm repeats a group of steps, and each repetition is
 * called a round. `rounds` is how many of them are shown as examples.
 */
const SHORTER_VERSIONS = [
  { isBrief: false, rounds: 1 },
  { isBrief: true, rounds: 1 },
  { isBrief: true, rounds: 0 },
];

/** The texts for the fullest explanation that fits in one message, or for the shortest if none of them fits. */
export async function fittingTexts(solution: Solution, byline: string[], chat: Chat): ReturnType<typeof answerTexts> {
  const { answer, digits, rows, steps = [] } = solution;
  let texts = await answerTexts(solution, byline, chat);
  for (const { isBrief, rounds } of answer.explanation ? SHORTER_VERSIONS : []) {
    if (!texts.withFile) break;
    const explanation = explain(
      { n: digits, base: answer.base, rows, record: steps, constraints: answer, isBrief },
      rounds,
    );
    if (isBrief) explanation.push("This explanation is shortened.");
    texts = await answerTexts({ ...solution, answer: { ...answer, explanation } }, byline, chat, texts.tableEnds);
  }
  return texts;
}
