// Prepares the files that drawing a PNG needs at run time: the renderer, the encoder, the outlines of the font's
// characters, and the font's licence.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { build } from "esbuild";
import type { Glyphs } from "../../src/render/picture/outlines.js";

const WASM = "node_modules/@resvg/resvg-wasm/index_bg.wasm";
const FONT = "node_modules/@fontsource/jetbrains-mono";
const SIZE = 1000;
/** The Lambda bundles load pngjs from this file, so that a cold start without a picture does not have to parse it. */
export const PNG_ENCODER = "pngjs.cjs";

export async function buildAssets(): Promise<void> {
  cpSync(WASM, "dist/assets/resvg.wasm");
  cpSync(`${FONT}/LICENSE`, "dist/assets/font-licence.txt");
  await build({
    entryPoints: ["pngjs"],
    outfile: `dist/assets/${PNG_ENCODER}`,
    bundle: true,
    platform: "node",
    minify: true,
    banner: { js: `/*\n${readFileSync("node_modules/pngjs/LICENSE", "utf8")}*/` },
  });
  await initWasm(readFileSync(WASM));
  const font = readFileSync(`${FONT}/files/jetbrains-mono-latin-500-normal.woff2`);
  const printable = Array.from({ length: 94 }, (_, i) => 33 + i);
  // A rounded count such as 8.2 × 10^49 has the only character outside ASCII.
  const glyphs = [...printable, "×".charCodeAt(0)].map((code) => [String.fromCharCode(code), outlineOf(code, font)]);
  writeFileSync("dist/assets/glyphs.json", JSON.stringify(Object.fromEntries(glyphs)));
}

/** Gets a character's outline from the renderer, which converts text to paths when it writes an SVG back out. */
function outlineOf(code: number, font: Buffer): Glyphs[string] {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><text font-size="${SIZE}">&#${code};</text></svg>`;
  const [, path] = / d="([^"]*)"/.exec(new Resvg(svg, { font: { fontBuffers: [font] } }).toString()) as string[];
  return path.split(/ ?(?=[A-Z])/).map((command) => {
    const [letter, ...points] = command.split(" ");
    return [letter, ...points.map((point) => Math.round(10 * Number(point)) / (10 * SIZE))];
  });
}
