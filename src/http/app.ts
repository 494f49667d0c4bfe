import type { Context } from "hono";
import { accepts } from "hono/accepts";
import { cors } from "hono/cors";
import { type Answer, solve } from "../answer.js";
import { PalindromeError } from "../errors.js";
import { maxTextLength } from "../limits.js";
import { describeFewest } from "../render/reading.js";
import { formatExplanation, paragraphs } from "../render/report.js";
import { checkWidth, DEFAULT_WIDTH, formatTable } from "../render/table.js";
import { type App, type AppEnv, createApp, type Service } from "../service/app.js";
import { readBody } from "../service/body.js";
import { wrongMethod } from "../service/problem.js";
import { httpMaxDigits } from "../service/settings.js";
import { VERSION } from "../version.js";
import { type Fields, readFields } from "./fields.js";
import { openApiDocument } from "./openapi.js";
import { assetResponse, CACHE_FOREVER, type PageAssets } from "./page-assets.js";

/** Lambda's limit on a request or a response. */
const LAMBDA_PAYLOAD_BYTES = 6 * 1024 * 1024;
/** Left for the status and the headers. */
const ENVELOPE_BYTES = 2048;

export function createHttpApp({ settings, log }: Service, page: PageAssets): App {
  const app = createApp("http", log);
  app.use(
    cors({
      origin: "*",
      allowMethods: ["GET", "POST", "OPTIONS"],
      allowHeaders: ["content-type", "accept"],
      maxAge: 86_400,
    }),
  );

  app.on(["GET", "POST"], "/palindromes", (c) => answerRequest(c, httpMaxDigits(settings)));
  app.all("/palindromes", () => wrongMethod("GET, HEAD, POST, OPTIONS"));
  app.get("/openapi.json", (c) =>
    c.json(openApiDocument(httpMaxDigits(settings)), 200, { "cache-control": "public, max-age=3600" }),
  );
  app.get("/health", (c) => c.json({ status: "ok", version: VERSION }, 200, { "cache-control": "no-store" }));
  for (const [path, asset] of Object.entries(page)) app.get(path, () => assetResponse(path, asset));
  return app;
}

async function answerRequest(c: Context<AppEnv>, maxDigits: number): Promise<Response> {
  const isPost = c.req.method === "POST";
  const maxBytes = Math.min(LAMBDA_PAYLOAD_BYTES, maxTextLength(maxDigits));
  const body = isPost ? await readBody(c.req.raw, maxBytes) : new Uint8Array(0);
  const fields = await readFields(c.req.url, c.req.header("content-type") ?? "", body);
  const wantsText = isTextWanted(c, fields);
  const width = checkWidth(typeof fields.width === "string" ? Number(fields.width) : (fields.width ?? DEFAULT_WIDTH));

  const solution = solve(fields, maxDigits);
  c.var.visit.answered(solution);
  const headers = { "cache-control": isPost ? "no-store" : CACHE_FOREVER, vary: "Accept" };
  if (!wantsText) return c.json(solution.answer, 200, headers);
  return c.body(tableText(solution.answer, width), 200, { ...headers, "content-type": "text/plain; charset=utf-8" });
}

function isTextWanted(c: Context<AppEnv>, { format }: Fields): boolean {
  if (format === "text" || format === "json") return format === "text";
  if (format !== undefined) throw new PalindromeError("INVALID_REQUEST", 'format must be "json" or "text".');
  const supports = ["application/json", "text/plain"];
  return accepts(c, { header: "Accept", supports, default: supports[0] }) === "text/plain";
}

function tableText(answer: Answer, width: number): string {
  const text = paragraphs(
    formatTable(answer, { width }),
    describeFewest(answer).join(),
    formatExplanation(answer, width),
  );
  // Lambda measures the response as JSON, where each line end takes two bytes.
  if (JSON.stringify(text).length <= LAMBDA_PAYLOAD_BYTES - ENVELOPE_BYTES) return text;
  throw new PalindromeError("TOO_LARGE", 'The table would pass 6 MB. Ask for a larger width, or for "format=json".');
}
