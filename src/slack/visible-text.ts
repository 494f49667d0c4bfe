// Collects the text that a person can see in a Slack message.
import { asList, asObject, asText, type JsonObject, joinParts, objectsIn } from "../chat/untrusted.js";
import { PalindromeError } from "../errors.js";
import { cleanSlackText } from "./text.js";

/** Replaces a mention, a date or an emoji, so that the digits on either side are not read as one number. */
const GAP = "\t";

/** The fields in which a block, such as a card, has other elements. They are in the order in which Slack shows them. */
const NESTED = ["title", "rich_text_title", "subtitle", "body", "elements", "child_blocks", "fields"];

/** If a message has blocks, its `text` is used only for notifications, so we read the blocks. */
export function visibleText(message: unknown): string {
  const { text, blocks, attachments } = asObject(message);
  const body = joinParts(objectsIn(blocks).map(textOfElement)) || fromMarkup(asText(text));
  return joinParts([body, ...objectsIn(attachments).map(textOfAttachment)]);
}

/** An attachment is a pasted table, a forwarded message, a link's preview, or an older kind of message from an app. */
function textOfAttachment(attachment: JsonObject): string {
  const { pretext, title, footer, fields, message_blocks } = attachment;
  const forwarded = joinParts(objectsIn(message_blocks).map(({ message }) => visibleText(message)));
  const fieldParts = objectsIn(fields).flatMap((field) => [field.title, field.value]);
  return joinParts([
    fromMarkup(joinParts([pretext, title])),
    forwarded || visibleText(attachment),
    fromMarkup(joinParts([...fieldParts, footer])),
  ]);
}

/**
 * The text of a block, or of any element inside one. If we do not know its type, we look for text in the fields that
 * most types use.
 */
function textOfElement(element: JsonObject): string {
  const { type, text, url, style, value, elements, rows, accessory } = element;
  const ownText = asText(text) || joinParts(objectsIn([text]).map(textOfElement));
  const childrenOnOneLine = (): string =>
    objectsIn(elements)
      .map((child) => textOfElement(child) || GAP)
      .join("");
  switch (type) {
    case "mrkdwn":
      return fromMarkup(ownText);
    case "text":
      return asObject(style).code ? `\`${ownText}\`` : ownText;
    case "link":
      return textOfLink(asText(url), ownText);
    case "raw_number":
      return ownText || textOfNumberCell(value);
    case "rich_text_section":
    case "rich_text_quote":
      return childrenOnOneLine();
    case "rich_text_preformatted":
      return `\`\`\`${childrenOnOneLine()}\`\`\``;
    default: {
      const children = objectsIn([...NESTED.map((field) => element[field]), ...asList(rows), accessory].flat());
      return joinParts([ownText, ...children.map(textOfElement)]);
    }
  }
}

/** A table's number cell may have no text. Its JSON number is exact only up to 2^53, so a larger one is refused. */
function textOfNumberCell(value: unknown): string {
  if (typeof value !== "number") return asText(value);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  throw new PalindromeError(
    "INVALID_NUMBER",
    "The table contains a number so large that its last digits may have been rounded. Send me that number as text.",
  );
}

/** Slack's phone app turns any long run of digits into a telephone link, so such a link counts as typed text. */
function textOfLink(url: string, label: string): string {
  if (url.startsWith("tel:")) return label || url.slice("tel:".length);
  return /^https?:/.test(url) ? `${GAP}${label ? `[${label}](${url})` : url}${GAP}` : GAP;
}

function fromMarkup(text: string): string {
  return cleanSlackText(text.replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, (_, url, label = "") => textOfLink(url, label)));
}
