// Generates a TypeScript client from /openapi.json, compiles ordinary calls with it, and runs them.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, startServer } from "../support/processes.js";
import { run, temporaryFolder } from "./shell.js";

/** These are not in our package.json, because openapi-typescript needs TypeScript 5, and we use TypeScript 7. */
const TOOLS = ["openapi-typescript@7.13.0", "openapi-fetch@0.17.0", "typescript@5.9.3"];

const callsTo = (origin: string): string => `
import createClient from "openapi-fetch";
import type { paths } from "./api.js";
const client = createClient<paths>({ baseUrl: "${origin}" });
const got = await client.GET("/palindromes", { params: { query: { n: "2026" } } });
const posted = await client.POST("/palindromes", { body: { n: 2026, base: 7 } });
const refused = await client.POST("/palindromes", { body: { n: "21", terms: 2 } });
const health = await client.GET("/health");
const sums: (string[] | undefined)[] = [got.data?.palindromes, posted.data?.palindromes];
// @ts-expect-error The types must be real, not any.
export const wrong = () => client.POST("/palindromes", { body: { n: "1", base: "ten" } });
console.log(sums.join(" "), refused.error?.code, health.data?.status);
`;

export async function checkGeneratedClient(): Promise<void> {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", ...TOOLS], folder);
  const { origin, child } = await startServer();
  try {
    writeFileSync(join(folder, "openapi.json"), await (await fetch(`${origin}/openapi.json`)).text());
    run(join(folder, "node_modules/.bin/openapi-typescript"), ["openapi.json", "--output", "api.d.ts"], folder);
    writeFileSync(join(folder, "calls.ts"), callsTo(origin));
    const flags = ["--strict", "--module", "nodenext", "--target", "es2022"];
    run(join(ROOT, "node_modules/.bin/tsc"), [...flags, "calls.ts"], folder);
    assert.equal(run(process.execPath, ["calls.js"], folder), "2002,22,2 5005,606,6 NO_SUM ok\n");
  } finally {
    child.kill();
  }
}
