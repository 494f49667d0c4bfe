import type { APIGatewayProxyEventV2 } from "aws-lambda";
import { routePath } from "hono/route";
import { Hono } from "hono/tiny";
import { problem, problemFor } from "./problem.js";
import type { Settings } from "./settings.js";
import { type Log, logAtOnce, Visit } from "./visit.js";

/** What every adapter is made from. */
export interface Service {
  settings: Settings;
  log: Log;
}

export const thisProcess: Service = { settings: process.env, log: logAtOnce };

export interface AppEnv {
  Bindings: { event?: APIGatewayProxyEventV2 } | undefined;
  Variables: { visit: Visit };
}

export type App = Hono<AppEnv>;

/** Past this, the gateway's clock is more likely wrong than the request so old. */
const LONGEST_COLD_START_MS = 3000;

/** An app with no routes yet, which logs each request once and turns errors into problems. */
export function createApp(surface: string, log: Log): App {
  // Hono's tiny preset: with so few routes, a router that is quick to start beats one that is quick to match.
  const app: App = new Hono();
  app.use(async (c, next) => {
    // API Gateway stamps a request before Lambda starts the function, so deadlines from it allow for a cold start.
    const context = c.env?.event?.requestContext;
    const age = Date.now() - (context?.timeEpoch ?? Number.NaN);
    const visit = new Visit(surface, log, age >= 0 && age < LONGEST_COLD_START_MS ? context?.timeEpoch : undefined);
    visit.gatewayUrl = context && `https://${context.domainName}`;
    c.set("visit", visit);
    await next();
    c.res.headers.set("x-content-type-options", "nosniff");
    // The route's pattern is logged, never the path, which is the caller's text.
    Object.assign(visit.facts, { route: routePath(c, -1), status: c.res.status, requestId: context?.requestId });
    visit.end();
  });
  app.onError((error, c) => problemFor(c.var.visit.failed(error)));
  app.notFound(() => problem(404, "INVALID_REQUEST", "There is no such route. Try GET /palindromes?n=2026."));
  return app;
}
