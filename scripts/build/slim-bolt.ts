import type { Plugin } from "esbuild";

/** Bolt loads every way of receiving events. On Lambda our own route feeds it, and these were most of its start-up. */
const UNUSED =
  /\/receivers\/(AwsLambdaReceiver|ExpressReceiver|HTTPReceiver|SocketModeReceiver|HTTPModuleFunctions|HTTPResponseAck|SocketModeFunctions|custom-routes)$|^@slack\/oauth$/;

/** Leaves them out of a bundle. Each becomes an empty module, so any use of one would throw at once. */
export const slimBolt: Plugin = {
  name: "slim-bolt",
  setup(build): void {
    build.onResolve({ filter: UNUSED }, ({ importer }) =>
      /@slack[\\/]bolt/.test(importer) ? { path: "unused", namespace: "left-out" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "left-out" }, () => ({ contents: "module.exports = {};" }));
  },
};
