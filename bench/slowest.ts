// Searches for the slowest chat commands. Both bots compose their replies with the same code, so one is enough.
import { type Call, discordCall, discordMenu, interaction, slashCall } from "../scripts/support/requests.js";
import { commandsAtTheLimits, plainCommands, slowByDesign } from "./chat-commands.js";
import { reportCpuTime, runInNewProcess } from "./cpu-time.js";
import { heading, medianResults, ms, report } from "./measure.js";
import { slowTexts } from "./reader.js";

/** One run is too noisy to find the slowest commands, so this many are measured again, and then again. */
const [SEMIFINALISTS, FINALISTS] = [12, 3];
/**
 * The slowest commands are compared with an exact count at its limit. That is nearly all computation, as they are, so
 * the ratio depends little on the machine.
 */
const SLOW_REFERENCE = "299999999999999 count";

/** The bot has no permission to attach files, so it builds a file but makes no network call. */
const commandCall = (text: string): Call => discordCall(interaction({ n: text }, { app_permissions: "0" }));
const shortened = (text: string): string => (text.length > 100 ? `${text.slice(0, 30)}...${text.slice(-66)}` : text);

function slowest(texts: string[], times: number[], count: number): string[] {
  const order = texts.map((_, i) => i).sort((a, b) => times[b] - times[a]);
  return order.slice(0, count).map((i) => texts[i]);
}

/**
 * Starting a process for every command would take too long. So each group shares one process, and only its slowest
 * command gets a process of its own.
 */
function slowestOf(groups: string[][]): string[] {
  const candidates = groups.flatMap((commands) => {
    const { replies, log } = runInNewProcess("discord", ["2026", ...commands].map(commandCall));
    // The first command only pays for the cold start. Of the others, some may be refused, but not all.
    if (!log.slice(log.indexOf("\n")).includes('"digits"')) throw new Error(`No answer: ${shortened(commands[0])}`);
    return slowest(
      commands,
      replies.slice(1).map(({ time }) => time),
      1,
    );
  });
  const timeOf = (text: string): number => runInNewProcess("discord", [commandCall(text)]).time;
  const semifinalists = slowest(candidates, candidates.map(timeOf), SEMIFINALISTS);
  const measurements = semifinalists.map((text) => () => timeOf(text));
  return slowest(semifinalists, medianResults(measurements, 3, 0), FINALISTS);
}

/** Reports the ratio of each command to the reference, and returns the slowest command. */
function compare(commands: string[], reference: string, target: number, checkReply?: (text: string) => void): string {
  const measurements = [reference, ...commands].map((text) => () => {
    const { time, replies, log } = runInNewProcess("discord", [commandCall(text)]);
    if (text !== reference) checkReply?.(JSON.parse(replies[0].body).data.content);
    else if (!log.includes('"digits"')) throw new Error(`No answer: ${reference}`);
    return time;
  });
  const [baseline, ...times] = medianResults(measurements, 21, 0);
  commands.forEach((text, i) => {
    console.log(`  ${shortened(text)}`);
    report("", `${ms(times[i])} / ${ms(baseline)}`, times[i] / baseline, target);
  });
  return commands[times.indexOf(Math.max(...times))];
}

export function benchPlainCommands(): void {
  const groups = plainCommands();
  heading(`CPU time of a new process: the slowest of ${groups.flat().length} commands without options / "2026"`);
  compare(slowestOf(groups), "2026", 1.8);
}

export function benchSlowestCommands(): void {
  const groups = [...commandsAtTheLimits(), ...slowByDesign().map((text) => [text])];
  heading(`CPU time of a new process: the slowest of ${groups.flat().length} commands / "${SLOW_REFERENCE}"`);
  const command = compare(slowestOf(groups), SLOW_REFERENCE, 1.3);
  reportCpuTime("discord", "the slowest command", () => commandCall(command));
  reportCpuTime("slack", "the slowest command", () => slashCall(command));

  // Only a message that has a file can be this long.
  const texts = slowTexts(600_000);
  const times = texts.map((text) => runInNewProcess("discord", [discordCall(discordMenu(text))]).time);
  const [text] = slowest(texts, times, 1);
  reportCpuTime("discord", "a message of 600,000 characters", () => discordCall(discordMenu(text)), '"via":"menu"');
}

export function benchPuzzle(): void {
  heading('CPU time of a new process: a puzzle / "2026"');
  compare(["puzzle hard"], "2026", 1.5, (reply) => {
    if (!reply.includes("p1 |") || !reply.includes("_")) throw new Error(`The reply is not a puzzle: ${reply}`);
  });
}
