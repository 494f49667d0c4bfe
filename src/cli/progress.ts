const QUIET_MS = 1000;
const EVERY_MS = 200;

/** How far the work has come, on a terminal's standard error, once a run has lasted a second. */
export class Progress {
  private dueAt = process.stderr.isTTY ? Date.now() + QUIET_MS : Number.POSITIVE_INFINITY;
  private isShown = false;

  update(describe: () => string): void {
    if (Date.now() < this.dueAt) return;
    this.dueAt = Date.now() + EVERY_MS;
    this.isShown = true;
    process.stderr.write(`\r${describe()}\x1b[K`);
  }

  /** Call before anything else goes to the terminal. */
  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}
