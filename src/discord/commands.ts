import {
  type APIApplicationCommandOption,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  ApplicationCommandOptionType as OptionType,
  type RESTPostAPIApplicationCommandsJSONBody,
  Routes,
} from "discord-api-types/v10";
import { OPTION_LIST } from "../input/options.js";
import { PRIVATE_SUMMARY, TAGLINE } from "../render/help.js";
import { capitalised } from "../text.js";
import { COMMAND_NAME, FILE_COMMAND_NAME, MENU_NAME } from "./platform.js";

/** Discord's own limit on a string option. */
const MAX_OPTION_LENGTH = 6000;

/**
 * This option is required. If it were optional, Discord would discard text that is typed directly after the command.
 */
const NUMBER: APIApplicationCommandOption = {
  name: "n",
  // It is a string, because Discord's integers go only up to 2^53.
  type: OptionType.String,
  description: "A number such as 2026, your own sum to check, puzzle, or help",
  max_length: MAX_OPTION_LENGTH,
  required: true,
};

const FILE: APIApplicationCommandOption = {
  name: "file",
  type: OptionType.Attachment,
  description: "A text file that contains one number",
  required: true,
};

const OPTIONS: APIApplicationCommandOption[] = [
  ...OPTION_LIST.filter(([, { inText }]) => inText).map(([name, { summary, value }]): APIApplicationCommandOption => {
    const named = { name, description: capitalised(summary) };
    return value
      ? { ...named, type: OptionType.Integer, min_value: value.least, max_value: value.most }
      : { ...named, type: OptionType.Boolean };
  }),
  { name: "private", type: OptionType.Boolean, description: capitalised(PRIVATE_SUMMARY) },
];

const EVERYWHERE = {
  integration_types: [ApplicationIntegrationType.GuildInstall, ApplicationIntegrationType.UserInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM, InteractionContextType.PrivateChannel],
};

/** The commands to register in the server `guild`, or globally if that is undefined. */
export function commandDefinitions(guild: string | undefined): RESTPostAPIApplicationCommandsJSONBody[] {
  const places = guild ? {} : EVERYWHERE;
  const typed = { type: ApplicationCommandType.ChatInput, ...places } as const;
  return [
    { ...typed, name: COMMAND_NAME, description: TAGLINE, options: [NUMBER, ...OPTIONS] },
    {
      ...typed,
      name: FILE_COMMAND_NAME,
      description: "Write the number in a text file as a sum of three palindromes",
      options: [FILE, ...OPTIONS],
    },
    { type: ApplicationCommandType.Message, name: MENU_NAME, ...places },
  ];
}

export function commandsRoute(applicationId: string, guild: string | undefined): `/${string}` {
  return guild ? Routes.applicationGuildCommands(applicationId, guild) : Routes.applicationCommands(applicationId);
}
