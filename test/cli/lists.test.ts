import { expect, test } from "vitest";
import cases from "../cases/lists.json";
import { run } from "../support/running.js";

test.concurrent.each(cases)("$file with $args", async ({ file, whole, args = [], n = [], says }) => {
  const { status, stdout, stderr } = await run([whole ? "--file" : "--batch", "-", "--json", ...args], file);
  const answered = stdout.split("\n").flatMap((line) => (line ? JSON.parse(line).n : []));
  expect([status, answered]).toEqual([says ? 2 : 0, n]);
  if (says) expect(JSON.parse(stderr).message).toContain(says);
});
