import { readdirSync } from "node:fs";
import { attempt, PalindromeError } from "../../errors.js";
import { encodingOf } from "../../input/files/encoding.js";
import { type Finding, fail, note, ok } from "../../service/finding.js";
import { baseUrl, httpLimits, type Settings, setting } from "../../service/settings.js";
import { listed } from "../../text.js";
import { dotEnvBytes, readDotEnv } from "../dot-env.js";

export function examineSettings(settings: Settings): Finding[] {
  const findings = examineDotEnv();
  const limits = attempt(() => httpLimits(settings));
  if (limits instanceof PalindromeError) findings.push(fail(limits.message));
  const url = setting(settings, "PUBLIC_URL");
  if (url && url !== "auto" && !baseUrl(url))
    findings.push(fail('PUBLIC_URL is no web address. Start it with "https://", or write "auto".'));
  return findings;
}

/** This command reads more than the deployment's framework does, so what works here can be lost there. */
function examineDotEnv(): Finding[] {
  const bytes = dotEnvBytes();
  const files = readdirSync(".");
  if (!bytes) {
    const misnamed = files.find((name) => /^\.?env\.txt$/i.test(name));
    return [
      misnamed
        ? fail(`${misnamed} is not read. Rename it to .env.`)
        : note("There is no .env here, so only the environment counts."),
    ];
  }
  if (encodingOf(bytes) !== "utf-8") return [fail(".env is UTF-16, which a deployment ignores. Save it as UTF-8.")];

  const findings = [ok(".env is UTF-8.")];
  if (files.includes(".env.dev"))
    findings.push(
      note("A deployment reads .env.dev in place of .env, unless it has another --stage. Only .env is checked."),
    );
  const overridden = Object.entries(readDotEnv()).filter(([name, value]) => (process.env[name] ?? value) !== value);
  if (overridden.length > 0)
    findings.push(note(`The environment overrides .env for ${listed(overridden.map(([name]) => name))}.`));
  return findings;
}
