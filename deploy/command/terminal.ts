import { createInterface } from "node:readline/promises";

/** An expected reason to stop. Only its message is printed. */
export class Refusal extends Error {}

export function refuse(...reasons: string[]): never {
  throw new Refusal([...reasons, "Nothing was changed."].join("\n"));
}

export function refuseAny(reasons: string[]): void {
  if (reasons.length > 0) refuse(...reasons);
}

export function say(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

/** Asks a yes-or-no question. If there is no terminal, as in a script, the answer is `inScript`. */
export async function agrees(question: string, { yes }: { yes?: boolean }, inScript: boolean): Promise<boolean> {
  if (yes || !process.stdin.isTTY) return yes || inScript;
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => reader.on("close", () => resolve("")));
  // Ctrl+C and Ctrl+D count as no.
  const answer = await Promise.race([reader.question(`${question} [y/N] `).catch(() => ""), closed]);
  reader.close();
  return /^y(es)?$/i.test(answer.trim());
}

export const DRY_RUN_END = "This was a dry run. Nothing was changed.";
