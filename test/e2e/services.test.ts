// Tests `serve`, and the settings that the bots' commands need.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startCli, startServer } from "../../scripts/support/processes.js";
import { discordCall, interaction, SECRETS, send, slashCall } from "../../scripts/support/requests.js";
import { readTable } from "../../scripts/support/sums.js";
import { ADAPTERS } from "../../src/cli/adapters.js";
import { GENERAL_SETTINGS } from "../../src/service/settings.js";
import { PI, PI_PALINDROMES } from "../support/numbers.js";

import { killedAfterTest } from "../support/running.js";

test("serve answers on every route, refuses a busy port, and stops on a signal", async () => {
  const { origin, child, printed, ended } = killedAfterTest(await startServer(SECRETS));
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const [, suggested] = await printed(/curl "(.*)"/);
  const texts = [
    await (await fetch(suggested)).text(),
    (await (await send(origin, discordCall(interaction({ n: PI })))).json()).data.content,
    (await (await send(origin, slashCall(PI))).json()).text,
  ];
  for (const text of texts) expect(readTable(text, 10).palindromes).toEqual(PI_PALINDROMES);
  expect(await startCli(["serve"], { PORT: new URL(origin).port }).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Set PORT"),
  });
  const tooLong = await fetch(`${origin}/palindromes?n=${"7".repeat(20_000)}`);
  expect([tooLong.status, await tooLong.json()]).toMatchObject([
    413,
    { code: "TOO_LARGE", detail: expect.stringContaining("POST") },
  ]);
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["discord register", /DISCORD_APPLICATION_ID is not set.*General Information.*\nDISCORD_BOT_TOKEN is not set/],
  ["discord gateway", /DISCORD_BOT_TOKEN is not set.*Reset Token/],
  ["slack socket", /SLACK_APP_TOKEN is not set.*App-Level Tokens/],
])("%s names what is missing, and where to find it", async (mode, message) => {
  expect(await startCli(mode.split(" ")).ended).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test(".env.example lists every setting", () => {
  const listed = Array.from(readFileSync(".env.example", "utf8").matchAll(/^# (\w+)=/gm), (match) => match[1]);
  const own = ADAPTERS.flatMap(({ credentials, apiUrlSetting }) => [
    ...credentials.map(({ name }) => name),
    apiUrlSetting,
  ]);
  expect(listed.sort()).toEqual(
    [...GENERAL_SETTINGS, ...own, "AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY", "AWS_REGION"].sort(),
  );
});
