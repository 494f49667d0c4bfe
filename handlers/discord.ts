import { createDiscordApp } from "../src/discord/app.js";
import { thisProcess } from "../src/service/app.js";
import { type GatewayHandler, toLambda } from "../src/service/lambda.js";

export const handler: GatewayHandler = toLambda(createDiscordApp(thisProcess));
