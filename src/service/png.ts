// Loaded only when a picture is asked for. WebAssembly and one bundled font: no native build, and no system font.
import { readFile } from "node:fs/promises";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** The build copies these to dist/assets. This path leads there from src/service, dist/cli and dist/lambda alike. */
const asset = (name: string): Promise<Buffer> => readFile(new URL(`../../dist/assets/${name}`, import.meta.url));

let loading: Promise<Uint8Array> | undefined;

/** Gives the font. */
async function load(): Promise<Uint8Array> {
  await initWasm(await asset("resvg.wasm"));
  return asset("font.woff2");
}

export async function rasterise(svg: string): Promise<Uint8Array<ArrayBuffer>> {
  loading ??= load();
  const drawing = new Resvg(svg, { font: { fontBuffers: [await loading] } });
  const image = drawing.render();
  try {
    return image.asPng() as Uint8Array<ArrayBuffer>;
  } finally {
    // WebAssembly's memory is not collected.
    image.free();
    drawing.free();
  }
}
