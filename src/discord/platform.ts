import type { Platform } from "../chat/platform.js";
import type { FileHost } from "../chat/shared-file.js";
import { originsOf, type Settings, setting } from "../service/settings.js";
import { API_URL } from "./settings.js";

export const COMMAND_NAME = "palindromes";
export const FILE_COMMAND_NAME = "palindromes-file";
export const MENU_NAME = "Three palindromes";

export const DISCORD: Platform = {
  maxMessageLength: 2000,
  maxFileBytes: 10 * 1024 * 1024,
  maxButtonLength: 100,
  escape: (text) => text,
  link: (url, label) => `[${label}](<${url}>)`,
  fileAdvice: "Ask again in a direct message, or in a channel where I may attach files.",
  help: {
    menu: `For a number in any message, open its menu and choose Apps, then ${MENU_NAME}.`,
    file: `For a text file, use \`/${FILE_COMMAND_NAME}\`.`,
  },
};

export function fileHost(settings: Settings): FileHost {
  return {
    origins: originsOf("https://cdn.discordapp.com", "https://media.discordapp.net", setting(settings, API_URL)),
    deniedAdvice: "Attach it again.",
  };
}
