import { composeReply } from "../../src/chat/reply.js";
import { DISCORD } from "../../src/discord/platform.js";
import { RequestRecord } from "../../src/service/request-record.js";
import { SLACK } from "../../src/slack/platform.js";

/** Each platform's name, its description, and the most characters that it shows in one message. */
export const PLATFORMS = [
  ["Discord", DISCORD, 2000],
  ["Slack", SLACK, 4000],
];

/** No machine is slow enough to miss these. */
export const PATIENT_DEADLINES = { download: 100_000, upload: 100_000, post: 100_000 };

const byLabel = (buttons) => Object.fromEntries(buttons.map(({ label, value }) => [label, value]));

export const chatOn = (platform, more = {}) => ({
  platform,
  settings: { PUBLIC_URL: "https://example.com/" },
  requestRecord: new RequestRecord("test", () => {}),
  deadlines: PATIENT_DEADLINES,
  ...more,
});

/**
 * Returns a function that calls `composeReply` and flattens the result, to make assertions shorter. If the answer is
 * sent as a file, `file` has the file's content and the text of the message that accompanies it.
 */
export function composerFor(platform) {
  return async (question, { settings = chatOn(platform).settings, ...chat } = {}) => {
    const {
      message: textOnly,
      withImage,
      withFiles,
      ...reply
    } = await composeReply(question, chatOn(platform, { settings, ...chat }));
    const message = withImage ?? textOnly;
    const [text, picture] = ["txt", "png"].map((ending) => withFiles?.files.find(({ name }) => name.endsWith(ending)));
    const { choices, buttons, inPlace } = withFiles ?? message;
    return {
      ...reply,
      text: message.text,
      file: text && { text: withFiles.text, content: Buffer.from(text.content).toString() },
      picture: picture ?? message.image,
      buttons: buttons && byLabel(buttons),
      choices: choices?.length ? byLabel(choices) : undefined,
      inPlace,
    };
  };
}
