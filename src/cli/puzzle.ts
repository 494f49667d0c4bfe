import { readPuzzleCommand } from "../input/activities.js";
import { makePuzzle } from "../library.js";
import { type PuzzleOptions, puzzleFor } from "../puzzle.js";
import { formatPuzzle, PUZZLE_RULES, puzzleName } from "../render/puzzle.js";
import { paragraphs } from "../render/report.js";
import { DEFAULT_WIDTH } from "../render/table.js";
import { wrap } from "../text.js";
import type { Arguments } from "./arguments.js";
import { write } from "./output.js";

export function printPuzzle({ words, flags }: Arguments): Promise<void> {
  const options = { level: flags.level ?? readPuzzleCommand(words, {})?.level, seed: flags.seed } as PuzzleOptions;
  if (flags.json) return write(`${JSON.stringify(makePuzzle(options))}\n`);
  const puzzle = puzzleFor(options);
  if (flags.solution)
    return write(
      paragraphs(`Here is the solution of the ${puzzleName(puzzle)}.`, formatPuzzle({ ...puzzle, grid: puzzle.rows })),
    );
  const [opening, closing] = [
    `Here is the ${puzzleName(puzzle)}. ${PUZZLE_RULES}`,
    "To see the solution, add --solution.",
  ];
  return write(paragraphs(wrap(opening, DEFAULT_WIDTH), formatPuzzle(puzzle), closing));
}
