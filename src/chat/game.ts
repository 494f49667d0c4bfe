// The puzzle game. The service stores nothing, so each button holds the whole state of one person's game, in the format
// `puzzle:action:level:seed:filled:mistakes:hints:isHinted:checksum`. Every later release must still read that format.
import {
  type NamedPuzzle,
  puzzleFor,
  randomSeed,
  solvingSteps,
  type UncheckedPuzzleOptions,
  withDigit,
} from "../puzzle.js";
import { describeHint, describeScore, formatPuzzle, PUZZLE_RULES, puzzleName, type Score } from "../render/puzzle.js";
import { hashOf, notUnderstood } from "./button-value.js";
import { fenced } from "./markup.js";
import type { Button, Message, Reply } from "./message.js";
import { type Chat, checkMayPost, mayShare } from "./platform.js";

interface Game extends Score {
  puzzle: NamedPuzzle;
  /** How many of the hidden digits have been found. */
  filled: number;
  /** The hint for the current digit is shown, so asking for it again is not counted. */
  isHinted: boolean;
}

export const GAME_PREFIX = "puzzle:";
const FORMAT = /^(puzzle:(\d|play|hint|share|another):(\w+):([\w-]+):(\d\d?):(\d{1,4}):(\d\d?):([01])):(\w{6})$/;
const MOST_MISTAKES = 9999;

export function postPuzzle(options: UncheckedPuzzleOptions): Message {
  const puzzle = puzzleFor(options);
  return {
    text: [`Here is the ${puzzleName(puzzle)}. ${PUZZLE_RULES}`, fenced(formatPuzzle(puzzle))].join("\n"),
    buttons: [buttonFor("Play", newGame(puzzle))],
  };
}

export function answerGameButton(value: string, isUnderPrivate: boolean, chat: Chat): Reply {
  const { action, game } = readButton(value);
  const steps = solvingSteps(game.puzzle.n, game.puzzle.grid);
  const step = steps[game.filled];
  const needsSolved = action === "share" || action === "another";
  if (needsSolved ? game.filled !== steps.length : !step) throw notUnderstood("That button does not fit its puzzle.");
  // A public message is never changed, so that everybody plays on a private copy.
  const show = (next: Game, remark?: string): Reply => ({
    private: true,
    message: { ...messageFor(next, remark, chat), inPlace: isUnderPrivate },
  });

  if (action === "play") return show(game);
  if (action === "another") return show(newGame(puzzleFor({ level: game.puzzle.level, seed: randomSeed() })));
  if (action === "hint") return show({ ...game, hints: game.hints + (game.isHinted ? 0 : 1), isHinted: true });
  if (action === "share") {
    checkMayPost(chat);
    const text = `${chat.caller || "Somebody"} solved the ${puzzleName(game.puzzle)} ${describeScore(game)}.`;
    return { private: false, isShare: true, message: { text, buttons: [buttonFor("Play", newGame(game.puzzle))] } };
  }
  if (Number(action) === step.digit)
    return show({ ...game, filled: game.filled + 1, isHinted: false }, `Yes, it was ${action}. What is the next one?`);
  return show({ ...game, mistakes: Math.min(game.mistakes + 1, MOST_MISTAKES) }, `No, it is not ${action}. Try again.`);
}

function newGame(puzzle: NamedPuzzle): Game {
  return { puzzle, filled: 0, mistakes: 0, hints: 0, isHinted: false };
}

function messageFor(game: Game, remark: string | undefined, chat: Chat): Message {
  const { puzzle, filled, isHinted } = game;
  const steps = solvingSteps(puzzle.n, puzzle.grid);
  const [step, now] = [steps[filled], { n: puzzle.n, grid: steps.slice(0, filled).reduce(withDigit, puzzle.grid) }];
  const table = fenced(formatPuzzle(now, step));
  const labels = step ? [..."0123456789", "Hint"] : [...(mayShare(chat) ? ["Share"] : []), "Another"];
  const question = remark ?? "Which digit goes where the question mark is?";
  const lines = step
    ? [question, table, ...(isHinted ? [describeHint(now, step)] : [])]
    : [`You solved the ${puzzleName(puzzle)} ${describeScore(game)}.`, table];
  return { text: lines.join("\n"), buttons: labels.map((label) => buttonFor(label, game)) };
}

function buttonFor(label: string, { puzzle, filled, mistakes, hints, isHinted }: Game): Button {
  const name = label.toLowerCase();
  const state = GAME_PREFIX + [name, puzzle.level, puzzle.seed, filled, mistakes, hints, Number(isHinted)].join(":");
  return { label, name: `puzzle-${name}`, value: `${state}:${checksumOf(state)}` };
}

/** The checksum is no secret. It only stops a damaged value from being taken for another game. */
function checksumOf(state: string): string {
  return hashOf(state).slice(0, 6);
}

function readButton(value: string): { action: string; game: Game } {
  const [, state, action, level, seed, ...fields] = FORMAT.exec(value) ?? [];
  if (!state || fields.pop() !== checksumOf(state)) throw notUnderstood("That button is damaged.");
  const [filled, mistakes, hints, isHinted] = fields.map(Number);
  return { action, game: { puzzle: puzzleFor({ level, seed }), filled, mistakes, hints, isHinted: isHinted === 1 } };
}
