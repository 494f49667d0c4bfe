import { CloudFormation } from "@aws-sdk/client-cloudformation";
import { type Resources, STOP_FUNCTION } from "../template.js";
import { enforceStop } from "./enforce-stop.js";
import { openThrottles, stoppedThrottles } from "./throttles.js";

/**
 * CloudFormation does not know that the spending stop changes the stage. So a deployment can open the API during an
 * alarm, or remove the stop and leave the API closed. This corrects both, and returns a message for the owner, if any.
 */
export async function settleStop(config: object, StackName: string, resources: Resources): Promise<string | undefined> {
  const { Stacks = [] } = await new CloudFormation(config).describeStacks({ StackName });
  const { isActive, hasChanged } = await enforceStop(config, {
    ApiId: Stacks[0].Outputs?.find(({ OutputKey }) => OutputKey === "HttpApiId")?.OutputValue,
    AlarmNames: resources[STOP_FUNCTION]?.Properties.Environment.Variables.ALARM_NAMES.split(",") ?? [],
    open: openThrottles(resources),
    closed: stoppedThrottles(resources),
  });
  if (isActive)
    return "A cost alarm is active, so the API and the page stay closed. To open them now, deploy with SPENDING_STOP=off.";
  return hasChanged ? "The spending stop had closed the API and the page. They are open again." : undefined;
}
