import { expect, test, vi } from "vitest";
import { makePuzzle } from "../src/index.js";
import { puzzleFor, solvingSteps, worksheetFor } from "../src/puzzle.js";
import { rowText } from "../src/render/puzzle.js";
import pinned from "./cases/puzzles.json";
import { errorOf } from "./support/numbers.js";
import { LEVELS } from "./support/puzzles.js";
import { runs } from "./support/runs.js";

const hiddenIn = (row) => row.slice(0, Math.ceil(row.length / 2)).replace(/\d/g, "").length;

/** Every palindrome that fits a row, even one that starts with 0. */
function fillings(row) {
  const at = row.indexOf("_");
  if (at < 0) return [Number(row)];
  return [..."0123456789"].flatMap((digit) =>
    fillings(
      [...row]
        .with(at, digit)
        .with(-1 - at, digit)
        .join(""),
    ),
  );
}

/** Tries every filling of the two rows that have the fewest gaps. */
function countSolutions({ n, rows }) {
  const [first, second, last] = rows.toSorted((a, b) => hiddenIn(a) - hiddenIn(b)).map(fillings);
  const inLast = new Set(last);
  let count = 0;
  for (const a of first) for (const b of second) if (inLast.has(n - a - b)) count++;
  return count;
}

test.each([
  ["easy", [5, 4, 3], 3],
  ["medium", [7, 6, 5], 6],
  ["hard", [9, 8, 7], 8],
])("each %s puzzle has the promised shape, and exactly one solution", (level, lengths, least) => {
  for (let seed = 0; seed < runs(200); seed++) {
    const puzzle = makePuzzle({ level, seed: `s-${seed}` });
    const { n, rows, palindromes } = puzzle;
    expect(palindromes.map((row) => String(Number(row)).length)).toEqual(lengths);
    expect(palindromes.reduce((sum, row) => sum + Number(row), 0)).toBe(Number(n));
    for (const row of [...rows, ...palindromes]) expect([...row].reverse().join("")).toBe(row);
    expect(palindromes.join()).toMatch(new RegExp(`^${rows.join().replaceAll("_", ".")}$`));
    expect(rows.reduce((sum, row) => sum + hiddenIn(row), 0)).toBeGreaterThanOrEqual(least);
    expect(countSolutions(puzzle)).toBe(1);
  }
});

test("an easy puzzle needs only the last column, or one whose right-hand neighbour is full", () => {
  for (let seed = 0; seed < runs(1000); seed++) {
    const rows = makePuzzle({ level: "easy", seed: String(seed) }).rows.map((row) => [...row].reverse());
    const emptyIn = (column) => rows.filter((row) => row[column] === "_");
    for (let pass = 0; pass < 7; pass++)
      for (let column = 0; column < 5; column++)
        if (emptyIn(column).length === 1 && emptyIn(column - 1).length === 0) {
          const [row] = emptyIn(column);
          row[column] = row[row.length - 1 - column] = "found";
        }
    expect(rows.flat()).not.toContain("_");
  }
});

// Links, printed sheets and the buttons of old messages depend on these values. They must never change.
test.each(pinned)("the $level puzzle $seed never changes", ({ order, worksheet, ...expected }) => {
  const puzzle = puzzleFor(expected);
  expect(makePuzzle(expected)).toEqual(expected);
  expect(
    solvingSteps(puzzle.n, puzzle.grid)
      .map(({ row, column }) => `${row}${column}`)
      .join(" "),
  ).toBe(order);
  expect(
    worksheetFor(puzzle)
      .map(({ n }) => rowText(n))
      .join(" "),
  ).toBe(worksheet);
});

test("the default is the medium puzzle for today in UTC", () => {
  vi.useFakeTimers({ now: new Date("2026-12-24T23:30:00-05:00"), toFake: ["Date"] });
  const puzzle = makePuzzle();
  vi.useRealTimers();
  expect(puzzle).toEqual(makePuzzle({ level: "medium", seed: "2026-12-25" }));
  expect(new Set(LEVELS.map((level) => makePuzzle({ level, seed: "a" }).n)).size).toBe(3);
});

test.each([
  { level: "Hard" },
  { level: "constructor" },
  { seed: "" },
  { seed: "a b" },
  { seed: "a".repeat(33) },
  { seed: 7 },
  "easy",
])("%j is refused", (options) => {
  expect(errorOf(() => makePuzzle(options)).code).toBe("INVALID_REQUEST");
});
