// The spending stop lowers the rate limits while costs are too high. A cost alarm calls stop-function.ts whenever that
// alarm enters or leaves the ALARM state, and a schedule calls it too.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Resource, type Resources, STOP_FUNCTION } from "../template.js";
import { alarm, functionMetric } from "./alarms.js";
import { openThrottles, stoppedThrottles } from "./throttles.js";

const EFFECT =
  " The API and the page are closed, and the bots are slowed, until every cost alarm is OK again. That can take a day.";

const arn = (service: string, resource: string): object => ({
  "Fn::Sub": `arn:\${AWS::Partition}:${service}:\${AWS::Region}:${resource}`,
});
const alarmArn = (name: string): object => arn("cloudwatch", `\${AWS::AccountId}:alarm:${name}`);
const allow = (Action: string[], ...Resource: object[]): object => ({ Effect: "Allow", Action, Resource });

const STOP_ARN = { "Fn::GetAtt": [STOP_FUNCTION, "Arn"] };
const mayInvoke = (Principal: string, SourceArn: object): Resource["Properties"] => ({
  FunctionName: STOP_ARN,
  Action: "lambda:InvokeFunction",
  Principal,
  SourceArn,
});

export function addSpendingStop(resources: Resources, stack: string, costAlarms: string[]): void {
  // The alarms refer to the function, so it cannot refer back to them. It knows them by fixed names instead.
  const alarmNames = costAlarms.map((id) => `${stack}-${id}`);

  costAlarms.forEach((id, i) => {
    resources[`${id}Permission`] = {
      Type: "AWS::Lambda::Permission",
      Properties: {
        ...mayInvoke("lambda.alarms.cloudwatch.amazonaws.com", alarmArn(alarmNames[i])),
        SourceAccount: { Ref: "AWS::AccountId" },
      },
    };
    // An alarm can be triggered as soon as it is created, so what the function needs must be created first.
    resources[id].DependsOn = [`${id}Permission`, "HttpApiStage"];
    resources[id].Properties.AlarmDescription += EFFECT;
    Object.assign(resources[id].Properties, {
      AlarmName: alarmNames[i],
      AlarmActions: [STOP_ARN],
      OKActions: [STOP_ARN],
    });
  });
  addSchedule(resources, `${stack}-spending-stop`);

  const { Runtime, Architectures } = resources.HttpLambdaFunction.Properties;
  resources[STOP_FUNCTION] = {
    Type: "AWS::Lambda::Function",
    Properties: {
      Description: "Closes the API and the page, and slows the bots, while they cost too much",
      Runtime,
      Architectures,
      Timeout: 30,
      MemorySize: 256,
      Handler: "index.handler",
      Code: { ZipFile: readFileSync(join(__dirname, "stop-function.cjs"), "utf8") },
      Role: { "Fn::GetAtt": ["SpendingStopRole", "Arn"] },
      // The level keeps Lambda's own lines about each scheduled run out of the log. It works only with the JSON format.
      LoggingConfig: { LogGroup: { Ref: "HttpLogGroup" }, LogFormat: "JSON", SystemLogLevel: "WARN" },
      Environment: {
        Variables: {
          API_ID: { Ref: "HttpApi" },
          ALARM_NAMES: alarmNames.join(),
          OPEN: JSON.stringify(openThrottles(resources)),
          CLOSED: JSON.stringify(stoppedThrottles(resources)),
        },
      },
    },
  };

  const Statement = [
    allow(["apigateway:GET", "apigateway:PATCH"], arn("apigateway", `:/apis/\${HttpApi}/stages/$default`)),
    allow(["cloudwatch:DescribeAlarms"], ...alarmNames.map(alarmArn)),
    allow(["logs:CreateLogStream", "logs:PutLogEvents"], { "Fn::GetAtt": ["HttpLogGroup", "Arn"] }),
  ];
  resources.SpendingStopRole = {
    Type: "AWS::IAM::Role",
    Properties: {
      AssumeRolePolicyDocument: resources.IamRoleLambdaExecution.Properties.AssumeRolePolicyDocument,
      Policies: [{ PolicyName: "spending-stop", PolicyDocument: { Version: "2012-10-17", Statement } }],
    },
  };
  const description = "The spending stop could not change the throttles. The log of the http function says why.";
  resources.SpendingStopFailedAlarm = alarm(description, [functionMetric(STOP_FUNCTION, "Errors")], 1);
}

/**
 * An alarm calls the function only once for each change. That call can be late or throttled, and an interrupted
 * deployment can undo its effect. A run every minute would cost about $0.25 more each month.
 */
function addSchedule(resources: Resources, Name: string): void {
  resources.SpendingStopSchedulePermission = {
    Type: "AWS::Lambda::Permission",
    Properties: mayInvoke("events.amazonaws.com", arn("events", `\${AWS::AccountId}:rule/${Name}`)),
  };
  resources.SpendingStopSchedule = {
    Type: "AWS::Events::Rule",
    DependsOn: ["SpendingStopSchedulePermission", "HttpApiStage"],
    Properties: { Name, ScheduleExpression: "rate(2 minutes)", Targets: [{ Id: "stop", Arn: STOP_ARN }] },
  };
}
