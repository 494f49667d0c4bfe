import { thisProcess } from "../src/service/app.js";
import { type GatewayHandler, toLambda } from "../src/service/lambda.js";
import { createSlackApp } from "../src/slack/app.js";

export const handler: GatewayHandler = toLambda(createSlackApp(thisProcess));
