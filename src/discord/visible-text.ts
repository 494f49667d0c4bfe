// Collects the text and the files that a person can see in a Discord message.
import { asObject, type JsonObject, joinParts, objectsIn } from "../chat/untrusted.js";

/** Mentions of members, roles, channels and commands, custom emoji, and timestamps. All contain a long numeric ID. */
const MARKUP = /<(?:[@#/]|a?:|t:|id:)[^<>]*>/g;

/**
 * Removes markup from a command. The semicolon keeps the digits on either side from being read as one number. An emoji
 * or a time may be part of what the person meant, so it leaves text that the reply mentions.
 */
export function withoutMarkup(command: string): string {
  return command
    .replace(/<a?:(\w{1,40}):\d+>/g, " :$1: ")
    .replace(MARKUP, (markup) => (markup.startsWith("<t:") ? " ; timestamp " : " ; "));
}

export function visibleText(message: unknown): string {
  const parts = withForwardedMessages(message).flatMap(({ content, embeds, components, poll }) => [
    content,
    ...objectsIn(embeds).flatMap(partsOfEmbed),
    ...objectsIn(components).flatMap(partsOfComponent),
    ...partsOfPoll(asObject(poll)),
  ]);
  // In a message, a tab is enough to separate two numbers.
  return joinParts(parts).replace(MARKUP, "\t");
}

export function attachmentsIn(message: unknown): JsonObject[] {
  return withForwardedMessages(message).flatMap(({ attachments }) => objectsIn(attachments));
}

/** Discord puts a copy of a forwarded message in `message_snapshots`. Such a copy never contains further copies. */
function withForwardedMessages(message: unknown): JsonObject[] {
  const snapshots = objectsIn(asObject(message).message_snapshots);
  return [message, ...snapshots.map((snapshot) => snapshot.message)].map(asObject);
}

function partsOfEmbed({ author, title, description, fields, footer }: JsonObject): unknown[] {
  const fieldParts = objectsIn(fields).flatMap(({ name, value }) => [name, value]);
  return [asObject(author).name, title, description, ...fieldParts, asObject(footer).text];
}

function partsOfComponent({ content, label, components, accessory }: JsonObject): unknown[] {
  return [content, label, ...objectsIn([components, accessory].flat()).flatMap(partsOfComponent)];
}

function partsOfPoll({ question, answers }: JsonObject): unknown[] {
  return [question, ...objectsIn(answers).map(({ poll_media }) => poll_media)].map((part) => asObject(part).text);
}
