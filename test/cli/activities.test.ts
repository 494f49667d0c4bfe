import { describe, expect, test } from "vitest";
import { startCli } from "../../scripts/support/processes.js";
import { checkSum, makePuzzle } from "../../src/index.js";
import { run } from "../support/running.js";

describe.concurrent("the command line", () => {
  test("checks one sum", async () => {
    expect(await run(["2026", "=", "1991", "+", "33", "+", "2"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Correct/),
    });
    const wrong = await run(["22 = 11 + 11", "--distinct", "--json"]);
    expect([wrong.status, JSON.parse(wrong.stdout)]).toEqual([2, checkSum("22 = 11 + 11", { distinct: true })]);
  });

  test("gives one result for each attempt of a class, in order", async () => {
    const file = "name,sum\nPupil 1,2026 = 1441 + 585\n\n2026 = 1990 + 36\nPupil 3: 2026 = 1441 +\n1,001+1=1,002\n";
    const { status, stdout, stderr } = await run(["--batch", "-", "--check"], file);
    expect([status, stdout.match(/^.*?(Correct|Not yet|Not checked)/gm)]).toEqual([
      2,
      ["Pupil 1: Correct", "Not yet", "Pupil 3: Not checked", "Correct"],
    ]);
    expect(stderr).toMatch(/line 5: .*missing after "\+"/);
    expect((await run(["--check"], "3 = 1 + 2\n")).status).toBe(0);
  });

  test("suggests --check for a batch of sums, but not for labelled values", async () => {
    expect((await run([], "3 = 1 + 2\n5 = 2 + 3\n")).stderr).toContain("--check");
    expect((await run([], "a(1) = 1 + 2\na(2) = 2 + 3\n")).stderr).not.toContain("--check");
  });

  test("prints a puzzle, and its solution only if asked", async () => {
    const [args, puzzle] = [["puzzle", "--level", "easy", "--seed", "a"], makePuzzle({ level: "easy", seed: "a" })];
    const rowsIn = ({ stdout }) => stdout.match(/(?<=^p\d \|).*/gm).map((row) => row.replaceAll(" ", ""));
    expect([rowsIn(await run(args)), rowsIn(await run([...args, "--solution"]))]).toEqual([
      puzzle.rows,
      puzzle.palindromes,
    ]);
    expect(JSON.parse((await run([...args, "--json"])).stdout)).toEqual(puzzle);
    for (const number of [
      ["puzzle", "36"],
      ["puzzle", "--from", "36"],
    ])
      expect((await run(number)).stdout).toContain("36#PUZZLE");
  });

  test("prints counts as a b-file, with the zeros in it", async () => {
    expect(await run(["--count", "--terms", "2"], "20\n21\n22\n")).toMatchObject({
      status: 0,
      stdout: "20 1\n21 0\n22 1\n",
    });
    expect((await run(["--count", "--base", "2"], "176\n")).stdout).toBe("176 0\n");
  });

  test("explains a number that is piped in", async () => {
    expect((await run(["--explain"], "2026\n")).stdout).toBe((await run(["2026", "--explain"])).stdout);
    expect(await run(["--explain"], "1\n2\n")).toMatchObject({ status: 2, stderr: expect.stringContaining("--json") });
  });

  test("says that it is waiting for piped input, and still reads it", async () => {
    const { child, ended } = startCli([]);
    await new Promise((resolve) => child.stderr.once("data", resolve));
    child.stdin.end("21\n");
    expect(await ended).toMatchObject({
      status: 0,
      stdout: "21 = 11 + 9 + 1\n",
      stderr: expect.stringContaining("waiting"),
    });
  });

  test("answers an unusual base with the sum on its usual line, and gives the other reading below", async () => {
    const { status, stdout } = await run(["2026", "2027"]);
    expect([status, stdout.split("\n")[1]]).toEqual([0, "2027#2026 = 2027#2026"]);
    expect(stdout).toContain('"20262027"');
  });

  test.each([
    [["1..100"], "seq 1 100 | palindromes"],
    [["2026", "--another"], '"--variant 1"'],
    [["2026", "--format", "json"], '"--json"'],
    [["2026", "--format=png"], "--picture"],
    [["FF"], '"0xFF"'],
    [["10^30", "--count"], "use --count-at-least instead"],
    [["puzzle", "--seed", "a b"], "not a valid seed"],
  ])("refuses %j, and suggests %s", async (args, advice) => {
    expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  });
});
