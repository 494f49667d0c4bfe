import { ADAPTERS } from "../../src/cli/adapters.js";
import { API_ROUTE, namesOfType, type Resources } from "../template.js";

export type Throttles = Record<"api" | "bot" | "install" | "page", { rate: number | string; burst: number | string }>;

type Throttle = Record<"ThrottlingRateLimit" | "ThrottlingBurstLimit", number>;

export interface StageThrottles {
  RouteSettings: Record<string, Throttle>;
  DefaultRouteSettings: Throttle;
}

const throttle = ({ rate, burst }: Throttles["api"]): Throttle => ({
  ThrottlingRateLimit: Number(rate),
  ThrottlingBurstLimit: Number(burst),
});
const CLOSED = throttle({ rate: 0, burst: 0 });

/** True for /palindromes, with or without a trailing slash. */
const isApiRoute = (route: string): boolean => route.startsWith(API_ROUTE);
/** True for a route such as `GET /slack/install`, whose path starts with the same segment as a bot's. */
const isPlatformRoute = (route: string): boolean =>
  ADAPTERS.some(({ path }) => path.split("/")[1] === route.split("/")[1]);

/**
 * Gives the API's and the bots' routes their own throttles (rate limits). The page's routes use the stage's default.
 *
 * An API Gateway stage keeps the throttle of a deleted route, and then rejects every update. So `api=off` does not
 * delete the API's routes. It makes them require IAM authorization, and throttles them to zero.
 */
export function addThrottles(resources: Resources, { api, bot, install, page }: Throttles, isApiOn: boolean): void {
  const stage = resources.HttpApiStage;
  const RouteSettings: StageThrottles["RouteSettings"] = {};
  stage.DependsOn = [];
  for (const name of namesOfType(resources, "AWS::ApiGatewayV2::Route")) {
    const route = resources[name].Properties;
    const key: string = route.RouteKey;
    if (isApiRoute(key)) {
      // "NONE" is explicit, so that turning the API on again is sure to remove the authorization.
      route.AuthorizationType = isApiOn ? "NONE" : "AWS_IAM";
      RouteSettings[key] = isApiOn ? throttle(api) : CLOSED;
    } else if (key.startsWith("POST ")) RouteSettings[key] = throttle(bot);
    else if (isPlatformRoute(key)) RouteSettings[key] = throttle(install);
    // A stage rejects the throttle of a route that does not exist yet.
    if (key in RouteSettings) stage.DependsOn.push(name);
  }
  Object.assign(stage.Properties, { RouteSettings, DefaultRouteSettings: throttle(page) });
  // Keep the API's options for the deployment that turns it on again.
  if (!isApiOn) stage.Metadata = { ApiThrottle: throttle(api) };
}

export function openThrottles(resources: Resources): StageThrottles {
  const { RouteSettings, DefaultRouteSettings } = resources.HttpApiStage.Properties;
  return { RouteSettings, DefaultRouteSettings };
}

/**
 * The spending stop closes the API and the page, and slows each of the bots' routes to 3 requests a minute. A lower
 * limit that the owner has set stays.
 */
export function stoppedThrottles(resources: Resources): StageThrottles {
  const routes = Object.entries(openThrottles(resources).RouteSettings).map(([key, open]) => {
    const slowed = { rate: Math.min(open.ThrottlingRateLimit, 0.05), burst: Math.min(open.ThrottlingBurstLimit, 5) };
    return [key, isApiRoute(key) ? CLOSED : throttle(slowed)];
  });
  return { RouteSettings: Object.fromEntries(routes), DefaultRouteSettings: CLOSED };
}
