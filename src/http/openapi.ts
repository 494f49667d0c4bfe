// Builds the OpenAPI description of the HTTP API, which is served at /openapi.json.
import { ERROR_CODES } from "../errors.js";
import { OPTION_LIST } from "../input/options.js";
import { REQUEST_FIELDS } from "../input/request.js";
import { type Limits, MAX_BASE, MIN_BASE, maxLowerBoundDigits } from "../limits.js";
import { DEFAULT_WIDTH, MIN_WIDTH } from "../render/table.js";
import { capitalised, listed, withCommas } from "../text.js";
import { VERSION } from "../version.js";
import { FORMATS } from "./fields.js";

type Schema = Record<string, unknown>;

const BASE = { type: "integer", minimum: MIN_BASE, maximum: MAX_BASE };
const TEXT = { type: "string" };

function requestFields({ digits, countDigits }: Limits): Record<string, Schema> {
  const options = OPTION_LIST.map(([name, { summary, value }]) => {
    const schema = value
      ? { type: "integer", minimum: value.least, maximum: value.most }
      : { type: "boolean", default: false };
    return [name, { ...schema, description: `${capitalised(summary)}.` }];
  });
  return {
    n: {
      type: ["string", "integer"],
      description: `The number, as digits or as an expression such as 2^61-1. It may have up to ${withCommas(digits)} digits in the output base. In base 10, the limit is ${countDigits} digits with count, and ${withCommas(maxLowerBoundDigits(10))} digits with countAtLeast. In JSON, a number above 2^53-1 must be sent as a string.`,
      examples: ["314159265358979323846"],
    },
    ...Object.fromEntries(options),
    format: {
      type: "string",
      enum: FORMATS,
      description:
        "The format of the response. Use text for a table of the digits, and svg or png for a picture of that table. This overrides the Accept header.",
    },
    width: {
      type: "integer",
      minimum: MIN_WIDTH,
      default: DEFAULT_WIDTH,
      description: "The width of the text table, in characters.",
    },
  };
}

const ANSWER: Schema = {
  type: "object",
  required: ["n", "base", "palindromes", "method"],
  properties: {
    n: {
      ...TEXT,
      description:
        "The number, written in the output base. Bases up to 36 use the digits 0-9 and A-Z. In larger bases, each digit is written in decimal, with colons between the digits.",
    },
    base: BASE,
    palindromes: {
      type: "array",
      items: TEXT,
      minItems: 1,
      maxItems: 4,
      description: "The palindromes that add up to n, written in the output base, with the largest first.",
    },
    method: {
      type: "object",
      required: ["name"],
      properties: { name: { enum: ["paper", "search"] }, type: TEXT, algorithm: TEXT, adjustment: TEXT, case: TEXT },
    },
    fewest: {
      const: true,
      description: "Present if the request set fewest. It means that no sum with fewer palindromes exists.",
    },
    terms: {
      type: "integer",
      minimum: 1,
      maximum: 3,
      description: "The number of palindromes. Present if the request set terms.",
    },
    distinct: {
      const: true,
      description: "Present if the request set distinct. It means that the palindromes are all different.",
    },
    count: {
      ...TEXT,
      pattern: "^[0-9]+$",
      description:
        "The number of ways to write n as a sum of at most three palindromes, within any constraints from terms and distinct. Present if the request set count.",
    },
    countAtLeast: {
      ...TEXT,
      pattern: "^[0-9]+$",
      description:
        "A lower bound on count, which works for longer numbers than count does. Present if the request set countAtLeast.",
    },
    variant: {
      type: "integer",
      minimum: 0,
      description:
        "Which variant this sum is. Present if the request set variant above 0. It is 0 if no other sum was found.",
    },
    explanation: { type: "array", items: TEXT },
  },
};

const PROBLEM: Schema = {
  type: "object",
  required: ["type", "title", "status", "detail", "code"],
  properties: { type: TEXT, title: TEXT, status: { type: "integer" }, detail: TEXT, code: { enum: ERROR_CODES } },
};

const HEALTH: Schema = {
  type: "object",
  required: ["status", "version"],
  properties: { status: { const: "ok" }, version: TEXT },
};

const named = (name: string): Schema => ({ schema: { $ref: `#/components/schemas/${name}` } });
const failure = (description: string): Schema => ({
  description,
  content: { "application/problem+json": named("Problem") },
});

export function openApiDocument(limits: Limits): Schema {
  const fields = requestFields(limits);
  const inQuery = (isGet: boolean): Schema[] =>
    Object.entries(fields).map(([name, { description, ...schema }]) => ({
      name,
      in: "query",
      required: isGet && name === "n",
      description,
      schema,
    }));
  // Client generators make a property required if it has a default, so only the query parameters state their defaults.
  const inBody = Object.fromEntries(Object.entries(fields).map(([name, { default: _, ...schema }]) => [name, schema]));
  const summary = "Write n as a sum of palindromes";
  const responses = {
    200: {
      description:
        "The sum, as JSON. If the request sets format to text, svg or png, the body is text/plain, image/svg+xml or image/png instead.",
      // A generated client would merge all the media types into one type, which has no field `palindromes`.
      content: { "application/json": named("Answer") },
    },
    400: failure("The number, an option or the body of the request is invalid."),
    413: failure("The request, the number or the table is too large."),
    422: failure("No sum satisfies the terms and distinct options."),
    500: failure("There was an internal error."),
  };
  const content = {
    "application/json": named("Request"),
    "application/x-www-form-urlencoded": named("Request"),
    "multipart/form-data": named("Request"),
    "text/plain": { schema: { ...TEXT, description: "Only the number. Put any options in the query string." } },
  };
  const plain = (operationId: string, description: string, content?: Schema): Schema => ({
    get: { operationId, responses: { 200: { description, content } } },
  });

  return {
    openapi: "3.1.0",
    info: { title: "Three Palindromes", version: VERSION, license: { name: "MIT", identifier: "MIT" } },
    paths: {
      "/palindromes": {
        get: { operationId: "getPalindromes", summary, parameters: inQuery(true), responses },
        post: {
          operationId: "postPalindromes",
          summary,
          parameters: inQuery(false),
          requestBody: { content },
          responses,
        },
      },
      "/health": plain("getHealth", "The service is running.", { "application/json": { schema: HEALTH } }),
      "/openapi.json": plain("getOpenApi", "This document."),
      "/": plain("getPage", `The web page, which accepts the query parameters ${listed(REQUEST_FIELDS)}.`),
    },
    components: {
      schemas: {
        Request: { type: "object", properties: inBody, additionalProperties: false },
        Answer: ANSWER,
        Problem: PROBLEM,
      },
    },
  };
}
