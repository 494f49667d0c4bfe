import {
  ApplicationIntegrationType,
  DiscordAPIError,
  InteractionContextType,
  REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
  SlashCommandBuilder,
} from "discord.js";
import { PalindromeError } from "../errors.js";
import { OPTION_LIST } from "../input/options.js";
import { PRIVATE_SUMMARY, TAGLINE } from "../render/help.js";
import { requireSettings, type Settings } from "../service/settings.js";
import { capitalised } from "../text.js";
import { discordApiUrl } from "./callback.js";
import { ATTACH_FILES, COMMAND_NAME } from "./interaction.js";

/** Discord's own limit on a string option. */
const MAX_OPTION_LENGTH = 6000;

const ADVICE: Record<number, string> = {
  401: "DISCORD_BOT_TOKEN is wrong, or has been reset.",
  403: "Check that DISCORD_APPLICATION_ID belongs to the token, and that the app is installed in that server.",
  404: "Check DISCORD_APPLICATION_ID, and the server's ID if you gave one.",
};

function commandDefinition(isGlobal: boolean): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const command = new SlashCommandBuilder().setName(COMMAND_NAME).setDescription(TAGLINE);
  // n is a string: Discord's integers stop at 2^53.
  command.addStringOption((option) =>
    option
      .setName("n")
      .setDescription("A number such as 2026, 0xCAFE or 2^521-1, or help")
      .setRequired(true)
      .setMaxLength(MAX_OPTION_LENGTH),
  );
  for (const [name, { summary, value, inText }] of OPTION_LIST) {
    if (!inText) continue;
    const description = capitalised(summary);
    if (value)
      command.addIntegerOption((option) =>
        option.setName(name).setDescription(description).setMinValue(value.least).setMaxValue(value.most),
      );
    else command.addBooleanOption((option) => option.setName(name).setDescription(description));
  }
  command.addBooleanOption((option) => option.setName("private").setDescription(capitalised(PRIVATE_SUMMARY)));
  if (isGlobal) {
    command.setIntegrationTypes(ApplicationIntegrationType.GuildInstall, ApplicationIntegrationType.UserInstall);
    command.setContexts(
      InteractionContextType.Guild,
      InteractionContextType.BotDM,
      InteractionContextType.PrivateChannel,
    );
  }
  return command.toJSON();
}

/** Creates or updates the command, and returns what to tell the person who asked. */
export async function registerCommand(settings: Settings, guild: string | undefined): Promise<string> {
  const [applicationId, token] = requireSettings(settings, "DISCORD_APPLICATION_ID", "DISCORD_BOT_TOKEN");
  for (const [name, id] of [
    ["DISCORD_APPLICATION_ID", applicationId],
    ["--guild", guild ?? "0"],
  ]) {
    if (!/^\d+$/.test(id)) throw new PalindromeError("INVALID_REQUEST", `${name} must be an ID: digits alone.`);
  }
  const install = `https://discord.com/oauth2/authorize?client_id=${applicationId}`;
  const invite = `Add it to a server:  ${install}&scope=bot+applications.commands&permissions=${ATTACH_FILES}`;

  const route = guild
    ? Routes.applicationGuildCommands(applicationId, guild)
    : Routes.applicationCommands(applicationId);
  try {
    // POST replaces the one command of this name. PUT would delete the application's others.
    await new REST({ api: discordApiUrl(settings) }).setToken(token).post(route, { body: commandDefinition(!guild) });
  } catch (error) {
    if (!(error instanceof DiscordAPIError)) {
      throw new PalindromeError("INTERNAL", `Discord could not be reached: ${(error as Error).message}`);
    }
    const advice = ADVICE[error.status] ?? "Check that User Install is on, under Installation.";
    throw new PalindromeError(
      "INVALID_REQUEST",
      `Discord refused the command (${error.message}). ${advice}\n${invite}`,
    );
  }

  if (guild) return `Registered /${COMMAND_NAME} in server ${guild}.\n${invite}`;
  const personal = `Add it to yourself:  ${install}&scope=applications.commands&integration_type=1`;
  return `Registered /${COMMAND_NAME} everywhere.\n${invite}\n${personal}`;
}
