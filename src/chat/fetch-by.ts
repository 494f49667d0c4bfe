import { Undeliverable } from "./delivery.js";

const ATTEMPTS = 3;
const BACKOFF_MS = 100;
/** A retry with less time than this left could not finish. */
const LEAST_CALL_MS = 100;

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/**
 * A fetch that is over by `deadline` (milliseconds since 1970), retries and reading of the body included. It retries
 * 429 and 5xx. It does not retry a call that got no answer: that one may have arrived, and a reply would be doubled.
 * A call that shows a new message each time is not `isRepeatable`: of the 5xx, only 503 says that it did nothing.
 */
export function fetchBy(deadline: number, { isRepeatable = true, send = fetch as Fetch } = {}): Fetch {
  return async (url, init) => {
    for (let attempt = 1; ; attempt++) {
      const left = deadline - Date.now();
      if (left <= 0) throw new Undeliverable("timeout");
      const response = await send(url, { ...init, signal: AbortSignal.timeout(Math.ceil(left)) });
      if (response.status !== 429 && response.status < 500) return response;

      const body = await response.text();
      const wait = response.status === 429 ? waitAsked(response, body) : BACKOFF_MS * attempt;
      const isSafe = isRepeatable || [429, 503].includes(response.status);
      if (!isSafe || attempt === ATTEMPTS || Date.now() + wait + LEAST_CALL_MS > deadline) {
        throw new Undeliverable(`http_${response.status}`);
      }
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  };
}

/** Discord's body gives fractions of a second, where its header rounds up. */
function waitAsked(response: Response, body: string): number {
  const seconds = Number.parseFloat(
    /"retry_after":\s*([\d.]+)/.exec(body)?.[1] ?? response.headers.get("retry-after") ?? "",
  );
  return Math.ceil((seconds >= 0 ? seconds : 1) * 1000);
}
