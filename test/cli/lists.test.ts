import { expect, test } from "vitest";
import { startCli } from "../../scripts/support/processes.js";
import cases from "../cases/lists.json";

test.concurrent.each(cases)("$file with $args", async ({ file, whole, args = [], n = [], says }) => {
  const { child, ended } = startCli([whole ? "--file" : "--batch", "-", "--json", ...args]);
  child.stdin.end(file);
  const { status, stdout, stderr } = await ended;
  const answered = stdout.split("\n").flatMap((line) => (line ? JSON.parse(line).n : []));
  expect([status, answered]).toEqual([says ? 2 : 0, n]);
  if (says) expect(JSON.parse(stderr).message).toContain(says);
});
