const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };

/** Such as `<@U024BE7LH>`, with the colon or comma that people often type after it. */
const USER_MENTION = /<@[^<>]*>(?:[:,](?=\s))?/g;
/**
 * A link to a channel, a mention of a group, or a date, such as `<#C024BE7LR|maths101>`. The digits in it must not be
 * read as the user's number.
 */
const OTHER_REFERENCE = /<[#!][^<>]*>/g;
/**
 * Such as `<tel:+15551234567|5551234567>`. The label, after the `|`, is what the person typed. Slack may have added a
 * country code to the target.
 */
const LINK = /<(?:tel:|(?=https?:|mailto:))([^<>|]*)(?:\|([^<>]*))?>/g;

/**
 * Removes the markup that Slack adds to a command. Unusual spaces, bold and code are handled later, by
 * src/input/reader/.
 */
export function cleanSlackText(text: string): string {
  return (
    text
      .replace(USER_MENTION, " ")
      // The semicolon keeps the digits on either side from being read as one number.
      .replace(OTHER_REFERENCE, (reference) => (reference.startsWith("<!date") ? " ; timestamp " : " ; "))
      .replace(LINK, (_, target: string, label?: string) => label ?? target)
      .replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity])
  );
}

/**
 * Drops a greeting before the mention, as in `thanks @palindromes 2026`, provided that something follows the mention.
 */
export function afterMention(text: string, botUserId: string | undefined): string {
  const at = botUserId ? text.indexOf(`<@${botUserId}`) : -1;
  // Only plain words are dropped. A `*` or a backtick may start formatting that ends after the number, as in
  // `*@palindromes 2026*`.
  if (at <= 0 || !/^[\p{L}\s,:!]*$/u.test(text.slice(0, at))) return text;
  return cleanSlackText(text.slice(at)).trim() === "" ? text : text.slice(at);
}
