import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assertSum, readTable } from "../../scripts/support/sums.js";
import { discordInvitation } from "../../src/discord/invitation.js";
import { createHttpApp } from "../../src/http/app.js";
import { answerDirectly } from "../../src/http/direct.js";
import { decompose, formatTable } from "../../src/index.js";
import { formatSum } from "../../src/render/number-text.js";
import { readBody } from "../../src/service/body.js";
import { slackInvitation } from "../../src/slack/invitation.js";
import { deploy } from "../support/apps.js";
import { PI } from "../support/numbers.js";

const api = (settings) => deploy((service) => createHttpApp(service, {}), settings);
const { call } = api();
const get = (query, headers) => call({ method: "GET", path: `/palindromes?${query}`, headers });
const post = (type, body, query = "") =>
  call({ method: "POST", path: `/palindromes?${query}`, headers: { "content-type": type }, body }, { base64: true });
const FORM = "application/x-www-form-urlencoded";
const JSON_TYPE = "application/json";

test("GET answers in JSON, for any origin, to be cached for a day", async () => {
  const { status, json, headers } = await get(`n=${PI}&utm_source=chat`);
  expect([status, json]).toEqual([200, decompose(PI)]);
  expect(headers).toMatchObject({
    "access-control-allow-origin": "*",
    "cache-control": "public, max-age=86400",
    vary: "Accept",
  });
});

test("a GET's body is ignored", async () => {
  expect((await call({ method: "GET", path: "/palindromes?n=5", body: "7" })).json.n).toBe("5");
});

test("a raw # in the query does not cut the number", async () => {
  expect((await get("n=7#5623")).json).toMatchObject({ n: "5623", base: 7 });
});

test.each([
  ["", "json"],
  ["*/*", "json"],
  ["text/html,application/xhtml+xml,*/*;q=0.8", "json"],
  ["text/*", "text"],
  ["TEXT/PLAIN; charset=utf-8", "text"],
  ["text/plain, application/json", "text"],
  ["text/*, application/json", "json"],
  ["application/*, text/plain", "text"],
  ["application/json;q=0.5, text/*", "text"],
  ["text/*, text/plain;q=0", "json"],
])("Accept: %s gets %s", async (accept, format) => {
  expect((await get("n=5", { Accept: accept })).headers["content-type"]).toContain(format);
});

test("a path may end in a slash, or be percent-encoded", async () => {
  for (const path of ["/palindromes/", "/%70alindromes"])
    expect((await call({ method: "GET", path: `${path}?n=5` })).json.n).toBe("5");
});

test("the table comes for format=text or Accept", async () => {
  const table = (width) => `${formatTable(decompose(PI), { width })}\n`;
  expect((await get(`n=${PI}&format=text&width=20`)).text).toBe(table(20));
  expect((await get(`n=${PI}`, { accept: "text/plain" })).text).toBe(table(80));
  expect((await get(`n=${PI}`, { accept: "application/json, text/plain, */*" })).json.n).toBe(PI);
  expect((await get(`n=${PI}&format=json`, { accept: "text/plain" })).json.n).toBe(PI);
  expect((await get("n=21&format=text&fewest&explain")).text).toMatch(/fewer than 3 palindromes[\s\S]*Lemma\s4.2/);
});

test.each([
  [JSON_TYPE, '{"n":"2026","base":7}', ""],
  [`${JSON_TYPE}; charset=utf-8`, '\ufeff{"n":2026}', "base=7"],
  [FORM, "n=2026&base=7&from=", ""],
  [FORM, "2026", "base=7"],
  [FORM, "2000+26", "base=7"],
  [FORM, '{"n":"2026","base":7}', ""],
  ["text/plain", "２，０２６\r\n", "base=7"],
  ["text/plain", "", "n=2000%2B26&base=7&fewest=0&explain=false"],
  ["text/plain", "", "n=2030+-+4&base=7"],
  [
    "multipart/form-data; boundary=b",
    '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n2026\r\n--b--\r\n',
    "base=7",
  ],
])("POST %s %j ?%s", async (type, body, query) => {
  expect((await post(type, body, query)).json).toEqual(decompose(2026, { base: 7 }));
});

test("countAtLeast works where count is refused, over HTTP and in direct invocation", async () => {
  const expected = { ...decompose(PI), countAtLeast: "31236075402" };
  expect((await get(`n=${PI}&countAtLeast`)).json).toEqual(expected);
  expect((await post(JSON_TYPE, JSON.stringify({ n: PI, countAtLeast: true }))).json).toEqual(expected);
  expect(answerDirectly({ n: PI, countAtLeast: true }, { settings: {}, log: () => {} })).toEqual(expected);
  expect((await get(`n=${PI}&countAtLeast&format=text`)).text).toContain("at least 31 billion ways");
  expect((await get(`n=${PI}&count`)).json).toMatchObject({
    status: 413,
    detail: expect.stringContaining("countAtLeast"),
  });
});

test("counts, variants and pictures", async () => {
  expect((await get("n=2026&count&variant=3")).json).toEqual(decompose(2026, { count: true, variant: 3 }));
  expect((await get("n=1&count&variant=3&format=text")).text).toMatch(/is 1 way[\s\S]*no other sum/);
  expect((await get("n=2026&variant=3&format=text")).text).toContain('set the field "variant" to 4');
  expect(await get("n=2026&format=svg")).toMatchObject({
    headers: { "content-type": "image/svg+xml" },
    text: expect.stringContaining("2026 = 2002 + 22 + 2"),
  });
  expect(await get("n=2026&format=png")).toMatchObject({
    headers: { "content-type": "image/png" },
    text: expect.stringMatching(/^.PNG/),
  });
});

describe("a link's preview", () => {
  const body = readFileSync("src/page/index.html", "utf8");
  const site = deploy((service) => createHttpApp(service, { "/": { type: "text/html", body } }));
  const open = async (query) => (await site.call({ method: "GET", path: `/?${query}` })).text;
  const tag = (html, name) =>
    new RegExp(`property="og:${name}" content="([^"]*)"`).exec(html)[1].replaceAll("&#38;", "&");

  test.each([
    ["n=2026&base=7&variant=2", decompose(2026, { base: 7, variant: 2 })],
    ["n=2026&fewest=1", decompose(2026, { fewest: true })],
    ["n=1990-05-17", decompose(19_900_517)],
    ["n=2026%20-%2012%20-%2021&count=1", decompose(1993)],
    ["n=10%2B10&from=7", decompose(14)],
    [`n=${PI}&count=1`, decompose(PI)],
    ["n=1e20&countAtLeast=1", decompose("1e20")],
  ])("?%s has its sum, and a picture of that sum", async (query, answer) => {
    const html = await open(query);
    expect(tag(html, "title")).toBe(formatSum(answer));
    const [, pictureQuery] = /^https:\/\/api\.example\.com\/palindromes\?(.*)&format=png$/.exec(tag(html, "image"));
    expect((await get(pictureQuery)).json).toEqual(answer);
  });

  test.each([
    "",
    "n=%22%3E%3Cscript%3E",
    "n=5&base=%22%3E",
    "n=1e99999",
    "n=1e300&fewest=1",
    "n=1e300+fewest",
    "n=%FF",
  ])("?%s is the plain page", async (query) => {
    expect(await open(query)).toBe(body);
  });
});

describe("problems", () => {
  const expectProblem = ({ status, json, headers }, code) => {
    expect(json).toMatchObject({ code, status, title: expect.any(String), detail: expect.any(String) });
    expect(status).toBe(code === "TOO_LARGE" ? 413 : 400);
    expect(headers).toMatchObject({
      "content-type": "application/problem+json",
      "cache-control": "no-store",
      "access-control-allow-origin": "*",
    });
  };

  test.each([
    ["", "INVALID_REQUEST"],
    ["n=1&n=2", "INVALID_REQUEST"],
    ["n=%FF", "INVALID_REQUEST"],
    ["n=1&fewest=maybe", "INVALID_REQUEST"],
    ["n=1&format=xml", "INVALID_REQUEST"],
    ["n=1&width=wide", "INVALID_REQUEST"],
    ["n=CAFE&base=16", "INVALID_NUMBER"],
    ["n=2026%207", "INVALID_NUMBER"],
    ["n=1+234", "AMBIGUOUS_NUMBER"],
    ["n=%EF%BC%91+234", "AMBIGUOUS_NUMBER"],
    ["n=1&base=1", "INVALID_BASE"],
    ["n=1&variant=x", "INVALID_REQUEST"],
    ["n=1e16&count", "TOO_LARGE"],
    ["n=1e1000000", "TOO_LARGE"],
    ["n=1e999999&format=text&width=20", "TOO_LARGE"],
  ])("?%s is %s", async (query, code) => expectProblem(await get(query), code));

  test.each([
    [JSON_TYPE, "{", "INVALID_REQUEST"],
    [JSON_TYPE, "[]", "INVALID_REQUEST"],
    [JSON_TYPE, '{"n":"5","bsae":7}', "INVALID_REQUEST"],
    [JSON_TYPE, '{"n":"5","__proto__":{}}', "INVALID_REQUEST"],
    [JSON_TYPE, '{"n":9007199254740993}', "INVALID_NUMBER"],
    ["application/x-www-form-urlencoded", "[10,200]", "AMBIGUOUS_NUMBER"],
    ["text/plain", " [1, 234,567]\n", "AMBIGUOUS_NUMBER"],
    [JSON_TYPE, '{"n":4503599627370497.5}', "INVALID_NUMBER"],
    [JSON_TYPE, `{"n":${"[".repeat(100)}`, "TOO_LARGE"],
    [FORM, "n=1+234", "AMBIGUOUS_NUMBER"],
    [FORM, `n=5${"&".repeat(100)}base=7`, "TOO_LARGE"],
    ["multipart/form-data", "x", "INVALID_REQUEST"],
  ])("POST %s %s is %s", async (type, body, code) => expectProblem(await post(type, body), code));

  test("an unencoded + is refused, and the error shows how to encode each meaning", async () => {
    expect((await get("n=1+234")).json.detail).toMatch(/%2B.*%20/);
  });

  test("wrong routes and methods", async () => {
    expect(await call({ method: "GET", path: "/nowhere" })).toMatchObject({
      status: 404,
      json: { code: "INVALID_REQUEST" },
    });
    expect(await call({ method: "PUT", path: "/palindromes" })).toMatchObject({
      status: 405,
      headers: { allow: expect.stringContaining("POST") },
    });
  });
});

test("a million digits fit Lambda's 6 MB as a table", async () => {
  const { status, text } = await get("n=7^1183294&format=text");
  expect(status).toBe(200);
  expect(JSON.stringify(text).length).toBeLessThan(6 * 1024 * 1024);
  const sum = readTable(text, 10);
  expect(sum.n).toHaveLength(1_000_000);
  assertSum(sum);
});

test("a sum to order, and 422 when there is none", async () => {
  expect((await get("n=146&terms=3&distinct")).json).toEqual(decompose(146, { terms: 3, distinct: true }));
  expect(await get("n=21&terms=2")).toMatchObject({ status: 422, json: { code: "NO_SUM" } });
});

test("/health does not say ok while a garbled setting fails the API", async () => {
  expect((await api({ HTTP_MAX_DIGITS: "10,000" }).call({ method: "GET", path: "/health" })).status).toBe(500);
});

test("HTTP_MAX_DIGITS lowers the limit, never raises it, and is not ignored when it is garbled", async () => {
  const status = async (HTTP_MAX_DIGITS, n) =>
    (await api({ HTTP_MAX_DIGITS }).call({ method: "GET", path: `/palindromes?n=${n}` })).status;
  expect([
    await status("5", "99999"),
    await status("5", "100000"),
    await status("9999999", "1e1000000"),
    await status("five", "1"),
  ]).toEqual([200, 413, 413, 500]);
});

test("a body is not read past its limit", async () => {
  let pulled = 0;
  const endless = () =>
    new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100).fill(++pulled)) }, { highWaterMark: 0 });
  const request = (headers) =>
    new Request("http://localhost/", { method: "POST", body: endless(), duplex: "half", headers });
  await expect(readBody(request({ "content-length": "1001" }), 1000)).rejects.toMatchObject({ code: "TOO_LARGE" });
  expect(pulled).toBe(0);
  await expect(readBody(request({}), 1000)).rejects.toMatchObject({ code: "TOO_LARGE" });
  expect(pulled).toBe(11);
});

test("preflight, health and the OpenAPI document", async () => {
  const preflight = await call({ method: "OPTIONS", path: "/palindromes", headers: { origin: "https://example.com" } });
  expect(preflight).toMatchObject({
    status: 204,
    headers: { "access-control-allow-methods": expect.stringContaining("POST") },
  });
  expect((await call({ method: "GET", path: "/health" })).json.status).toBe("ok");

  const { json: document, text } = await call({ method: "GET", path: "/openapi.json" });
  const { schemas } = document.components;
  for (const [, name] of text.matchAll(/#\/components\/schemas\/(\w+)/g)) expect(schemas).toHaveProperty(name);
  const answers = [
    (await get("n=21&fewest&explain&countAtLeast")).json,
    (await get("n=21&count&variant=1&terms=3&distinct")).json,
  ];
  expect(Object.keys(Object.assign(...answers)).sort()).toEqual(Object.keys(schemas.Answer.properties).sort());
  expect(schemas.Request.properties).toMatchObject({
    count: { type: "boolean" },
    variant: { type: "integer", minimum: 0 },
  });
  // scripts/ci/check-client.ts generates a client, which does not compile unless these two hold.
  expect(JSON.stringify(schemas.Request)).not.toContain('"default"');
  expect(Object.keys(document.paths["/palindromes"].get.responses[200].content)).toEqual(["application/json"]);
  expect(Object.keys((await get("n=x")).json)).toEqual(Object.keys(schemas.Problem.properties));
});

test("each request logs one line, with nothing that the caller wrote", async () => {
  const { call, lines } = api();
  for (const path of ["/palindromes?n=987654321", "/palindromes?n=marker", "/marker"])
    await call({ method: "GET", path });
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { surface: "http", route: "/palindromes", status: 200, digits: 9, base: 10, requestId: "request-1" },
    { status: 400, code: "INVALID_NUMBER" },
    { status: 404 },
  ]);
  expect(lines.join()).not.toMatch(/987654321|marker/);
});

test("direct invocation returns the answer or an error", () => {
  const invoke = (event) => answerDirectly(event, { settings: {}, log: () => {} });
  expect(invoke({ n: "2026", base: 7 })).toEqual(decompose(2026, { base: 7 }));
  expect(invoke({ n: "2026", count: true, variant: 2 })).toMatchObject({ count: "39", variant: 2 });
  expect([{ n: "x" }, { n: "1e1000000" }, {}, null, "5"].map((event) => invoke(event).error.code)).toEqual([
    "INVALID_NUMBER",
    "TOO_LARGE",
    ...Array(3).fill("INVALID_REQUEST"),
  ]);
});

test("the page links to the bots that this deployment has", async () => {
  const page = { "/": { type: "text/html", body: readFileSync("src/page/index.html", "utf8") } };
  async function links(settings) {
    const { call } = deploy((service) => createHttpApp(service, page, [discordInvitation, slackInvitation]), settings);
    return (await call({ method: "GET", path: "/" })).text.match(/href="[^"]*">Add to \w+/g);
  }
  expect(await links({})).toBeNull();
  expect(await links({ DISCORD_APPLICATION_ID: "111", SLACK_CLIENT_ID: "1.2" })).toEqual([
    expect.stringMatching(/client_id=111&.*Discord/),
    'href="slack/install">Add to Slack',
  ]);
});
