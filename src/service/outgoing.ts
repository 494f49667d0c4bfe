// HTTP requests that we make while we answer a request.
//
// Lambda freezes the process between invocations, and idle connections are dropped in the meantime without notice. A
// request that reuses such a connection fails, and we could not safely repeat it. So each invocation has connections of
// its own, which are closed when it ends. Node's `fetch` has no public way to close its connections, and bundling the
// `undici` package would slow every cold start, so on Lambda we send requests with `node:http` and `node:https`.
import type { Agent, IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { VERSION } from "../version.js";

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

const STATUSES_WITHOUT_BODY = [204, 205, 304];

/** The connection pools of the current invocation, by protocol. */
const agents = new Map<string, Agent>();
/** Lambda runs one invocation at a time, but an emulator may run several in one process. */
let runningInvocations = 0;

/** Runs one Lambda invocation. Its requests share connections, which saves a TLS handshake for each later request. */
export async function withOwnConnections<Result>(invocation: () => Promise<Result>): Promise<Result> {
  runningInvocations++;
  try {
    return await invocation();
  } finally {
    runningInvocations--;
    if (runningInvocations === 0) {
      for (const agent of agents.values()) agent.destroy();
      agents.clear();
    }
  }
}

/** Use this in place of `fetch` in any code that runs on Lambda. It never follows a redirect. */
export const sendRequest: Fetch = (url, init) =>
  runningInvocations > 0 ? sendWithAgent(new URL(url), init) : fetch(url, { ...init, redirect: "manual" });

async function sendWithAgent(url: URL, { signal, ...init }: RequestInit = {}): Promise<Response> {
  // A Request encodes any kind of body, including a multipart form, and sets the matching content type.
  const request = new Request(url, init);
  const body = request.body ? Buffer.from(await request.arrayBuffer()) : undefined;
  const headers = { "user-agent": `three-palindromes/${VERSION}`, ...Object.fromEntries(request.headers) };

  // We import these modules only when they are needed, because most invocations make no request.
  const client = url.protocol === "http:" ? await import("node:http") : await import("node:https");
  const agent = agents.get(url.protocol) ?? new client.Agent({ keepAlive: true });
  agents.set(url.protocol, agent);

  const incoming = await new Promise<IncomingMessage>((resolve, reject) => {
    client
      .request(url, { method: request.method, headers, agent, signal: signal ?? undefined }, resolve)
      .on("error", (error) => reject(signal?.aborted ? signal.reason : error))
      // If the server switches protocols (status 101), Node closes the connection with neither a response nor an error.
      .on("close", () => reject(new Error("The connection closed without a response")))
      .end(body);
  });
  return responseOf(incoming, signal);
}

async function responseOf(incoming: IncomingMessage, signal: RequestInit["signal"]): Promise<Response> {
  const status = incoming.statusCode;
  const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
  if (STATUSES_WITHOUT_BODY.includes(status ?? 0)) {
    // The connection becomes free for the next request only when its response has been read to the end.
    incoming.resume();
    return new Response(null, { status, headers });
  }
  const chunks = (await decompressed(incoming))[Symbol.asyncIterator]();
  const body = new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await chunks.next().catch((error) => {
        throw signal?.aborted ? signal.reason : error;
      });
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void incoming.destroy(),
  });
  return new Response(body, { status, headers });
}

/** We never ask for compression, but a server may use it anyway. `fetch` undoes the same encodings. */
async function decompressed(incoming: IncomingMessage): Promise<Readable> {
  // zlib would report an empty body as incomplete.
  if (incoming.headers["content-length"] === "0") return incoming;
  let content: Readable = incoming;
  const encodings = incoming.headers["content-encoding"]?.toLowerCase().match(/gzip|deflate|br/g) ?? [];
  for (const encoding of encodings.toReversed()) {
    const [zlib, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
    // An error reaches whoever reads the last stream, so the callback has nothing to do.
    content = pipeline(content, encoding === "br" ? zlib.createBrotliDecompress() : zlib.createUnzip(), () => {});
  }
  return content;
}
