// The little of Discord and Slack that clicks and files need: a file host, and a response_url.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface StandIn {
  origin: string;
  /** The address of a file that holds `content`, which must be short. */
  fileUrl(content: string): string;
  responseUrl(id: number): string;
  /** What was posted there. It is then forgotten. */
  takeResponse(id: number): string;
}

export async function startStandIn(): Promise<StandIn> {
  const responses = new Map<string, string>();
  const server = createServer(async (request, response) => {
    const [, kind, rest] = (request.url ?? "").split("/");
    if (kind === "respond") responses.set(rest, await text(request));
    response.end(kind === "files" ? decodeURIComponent(rest) : "ok");
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    fileUrl: (content) => `${origin}/files/${encodeURIComponent(content)}`,
    responseUrl: (id) => `${origin}/respond/${id}`,
    takeResponse(id: number): string {
      const body = responses.get(String(id));
      if (body === undefined) throw new Error(`Request ${id} posted no response`);
      responses.delete(String(id));
      return body;
    },
  };
}
