import { once } from "node:events";
import type { PalindromeError } from "../errors.js";

/** Waits while the reader is behind, so that a long batch never piles up in memory. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function exitStatusFor({ code }: PalindromeError): number {
  return code === "INTERNAL" ? 1 : 2;
}

/** With --json, every line on standard error is JSON too. */
function tell(text: string, data: object, json: boolean | undefined, line: number | undefined): void {
  const where = line === undefined ? "" : `line ${line}: `;
  process.stderr.write(json ? `${JSON.stringify({ line, ...data })}\n` : `palindromes: ${where}${text}\n`);
}

export function reportError(error: PalindromeError, json?: boolean, line?: number): void {
  const cause = error.code === "INTERNAL" && error.cause instanceof Error ? `\n${error.cause.stack}` : "";
  tell(error.message + cause, error.toJSON(), json, line);
}

export function reportNote(note: string, json?: boolean, line?: number): void {
  tell(note, { note }, json, line);
}
