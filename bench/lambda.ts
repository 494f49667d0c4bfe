import { spawnSync } from "node:child_process";
import { bundlePath } from "../scripts/support/processes.js";
import { randomNumber } from "../scripts/support/random.js";
import {
  type Call,
  discordCall,
  discordClick,
  gatewayEvent,
  interaction,
  slashCall,
} from "../scripts/support/requests.js";
import { manyPowers } from "./chat-commands.js";
import { BUNDLE_SETTINGS, reportCpuTime } from "./cpu-time.js";
import { heading, medians, ms, report } from "./measure.js";

/** The bots have no token and no permission to attach files, so they build a file but make no network call. */
const CALLS = {
  http: (n: string): Call => ({ method: "GET", path: `/palindromes?n=${n}&format=text` }),
  discord: (n: string): Call => discordCall(interaction({ n }, { app_permissions: "0" })),
  slack: (text: string): Call => slashCall(text),
};

/**
 * The baseline is the least that any handler on a web framework does. Node loads these classes when they are first
 * used.
 */
const BASELINE_SCRIPT = 'new Request("https://example.com/"); new Response("")';

/**
 * The process inherits no variables. NODE_EXTRA_CA_CERTS can double the baseline, which would make the ratio look
 * better.
 */
function startProcess(script: string, mustLog: string): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["-e", script], {
    env: BUNDLE_SETTINGS,
    encoding: "utf8",
  });
  if (status !== 0 || !stdout.includes(mustLog)) throw new Error(`No answer: ${stdout}${stderr.slice(-2000)}`);
}

function scriptFor(name: string, call: Call): string {
  return `require(${JSON.stringify(bundlePath(name))}).handler(${JSON.stringify(gatewayEvent(call))})`;
}

export function benchColdStarts(): void {
  heading(
    "A new process loads a bundle and answers one command, compared with a process that only creates a Request and a Response",
  );
  const bundles = Object.entries(CALLS);
  // Each script contains its event, so that the time does not include signing it or piping it to the process.
  const tasks = bundles.map(([name, callFor]) => {
    const script = scriptFor(name, callFor("314159265358979323846"));
    return () => startProcess(script, '"digits":21');
  });
  const [baseline, ...times] = medians([() => startProcess(BASELINE_SCRIPT, ""), ...tasks], 101);
  bundles.forEach(([name], i) => {
    report(name, `${ms(times[i])} / ${ms(baseline)}`, times[i] / baseline, name === "slack" ? 1.8 : 1.35);
  });
}

export function benchPicture(): void {
  heading(
    "A new process draws 157 digits as a PNG, compared with a process that only creates a Request and a Response",
  );
  const calls = {
    http: { method: "GET", path: "/palindromes?n=2%5E521-1&format=png" },
    discord: discordCall(discordClick("1:picture:10:p:0:2^521-1", { text: "" })),
  };
  // Each run gets a new event. With an old timestamp, the Discord bot would decide that it has no time to draw.
  const tasks = Object.entries(calls).map(
    ([name, call]) =>
      () =>
        startProcess(scriptFor(name, call), '"digits":157'),
  );
  const [baseline, ...times] = medians([() => startProcess(BASELINE_SCRIPT, ""), ...tasks], 21);
  Object.keys(calls).forEach((name, i) => {
    report(name, `${ms(times[i])} / ${ms(baseline)}`, times[i] / baseline, 7);
  });
}

export function benchCostliest(): void {
  heading("CPU time and peak memory of a new process, for the largest picture and the API's most expensive requests");
  reportCpuTime("discord", "the largest picture", () =>
    discordCall(discordClick("1:picture:10:p:0:7^217", { text: "" })),
  );
  const post = (query: string, body: string) => (): Call => ({ method: "POST", path: `/palindromes?${query}`, body });
  reportCpuTime("http", "the largest picture", post("format=png", randomNumber(184)));
  reportCpuTime("http", "notation", post("base=36&format=text", manyPowers("7^1841000")));
  reportCpuTime("http", "change of base", post("base=35&from=36&format=text", randomNumber(990_000, 36)));
  reportCpuTime("http", "count", post("count", "2999999999999999"));
  reportCpuTime("http", "a variant in base 2", post("base=2&variant=20&format=text", "2^999999+1"));
  reportCpuTime("http", "1,000,000 digits as a table", post("format=text", randomNumber(1_000_000)));
}
