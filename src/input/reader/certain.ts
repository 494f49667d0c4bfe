// A command is certain, and so may be answered in public, only if every part of it is on the lists in this file.
// Anything that we did not foresee is therefore a guess.
import { parseNumber, soleLiteral } from "../numbers/number.js";
import type { Search } from "./find.js";
import { otherWaysToJoin } from "./joins.js";
import { shortDecimal } from "./offers.js";
import type { Phrases } from "./phrases.js";
import { propose, type Reading } from "./propose.js";
import type { Findings, Guess, Remark } from "./result.js";
import { COMPOUND_AMOUNT } from "./rules/amounts.js";
import { DASHED_DIGITS } from "./rules/dates.js";
import type { Scanned } from "./scan.js";
import { type Span, spansOf, textAt } from "./spans.js";

/** The adapters replace a mention with a semicolon. Dots that follow each other may mean that digits are missing. */
const SENTENCE_PUNCTUATION =
  /(?:;|(?<!\S):\))(?!\S)|(?<=\S ?)(?<!:[\w+-]{1,40})(?:[,:;?!]|(?<!\.)\.(?!\.)){1,9}(?![^\s)*_"'`|])/g;
/** As in `$5`, `US$ 5` or `5 €`. */
const CURRENCY_SIGN = /(?:\b[A-Z]{1,2}(?=\$))?\p{Sc}/gu;

/** The parts that a certain command may have. Any other text is ignored, and the reply says so. */
export function listedParts(reading: Reading, scanned: Scanned, phrases: Phrases): Span[] {
  const currencySign = isCalculation(reading) ? [] : spansOf(CURRENCY_SIGN, scanned.text, 0, 1);
  const number = [reading.span, ...currencySign, reading.second?.span ?? reading.span];
  const words = [...phrases.spans, ...phrases.politeWords, ...scanned.links];
  return [...number, ...words, ...scanned.formatting, ...spansOf(SENTENCE_PUNCTUATION, scanned.text)];
}

/** The remarks that a certain result may have. They describe how the text was read, and leave no doubt about it. */
const PLAIN_REMARKS: Remark["kind"][] = ["read as", "rounded", "calculated", "joined lines", "title"];

export function isCertain({ remarks, guess }: Findings): boolean {
  return !guess && remarks.every((remark) => PLAIN_REMARKS.includes(remark.kind) || "isUsual" in remark);
}

/** A second number is certainly a base only if it is a usual one, and directly follows the first. */
export function guessAboutBase({ span, text, second, candidates }: Reading, search: Search): Guess | undefined {
  if (!second) return undefined;
  const [{ base, isDirect }, [number]] = [second, candidates];
  const value = (): number => Number(shortDecimal(parseNumber(number.n, number.from)) ?? Number.POSITIVE_INFINITY);
  const isRound = [Math.log2(base), Math.log10(base)].some(Number.isInteger);
  const isUsual = base <= 36 || ((base <= 256 || isRound) && base <= value());
  // People say "2 thousand 26" for 2026.
  const isLikely = isUsual && !/(hundred|thousand)$/i.test(text.slice(-9));
  if (isLikely && isDirect) return undefined;

  const [both, spoken] = [{ ...span, end: second.span.end }, `${text} and ${base}`];
  const amount = propose(spoken, { start: 0, end: spoken.length }, search.context);
  const joined = [...otherWaysToJoin(both, search), ...amount.candidates];
  const apart = [number, { ...number, base: undefined }, ...(isUsual ? [] : [{ n: String(base) }])];
  const choice = isLikely ? undefined : ({ kind: "number or base", text: textAt(search.scanned.text, both) } as const);
  return { text: String(base), name: "the base", candidates: [...joined, ...apart], choice };
}

/** The number itself is certain only if it is in a documented format, or is a calculation made of such numbers. */
export function guessAboutNumber(reading: Reading, { scanned }: Search): Guess | undefined {
  const { span, text, rule, candidates } = reading;
  const guess = (name: string, ...others: string[]): Guess => {
    return { text, name, candidates: others.map((n) => ({ ...candidates[0], n })) };
  };
  if (rule === DASHED_DIGITS || (rule?.isReported && /^[1-9]\d*-[1-9]\d*$/.test(text)))
    return guess("one number, although it may be a range", ...text.split("-"));
  if (scanned.hasKeycaps) return guess("the number, although some digits are emoji");
  if (text.endsWith(" !") && scanned.text[span.end - 1] === "!")
    return guess("a factorial, although it may be an exclamation", candidates[0].n.slice(0, -1));
  if ((candidates[0].from ?? 10) > 10) return undefined;
  if (/^[\d,.]+ [a-z]$/i.test(text))
    return guess("an abbreviation of a large number, although the letter may be a unit");
  const hasSuffix = isCalculation(reading) && /(?<![\w#])\d[\d,._' ]{0,99}[nkmbt](?![\w₀-₉])/i.test(text);
  return hasSuffix ? guess("arithmetic, because I cannot treat a letter as an unknown") : undefined;
}

function isCalculation({ rule, problem, candidates: [first] }: Reading): boolean {
  return !problem && rule !== COMPOUND_AMOUNT && !soleLiteral(parseNumber(first.n, first.from));
}
