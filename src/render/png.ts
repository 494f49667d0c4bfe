// Turns the SVG picture into a PNG. This file is loaded only when a PNG is asked for. It uses a WebAssembly rasteriser
// and bundled outlines of the characters, so it needs no native build and no system font.
import { readFile } from "node:fs/promises";
import { setFlagsFromString } from "node:v8";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { PNG } from "pngjs";
import type { Solution } from "../solution.js";
import { outlinesFrom } from "./picture/outlines.js";
import { drawSvg, type Lettering } from "./picture/svg.js";

/** The build puts these in dist/assets. The same relative path works from src/render, dist/cli and dist/lambda. */
const asset = (name: string): Promise<Buffer> => readFile(new URL(`../../dist/assets/${name}`, import.meta.url));

/**
 * pngjs compresses with Node's own zlib, which is faster than resvg's encoder. Our pictures have large areas of one
 * colour, so they compress well without a filter.
 */
const ENCODING = { filterType: 0, deflateLevel: 3, deflateStrategy: 0 };

let loading: Promise<Lettering> | undefined;

async function load(): Promise<Lettering> {
  // V8 would optimise the WebAssembly in the background, which makes the first picture slower.
  setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  await initWasm(await asset("resvg.wasm"));
  return outlinesFrom(JSON.parse(String(await asset("glyphs.json"))));
}

export async function drawPng(solution: Solution): Promise<Uint8Array<ArrayBuffer>> {
  loading ??= load();
  const drawing = new Resvg(drawSvg(solution, await loading));
  const image = drawing.render();
  try {
    const { width, height, pixels } = image;
    removePremultiplication(pixels);
    return new Uint8Array(PNG.sync.write({ width, height, data: pixels } as PNG, ENCODING));
  } finally {
    // WebAssembly memory is not garbage-collected.
    image.free();
    drawing.free();
  }
}

/** resvg multiplies each colour by its opacity. A PNG does not, so the rounded corners would get a dark fringe. */
function removePremultiplication(pixels: Uint8Array): void {
  for (let i = 0; i < pixels.length; i += 4) {
    const alpha = pixels[i + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let colour = i; colour < i + 3; colour++) pixels[colour] = Math.round((255 * pixels[colour]) / alpha);
  }
}
