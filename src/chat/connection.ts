/** A bot that runs until it is stopped. */
export interface Connection {
  /** Rejects if the platform ends the connection for good. */
  lost: Promise<never>;
  /** Lets the replies under way finish, then disconnects. */
  stop(): Promise<void>;
}

/** The replies under way. */
export class Pending {
  private readonly work = new Set<Promise<unknown>>();

  async track(task: Promise<unknown>): Promise<void> {
    this.work.add(task);
    try {
      await task;
    } finally {
      this.work.delete(task);
    }
  }

  async finished(): Promise<void> {
    await Promise.allSettled(this.work);
  }
}
