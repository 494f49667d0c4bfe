import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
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
  chat: [...ADAPTER, "node:"],
  http: [...ADAPTER, "hono", "aws-lambda"],
  page: [".", "input", "render"],
};
/** Any other folder is a chat platform. It may import packages, but no other platform, and not the core. */
const PLATFORMS = readdirSync("src").filter((name) => !name.endsWith(".ts") && name !== "cli" && !(name in ALLOWED));
const isOurs = (target) => target === "." || existsSync(join("src", target));
ALLOWED.cli = [...ADAPTER, ...PLATFORMS, "chat", "http", "node:", "@hono", "virtual:page"];

/** The rasteriser is the one renderer that needs Node. It is loaded only when a PNG is asked for. */
const RASTERISER = join("render", "png.ts");

function mayImport(file, target) {
  const folder = folderOf(file);
  if (file === RASTERISER && ["node:", "@resvg", "pngjs"].includes(target)) return true;
  if (PLATFORMS.includes(folder)) return !isOurs(target) || [folder, ...ADAPTER, "chat"].includes(target);
  return [folder, ...ALLOWED[folder]].includes(target);
}

const folderOf = (file) => (dirname(file) === "." ? "." : file.split(/[\\/]/)[0]);

const filesIn = (root) => readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
/** Types count too. `own` is the file of ours that is imported, if it is no package. Paths are relative to `root`. */
const importsIn = (root) =>
  filesIn(root).flatMap((file) =>
    Array.from(
      readFileSync(join(root, file), "utf8").matchAll(/(?:from |import\(|^import )"([^"\s]+)"/gm),
      ([, path]) => {
        const own = path.startsWith(".") ? join(dirname(file), path.replace(/\.js$/, ".ts")) : undefined;
        return { file, own, target: own ? folderOf(own) : path.replace(/(?<=^node:).*|\/.*/, "") };
      },
    ),
  );
const [files, imports] = [filesIn("src"), importsIn("src")];

test("each folder imports only what it may", () => {
  expect(imports.length).toBeGreaterThan(200);
  expect(imports.filter(({ file, target }) => !mayImport(file, target))).toEqual([]);
});

test("in deploy/, the command and the plugin share only the files at the top, and nothing imports the core", () => {
  const ours = importsIn("deploy").filter(({ own }) => own);
  const isAllowed = ({ file, own, target }) =>
    target === ".." ? /^\.\.[\\/]src[\\/](?!core)/.test(own) : [".", folderOf(file)].includes(target);
  expect(ours.length).toBeGreaterThan(50);
  expect(ours.filter((each) => !isAllowed(each))).toEqual([]);
});

test.each(["src", "deploy"])("no imports in %s/ go round in a circle", (root) => {
  const inside = importsIn(root).filter(({ own, target }) => own && target !== "..");
  const cleared = new Set();
  const visit = (file, path) => {
    expect(path, `a circle through ${file}`).not.toContain(file);
    if (cleared.has(file)) return;
    for (const { own } of inside.filter((each) => each.file === file)) visit(own, [...path, file]);
    cleared.add(file);
  };
  for (const file of filesIn(root)) visit(file, []);
  expect([...cleared].sort()).toEqual(filesIn(root).sort());
});

test("no two folders of input/ import each other", () => {
  const edges = imports.filter(({ file, own }) => own && [file, own].every((path) => /^input[\\/].*[\\/]/.test(path)));
  const pairs = new Set(edges.map(({ file, own }) => [file, own].map((path) => path.split(/[\\/]/)[1]).join(" > ")));
  expect([...pairs].filter((pair) => !/^(\w+) > \1$/.test(pair)).sort()).toEqual([
    "files > numbers",
    "files > reader",
    "reader > numbers",
  ]);
});

test("outside its folder, the source names a platform in one file", () => {
  const naming = imports.filter(({ file, target }) => PLATFORMS.includes(target) && folderOf(file) !== target);
  expect(naming.map(({ file }) => file)).toEqual(PLATFORMS.map(() => join("cli", "adapters.ts")));
});

test("a renderer does not call the handler, parse text or build a request", () => {
  const renderers = files.filter((file) => folderOf(file) === "render");
  expect(imports.filter(({ file, own }) => renderers.includes(file) && own === "answer.ts")).toEqual([]);
  const valuesFromInput = renderers.flatMap((file) =>
    Array.from(
      readFileSync(join("src", file), "utf8").matchAll(/^import \{([^}]*)\} from "[./]+input\//gm),
      ([, names]) => names.split(",").map((name) => name.trim()),
    ).flat(),
  );
  // These only describe the options, or look at a number that has already been parsed.
  expect([...new Set(valuesFromInput.filter((name) => name && !name.startsWith("type ")))].sort()).toEqual([
    "WORD_OPTIONS",
    "canonicalText",
    "canonicalTextForBase",
    "soleLiteral",
    "withoutExtras",
  ]);
});

test("every file in service/ is needed by every Lambda function", () => {
  const functions = readdirSync("handlers").map((file) => sourcesOf(`handlers/${file}`));
  const shared = files
    .filter((file) => folderOf(file) === "service")
    .map((file) => `src/${file.replaceAll("\\", "/")}`);
  expect(shared.filter((file) => !functions.every((sources) => sources.includes(file)))).toEqual([]);
});

test("the http function shows every platform's invitation, without bundling any bot", () => {
  const ofPlatforms = sourcesOf("handlers/http.ts").filter((file) => PLATFORMS.includes(file.split("/")[1]));
  const invitations = PLATFORMS.map((name) => `src/${name}/invitation.ts`).filter((file) => existsSync(file));
  expect(ofPlatforms.filter((file) => /\/(invitation|index|app)\.ts$/.test(file)).sort()).toEqual(invitations);
});

test("each folder of src/ has a folder of tests with the same name", () => {
  const folders = [...new Set(files.map(folderOf))].filter((folder) => folder !== ".");
  expect(folders.filter((folder) => !existsSync(join("test", folder)))).toEqual([]);
});

function inputsOf(entry) {
  const options = { bundle: true, write: false, metafile: true, format: "esm", packages: "external", platform: "node" };
  return buildSync({ ...options, entryPoints: [entry] }).metafile.inputs;
}

const sourcesOf = (entry) => Object.keys(inputsOf(entry));

/** The packages that load as soon as a built file does. */
function loadedWith(entry) {
  const inputs = inputsOf(entry);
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
