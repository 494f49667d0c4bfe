import { execSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { CLI, startCli } from "../../scripts/support/processes.js";
import { assertSum, readTable } from "../../scripts/support/sums.js";
import { allSums, decompose, formatTable } from "../../src/index.js";
import { VERSION } from "../../src/version.js";
import fileCases from "../cases/files.json";
import { PI, PI_PALINDROMES } from "../support/numbers.js";
import { run } from "../support/running.js";

const folder = mkdtempSync(join(tmpdir(), "cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.concurrent("one number", () => {
  test("prints the table, at the width asked for", async () => {
    expect(await run([PI])).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringContaining(formatTable(decompose(PI))),
    });
    expect((await run([PI, "--width", "15"])).stdout).toContain(formatTable(decompose(PI), { width: 15 }));
  });

  test.each([
    [["2026", "in", "base", "7"], "5623"],
    [["2030", "-", "4", "--base=7"], "5623"],
    [["7EA", "--from", "16", "10"], "2026"],
  ])("%j as JSON", async (args, n) => {
    expect(JSON.parse((await run([...args, "--json"])).stdout).n).toBe(n);
  });

  test("help and version", async () => {
    for (const args of [["--help"], ["help"], ["discord", "-h"]])
      expect(await run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining("--batch") });
    expect((await run(["--version"])).stdout).toBe(`${VERSION}\n`);
  });

  test.each([
    [["-5"], "INVALID_NUMBER", "negative"],
    [["5", "--base", "-3"], "INVALID_BASE", "-3"],
    [["5", "--bsae", "7"], "INVALID_REQUEST", '"--bsae". Did you mean "--base"?'],
    [["5", "-b", "7"], "INVALID_REQUEST", 'Did you mean "--base"?'],
    [["5", "-explain"], "INVALID_REQUEST", 'Did you mean "--explain"?'],
    [["129", "--from", "2"], "INVALID_NUMBER", "not a digit in base 2"],
    [["1", "48", "576"], "AMBIGUOUS_NUMBER", '"1048576" or "148576"'],
    [["5", "--width"], "INVALID_REQUEST", "needs a value"],
    [["5", "--guild", "1"], "INVALID_REQUEST", "cannot be used"],
    [["5", "--file", "-"], "INVALID_REQUEST", "but not both"],
    [["--file", "nowhere"], "INVALID_REQUEST", "no such file"],
    [["5", "--picture", "sum.jpg"], "INVALID_REQUEST", ".svg or .png"],
    [["5", "--picture", "nowhere/sum.svg"], "INVALID_REQUEST", "cannot be written"],
    [["5", "--all", "--fewest"], "INVALID_REQUEST", "--all"],
    [["1e20", "--all"], "TOO_LARGE", "up to 20 digits"],
    [["slack"], "INVALID_REQUEST", "slack manifest"],
  ])("%j is %s", async (args, code, words) => {
    const { status, stdout, stderr } = await run(["--json", ...args]);
    expect([status, stdout, JSON.parse(stderr)]).toEqual([2, "", { code, message: expect.stringContaining(words) }]);
  });

  test("--count-at-least works for one number and for a batch, and --count suggests it", async () => {
    expect((await run([PI, "--count-at-least"])).stdout).toContain("at least 31 billion ways");
    expect(await run([PI, "--count"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--count-at-least"),
    });
    const batch = await run(["--batch", "-", "--count-at-least", "--json"], `2026\n${PI}\n`);
    expect(jsonLines(batch.stdout).map(({ countAtLeast }) => countAtLeast)).toEqual(["39", "31236075402"]);
    for (const args of [
      ["--batch", "-"],
      ["2026", "--all"],
    ])
      expect(await run([...args, "--count-at-least"])).toMatchObject({ status: 2, stdout: "" });
  });

  test("when no such sum exists, it suggests --fewest if that would work", async () => {
    const advice =
      '21 is not a sum of two palindromes. To get as few palindromes as possible, use --fewest instead of "terms 2".';
    expect((await run(["21", "--terms", "2"])).stderr).toContain(advice);
    expect((await run(["--batch", "-", "--terms", "2"], "20\n21\n")).stderr).toContain(advice);
    expect((await run(["21", "--terms", "2", "--all"])).stderr).toContain("--fewest");
    expect((await run(["1e5000", "--terms", "1"])).stderr).toMatch(/is not a palindrome\.\n$/);
  });

  test("counts, variants and every sum", async () => {
    expect(JSON.parse((await run(["2026", "--count", "--variant", "2", "--json"])).stdout)).toEqual(
      decompose(2026, { count: true, variant: 2 }),
    );
    expect((await run(["3", "--all"])).stdout.split("\n").sort()).toEqual(["", "3 = 1 + 1 + 1", "3 = 2 + 1", "3 = 3"]);
    expect(jsonLines((await run(["2026", "7", "--all", "--json"])).stdout)).toEqual([...allSums(2026, { base: 7 })]);
  });

  test("sums to order, and status 2 where there is none", async () => {
    const { palindromes, ...asked } = JSON.parse((await run(["146", "--terms", "3", "--distinct", "--json"])).stdout);
    assertSum({ n: "146", base: 10, palindromes });
    expect([new Set(palindromes).size, asked.terms, asked.distinct]).toEqual([3, 3, true]);
    const ofTwo = await run(["10", "--all", "--terms", "2", "--distinct"]);
    expect(ofTwo.stdout.split("\n").sort()).toEqual(["", "10 = 6 + 4", "10 = 7 + 3", "10 = 8 + 2", "10 = 9 + 1"]);
    expect(await run(["21", "terms", "2"])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/21 is not a sum of/),
    });
    expect(await run(["21", "terms", "36"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/1 to 3/) });
  });

  test.each([
    ["sum.svg", /^<svg/],
    ["sum.PNG", /^.PNG/],
  ])("--picture %s", async (name, start) => {
    expect((await run(["2026", "--picture", join(folder, name)])).stdout).toContain("2026 = ");
    expect(readFileSync(join(folder, name), "latin1")).toMatch(start);
  });

  test.each([[["1e2000000"]], [["16444444444444445", "--all"]]])("a closed pipe is no error for %j", async (args) => {
    const { child, printed, ended } = startCli(args);
    await printed(/\d/);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });
});

describe.concurrent("in a shell", () => {
  test.each([[[]], [["--base", "7"]], [["hex", "fewest"]], [["--json"]]])(
    "piped input with %j is a batch",
    async (args) => {
      const input = "\n\n2026\noops 1 2\n99\n";
      const piped = await run(args, input);
      expect(piped).toEqual(await run([...args, "--batch", "-"], input));
      expect(piped.stdout.trim().split("\n")).toHaveLength(2);
    },
  );

  test("empty input gives the help, and a number on the command line leaves the input unread", async () => {
    for (const input of ["", "\n"])
      expect(await run([], input)).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage") });
    expect(await run(["--json"], "")).toMatchObject({ status: 2, stdout: "" });
    expect((await run(["21"], "2026\n")).stdout).not.toContain("2026");
  });

  test("the name of a file is not read as a number", async () => {
    for (const name of ["prime_100k.txt", "2026", "count", "10k"]) writeFileSync(join(folder, name), "7\n");
    const inFolder = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8" });
    for (const args of [["prime_100k.txt"], ["prime_100k.txt", "base", "7"], ["10k"]])
      expect(inFolder(...args)).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(/--file.*--batch/),
      });
    for (const args of [["2026"], ["2026", "count"]]) expect(inFolder(...args).stdout).toContain("2026 = ");
  });

  test("the help's examples use only quoting that bash, PowerShell and cmd.exe share, and they work", async () => {
    const help = (await run(["--help"])).stdout;
    const examples = /Examples:\n(.*?)\n\n/s.exec(help)[1].match(/(?<=^ {2}palindromes )\S+( \S+)*/gm);
    expect(examples.length).toBeGreaterThan(4);
    for (const example of examples) {
      const args = example.split(" ");
      for (const arg of args) expect(arg).toMatch(/^([\w-]+|"[^"$`%!\\]+")$/);
      expect(await run(args.map((arg) => arg.replaceAll('"', "")))).toMatchObject({ status: 0, stderr: "" });
    }
  });
});

describe.concurrent("files", () => {
  test.each(["12B", "5m", "108-96", "(500)", "2^10"])("a batch says once that it converted %s", async (cell) => {
    const { status, stderr } = await run(["--batch", "-", "--json"], `7\n${cell}\n3k\n9-1\n`);
    expect([status, jsonLines(stderr)]).toEqual([0, [{ line: 2, note: expect.stringContaining(`"${cell}"`) }]]);
  });

  test("--file suggests --batch for short lines, before the answer", () => {
    const merged = (input) => execSync(`"${process.execPath}" "${CLI}" --file - 2>&1`, { input, encoding: "utf8" });
    expect(merged("12\n345\n6789\n")).toMatch(/^.*I joined 3 lines.*--batch.*\n(.*\n)*123456789 = /);
    expect(merged(`${"1".repeat(70)}\n123\n`)).toMatch(/^.*I joined 2 lines into one number\.\n/);
  });

  const wrapped = "3141592653\r\n5897932384\r\n6\r\n";
  test.each([
    ["utf-8 with a mark", `\ufeff${wrapped}`],
    ["old Mac line ends", wrapped.replaceAll("\n", "")],
    ["utf-16le with a mark", utf16(`\ufeff${wrapped}`)],
    ["utf-16le", utf16(wrapped)],
    ["utf-16be with a mark", utf16(`\ufeff${wrapped}`).swap16()],
    ["utf-16be", utf16(wrapped).swap16()],
  ])("--file reads %s, and says what it joined", async (name, content) => {
    writeFileSync(join(folder, name), content);
    const { stdout, stderr } = await run(["--file", join(folder, name)]);
    expect(readTable(stdout, 10).palindromes).toEqual(PI_PALINDROMES);
    expect(stderr).toContain("I joined 3 lines");
  });

  test("a batch skips what is no number, reports bad lines by number, and goes on", async () => {
    const { status, stdout, stderr } = await run(
      ["--batch", "-"],
      'Numbers\n\n# a comment\n21\noops\n"1,000",,\n1,234\n1.23457E+5\n0xF0',
    );
    const rounded = `123457 = ${decompose(123457).palindromes.join(" + ")}`;
    expect(stdout).toBe(`21 = 11 + 9 + 1\n1000 = 999 + 1\n${rounded}\n16#F0 = 16#EE + 16#2\n`);
    expect(stderr).toMatch(
      /^.*line 1: I skipped the heading.*\n.*line 5: .*\n.*line 7: .*comma.*\n.*line 8: .*rounded.*\n$/,
    );
    expect(status).toBe(2);
  });

  test("a date is noted once on standard error, and a column can be chosen", async () => {
    for (const [args, input] of [
      [["1990-05-17"]],
      [["--file", "-"], "1990-05-17\n"],
      [["--batch", "-", "--column", "2"], "1;1990-05-17\n2;1990-05-17"],
    ]) {
      const { status, stdout, stderr } = await run([...args, "--json"], input);
      expect([status, jsonLines(stdout)[0].n]).toEqual([0, "19900517"]);
      expect(jsonLines(stderr)).toMatchObject([{ note: expect.stringContaining('"1990 - 5 - 17"') }]);
    }
    expect(await run(["--batch", "-"], "1;5\n2;6")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--column"),
    });
  });

  test.each(fileCases)("$flag $args reads $file", async ({ flag, file, args = [], n = [], code, says = "" }) => {
    const { status, stdout, stderr } = await run([flag, "-", "--json", ...args], file);
    expect([status, stdout ? jsonLines(stdout).map((answer) => answer.n) : []]).toEqual([code ? 2 : 0, n]);
    if (code) expect(jsonLines(stderr)).toMatchObject([{ code, message: expect.stringContaining(says) }]);
  });

  test("a batch as JSON Lines, with a line end split between two reads", async () => {
    const { child, printed, ended } = startCli(["--batch", "-", "--json", "--base", "7"]);
    child.stdin.write("2026\r");
    // The first answer comes before the input ends.
    await printed(/5623/);
    child.stdin.end("\nx\r\n7\r\n");
    const { stdout, stderr } = await ended;
    expect(jsonLines(stdout)).toEqual([
      { line: 1, ...decompose(2026, { base: 7 }) },
      { line: 3, ...decompose(7, { base: 7 }) },
    ]);
    expect(jsonLines(stderr)).toMatchObject([{ line: 2, code: "INVALID_NUMBER" }]);
  });
});
