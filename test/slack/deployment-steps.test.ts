import { expect, onTestFinished, test, vi } from "vitest";
import { connectSlack } from "../../deploy/command/slack.js";
import { examineSlack } from "../../src/slack/doctor.js";
import { listen } from "../mocks/server.js";
import { BOT_TOKEN, CLIENT, mockSlack } from "../mocks/slack.js";
import { closedAfterTest } from "../support/running.js";

const GATEWAY = "https://api.example.com";
const SETTINGS = { SLACK_SIGNING_SECRET: "secret", SLACK_BOT_TOKEN: BOT_TOKEN, ...CLIENT };
const deployed = (settings) => ({ options: { api: "on" }, settings });

/** Returns everything that the deployment tells the owner about Slack. */
function outputOf(...deployment) {
  const printed = [];
  const collect = (text) => printed.push(text) > 0;
  const spies = [vi.spyOn(process.stdout, "write"), vi.spyOn(console, "log")].map((spy) =>
    spy.mockImplementation(collect),
  );
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });
  const steps = connectSlack(...deployment);
  return [...printed, ...steps].join("\n");
}

test("with PUBLIC_URL on the owner's domain, the printed manifest and install link use that domain", () => {
  const after = deployed({ ...SETTINGS, PUBLIC_URL: "https://sums.example.org" });
  const output = outputOf(GATEWAY, { options: {}, settings: {} }, after);
  const manifest = JSON.parse(new URL(/https:\/\/api\.slack\S+/.exec(output)[0]).searchParams.get("manifest_json"));
  expect(manifest.oauth_config.redirect_urls).toContain("https://sums.example.org/slack/oauth");
  expect(manifest.settings.event_subscriptions.request_url).toBe(`${GATEWAY}/slack/events`);
  expect(output).toContain("https://sums.example.org/slack/install");
});

test.each([
  ["without", {}],
  ["with", SETTINGS],
])("%s Slack's secrets, the link for a new app comes with the way to fill an empty form", (_, settings) => {
  const output = outputOf(GATEWAY, { options: {}, settings: {} }, deployed(settings), "prod");
  expect(output).toMatch(
    /https:\/\/api\.slack\S+\n.*empty form.*From a manifest.*"npx palindromes slack manifest --url https:\/\/api\.example\.com --stage prod"/,
  );
});

test("the step for Add to Slack names the box that enables public distribution", () => {
  expect(outputOf(GATEWAY, deployed({}), deployed(SETTINGS))).toMatch(/Remove Hard Coded Information.*Activate Public/);
});

test("the owner is told to paste the manifest again only if PUBLIC_URL has changed", () => {
  const [before, after] = ["auto", "https://sums.example.org"].map((PUBLIC_URL) =>
    deployed({ ...SETTINGS, PUBLIC_URL }),
  );
  expect(outputOf(GATEWAY, before, after)).toContain("paste the manifest");
  expect(outputOf(GATEWAY, after, after)).not.toContain("paste the manifest");
});

test("the deployment and the doctor give the same command for the manifest", async () => {
  const slack = await closedAfterTest(mockSlack());
  const { origin: url } = await closedAfterTest(listen(() => [404]));
  slack.scopes = ["commands"];
  const findings = await examineSlack({ ...SETTINGS, SLACK_API_URL: slack.url }, { url, stage: "prod" });
  const command = `"npx palindromes slack manifest --url ${url} --stage prod"`;
  expect(findings.map(({ text }) => text).join("\n")).toContain(command);
  expect(outputOf(url, deployed(SETTINGS), deployed(SETTINGS), "prod")).toContain(command);
});
