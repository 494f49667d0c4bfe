// The reply to a person's own sum. It is private, so that an attempt spoils nothing for the others.
import { checkEquation } from "../check-sum.js";
import type { TypedEquation } from "../input/activities.js";
import { LIMITS } from "../limits.js";
import { describeCheck } from "../render/check.js";
import { formatSum } from "../render/number-text.js";
import { formatTable } from "../render/table.js";
import { withShareButton } from "./buttons.js";
import { code, fenced } from "./markup.js";
import type { Reply } from "./message.js";
import { bylineFor, CHAT_WIDTH, type Chat, mayShare } from "./platform.js";

/** A sum is offered for sharing only if there is this much room for the name of the person who shares it. */
const ROOM_FOR_BYLINE = 100;

/** `wantsShare` is true after a click on Share. The button cannot be trusted, so the sum is checked again. */
export function checkReply({ equation, options }: TypedEquation, wantsShare: boolean, chat: Chat): Reply {
  const { platform } = chat;
  const checked = checkEquation(equation, options, LIMITS.chat);
  const verdict = describeCheck(checked, code);
  if (!checked.correct) return { private: true, message: { text: platform.escape(verdict) } };

  const isShort = checked.n.length <= platform.maxMessageLength && checked.palindromes.length <= 9;
  const sum = formatSum(checked);
  const bodies = isShort ? [[code(sum), fenced(formatTable(checked, { width: CHAT_WIDTH }))], [code(sum)]] : [];
  const whole = bodies
    .map((body) => [platform.escape([verdict, ...body].join("\n")), ...bylineFor(wantsShare, chat)].join("\n"))
    .find(({ length }) => length <= platform.maxMessageLength - (wantsShare ? 0 : ROOM_FOR_BYLINE));
  if (!whole) return { private: true, message: { text: platform.escape(`${verdict} The sum is too long to share.`) } };
  if (wantsShare) return { private: false, isShare: true, message: { text: whole } };
  return { private: true, message: mayShare(chat) ? withShareButton(sum, checked, whole, platform) : { text: whole } };
}
