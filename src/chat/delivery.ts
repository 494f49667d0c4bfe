import type { Visit } from "../service/visit.js";
import type { Attachment, Reply } from "./reply.js";

/** A platform's refusal, or our own knowledge that it would refuse. `reason` goes into the log. */
export class Undeliverable extends Error {
  readonly reason: string;

  constructor(reason: string) {
    super(reason);
    this.reason = reason;
  }
}

function reasonFor(error: unknown): string {
  const reason =
    error instanceof Undeliverable ? error.reason : (error as Error).name === "TimeoutError" ? "timeout" : "";
  // Only something shaped like an error code is logged: a proxy's error page could hold anything.
  return /^\w{1,60}$/.test(reason) ? reason : "request_failed";
}

/** Sends the reply's file, if it has one and that can be done. Otherwise the caller has `reply.text` to send. */
export async function sendAsFile(
  { file }: Reply,
  maxBytes: number,
  visit: Visit,
  upload: (file: Attachment) => Promise<void>,
): Promise<boolean> {
  visit.facts.outcome = file ? "summary" : "message";
  if (!file) return false;
  try {
    if (Buffer.byteLength(file.content) > maxBytes) throw new Undeliverable("file_too_large");
    await upload(file);
    visit.facts.outcome = "file";
    return true;
  } catch (error) {
    visit.facts.reason = reasonFor(error);
    return false;
  }
}

/** For a message with no other way out. If it cannot be posted, only the log can tell. */
export async function postOrLog(visit: Visit, post: () => Promise<unknown>): Promise<void> {
  try {
    await post();
  } catch (error) {
    Object.assign(visit.facts, { outcome: "lost", reason: reasonFor(error) });
  }
}
