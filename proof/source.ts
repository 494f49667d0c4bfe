import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** The core as it stands, in one text, with only its types taken out. */
export function readSource(): string {
  const { outputFiles } = buildSync({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["proof/subject.ts"],
    bundle: true,
    treeShaking: false,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}
