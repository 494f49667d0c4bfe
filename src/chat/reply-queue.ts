// Gives each request its turn, for a bot that answers everyone in one process.
//
// Nothing can be sent or received during a computation. If requests started as soon as they arrived, a finished reply
// would wait for every computation behind it, and could miss its deadline.

const PAUSE_MS = 10;
/**
 * After this many pauses since it arrived, a request stops waiting for earlier replies, so that a slow network cannot
 * make the queue late. We count pauses and not time, because no reply can be sent while a computation takes the time.
 */
const MOST_PAUSES = 60;

interface Turn {
  stage: "waiting" | "started" | "ended";
}

export class ReplyQueue {
  private readonly work = new Set<Promise<void>>();
  private last: Turn = { stage: "ended" };

  /** Whether a request that arrived now would have to wait. */
  get isBusy(): boolean {
    return this.last.stage !== "ended";
  }

  /** Calls `answer`, which must compute a reply and send it, when the previous request's reply has been sent. */
  async add(answer: () => Promise<void>): Promise<void> {
    const previous = this.last;
    const turn: Turn = { stage: "waiting" };
    this.last = turn;
    const task = waitFor(previous).then(() => {
      turn.stage = "started";
      return answer();
    });
    this.work.add(task);
    try {
      await task;
    } finally {
      turn.stage = "ended";
      this.work.delete(task);
    }
  }

  async finished(): Promise<void> {
    await Promise.allSettled(this.work);
  }
}

async function waitFor(previous: Turn): Promise<void> {
  for (let pauses = 1; previous.stage !== "ended"; pauses++) {
    // Even when time is short, the previous request gets one whole pause in which to send its reply.
    const isLastPause = previous.stage === "started" && pauses >= MOST_PAUSES;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (isLastPause) break;
  }
  // Let Node read the requests that have arrived, so that they can be acknowledged before the next computation.
  await new Promise((resolve) => setImmediate(resolve));
}
