// Builds the Lambda bundles. We keep them small, because most of a cold start is spent reading and parsing the bundle.
import { type BuildOptions, build, type Plugin } from "esbuild";
import { PNG_ENCODER } from "./assets.js";

/**
 * Slack's Bolt library imports all of its ways to receive events. On Lambda we pass events to it ourselves, and need
 * none of them.
 */
const UNUSED_BY_BOLT =
  /\/receivers\/(AwsLambdaReceiver|ExpressReceiver|HTTPReceiver|SocketModeReceiver|HTTPModuleFunctions|HTTPResponseAck|SocketModeFunctions|custom-routes)$|^@slack\/oauth$/;

/** Replaces those modules with empty ones. If Bolt did use one, it would throw an error immediately. */
const slimBolt: Plugin = {
  name: "slim-bolt",
  setup(bundler): void {
    bundler.onResolve({ filter: UNUSED_BY_BOLT }, ({ importer }) =>
      /@slack[\\/]bolt/.test(importer) ? { path: "unused", namespace: "left-out" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "left-out" }, () => ({ contents: "module.exports = {};" }));
  },
};

const separateEncoder: Plugin = {
  name: "separate-encoder",
  setup(bundler): void {
    bundler.onResolve({ filter: /^pngjs$/ }, () => ({ path: `../assets/${PNG_ENCODER}`, external: true }));
  },
};

export async function buildLambdas(shared: BuildOptions): Promise<void> {
  await build({
    ...shared,
    entryPoints: ["handlers/*.ts"],
    plugins: [...(shared.plugins ?? []), slimBolt, separateEncoder],
    outdir: "dist/lambda",
    // CommonJS, because `serverless invoke local` does not find .mjs handlers.
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    platform: "node",
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: 'const bundleUrl = require("node:url").pathToFileURL(__filename);' },
    minify: true,
    // The source maps are not deployed. They let you find the source line for the position in a logged internal error.
    sourcemap: "external",
  });
}
