import { once } from "node:events";
import { createServer } from "node:http";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { sendRequest, withOwnConnections } from "../../src/service/outgoing.js";
import { formOf, listen } from "../mocks/server.js";
import { closedAfterTest, until } from "../support/running.js";

async function serverThat(respond) {
  const server = createServer((_, response) => respond(response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const DIGITS = "1234567890".repeat(10_000);
const GZIP = { "content-encoding": "gzip" };
const BODIES = [
  ["plain", Buffer.from(DIGITS), {}],
  ["compressed", gzipSync(DIGITS), GZIP],
];

/** A server that sends all but the end of the body, and then passes the response to `finish`. */
const partialBodyServer = (body, headers, finish) =>
  serverThat((response) => {
    response.writeHead(200, { ...headers, "content-length": body.length });
    response.write(body.subarray(0, -20), () => finish(response));
  });

describe.each([
  ["during a Lambda invocation", withOwnConnections],
  ["outside Lambda", (task) => task()],
])("a request %s", (_, run) => {
  const textOf = (url, init) => run(async () => (await sendRequest(url, init)).text());

  test("sends a multipart form with its length", async () => {
    const server = await closedAfterTest(
      listen(async (request, body) => {
        const hasLength = Number(request.headers["content-length"]) === body.length;
        return [200, `${hasLength} ${await (await formOf(request, body)).get("file").text()}`];
      }),
    );
    const body = new FormData();
    body.set("file", new Blob(["２６"]), "n.txt");
    expect(await textOf(server.origin, { method: "POST", body })).toBe("true ２６");
  });

  test("does not follow a redirect", async () => {
    const server = await closedAfterTest(listen(() => [302, "moved", { location: "/elsewhere" }]));
    expect([await textOf(server.origin), server.requests]).toEqual(["moved", ["/"]]);
  });

  test.each([
    ["gzip", gzipSync],
    ["X-Gzip", gzipSync],
    ["deflate", deflateSync],
    ["br", brotliCompressSync],
    ["gzip, br", (text) => brotliCompressSync(gzipSync(text))],
    ["identity", (text) => text],
  ])("reads a body that has the encoding %s", async (encoding, encode) => {
    const url = await serverThat((response) =>
      response.writeHead(200, { "content-encoding": encoding }).end(encode(DIGITS)),
    );
    expect((await textOf(url)) === DIGITS).toBe(true);
  });

  test("reads an empty body that is labelled as compressed", async () => {
    const url = await serverThat((response) => response.writeHead(503, { ...GZIP, "content-length": 0 }).end());
    expect(await textOf(url)).toBe("");
  });

  test.each(BODIES)("fails if a %s body is cut short", async (_, body, headers) => {
    await expect(textOf(await partialBodyServer(body, headers, (response) => response.destroy()))).rejects.toThrow();
  });

  test.each(BODIES)("times out while it waits for the rest of a %s body", async (_, body, headers) => {
    const url = await partialBodyServer(body, headers, () => {});
    const timer = new AbortController();
    const reading = run(async () => {
      const response = await sendRequest(url, { signal: timer.signal });
      const text = response.text();
      timer.abort(new DOMException("", "TimeoutError"));
      return text;
    });
    await expect(reading).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("fails if the server switches protocols", async () => {
    const url = await serverThat((response) =>
      response.writeHead(101, { connection: "upgrade", upgrade: "h2c" }).end(),
    );
    await expect(textOf(url)).rejects.toThrow();
  });
});

test("during a Lambda invocation, a compressed body that stops early is not taken for the whole", async () => {
  const url = await serverThat((response) => response.writeHead(200, GZIP).end(gzipSync(DIGITS).subarray(0, -20)));
  await expect(withOwnConnections(async () => (await sendRequest(url)).text())).rejects.toThrow("unexpected end");
});

test("an invocation that ends does not close the connections of one that is still running", async () => {
  let unfinished;
  const url = await serverThat((response) => {
    unfinished = response;
  });
  const slow = withOwnConnections(async () => (await sendRequest(url)).text());
  await withOwnConnections(() => until(() => unfinished));
  unfinished.end("done");
  expect(await slow).toBe("done");
});
