import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { WebSocketServer } from "ws";

/**
 * A loopback server for HTTP and WebSocket. `route` returns [status, body, headers].
 * Each entry of `faults` spoils one request: "hang", "drop", or a response to give in place of the real one.
 */
export async function listen(route, onSocket) {
  const mock = { faults: [], requests: [], violations: [] };
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    mock.requests.push(request.url);
    const fault = mock.faults.shift();
    if (fault === "hang") return;
    if (fault === "drop") return request.socket.destroy();
    const [status, content = "", headers = {}] = fault ?? (await route(request, body));
    response.writeHead(status, {
      "content-type": typeof content === "string" ? "text/plain" : "application/json",
      ...headers,
    });
    response.end(typeof content === "string" ? content : JSON.stringify(content));
  });
  const sockets = new WebSocketServer({ server }).on("connection", onSocket);
  await once(server.listen(0, "127.0.0.1"), "listening");
  mock.origin = `http://127.0.0.1:${server.address().port}`;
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
