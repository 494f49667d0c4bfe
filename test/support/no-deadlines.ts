/**
 * With these variables, a child process has a clock that stands still and requests that never time out. So it meets
 * every deadline, however busy the machine is.
 */
export const WITHOUT_DEADLINES = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(`
    const start = Date.now();
    Date.now = () => start;
    AbortSignal.timeout = () => new AbortController().signal;`)}`,
};
