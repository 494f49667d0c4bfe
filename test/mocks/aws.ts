// A mock of the AWS calls that a deployment makes. It stores each stack's template, but creates none of its resources.
import { listen } from "./server.js";

export const ACCOUNT = "123456789012";

const escaped = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
function xml(value) {
  if (Array.isArray(value)) return value.map((item) => `<member>${xml(item)}</member>`).join("");
  if (typeof value !== "object") return escaped(value);
  return Object.entries(value)
    .map(([name, item]) => `<${name}>${xml(item)}</${name}>`)
    .join("");
}
const failure = (Code, Message) => [400, xml({ ErrorResponse: { Error: { Code, Message } } })];

/** Every stack reports `serviceUrl` as its URL. */
export async function mockAws(serviceUrl) {
  const [uploads, changeSets] = [new Map(), new Map()];

  /** Returns the reason why CloudFormation cannot create the resource, if there is one. */
  function refusalOf({ Type, Properties }) {
    if (Type === mock.deniedType)
      return `User: arn:aws:iam::${ACCOUNT}:user/test is not authorized to perform: events:DescribeRule on resource: *`;
    if (Properties?.MemorySize > mock.memoryLimit)
      return `Resource handler returned message: "'MemorySize' value failed to satisfy constraint: Member must have value less than or equal to ${mock.memoryLimit} (Service: Lambda, Status Code: 400)"`;
  }

  function execute(key, template) {
    const name = key.split("/")[1];
    const record = (ResourceStatus, LogicalResourceId = name, ResourceStatusReason = "") =>
      mock.events.unshift({
        EventId: mock.events.length,
        StackName: name,
        LogicalResourceId,
        ResourceType: template.Resources[LogicalResourceId]?.Type ?? "AWS::CloudFormation::Stack",
        ResourceStatus,
        ResourceStatusReason,
        Timestamp: new Date().toISOString(),
      });
    const action = mock.stacks.has(key) ? "UPDATE" : "CREATE";
    record(`${action}_IN_PROGRESS`);
    const [id, refused] = Object.entries(template.Resources).find(([, resource]) => refusalOf(resource)) ?? [];
    if (refused) {
      record("CREATE_FAILED", id, refusalOf(refused));
      record("UPDATE_ROLLBACK_IN_PROGRESS");
      mock.statuses = Array(5).fill("UPDATE_ROLLBACK_IN_PROGRESS");
      return;
    }
    record(`${action}_COMPLETE`);

    const stage = template.Resources.HttpApiStage?.Properties;
    const before = mock.stacks.get(key)?.Resources ?? {};
    // As in CloudFormation, a resource is not updated if its definition has not changed.
    if (JSON.stringify(stage) !== JSON.stringify(before.HttpApiStage?.Properties)) mock.stage = structuredClone(stage);
    const { AlertSubscription } = template.Resources;
    if (AlertSubscription && !before.AlertSubscription) subscribe(AlertSubscription.Properties);
    mock.stacks.set(key, template);
  }

  function subscribe({ Endpoint }) {
    mock.subscriptions.push({ Endpoint, SubscriptionArn: "PendingConfirmation" });
    return {};
  }

  /** Answers CloudFormation, STS and SNS, which take a form and return XML. */
  function answerForm(form, region) {
    const { Action, StackName } = form;
    const key = `${region}/${StackName}`;
    const template = mock.stacks.get(key);
    const outputs = { HttpApiUrl: mock.serviceUrl, HttpApiId: "api", ServerlessDeploymentBucketName: "bucket" };
    const Outputs = Object.keys(outputs)
      .filter((name) => template?.Outputs[name])
      .map((OutputKey) => ({ OutputKey, OutputValue: outputs[OutputKey] }));
    const withoutStack = {
      GetCallerIdentity: () => ({ Account: ACCOUNT, Arn: `arn:aws:iam::${ACCOUNT}:user/test` }),
      ValidateTemplate: () => ({}),
      DeleteChangeSet: () => ({}),
      DescribeChangeSet: () => ({ Status: "CREATE_COMPLETE", StackId: StackName }),
      CreateChangeSet() {
        changeSets.set(key, JSON.parse(form.TemplateBody ?? uploads.get(form.TemplateURL.split("/").pop())));
        return { StackId: StackName };
      },
      ExecuteChangeSet: () => execute(key, changeSets.get(key)) ?? {},
      ListSubscriptionsByTopic: () => ({ Subscriptions: mock.subscriptions }),
      Subscribe: () => subscribe(form),
    };
    const needingStack = {
      DescribeStacks: () => ({
        Stacks: [{ StackName, StackStatus: mock.statuses.shift() ?? "UPDATE_COMPLETE", Outputs }],
      }),
      GetTemplate: () => ({ TemplateBody: JSON.stringify(template) }),
      DescribeStackResource: () => ({ StackResourceDetail: { PhysicalResourceId: "bucket" } }),
      ListStackResources: () => ({ StackResourceSummaries: [] }),
      DescribeStackEvents: () => ({ StackEvents: mock.events }),
      DeleteStack: () => mock.stacks.delete(key) && {},
    };
    if (Action === "CreateChangeSet" && mock.statuses.length > 0)
      return failure("ValidationError", `Stack ${StackName} is in ${mock.statuses[0]} state and can not be updated.`);
    if (!withoutStack[Action] && !needingStack[Action]) mock.violations.push(Action);
    if (!withoutStack[Action] && !template)
      return failure("ValidationError", `Stack with id ${StackName} does not exist`);
    return [
      200,
      xml({ [`${Action}Response`]: { [`${Action}Result`]: (withoutStack[Action] ?? needingStack[Action])() } }),
    ];
  }

  /** Answers CloudWatch, CloudWatch Logs and ECR, which use JSON. */
  function answerJson(action, { AlarmNames, StateValue }) {
    if (action === "DescribeRepositories") return [400, { __type: "RepositoryNotFoundException" }];
    if (action !== "DescribeAlarms") return [200, { subscriptionFilters: [] }];
    const alarms = AlarmNames.map((name) => ({ AlarmName: name, StateValue: mock.alarms[name] ?? "OK" }));
    return [200, { MetricAlarms: alarms.filter((alarm) => !StateValue || alarm.StateValue === StateValue) }];
  }

  /** API Gateway's JSON starts each field name with a lower-case letter. */
  const recased = (value, change) =>
    JSON.parse(JSON.stringify(value).replace(/"(\w)(?=\w*":)/g, (_, letter) => `"${letter[change]()}`));

  /** API Gateway reports more about each route than its throttle, and need not keep the order of the routes. */
  function asReported({ RouteSettings, DefaultRouteSettings, ...stage }) {
    const full = (throttle) => ({ DetailedMetricsEnabled: false, ...throttle });
    const routes = Object.entries(RouteSettings).map(([key, throttle]) => [key, full(throttle)]);
    return {
      ...stage,
      RouteSettings: Object.fromEntries(routes.reverse()),
      DefaultRouteSettings: full(DefaultRouteSettings),
    };
  }

  function route({ method, url, headers }, body) {
    const [, region, service] = /Credential=\w+\/\d+\/([\w-]+)\/([\w-]+)\//.exec(headers.authorization);
    const form = Object.fromEntries(new URLSearchParams(body.toString()));
    const action = headers["x-amz-target"]?.split(".")[1] ?? (service === "s3" ? undefined : form.Action);
    mock.calls.push(`${service}:${action ?? method}`);
    if (headers["x-amz-target"]) return answerJson(action, JSON.parse(body));
    if (action) return answerForm(form, region);
    if (service === "lambda" && mock.functionConfiguration) {
      if (method === "PUT") Object.assign(mock.functionConfiguration, JSON.parse(body));
      return [200, { Configuration: mock.functionConfiguration }];
    }
    if (service === "lambda")
      return [404, { message: "No such function" }, { "x-amzn-errortype": "ResourceNotFoundException" }];
    if (service === "apigateway") {
      if (url !== "/v2/apis/api/stages/%24default") mock.violations.push(url);
      if (method === "PATCH") Object.assign(mock.stage, recased(JSON.parse(body), "toUpperCase"));
      return [200, recased(asReported(mock.stage), "toLowerCase")];
    }
    if (mock.isBucketDenied) return [403, xml({ Error: { Code: "AccessDenied" } })];
    if (method === "PUT") uploads.set(url.split("?")[0].split("/").pop(), body.toString());
    return [200, method === "GET" ? xml({ ListBucketResult: {} }) : "", { "x-amz-bucket-region": region }];
  }

  const mock = await listen(route);
  return Object.assign(mock, {
    /** The template of each stack, under the key `region/name`. */
    stacks: new Map(),
    serviceUrl,
    calls: [],
    /** The stacks' events, with the newest first. */
    events: [],
    /** Each look at a stack takes the next of these. A stack cannot be updated until none is left. */
    statuses: [],
    /** The most memory that a function may have in this account, in MB. */
    memoryLimit: 10_240,
    /** The type of resource that the user has no permission to create. */
    deniedType: undefined,
    isBucketDenied: false,
    /** If this is set, Lambda reports it for every function. Otherwise no function exists. */
    functionConfiguration: undefined,
    /** The content of each file that was put in the bucket. */
    uploads,
    alarms: {},
    subscriptions: [],
    env: {
      AWS_ENDPOINT_URL: mock.origin,
      AWS_ACCESS_KEY_ID: "dummy",
      AWS_SECRET_ACCESS_KEY: "dummy",
      AWS_EC2_METADATA_DISABLED: "true",
    },
  });
}
