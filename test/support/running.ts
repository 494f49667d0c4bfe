import { expect, onTestFinished, vi } from "vitest";
import { startCli } from "../../scripts/support/processes.js";

export const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 10 });

/** Runs the built command to its end. */
export function run(args, input = "") {
  const { child, ended } = startCli(args);
  child.stdin.end(input);
  return ended;
}

export function killedAfterTest(running) {
  onTestFinished(() => void running.child.kill("SIGKILL"));
  return running;
}

export async function closedAfterTest(starting) {
  const mock = await starting;
  onTestFinished(async () => {
    await mock.close();
    expect(mock.violations).toEqual([]);
  });
  return mock;
}
