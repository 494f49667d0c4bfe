// The picture of an answer. Discord gets it as a file. Slack gets a link to our API, because it cannot show a file to
// only one person in a channel.
import { attempt, PalindromeError } from "../errors.js";
import { sizeLimit } from "../limits.js";
import { pictureUrl } from "../render/page-query.js";
import { describePicture } from "../render/picture/alt-text.js";
import { drawPng, PICTURE_TYPES } from "../render/picture/formats.js";
import { httpLimits, isOnTheInternet, publicUrl } from "../service/settings.js";
import type { Solution } from "../solution.js";
import type { Attachment, Image } from "./message.js";
import { type Chat, deadline } from "./platform.js";

export type Picture =
  { kind: "attached"; file: Attachment } | { kind: "linked"; image: Image } | { kind: "missing"; excuse: string };

const NOT_SENT = "The picture could not be sent.";
/**
 * The time to allow for drawing the largest picture on Lambda. The first picture in a process also loads the renderer.
 * Drawing cannot be interrupted, so we start only if this much time is left.
 */
const DRAWING_MS = { first: 1000, later: 500 };

let hasDrawn = false;

export function mayDraw(solution: Solution, chat: Chat): boolean {
  return chat.platform.maxPictureUrlLength ? linkedPictureUrl(solution, chat) !== undefined : chat.mayAttach !== false;
}

export async function pictureOf(solution: Solution, chat: Chat): Promise<Picture> {
  if (!mayDraw(solution, chat)) return { kind: "missing", excuse: NOT_SENT };
  const [url, altText] = [linkedPictureUrl(solution, chat), describePicture(solution)];
  if (url) return { kind: "linked", image: { url, altText } };

  if (Date.now() + DRAWING_MS[hasDrawn ? "later" : "first"] > deadline(chat, "upload"))
    return { kind: "missing", excuse: "There was not enough time to draw the picture. Choose Picture again." };
  const content = await drawPng(solution);
  hasDrawn = true;
  return { kind: "attached", file: { name: "palindromes.png", type: PICTURE_TYPES.png, content, altText } };
}

/** What a message can say in place of a picture that it does not show. The most useful line comes first. */
export function excusesFor(picture: Picture | undefined, { platform }: Chat): string[] {
  if (picture?.kind === "linked") return [platform.link(picture.image.url, "Open the picture"), NOT_SENT];
  if (picture?.kind === "missing") return [picture.excuse];
  return picture ? [NOT_SENT] : [];
}

/** The picture's URL, or undefined if our API would refuse to draw it or the platform could not reach our API. */
function linkedPictureUrl(solution: Solution, { platform, settings, requestRecord }: Chat): string | undefined {
  const root = publicUrl(settings, requestRecord.gatewayUrl);
  const limits = attempt(() => httpLimits(settings));
  if (!platform.maxPictureUrlLength || !root || !isOnTheInternet(root) || limits instanceof PalindromeError)
    return undefined;
  if (solution.digits.length > sizeLimit(limits, solution.answer.base).digits) return undefined;
  const url = pictureUrl(root, solution);
  return url.length <= platform.maxPictureUrlLength ? url : undefined;
}
