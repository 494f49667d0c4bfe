// `palindromes doctor`. It only reads: it changes nothing, posts nothing, and prints no secret.
import type { Adapter, ServiceFlags } from "../../chat/adapter.js";
import { type Finding, fail, note } from "../../service/finding.js";
import { type Settings, serviceUrl, setting } from "../../service/settings.js";
import { ADAPTERS } from "../adapters.js";
import { badUsage } from "../arguments.js";
import { write } from "../output.js";
import { examineRoute, examineService } from "./service.js";
import { examineSettings } from "./settings.js";

export async function runDoctor(settings: Settings, flags: ServiceFlags): Promise<void> {
  if (flags.guild !== undefined && !/^\d+$/.test(flags.guild)) throw badUsage("--guild must be an ID: digits alone.");
  const url =
    flags.url === undefined ? undefined : serviceUrl(flags.url, "/palindromes", ...ADAPTERS.map(({ path }) => path));
  const report = async (subject: string, findings: Finding[]): Promise<void> => {
    for (const { verdict, text } of findings) {
      if (verdict === "FAIL") process.exitCode = 2;
      await write(`${verdict.padEnd(6)}${subject}: ${text.replace(/\p{C}/gu, " ")}\n`);
    }
  };

  await report("Settings", examineSettings(settings));
  if (url) await report("Service", await examineService(url));
  for (const adapter of ADAPTERS) {
    await report(adapter.name, await examinePlatform(adapter, settings, { ...flags, url }));
    if (url) await report(adapter.name, [await examineRoute(url, adapter, settings)]);
  }
}

async function examinePlatform(
  { credentials, examine }: Adapter,
  settings: Settings,
  flags: ServiceFlags,
): Promise<Finding[]> {
  const present = credentials.filter((credential) => setting(settings, credential));
  if (present.length === 0) return [note("Skipped, since none of its settings is set.")];
  const garbled = present.filter((credential) => /[^!-~]|^["']|\.\.\.$/.test(setting(settings, credential) as string));
  if (garbled.length === 0) return examine(settings, flags);
  return garbled.map(({ name, whereToFind }) =>
    fail(`${name} holds a space, a quote, dots or an invisible mark. Copy it again from ${whereToFind}.`),
  );
}
