import { namesOfType, type Resources } from "./template.js";

export type Throttles = Record<"api" | "bot" | "page", { rate: number | string; burst: number | string }>;

const API_ROUTE = "ANY /palindromes";

/**
 * Each costly route has its own allowance, so a busy API cannot use up the bots'. Every POST route is a bot's.
 *
 * A stage keeps the throttle of a route that has gone, and then rejects every update. So a throttled route is never
 * removed. With the API off, its route stays, closed twice over: it needs IAM rights, and its allowance is nothing.
 */
export function addThrottles(resources: Resources, throttles: Throttles, isApiOn: boolean): void {
  const settingsFor = ({ rate, burst }: Throttles["api"]): object => ({
    ThrottlingRateLimit: Number(rate),
    ThrottlingBurstLimit: Number(burst),
  });
  const stage = resources.HttpApiStage;
  const byRoute: Record<string, object> = {};
  // A stage refuses settings for a route that does not exist yet.
  stage.DependsOn = [];
  for (const name of namesOfType(resources, "AWS::ApiGatewayV2::Route")) {
    const { Properties: route } = resources[name];
    if (route.RouteKey === API_ROUTE) {
      // Stated either way, so that turning the API back on is sure to undo it.
      route.AuthorizationType = isApiOn ? "NONE" : "AWS_IAM";
      byRoute[API_ROUTE] = settingsFor(isApiOn ? throttles.api : { rate: 0, burst: 0 });
    } else if (String(route.RouteKey).startsWith("POST ")) byRoute[String(route.RouteKey)] = settingsFor(throttles.bot);
    else continue;
    stage.DependsOn.push(name);
  }
  Object.assign(stage.Properties, { RouteSettings: byRoute, DefaultRouteSettings: settingsFor(throttles.page) });
}
