// Measures the CPU time that a new process needs to load a Lambda bundle and answer requests. Unlike the time on the
// clock, it changes little when other programs are running. It includes V8's background threads, which on Lambda share
// the function's one core.
import { spawnSync } from "node:child_process";
import { bundlePath, PEAK_MEGABYTES } from "../scripts/support/processes.js";
import { type Call, gatewayEvent, SECRETS } from "../scripts/support/requests.js";
import { median, ms, report } from "./measure.js";

/** A picture is drawn only if it may be attached, so its upload goes to this closed port, and fails at once. */
export const BUNDLE_SETTINGS = { ...SECRETS, DISCORD_API_URL: "http://127.0.0.1:9" };

const SCRIPT = `
  const fs = require("fs");
  const { handler } = require(process.argv[1]);
  const cpuTime = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  (async () => {
    const replies = [];
    for (const event of JSON.parse(fs.readFileSync(0, "utf8"))) {
      const start = cpuTime();
      const { body } = await handler(event);
      replies.push({ time: cpuTime() - start, body: body.slice(0, 10_000) });
    }
    process.stderr.write(JSON.stringify({ time: cpuTime(), replies, peakMegabytes: ${PEAK_MEGABYTES} }));
  })();`;

export interface Run {
  /** The CPU time of the whole process, in milliseconds. */
  time: number;
  /** For each call, its own CPU time and the start of its response. */
  replies: { time: number; body: string }[];
  peakMegabytes: number;
  log: string;
}

export function runInNewProcess(bundle: string, calls: Call[]): Run {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["-e", SCRIPT, bundlePath(bundle)], {
    input: JSON.stringify(calls.map((call) => gatewayEvent(call))),
    env: BUNDLE_SETTINGS,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  if (status !== 0 || stdout.includes('"level":"error"')) throw new Error(`${bundle} failed: ${stderr.slice(0, 2000)}`);
  return { ...JSON.parse(stderr), log: stdout };
}

/** Reports the median CPU time and the peak memory. `mustLog` shows that the request was not simply refused. */
export function reportCpuTime(bundle: string, label: string, call: () => Call, mustLog: string = '"digits"'): void {
  const runs = Array.from({ length: 5 }, () => runInNewProcess(bundle, [call()]));
  if (!runs[0].log.includes(mustLog)) throw new Error(`No answer: ${runs[0].replies[0].body.slice(0, 200)}`);
  const [time, peak] = [median(runs.map((run) => run.time)), Math.max(...runs.map((run) => run.peakMegabytes))];
  report(`${bundle}: ${label}`, ms(time), peak, undefined, " MB");
}
