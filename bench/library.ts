import { execFileSync } from "node:child_process";
import { PEAK_MEGABYTES, ROOT } from "../scripts/support/processes.js";
import { randomNumber } from "../scripts/support/random.js";
import { withCommas } from "../src/text.js";
import { addByColumns } from "./baseline.js";
import { heading, library, medians, ms, report } from "./measure.js";

const { decompose } = library;
const MILLION = 1_000_000;

/** The times of `decompose` and of the baseline, each called `repeats` times. */
function againstBaseline(n: string, repeats: number): number[] {
  // Copies, since the answer's strings are slices of one text, and reading those would slow the baseline down.
  const palindromes = decompose(n).palindromes.map((text) => Buffer.from(text).toString());
  if (addByColumns(palindromes) !== n) throw new Error("The baseline and the answer disagree");
  const repeated = (task: () => unknown) => (): void => {
    for (let i = 0; i < repeats; i++) task();
  };
  return medians([repeated(() => decompose(n)), repeated(() => addByColumns(palindromes))], 31, 5);
}

export function benchBaseline(): void {
  heading("decompose, text to checked text, against adding the three strings back");
  const [long, longBaseline] = againstBaseline(randomNumber(MILLION), 1);
  report("1,000,000 random digits", `${ms(long)} / ${ms(longBaseline)}`, long / longBaseline, 3);
  const [short, shortBaseline] = againstBaseline("314159265358979323846", 10_000);
  report("21 digits", `${(short / 10).toFixed(2)} us / ${(shortBaseline / 10).toFixed(2)} us`, short / shortBaseline);
}

function growth(name: string, sizes: number[], target: number, taskFor: (size: number) => () => unknown): void {
  const times = medians(sizes.map(taskFor), 7);
  for (let i = 1; i < sizes.length; i++) {
    report(`${name}, to ${withCommas(sizes[i])}`, `${ms(times[i])} / ${ms(times[i - 1])}`, times[i] / times[i - 1], target);
  }
}

function taskOn(length: number, from: number, base: number): () => unknown {
  const n = randomNumber(length, from);
  // Base 60 counts three characters a digit against the limit.
  return () => decompose(n, { from, base, maxDigits: 30 * MILLION });
}

export function benchGrowth(): void {
  heading("Ten times the digits");
  growth("base 10", [100_000, MILLION, 10 * MILLION], 15, (size) => taskOn(size, 10, 10));
  for (const base of [7, 60]) growth(`base 10 to ${base}`, [100_000, MILLION], 30, (size) => taskOn(size, 10, base));
  for (const base of [2, 3, 4]) growth(`base ${base}`, [100_000, MILLION], 20, (size) => taskOn(size, base, base));

  const script = `
    import fs from "node:fs";
    import { decompose } from "./dist/lib/index.js";
    decompose(fs.readFileSync(0, "latin1"));
    console.log(${PEAK_MEGABYTES});`;
  const args = ["--input-type=module", "-e", script];
  const peak = Number(execFileSync(process.execPath, args, { cwd: ROOT, input: randomNumber(10 * MILLION) }));
  report("peak memory of a process, 10,000,000 digits", "", peak, 400, " MB");
}

export function benchLowBases(): void {
  heading("Bases 2 to 4 against base 10, 1,000,000 digits");
  const decimal = taskOn(MILLION, 10, 10);
  for (const base of [2, 3, 4]) {
    const runs = [`1${"0".repeat(MILLION - 1)}`, `1${"0".repeat(MILLION - 2)}1`, String(base - 1).repeat(MILLION)];
    const tasks = [decimal, taskOn(MILLION, base, base), ...runs.map((n) => () => decompose(n, { from: base }))];
    const [usual, random, ...onRuns] = medians(tasks, 5);
    report(`base ${base}, random`, `${ms(random)} / ${ms(usual)}`, random / usual, 40);
    report(`base ${base}, the slowest run of one digit`, `${ms(Math.max(...onRuns))} / ${ms(usual)}`, Math.max(...onRuns) / usual);
  }
}
