import { namesOfType, type Resources } from "./template.js";

const [FIVE_MINUTES, HOUR] = [300, 3600];

/** What the functions' log lines can tell. Each is worth an alarm the first time that it happens. */
const LOGGED = {
  InternalFaults: {
    pattern: '{ $.code = "INTERNAL" }',
    meaning: "A sum failed its self-check, or another fault of ours arose. The log line's fault says where.",
  },
  LostReplies: {
    pattern: '{ $.outcome = "lost" }',
    meaning: "A bot could not post its reply. The log line's reason says why.",
  },
};

interface Watch {
  meaning: string;
  Namespace: string;
  MetricName: string;
  Dimensions?: { Name: string; Value: unknown }[];
  Period: number;
  /** For the sum over the period. */
  Threshold: number;
}

/** `namespace` keeps this stack's metrics apart from another stage's. */
export function addAlarms(resources: Resources, email: string, namespace: string): void {
  resources.AlertTopic = { Type: "AWS::SNS::Topic", Properties: {} };
  resources.AlertSubscription = {
    Type: "AWS::SNS::Subscription",
    Properties: { TopicArn: { Ref: "AlertTopic" }, Protocol: "email", Endpoint: email },
  };
  const watch = (name: string, { meaning, ...metric }: Watch): void => {
    resources[`${name}Alarm`] = {
      Type: "AWS::CloudWatch::Alarm",
      Properties: {
        ...metric,
        AlarmDescription: meaning,
        Statistic: "Sum",
        EvaluationPeriods: 1,
        ComparisonOperator: "GreaterThanOrEqualToThreshold",
        TreatMissingData: "notBreaching",
        AlarmActions: [{ Ref: "AlertTopic" }],
      },
    };
  };

  for (const [name, { pattern, meaning }] of Object.entries(LOGGED)) {
    for (const group of namesOfType(resources, "AWS::Logs::LogGroup")) {
      const MetricTransformations = [{ MetricNamespace: namespace, MetricName: name, MetricValue: "1" }];
      resources[`${group}${name}Filter`] = {
        Type: "AWS::Logs::MetricFilter",
        Properties: { LogGroupName: { Ref: group }, FilterPattern: pattern, MetricTransformations },
      };
    }
    watch(name, { meaning, Namespace: namespace, MetricName: name, Period: FIVE_MINUTES, Threshold: 1 });
  }

  const gateway = { Namespace: "AWS/ApiGateway", Dimensions: [{ Name: "ApiId", Value: { Ref: "HttpApi" } }] };
  // Not 1: the route of a bot that is not set up answers 503 to the doctor.
  watch("ServerErrors", {
    ...gateway,
    MetricName: "5xx",
    Period: FIVE_MINUTES,
    Threshold: 3,
    meaning: "The service is answering with 5xx. Run palindromes doctor --url.",
  });
  watch("DataSent", {
    ...gateway,
    MetricName: "DataProcessed",
    Period: HOUR,
    Threshold: 500e6,
    meaning: "500 MB passed in an hour. Lower HTTP_MAX_DIGITS or the rate, or turn the API off.",
  });
  for (const name of namesOfType(resources, "AWS::Lambda::Function")) {
    const Dimensions = [{ Name: "FunctionName", Value: { Ref: name } }];
    watch(`${name}Compute`, {
      Namespace: "AWS/Lambda",
      MetricName: "Duration",
      Dimensions,
      Period: HOUR,
      Threshold: 600_000,
      meaning: "A function ran for ten minutes in an hour. Lower its route's rate.",
    });
  }
}
