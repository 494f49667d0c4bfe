import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { decodeText } from "../input/files/encoding.js";
import type { Settings } from "../service/settings.js";
import { badUsage } from "./arguments.js";

/** Nothing, if there is no such file. */
export function dotEnvBytes(): Buffer | undefined {
  try {
    return readFileSync(".env");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    throw badUsage(`The file .env cannot be read (${code}).`);
  }
}

export function readDotEnv(): Settings {
  return parseEnv(decodeText(dotEnvBytes() ?? Buffer.alloc(0)).replace(/\r\n?/g, "\n")) as Settings;
}
