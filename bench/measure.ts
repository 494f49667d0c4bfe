import { pathToFileURL } from "node:url";
import { ROOT } from "../scripts/support/processes.js";

/** The built library, which is what users run. */
export const library: typeof import("../src/index.js") = await import(pathToFileURL(`${ROOT}dist/lib/index.js`).href);

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function time(task: () => unknown): number {
  const start = performance.now();
  task();
  return performance.now() - start;
}

/** Returns each task's median time in milliseconds. */
export function medians(tasks: (() => unknown)[], rounds: number, warmUps: number = 2): number[] {
  return medianResults(
    tasks.map((task) => () => time(task)),
    rounds,
    warmUps,
  );
}

/** Returns the median of each measurement. They take turns in a rotating order, so that noise affects them equally. */
export function medianResults(measurements: (() => number)[], rounds: number, warmUps: number): number[] {
  const results = measurements.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < measurements.length; turn++) {
      const i = (round + turn) % measurements.length;
      results[i].push(measurements[i]());
    }
  }
  return results.map((own) => median(own.slice(warmUps)));
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

export const ms = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ms`;

/** Prints one line. A figure over its target makes the run fail. */
export function report(name: string, figures: string, value?: number, target?: number, unit: string = "x"): void {
  const isMissed = value !== undefined && target !== undefined && value > target;
  const result = value === undefined ? "" : `${value.toFixed(unit === "x" || value < 1 ? 2 : 0)}${unit}`;
  const verdict = target === undefined ? "" : `${isMissed ? "MISSES" : "meets"} the target of ${target}${unit}`;
  console.log(`  ${name.padEnd(46)}${figures.padEnd(26)}${result.padStart(9)}  ${verdict}`.trimEnd());
  if (isMissed) process.exitCode = 1;
}
