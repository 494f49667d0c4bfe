// The deployment's options, each given as --param=NAME=VALUE. Their defaults are in serverless.yml.
import { listed, quote } from "../src/text.js";

type Format = [pattern: { test(value: string): boolean }, description: string];

const RATE: Format = [/^\d*\.?\d+$/, "a number of requests a second, such as 2 or 0.5"];
const BURST: Format = [/^\d+$/, "a whole number of requests, such as 20"];
const LOG_DAYS = [
  1, 3, 5, 7, 14, 30, 60, 90, 120, 150, 180, 365, 400, 545, 731, 1096, 1827, 2192, 2557, 2922, 3288, 3653,
];

const FORMATS = {
  api: [/^(on|off)$/, "on or off"],
  // An empty value stops the use of Secrets Manager.
  secret: [/^(arn:[\w:-]+:)?[\w/+=.@-]*$/, "the name or the ARN of a secret in Secrets Manager"],
  rate: RATE,
  burst: BURST,
  botRate: RATE,
  botBurst: BURST,
  pageRate: RATE,
  logDays: [new RegExp(`^(${LOG_DAYS.join("|")})$`), `one of ${listed(LOG_DAYS)}`],
  memory: [{ test: isMemorySize }, "a whole number of megabytes from 128 to 10240, such as 512"],
} satisfies Record<string, Format>;

export const OPTION_NAMES = Object.keys(FORMATS);

export type Options = Partial<Record<keyof typeof FORMATS, string>>;

/** Reads texts such as `api=off`. As in the Serverless Framework, an option that is repeated takes its last value. */
export function readOptions(params: readonly string[]): Options {
  return Object.fromEntries(params.map(nameAndValue));
}

export function toParams(options: Options): string[] {
  return Object.entries(options).flatMap(([name, value]) => (value ? `--param=${name}=${value}` : []));
}

export function mistakesInOptions(params: readonly string[]): string[] {
  return params.map(nameAndValue).flatMap(([name, value]) => {
    if (!OPTION_NAMES.includes(name))
      return `--param has no option ${quote(name)}. The options are ${listed(OPTION_NAMES)}.`;
    if (value === undefined) return `--param=${name} needs a value, as in --param=${name}=VALUE.`;
    const [pattern, description] = FORMATS[name as keyof Options];
    return pattern.test(value) ? [] : `--param=${name} must be ${description}, not ${quote(value)}.`;
  });
}

function isMemorySize(value: string): boolean {
  return /^[1-9]\d*$/.test(value) && Number(value) >= 128 && Number(value) <= 10_240;
}

function nameAndValue(param: string): [string, string | undefined] {
  const [name, ...value] = param.split("=");
  return [name, value.length > 0 ? value.join("=").trimEnd() : undefined];
}
