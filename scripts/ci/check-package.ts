// Installs the package as a user would, from its tarball and from a git URL, and checks that each installation works.
// It also checks a client that is generated from the OpenAPI document.
import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../support/processes.js";
import { checkGeneratedClient } from "./check-client.js";
import { run, temporaryFolder } from "./shell.js";

const CONSUMER = `
import { type Answer, decompose, formatTable, PalindromeError, toBigInt } from "three-palindromes";
const answer: Answer = decompose("10409302", { base: 10 });
const first: bigint = toBigInt(answer.palindromes[0], answer.base);
// @ts-expect-error The types must be real, not any.
export const wrong = () => decompose("1", { base: "ten" });
console.log(String(first), formatTable(answer, { width: 40 }).length, new PalindromeError("INTERNAL", "").code);
`;

function installAndUse(...source: string[]): void {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", ...source], folder);

  writeFileSync(join(folder, "consumer.ts"), CONSUMER);
  run(
    join(ROOT, "node_modules/.bin/tsc"),
    ["--strict", "--module", "nodenext", "--target", "es2022", "consumer.ts"],
    folder,
  );
  assert.equal(run(process.execPath, ["consumer.js"], folder), "10022001 104 INTERNAL\n");

  const command = join(folder, "node_modules/.bin/palindromes");
  assert.match(run(command, ["10409302"], folder), /p1 \| 1 0 0 2 2 0 0 1/);
  run(command, ["2026", "--picture", "sum.png"], folder);
  assert.equal(readFileSync(join(folder, "sum.png"), "latin1").slice(1, 4), "PNG");
  writeFileSync(join(folder, "table.csv"), "name,number\na,2026\n");
  assert.equal(run(command, ["--batch", "table.csv"], folder), "2026 = 2002 + 22 + 2\n");
  // These commands report the missing token only after their libraries have loaded, so this checks that they load.
  for (const mode of ["discord gateway", "slack socket"]) {
    assert.throws(() => run(command, mode.split(" "), folder, { PATH: process.env.PATH }), /_TOKEN is not set/);
  }
  for (const name of ["discord.js", "@discordjs", "@slack", "hono", "@hono", "@resvg", "papaparse"])
    rmSync(join(folder, "node_modules", name), { recursive: true });
  assert.match(run(command, ["2026", "--json"], folder), /"n":"2026"/);
}

const packed = temporaryFolder();
const report = run("npm", ["pack", "--json", "--silent", "--pack-destination", packed]);
// npm 11 prints a list of packages, and npm 12 prints an object that has their names as keys.
const [{ filename, files, size }] = Object.values<{ filename: string; files: { path: string }[]; size: number }>(
  JSON.parse(report.slice(report.search(/^[[{]$/m))),
);
const shipped = /^(package\.json|README\.md|LICENSE|dist\/(assets\/.*|cli\/.*\.js|lib\/index\.js|lib\/.*\.d\.ts))$/;
assert.deepEqual(
  files.filter(({ path }) => !shipped.test(path)),
  [],
);
installAndUse(join(packed, filename));
console.log(
  `The tarball (${files.length} files, ${Math.round(size / 1000)} kB) installs, and its command, library and types work.`,
);

// npm 12 refuses a git URL without this option.
installAndUse("--allow-git=root", `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`);
console.log("The last commit installs from a git URL, and works too.");

await checkGeneratedClient();
console.log("A client that is generated from /openapi.json compiles, and its calls work.");
