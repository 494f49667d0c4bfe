// The pages /?puzzle=LEVEL&seed=S and /?worksheet=LEVEL&seed=S.
import { attempt, PalindromeError } from "../errors.js";
import { LEVEL_NAMES, type NamedPuzzle, puzzleFor, randomSeed, worksheetFor } from "../puzzle.js";
import { PUZZLE_RULES, puzzleName } from "../render/puzzle.js";
import { capitalised } from "../text.js";
import { byId, element } from "./dom.js";
import { PuzzleBoard } from "./puzzle-board.js";
import { drawPuzzle } from "./puzzle-table.js";
import { copy } from "./sharing.js";

type Kind = "puzzle" | "worksheet";

function linkTo(kind: Kind, level: string, seed?: string | null): string {
  return `${location.origin}${location.pathname}?${new URLSearchParams({ [kind]: level, ...(seed && { seed }) })}`;
}

/** Shows the part of the page that `kind` names, and returns its puzzle. If the URL is not valid, it says why. */
function open(kind: Kind, query: URLSearchParams): NamedPuzzle | undefined {
  const seed = query.get("seed") ?? undefined;
  const puzzle = attempt(() => puzzleFor({ level: query.get(kind) || undefined, seed }));
  const isValid = !(puzzle instanceof PalindromeError);
  document.body.dataset.page = kind;
  byId("levels").append(
    ...LEVEL_NAMES.map((level) =>
      Object.assign(element("a", capitalised(level)), {
        href: linkTo(kind, level, isValid ? seed : undefined),
        ariaCurrent: isValid && level === puzzle.level ? "page" : null,
      }),
    ),
  );
  if (!isValid) {
    byId("link-error").textContent = puzzle.message;
    return undefined;
  }
  byId(kind).hidden = false;
  byId(`new-${kind}`).addEventListener("click", () => location.assign(linkTo(kind, puzzle.level, randomSeed())));
  return puzzle;
}

export function openPuzzle(query: URLSearchParams): void {
  const puzzle = open("puzzle", query);
  if (!puzzle) return;
  const [title, link] = [capitalised(puzzleName(puzzle)), linkTo("puzzle", puzzle.level, puzzle.seed)];
  document.title = `${title} - Three Palindromes`;
  byId("puzzle-title").textContent = title;
  byId("puzzle-rules").textContent = PUZZLE_RULES;
  Object.assign(byId("puzzle-link"), { href: link, textContent: link });
  byId("copy-puzzle").addEventListener("click", () => copy(link, "Link", "puzzle-copied"));
  new PuzzleBoard(puzzle);
}

export function openWorksheet(query: URLSearchParams): void {
  const named = open("worksheet", query);
  if (!named) return;
  document.title = `Worksheet ${named.level} ${named.seed} - Three Palindromes`;
  byId("worksheet").dataset.level = named.level;
  byId("worksheet-rules").textContent = PUZZLE_RULES;
  for (const name of document.querySelectorAll(".sheet-name"))
    name.textContent = `Level: ${named.level}. Seed: ${named.seed}.`;
  for (const [i, puzzle] of worksheetFor(named).entries()) {
    const [question, answer] = [drawPuzzle(puzzle, `${i + 1}.`), drawPuzzle(puzzle, `${i + 1}.`)];
    for (const { cell } of question.gaps) cell.textContent = "";
    answer.table.ariaLabel = `Answer ${i + 1}.`;
    byId("questions").append(question.table);
    byId("answers").append(answer.table);
  }
  byId("print").addEventListener("click", () => print());
}
