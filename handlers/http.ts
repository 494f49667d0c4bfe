import page from "virtual:page";
import type { APIGatewayProxyEventV2 } from "aws-lambda";
import { discordInvitation } from "../src/discord/invitation.js";
import { createHttpApp } from "../src/http/app.js";
import { answerDirectly, type DirectResult, isGatewayEvent } from "../src/http/direct.js";
import type { PalindromeRequest } from "../src/input/request.js";
import { thisProcess } from "../src/service/app.js";
import { type GatewayResult, toLambda } from "../src/service/lambda.js";
import { slackInvitation } from "../src/slack/invitation.js";

// This does not use the list in src/cli/adapters.ts, which would add every bot to the bundle and slow each cold start.
const overHttp = toLambda(createHttpApp(thisProcess, page, [discordInvitation, slackInvitation]));

/** Answers an HTTP request from API Gateway, or a direct invocation whose event is the request itself. */
export async function handler(
  event: APIGatewayProxyEventV2 | PalindromeRequest,
): Promise<GatewayResult | DirectResult> {
  return isGatewayEvent(event) ? overHttp(event) : answerDirectly(event, thisProcess);
}
