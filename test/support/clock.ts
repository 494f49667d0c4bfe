import { afterEach, beforeEach, vi } from "vitest";

let timeouts;

/**
 * In the calling file's tests, time passes only while a mock is slow or hangs. So whether a deadline is met does not
 * depend on the speed of the machine, and no test waits for one.
 */
export function useMockClock() {
  let spy;
  beforeEach(() => {
    timeouts = [];
    vi.useFakeTimers({ toFake: ["Date"] });
    spy = vi.spyOn(AbortSignal, "timeout").mockImplementation((ms) => {
      timeouts.push({ at: Date.now() + ms, controller: new AbortController() });
      return timeouts.at(-1).controller.signal;
    });
  });
  afterEach(() => {
    timeouts = undefined;
    spy.mockRestore();
    vi.useRealTimers();
  });
}

export function passTime(ms) {
  vi.setSystemTime(Date.now() + ms);
  for (const { at, controller } of timeouts)
    if (at <= Date.now()) controller.abort(new DOMException("The time is up", "TimeoutError"));
}

/** Makes the latest request time out. Without the mock clock, it will do so by itself. */
export function passTimeout() {
  if (timeouts) passTime(timeouts.at(-1).at - Date.now());
}
