// One z3 process, spoken to in SMT-LIB. Named pipes make the talk synchronous, so the interpreter needs no `await`.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const TIMEOUT_MS = 60_000;
const END_OF_REPLY = "<end>";

let pipes: { commands: number; replies: number } | undefined;
const buffer = Buffer.alloc(1 << 16);

function start(): { commands: number; replies: number } {
  const folder = mkdtempSync(join(tmpdir(), "proof-"));
  const [input, output] = [join(folder, "in"), join(folder, "out")];
  execFileSync("mkfifo", [input, output]);
  // The older arithmetic solver is several times quicker on these problems. z3 ends when this process closes the pipe.
  const command = `exec z3 -in -t:${TIMEOUT_MS} smt.arith.solver=2 <"$0" >"$1"`;
  spawn("sh", ["-c", command, input, output], { stdio: "ignore" }).unref();
  const opened = { commands: openSync(input, "w"), replies: openSync(output, "r") };
  rmSync(folder, { recursive: true });
  return opened;
}

export function ask(commands: string): string {
  pipes ??= start();
  writeFileSync(pipes.commands, `${commands}\n(echo "${END_OF_REPLY}")\n`);
  let reply = "";
  while (!reply.includes(END_OF_REPLY)) {
    const size = readSync(pipes.replies, buffer);
    if (size === 0) throw new Error(`z3 ended without an answer. ${reply}`);
    reply += buffer.toString("utf8", 0, size);
  }
  if (reply.includes("(error")) throw new Error(`z3 refused a command: ${reply}`);
  return reply.slice(0, reply.indexOf(END_OF_REPLY)).replace(/"$/, "").trim();
}

/** Runs commands that end in one `check-sat`. Only a plain yes or no is an answer. */
export function isSatisfiable(commands: string): boolean {
  const reply = ask(commands);
  if (reply !== "sat" && reply !== "unsat") throw new Error(`z3 gave up or ran out of time, saying "${reply}"`);
  return reply === "sat";
}
