import { attempt } from "../src/errors.js";
import { readCommand, readMessage } from "../src/input/reader/index.js";
import { LIMITS } from "../src/limits.js";
import { heading, medians, ms, report } from "./measure.js";

/**
 * Texts made of one repeated piece. The first three would take quadratic time with a careless regular expression.
 * The others were the slowest in a search over every punctuation mark and keyword, in each position.
 */
const TEXTS: [before: string, piece: string, after: string][] = [
  ["", '"', " 42"],
  ["", "`", " 42"],
  ["42 base ", ".", "x"],
  ["", "[a](http:", " 42"],
  ["", "1 million ", ""],
  ["", "1 plus ", "1"],
  ["so 42 ", "explain ", " x 7"],
  ["42", "a\n", "x"],
];
const LENGTHS = [60_000, 600_000];

export function slowTexts(length: number): string[] {
  return TEXTS.map(([before, piece, after]) => before + piece.repeat(length / piece.length) + after);
}

export function benchReader(): void {
  heading("Reading 600,000 characters as a command and as a message, compared with 60,000 characters");
  const { digits } = LIMITS.chat;
  for (const [i, [before, piece, after]] of TEXTS.entries()) {
    const texts = LENGTHS.map((length) => slowTexts(length)[i]);
    const read = (text: string): unknown => [
      attempt(() => readCommand(text, {}, digits)),
      attempt(() => readMessage(text, digits)),
    ];
    const [short, long] = medians(
      texts.map((text) => () => read(text)),
      9,
    );
    report(JSON.stringify(`${before}${piece}${piece}...${after}`), `${ms(long)} / ${ms(short)}`, long / short, 15);
  }
}
