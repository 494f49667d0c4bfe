import { type ErrorCode, PalindromeError } from "../errors.js";

/** A bot that runs until it is stopped. */
export interface Connection {
  /** Rejects if the platform ends the connection permanently. */
  lost: Promise<never>;
  /** Waits for the replies that are being sent, and then disconnects. */
  stop(): Promise<void>;
}

/** Several callbacks can notice that a connection has ended. `lost` rejects with the first reason that is reported. */
export class ConnectionLoss {
  readonly lost: Promise<never>;
  private reject: (error: PalindromeError) => void = () => {};

  constructor() {
    this.lost = new Promise((_, reject) => {
      this.reject = reject;
    });
    // After a deliberate stop nothing awaits `lost`, and its rejection must not count as unhandled.
    this.lost.catch(() => {});
  }

  /**
   * Reports that the connection has ended. The returned promise never settles, so a library that awaits it cannot go on
   * to retry.
   */
  end(code: ErrorCode, message: string): Promise<never> {
    this.reject(new PalindromeError(code, message));
    return new Promise(() => {});
  }
}
