import { PalindromeError } from "../errors.js";
import { CHAT_SYNTAX, TAGLINE } from "../render/help.js";
import { baseUrl } from "../service/settings.js";
import { quote } from "../text.js";

export const SLACK_PATH = "/slack/events";

/** `url` is the service's address, with or without the route. With none, the manifest is for Socket Mode. */
export function slackManifest(url: string | undefined): object {
  const root = baseUrl(url);
  if (url !== undefined && !root) {
    throw new PalindromeError("INVALID_REQUEST", `${quote(url)} is not a web address, such as "https://example.com".`);
  }
  const endpoint = root && (root.endsWith(SLACK_PATH) ? root : root + SLACK_PATH);
  return {
    display_information: { name: "Three Palindromes", description: TAGLINE },
    features: {
      app_home: { home_tab_enabled: false, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: "palindromes", always_online: true },
      slash_commands: [
        {
          command: "/palindromes",
          description: TAGLINE,
          usage_hint: CHAT_SYNTAX,
          url: endpoint,
          should_escape: false,
        },
      ],
    },
    oauth_config: { scopes: { bot: ["app_mentions:read", "chat:write", "commands", "files:write", "im:history"] } },
    settings: {
      event_subscriptions: { request_url: endpoint, bot_events: ["app_mention", "message.im"] },
      socket_mode_enabled: !endpoint,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}
