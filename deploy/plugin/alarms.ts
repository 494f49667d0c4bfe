import { namesOfType, propertiesOfType, type Resource, type Resources } from "../template.js";

/** Log lines that raise an alarm as soon as they appear. */
const LOGGED = {
  InternalFaults: ['{ $.code = "INTERNAL" }', "An internal error occurred. See the fault field in the function's log."],
  LostReplies: [
    '{ $.outcome = "lost" }',
    "A bot could not post its reply. See the reason field in the function's log.",
  ],
};

export function functionMetric(name: string, MetricName: string): object {
  return { Namespace: "AWS/Lambda", MetricName, Dimensions: [{ Name: "FunctionName", Value: { Ref: name } }] };
}

/** The alarm is triggered when the sum of the metrics over `Period` seconds reaches `Threshold`. */
export function alarm(
  AlarmDescription: string,
  metrics: object[],
  Threshold: number,
  { Period = 300, Expression = "SUM(METRICS())" } = {},
): Resource {
  const inputs = metrics.map((Metric, i) => ({
    Id: `m${i}`,
    MetricStat: { Metric, Period, Stat: "Sum" },
    ReturnData: false,
  }));
  return {
    Type: "AWS::CloudWatch::Alarm",
    Properties: {
      AlarmDescription,
      Metrics: [...inputs, { Id: "total", Expression, ReturnData: true }],
      Threshold,
      EvaluationPeriods: 1,
      ComparisonOperator: "GreaterThanOrEqualToThreshold",
      TreatMissingData: "notBreaching",
      AlarmActions: [],
    },
  };
}

/** `Namespace` separates this stack's metrics from those of other stages. */
export function addErrorAlarms(resources: Resources, Namespace: string): void {
  for (const [MetricName, [FilterPattern, description]] of Object.entries(LOGGED)) {
    const MetricTransformations = [{ MetricNamespace: Namespace, MetricName, MetricValue: "1" }];
    for (const group of namesOfType(resources, "AWS::Logs::LogGroup")) {
      resources[`${group}${MetricName}Filter`] = {
        Type: "AWS::Logs::MetricFilter",
        Properties: { LogGroupName: { Ref: group }, FilterPattern, MetricTransformations },
      };
    }
    resources[`${MetricName}Alarm`] = alarm(description, [{ Namespace, MetricName }], 1);
  }

  // We do not use API Gateway's count of 5xx responses, because anyone can increase it by calling a bot that is not set
  // up.
  const failures = namesOfType(resources, "AWS::Lambda::Function").flatMap((name) =>
    ["Errors", "Throttles"].map((metric) => functionMetric(name, metric)),
  );
  const description = "A function crashed, timed out or was throttled by Lambda. Run palindromes doctor --url URL.";
  resources.ServerErrorsAlarm = alarm(description, failures, 3);
}

/**
 * Returns the logical names of the alarms. The thresholds are above a busy day's usage, and keep the highest possible
 * cost of a day under $10. test/deploy/costs.ts has the calculation.
 */
export function addCostAlarms(resources: Resources): string[] {
  // CloudWatch evaluates an alarm every minute if its window is at most a day, so this is a total of the past 24 hours.
  // A route that the spending stop has closed reports no metrics. Without FILL, CloudWatch would use older data and
  // could stay in ALARM.
  const daily = { Period: 86_400, Expression: "FILL(m0, 0)" };
  const Dimensions = [{ Name: "ApiId", Value: { Ref: "HttpApi" } }];
  const gateway = (MetricName: string): object[] => [{ Namespace: "AWS/ApiGateway", MetricName, Dimensions }];
  const alarms: Resources = {
    DataSentAlarm: alarm("API Gateway carried 2 GB in 24 hours.", gateway("DataProcessed"), 2e9, daily),
    // This also limits the bots' uploads, which do not pass through API Gateway.
    RequestsAlarm: alarm("API Gateway received 50,000 requests in 24 hours.", gateway("Count"), 50_000, daily),
  };
  for (const name of namesOfType(resources, "AWS::Lambda::Function")) {
    const duration = functionMetric(name, "Duration");
    alarms[`${name}ComputeAlarm`] = alarm(`${name} ran for 2 of the past 24 hours.`, [duration], 7_200_000, daily);
  }
  Object.assign(resources, alarms);
  return Object.keys(alarms);
}

export function sendAlarmsTo(resources: Resources, email: string): void {
  const topic = { Ref: "AlertTopic" };
  resources.AlertTopic = { Type: "AWS::SNS::Topic", Properties: {} };
  resources.AlertSubscription = {
    Type: "AWS::SNS::Subscription",
    Properties: { TopicArn: topic, Protocol: "email", Endpoint: email },
  };
  for (const { AlarmActions, OKActions } of propertiesOfType(resources, "AWS::CloudWatch::Alarm")) {
    AlarmActions.push(topic);
    // The spending stop's alarms also send an email when they return to OK.
    OKActions?.push(topic);
  }
}
