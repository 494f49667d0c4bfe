// The spending stop's Lambda function. Its built code is written into the template, and Lambda supplies the SDK.
import { enforceStop } from "./enforce-stop.js";

/** Reads the alarms and ignores its event, because an event can arrive late or twice. */
export async function handler(): Promise<void> {
  const { API_ID, ALARM_NAMES, OPEN, CLOSED } = process.env as Record<string, string>;
  const stop = {
    ApiId: API_ID,
    AlarmNames: ALARM_NAMES.split(","),
    open: JSON.parse(OPEN),
    closed: JSON.parse(CLOSED),
  };
  const { isActive, hasChanged } = await enforceStop({}, stop);
  if (hasChanged) console.log(`The spending stop has ${isActive ? "closed" : "opened"} the API and the page.`);
}
