import { solve } from "../answer.js";
import { HTTP_FIELDS } from "../controls.js";
import { PalindromeError } from "../errors.js";
import { type Limits, maxTextLength } from "../limits.js";
import { describeExtras, describeNextVariant } from "../render/origin.js";
import { drawPicture, isPictureFormat, PICTURE_TYPES } from "../render/picture/formats.js";
import { formatExplanation, paragraphs } from "../render/report.js";
import { checkWidth, DEFAULT_WIDTH, formatTable } from "../render/table.js";
import { type HttpRequest, type HttpResponse, json } from "../service/exchange.js";
import type { RequestRecord } from "../service/request-record.js";
import type { Solution } from "../solution.js";
import { quote } from "../text.js";
import { prefersText } from "./accept.js";
import { type Fields, FORMATS, readFields } from "./fields.js";

/** Lambda's limit on a request or a response. */
const LAMBDA_PAYLOAD_BYTES = 6 * 1024 * 1024;
/** The part of that limit which is kept for the status and the headers. */
const ENVELOPE_BYTES = 2048;
/** Cached answers expire, so that if we fix a wrong answer, browsers get the new one within a day. */
const CACHE_FOR_A_DAY = "public, max-age=86400";

export async function answerRequest(
  request: HttpRequest,
  limits: Limits,
  requestRecord: RequestRecord,
): Promise<HttpResponse> {
  const isPost = request.method === "POST";
  const maxBytes = Math.min(LAMBDA_PAYLOAD_BYTES, maxTextLength(limits.digits));
  const body = isPost ? await request.readBody(maxBytes) : new Uint8Array(0);
  // This takes the whole URL, because `url.search` would cut n=7#5623 at the #.
  const fields = await readFields(request.url.href, request.headers.get("content-type") ?? "", body);
  const format = formatWanted(request, fields);
  const width = checkWidth(typeof fields.width === "string" ? Number(fields.width) : (fields.width ?? DEFAULT_WIDTH));

  const solution = solve(fields, limits, { withSteps: isPictureFormat(format) });
  requestRecord.answered(solution);
  const headers = { "cache-control": isPost ? "no-store" : CACHE_FOR_A_DAY, vary: "Accept" };
  if (format === "json") return json(solution.answer, headers);
  const [type, content] =
    format === "text"
      ? ["text/plain; charset=utf-8", tableText(solution, width)]
      : [PICTURE_TYPES[format], await drawPicture(solution, format)];
  return { status: 200, headers: { ...headers, "content-type": type }, body: content };
}

function formatWanted(request: HttpRequest, { format }: Fields): (typeof FORMATS)[number] {
  const named = FORMATS.find((name) => name === format);
  if (named) return named;
  if (format !== undefined)
    throw new PalindromeError("INVALID_REQUEST", `The field "format" must be one of ${FORMATS.map(quote).join(", ")}.`);
  return prefersText(request.headers.get("accept") ?? "") ? "text" : "json";
}

function tableText(solution: Solution, width: number): string {
  const { answer } = solution;
  const text = paragraphs(
    formatTable(answer, { width }),
    [...describeExtras(solution), ...describeNextVariant(solution, HTTP_FIELDS)].join("\n"),
    ...formatExplanation(answer, width),
  );
  // Lambda measures the response as JSON, where each line end takes two bytes.
  if (JSON.stringify(text).length <= LAMBDA_PAYLOAD_BYTES - ENVELOPE_BYTES) return text;
  throw new PalindromeError(
    "TOO_LARGE",
    'The table would be larger than 6 MB, which is the limit for a response. Ask for a larger "width", or for "format=json".',
  );
}
