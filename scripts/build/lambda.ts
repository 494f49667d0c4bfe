// The Lambda bundles. A cold start is mostly the reading and parsing of one, so all of this is to keep them small.
import { type BuildOptions, build, type Plugin } from "esbuild";

/** Bolt loads every way of receiving events. On Lambda our own route feeds it. */
const UNUSED_BY_BOLT =
  /\/receivers\/(AwsLambdaReceiver|ExpressReceiver|HTTPReceiver|SocketModeReceiver|HTTPModuleFunctions|HTTPResponseAck|SocketModeFunctions|custom-routes)$|^@slack\/oauth$/;

/** Each becomes an empty module, so any use of one would throw at once. */
const slimBolt: Plugin = {
  name: "slim-bolt",
  setup(bundler): void {
    bundler.onResolve({ filter: UNUSED_BY_BOLT }, ({ importer }) =>
      /@slack[\\/]bolt/.test(importer) ? { path: "unused", namespace: "left-out" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "left-out" }, () => ({ contents: "module.exports = {};" }));
  },
};

export async function buildLambdas(shared: BuildOptions): Promise<void> {
  await build({
    ...shared,
    entryPoints: ["handlers/*.ts"],
    plugins: [...(shared.plugins ?? []), slimBolt],
    outdir: "dist/lambda",
    // CommonJS, because `serverless invoke local` does not find .mjs handlers.
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    platform: "node",
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: 'const bundleUrl = require("node:url").pathToFileURL(__filename);' },
    minify: true,
    // The maps are not deployed. They turn the place of a logged fault back into a line of the source.
    sourcemap: "external",
  });
}
