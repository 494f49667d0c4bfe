// Makes the stage's throttles agree with the cost alarms. The spending stop's function and each deployment run this.
import { ApiGatewayV2, type RouteSettings } from "@aws-sdk/client-apigatewayv2";
import { CloudWatch } from "@aws-sdk/client-cloudwatch";
import type { StageThrottles } from "./throttles.js";

interface Stop {
  ApiId: string | undefined;
  /** Empty if the stack has no spending stop. */
  AlarmNames: string[];
  open: StageThrottles;
  closed: StageThrottles;
}

/** `config` is the configuration for AWS clients. The stage is written only if it has to change. */
export async function enforceStop(
  config: object,
  { ApiId, AlarmNames, open, closed }: Stop,
): Promise<{ isActive: boolean; hasChanged: boolean }> {
  const [gateway, stage] = [new ApiGatewayV2(config), { ApiId, StageName: "$default" }];
  const { RouteSettings = {}, DefaultRouteSettings } = await gateway.getStage(stage);
  const isActive = await isAnyInAlarm(config, AlarmNames);

  // No option sets the page's burst limit, so a zero there is the work of the spending stop. Without that zero, we do
  // not open anything, because the owner may have lowered a limit in the AWS console.
  const isPageClosed = DefaultRouteSettings?.ThrottlingBurstLimit === 0;
  const areRoutesClosed = Object.entries(closed.RouteSettings).every(([key, each]) => isSame(RouteSettings[key], each));
  const hasChanged = isActive ? !(isPageClosed && areRoutesClosed) : isPageClosed;
  if (hasChanged) await gateway.updateStage({ ...stage, ...(isActive ? closed : open) });
  return { isActive, hasChanged };
}

async function isAnyInAlarm(config: object, AlarmNames: string[]): Promise<boolean> {
  // Without names, CloudWatch would describe every alarm in the account.
  if (AlarmNames.length === 0) return false;
  const { MetricAlarms = [] } = await new CloudWatch(config).describeAlarms({ AlarmNames });
  return MetricAlarms.some(({ StateValue }) => StateValue === "ALARM");
}

/** A rate is a fraction, so we allow for rounding by AWS. */
function isSame(actual: RouteSettings | undefined, wanted: RouteSettings): boolean {
  return (["ThrottlingRateLimit", "ThrottlingBurstLimit"] as const).every(
    (limit) => Math.abs(Number(actual?.[limit]) - Number(wanted[limit])) < 1e-6,
  );
}
