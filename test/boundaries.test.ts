import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** What each folder of src/ may import besides itself. "." is the files at the top of src/. */
const ADAPTER = [".", "input", "render", "service"];
const ALLOWED = {
  core: [],
  ".": ["core", "input", "render"],
  input: [".", "core", "papaparse"],
  render: [".", "core", "input"],
  service: [".", "node:", "hono", "aws-lambda"],
  chat: ADAPTER,
  http: [...ADAPTER, "hono", "aws-lambda"],
  discord: [...ADAPTER, "chat", "node:", "discord.js"],
  slack: [...ADAPTER, "chat", "node:", "@slack"],
  page: [".", "core", "input", "render"],
  cli: [...ADAPTER, "chat", "http", "discord", "slack", "node:", "@hono", "virtual:page"],
};

const folderOf = (file) => (dirname(file) === "." ? "." : file.split(/[\\/]/)[0]);

test("each folder imports only what it may", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
  const imports = files.flatMap((file) =>
    Array.from(
      readFileSync(join("src", file), "utf8").matchAll(/(?:from |import\(|^import )"([^"\s]+)"/gm),
      ([, path]) => ({
        file,
        target: path.startsWith(".")
          ? folderOf(relative("src", join("src", dirname(file), path)))
          : path.replace(/(?<=^node:).*|\/.*/, ""),
      }),
    ),
  );
  expect(imports.length).toBeGreaterThan(200);
  expect(imports.filter(({ file, target }) => ![folderOf(file), ...ALLOWED[folderOf(file)]].includes(target))).toEqual(
    [],
  );
});

/** The packages that load as soon as a built file does. */
function loadedWith(entry) {
  const { inputs } = buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    packages: "external",
    platform: "node",
  }).metafile;
  const eager = (file) =>
    inputs[file].imports
      .filter(({ kind }) => kind === "import-statement")
      .flatMap(({ path, external }) => (external ? path : eager(path)));
  return [...new Set(eager(entry))];
}

test("the library loads nothing, and the plain command only Node's own modules", () => {
  expect(loadedWith("dist/lib/index.js")).toEqual([]);
  const command = loadedWith("dist/cli/main.js");
  expect(command).toContain("node:util");
  expect(command.filter((name) => !name.startsWith("node:"))).toEqual([]);
});
