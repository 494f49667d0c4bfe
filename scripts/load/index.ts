// Starts its own server on loopback, sends it a fixed number of requests, and stops it.
import { startServer } from "../support/processes.js";
import { SECRETS } from "../support/requests.js";
import { sendMixedLoad } from "./mixed.js";
import { SMALL_HEAP, sendOversizedInput } from "./oversize.js";
import { startStandIn } from "./stand-in.js";

const GIVE_UP_AFTER_MS = 10 * 60_000;

const standIn = await startStandIn();
const { origin, child } = await startServer({
  DISCORD_API_URL: standIn.origin,
  SLACK_API_URL: standIn.origin,
  ...SECRETS,
  ...SMALL_HEAP,
});
process.on("exit", () => child.kill());
setTimeout(() => {
  console.error("The load test did not end in time.");
  process.exit(1);
}, GIVE_UP_AFTER_MS).unref();

await sendMixedLoad(origin, child.pid as number, standIn);
await sendOversizedInput(origin);
child.kill();
