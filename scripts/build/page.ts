// Bundles the web page's HTML, scripts and styles, so that they can be embedded in the server's code.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type BuildOptions, buildSync, type Plugin } from "esbuild";
import type { PageAssets } from "../../src/http/page-assets.js";
import { PALETTE } from "../../src/render/picture/palette.js";

const TYPES: Record<string, string> = {
  js: "text/javascript; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml",
};

function bundle(file: string, options: BuildOptions = {}): string {
  const entryPoints = [`src/page/${file}`];
  return buildSync({ ...options, entryPoints, bundle: true, minify: true, target: "es2022", write: false })
    .outputFiles[0].text;
}

function paletteCss(): string {
  const [light, dark] = [PALETTE.light, PALETTE.dark].map((colours) => {
    const properties = Object.entries(colours).map(([name, value]) => `--${name}:${value}`);
    return `:root{${properties.join(";")}}`;
  });
  return `${light}@media(prefers-color-scheme:dark){${dark}}`;
}

function buildPage(): PageAssets {
  const assets: PageAssets = {};
  /** Puts a hash of the content in the file's name, so that browsers can cache the file for ever. */
  const add = (file: string, body: string): string => {
    const [stem, extension] = file.split(".");
    const name = `${stem}-${createHash("sha256").update(body).digest("hex").slice(0, 10)}.${extension}`;
    assets[`/assets/${name}`] = { type: TYPES[extension], body };
    return name;
  };

  const worker = add("worker.js", bundle("worker.ts"));
  const linked = {
    "main.js": bundle("main.ts", { format: "esm", define: { WORKER_FILE: JSON.stringify(worker) } }),
    "style.css":
      paletteCss() + ["style.css", "puzzle.css", "worksheet.css", "print.css"].map((file) => bundle(file)).join(""),
    "icon.svg": readFileSync("src/page/icon.svg", "utf8"),
  };
  let html = readFileSync("src/page/index.html", "utf8").replace(/ *<!--.*-->\n/g, "");
  for (const [file, body] of Object.entries(linked)) html = html.replace(`"${file}"`, `"assets/${add(file, body)}"`);
  assets["/"] = { type: "text/html; charset=utf-8", body: html };
  return assets;
}

/** Provides the built page as the module `virtual:page`, so that a bundle needs no other file to serve it. */
export function pagePlugin(): Plugin {
  const contents = `export default ${JSON.stringify(buildPage())};`;
  return {
    name: "page",
    setup(build): void {
      build.onResolve({ filter: /^virtual:page$/ }, () => ({ path: "page", namespace: "virtual" }));
      build.onLoad({ filter: /^page$/, namespace: "virtual" }, () => ({ contents }));
    },
  };
}
