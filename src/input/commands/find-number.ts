// Picks the longest number out of a message that was written for people.
import { attempt, PalindromeError } from "../../errors.js";
import { checkTextLength } from "../../limits.js";
import { LINE_END } from "../files/wrapped-lines.js";
import { normalise } from "../numbers/characters.js";
import { parseNumber, roughBitsOf } from "../numbers/number.js";
import type { Command } from "./command.js";
import { unmark } from "./decoration.js";
import { isScaleWord, type Reading, readEveryday } from "./everyday.js";
import { withOther } from "./number-and-base.js";

/** Links, addresses, names after an @, keycaps and :emoji: names. What a platform marks up, its adapter removes. */
const NOT_NUMBERS = [
  /\[[^[\]\n]{0,500}\]\(<?https?:[^\s)]*\)/g,
  /(?<!\S)\S*?(:\/\/|@|[a-z\d]\.[a-z]{2,}\/)\S*/gi,
  /.\ufe0f?\u20e3|\p{Extended_Pictographic}/gu,
  /(?<!\d):[\w+-]{1,40}:(?!\d)/g,
];
/** Stands between two numbers that must not run together. */
const BREAK = " ; ";
const SIGN = /^([-+*/^x·]|\*\*|\\times|\\cdot)$/i;
/** A shorter line that ends in a digit was ended by its writer, not by a window. */
const SHORTEST_WRAPPED = 20;
const MOST_CANDIDATES = 1000;

interface Candidate {
  reading: Reading | PalindromeError;
  /** In decimal digits. */
  length: number;
}

/** Nothing, if there is none. If the longest has two readings or is too large, that error is thrown. */
export function findLongestNumber(message: string, maxDigits: number): Command | undefined {
  checkTextLength(message.length, maxDigits);
  const text = NOT_NUMBERS.reduce((rest, pattern) => rest.replace(pattern, BREAK), message);
  const candidates = runsIn(wordsOf(text)).flatMap(candidatesIn);
  const longest = candidates.reduce((best, next) => (next.length > best.length ? next : best), candidates[0]);
  if (!longest) return undefined;
  if (longest.reading instanceof PalindromeError) throw longest.reading;
  const { n } = longest.reading;
  if (n.length <= 4 && text.includes(`${n}!`)) withOther(longest.reading, "If that was a factorial", `${n}!`);
  return { request: { n }, private: false, notes: [...longest.reading.notes.values()] };
}

/** A number that wraps is one word, with its line ends in it. */
function wordsOf(text: string): string[] {
  const lines = text
    .replace(/`+|\|\||["“”=]/g, BREAK)
    .split(LINE_END)
    .map(normalise);
  const wraps = (line: string, next = ""): boolean => {
    const [end, start] = [line.slice(line.lastIndexOf(" ") + 1), /^\d*/.exec(next)?.[0] ?? ""];
    return /^\d+$/.test(end) && end.length >= SHORTEST_WRAPPED && start !== "" && start.length <= end.length;
  };
  const joined = lines.map((line, i) =>
    /\d\\$/.test(line) ? `${line.slice(0, -1)}\n` : line + (wraps(line, lines[i + 1]) ? "\n" : BREAK),
  );
  return joined.join("").split(" ").filter(Boolean);
}

/** Words in a row that may make one number, such as `1 234 567` or `2^61 - 1`. Punctuation ends a run. */
function runsIn(words: string[]): string[][] {
  const runs: string[][] = [[]];
  for (const word of words) {
    const bare = withoutPunctuation(word);
    const run = runs[runs.length - 1];
    const isPart =
      /^[-+([$]*\d|[₀-₉]$|^googol$/i.test(bare) || (run.length > 0 && (SIGN.test(bare) || isScaleWord(bare)));
    if (isPart) run.push(bare);
    if (run.length > 0 && (!isPart || !word.endsWith(bare))) runs.push([]);
    if (runs.length > MOST_CANDIDATES) throw tooManyNumbers();
  }
  return runs
    .map((run) => run.slice(0, run.findLastIndex((word) => !SIGN.test(word)) + 1))
    .filter(({ length }) => length > 0);
}

/** In a sentence, `2026!` is an exclamation and `#7` a rank. Three full stops stay: they mark a number cut short. */
function withoutPunctuation(word: string): string {
  const end = /(?<!\.)\.$|[,;:?!][,;:?!.]*$/.exec(word.slice(-10))?.[0].length ?? 0;
  return unmark(word.slice(0, word.length - end)).replace(/^[#$£€]|^[*_~]+(?=[\d(])|(?<=[\d)])[*_~]+$/g, "");
}

/** The run as one number or else, if it is a plain list, each of its words. */
function candidatesIn(run: string[]): Candidate[] {
  if (run.length > MOST_CANDIDATES * 100) throw tooManyNumbers();
  const whole = measure(run.join(" "));
  if (whole || run.length === 1 || run.slice(1).some((word) => SIGN.test(word) && word !== "-"))
    return whole ? [whole] : [];
  if (run.length > MOST_CANDIDATES) throw tooManyNumbers();
  return run.flatMap((word) => measure(word) ?? []);
}

function measure(written: string): Candidate | undefined {
  // Brackets may belong to the sentence.
  const text = written
    .replace(/^[([](?=[^)\]]*$)/, "")
    .replace(/^([^([]*)[)\]]$/, "$1")
    .replace(/^[([]([^()[\]]*)[)\]]$/, "$1");
  const candidate = attempt(() => {
    const reading = readEveryday(text);
    return { reading, length: Math.floor(roughBitsOf(parseNumber(reading.n)) * Math.log10(2) + 1e-9) + 1 };
  });
  if (!(candidate instanceof PalindromeError)) return text.startsWith("-") ? undefined : candidate;
  // Times, versions and fractions are not whole numbers. One that is cut short is, and must not lose to a shorter one.
  const isWhole = candidate.code === "AMBIGUOUS_NUMBER" || /^\d+(\.{3}|…)\d*$/.test(text);
  if (candidate.code === "TOO_LARGE") return { reading: candidate, length: Number.POSITIVE_INFINITY };
  return isWhole ? { reading: candidate, length: text.replace(/\D/g, "").length } : undefined;
}

function tooManyNumbers(): PalindromeError {
  return new PalindromeError(
    "TOO_LARGE",
    "That message has too many numbers to choose from. Send the one that you mean.",
  );
}
