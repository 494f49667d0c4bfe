import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from "aws-lambda";
import { handle, type LambdaEvent } from "hono/aws-lambda";
import type { App } from "./app.js";

/** It takes one parameter: Node 24 refuses a handler that could take a callback. */
export type GatewayHandler = (event: APIGatewayProxyEventV2) => Promise<APIGatewayProxyStructuredResultV2>;

export function toLambda(app: App): GatewayHandler {
  const respond = handle(app);
  return async (event) => {
    // The gateway passes on a GET's body, which a standard Request cannot hold.
    const body = /^(GET|HEAD)$/.test(event.requestContext?.http?.method) ? undefined : event.body;
    return (await respond({ ...event, body } as unknown as LambdaEvent)) as APIGatewayProxyStructuredResultV2;
  };
}
