import { expect, test } from "vitest";
import { isSignedBySlack } from "../../src/slack/signature.js";

// The worked example in Slack's "Verifying requests from Slack".
const SECRET = "8f742231b10e8888abcd99yyyzzz85a5";
const TIMESTAMP = 1_531_420_618;
const BODY =
  "token=xyzz0WbapA4vBCDEFasx0q6G&team_id=T1DC2JH3J&team_domain=testteamnow&channel_id=G8PSS9T3V&channel_name=foobar&user_id=U2CERLKJA&user_name=roadrunner&command=%2Fwebhook-collect&text=&response_url=https%3A%2F%2Fhooks.slack.com%2Fcommands%2FT1DC2JH3J%2F397700885554%2F96rGlfmibIGlgcZRskXaIFfN&trigger_id=398738663015.47445629121.803a0bc887a14d10d2c447fce8b6703c";
const HEADERS = new Headers({
  "X-Slack-Request-Timestamp": String(TIMESTAMP),
  "X-Slack-Signature": "v0=a2114d57b48eac39b9ad189dd8316235a7b4a8d21a10bd27519666489c69b503",
});

const isSigned = (skew, body = BODY, secret = SECRET) =>
  isSignedBySlack(secret, HEADERS, Buffer.from(body), (TIMESTAMP + skew) * 1000);

test("Slack's published example is accepted within five minutes, in either direction", () => {
  expect([-301, -300, 0, 300, 301].map((skew) => isSigned(skew))).toEqual([false, true, true, true, false]);
});

test("another body or secret is refused", () => {
  expect([isSigned(0, `${BODY}&`), isSigned(0, BODY, "other")]).toEqual([false, false]);
});
