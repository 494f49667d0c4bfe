import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { WebSocketServer } from "ws";
import { passTime, passTimeout } from "../support/clock.js";

/**
 * A loopback server for HTTP and WebSocket. `route` returns [status, body, headers].
 *
 * Each request takes the next entry from `faults`, if there is one:
 * - `undefined` handles the request normally.
 * - "hang" never responds, and "drop" closes the connection.
 * - A response is sent in place of handling the request.
 * - `{ after: response }` handles the request, but then sends that response in place of the real one.
 *
 * Every request takes `delay` milliseconds on the mock clock, and is handled even if the caller has disconnected by then.
 */
export async function listen(route, onSocket = () => {}) {
  const mock = { faults: [], requests: [], violations: [], delay: 0, files: new Map() };
  let resumed;
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    mock.requests.push(request.url);
    const fault = mock.faults.shift();
    if (fault === "hang") return passTimeout();
    if (fault === "drop") return request.socket.destroy();
    if (mock.delay) passTime(mock.delay);
    await resumed;
    const real = Array.isArray(fault) ? fault : await route(request, body);
    const [status, content = "", headers = {}] = fault?.after ?? real;
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    response.writeHead(status, {
      "content-type": isRaw ? "text/plain" : "application/json",
      ...headers,
    });
    response.end(isRaw ? content : JSON.stringify(content));
  });
  const sockets = new WebSocketServer({ server }).on("connection", onSocket);
  await once(server.listen(0, "127.0.0.1"), "listening");
  mock.origin = `http://127.0.0.1:${server.address().port}`;
  /** Stores a file for the bot to download, and returns its URL. */
  mock.host = (content) => {
    mock.files.set(`/files/${mock.files.size}`, Buffer.from(content));
    return `${mock.origin}/files/${mock.files.size - 1}`;
  };
  /** Makes HTTP requests wait until the function that this returns is called. */
  mock.pause = () => {
    let resume;
    resumed = new Promise((resolve) => {
      resume = resolve;
    });
    return resume;
  };
  mock.close = async () => {
    for (const socket of sockets.clients) socket.terminate();
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  };
  return mock;
}

export function formOf(request, body) {
  return new Response(body, { headers: { "content-type": request.headers["content-type"] } }).formData();
}
