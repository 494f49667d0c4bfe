import { afterEach, beforeEach, expect, test } from "vitest";
import { randomNumber } from "../../scripts/support/random.js";
import { DISCORD } from "../../src/discord/platform.js";
import { listen } from "../mocks/server.js";
import { composerFor } from "../support/chat.js";
import { useMockClock } from "../support/clock.js";
import { expectWholeSum } from "../support/replies.js";

useMockClock();

let [host, stranger] = [];
beforeEach(async () => {
  [host, stranger] = await Promise.all(
    [0, 1].map(() =>
      listen(
        (request) => [200, host.files.get(request.url)],
        () => {},
      ),
    ),
  );
});
afterEach(async () => {
  expect(stranger.requests).toEqual([]);
  await Promise.all([host.close(), stranger.close()]);
});

function share(content, text = "", declared = {}, copies = 1) {
  const file = {
    name: "n.txt",
    type: "text/plain",
    size: Buffer.byteLength(content),
    url: host.host(content),
    ...declared,
  };
  const files = { list: Array(copies).fill(file), host: { origins: [host.origin], deniedAdvice: "Sign in." } };
  return composerFor(DISCORD)({ text, files });
}

test.each([
  ["2026\r\n", "", "2026", 10],
  [Buffer.from("\ufeff20\\\r\n26", "utf16le"), "base 7 explain", "5623", 7],
  ["2026", "7", "5623", 7],
  ["1990-05-17", "please", "19900517", 10],
])("the file %j is read with the options %j", async (content, text, n, base) => {
  expectWholeSum(await share(content, text), n, base);
});

test("100,000 digits on many lines are read as one number", async () => {
  const n = randomNumber(100_000);
  const reply = await share(n.replace(/.{70}/g, "$&\n"), "private");
  expectWholeSum({ text: reply.file.text, file: reply.file.content }, n, 10);
  expect(reply).toMatchObject({ private: true, text: expect.stringContaining("1,429 lines") });
});

test("a number in the message is used in place of the file, and the reply says so", async () => {
  for (const reply of [await share("5", "2026"), await share("5", "2026", { type: "image/png" })]) {
    expectWholeSum(reply, "2026", 10);
    expect(reply.text).toContain("The file was not read");
  }
  expect(host.requests).toEqual([]);
});

test.each([
  ["a picture", () => share("5", "", { type: "image/png" }), /plain text/],
  ["an unknown kind", () => share("5", "", { type: undefined, name: "n.xlsx" }), /plain text/],
  ["a large file", () => share("5", "", { size: 5e6 }), /is over 1,220,000 bytes/],
  ["another host", () => share("5", "", { url: `${stranger.origin}/files/0` }), /stored on another service/],
  [
    "a look-alike host",
    () => share("5", "", { url: `${host.origin}@${stranger.origin.slice(7)}/files/0` }),
    /stored on another service/,
  ],
  ["two files", () => share("5", "", {}, 2), /one file at a time/],
  ["other words", () => share("5", "my favourite"), /only options/],
])("a request with %s is refused before anything is downloaded", async (_, ask, text) => {
  expect([await ask(), host.requests]).toEqual([{ private: true, text: expect.stringMatching(text) }, []]);
});

test.each([
  ["more than it declared", () => [200, "7".repeat(2e6)], /is over/],
  ["less than it declared", () => [200, "20"], /only partly/],
  ["a redirect elsewhere", () => [302, "", { location: `${stranger.origin}/files/0` }], /redirected/],
  ["a sign-in page", () => [200, "<html>"], /Sign in/],
  ["an expired link", () => [404], /status 404/],
  ["nothing", () => "hang", /in time/],
])("the reply explains the failure if the host sends %s", async (_, fault, text) => {
  host.faults.push(fault());
  expect(await share("2026")).toEqual({ private: true, text: expect.stringMatching(text) });
});

test("a download whose connection fails is tried again, three times at most", async () => {
  host.faults.push("drop", "drop");
  expectWholeSum(await share("2026"), "2026", 10);
  host.faults.push("drop", "drop", "drop");
  expect([(await share("2026")).text, host.requests.length]).toEqual([expect.stringContaining("Try again"), 6]);
});

test("a redirect within the host is followed", async () => {
  host.faults.push([302, "", { location: "/files/0" }]);
  expectWholeSum(await share("2026"), "2026", 10);
});
