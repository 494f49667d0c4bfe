// The calculation behind the figures in the Cost section of docs/deployment.md. It reads the limits from a template.

/** AWS's list prices for us-east-1 and arm64, in dollars. */
const PRICE = {
  /** API Gateway bills each 512 KB of a request as one request. */
  gatewayRequest: 1e-6,
  invocation: 0.2e-6,
  gigabyteSecond: 0.0000133334,
  megabyteSent: 0.09e-3,
  alarmMetricMonth: 0.1,
  cloudWatchCall: 0.01e-3,
};
const DAY = 86_400;
/** An assumption: the time from crossing a threshold until the spending stop has acted. */
const SECONDS_TO_STOP = 300;

function requestCost({ bodyMegabytes = 0.5, seconds = 0, memory = 0, sentMegabytes = 0 }) {
  const compute = ((seconds * memory) / 1024) * PRICE.gigabyteSecond;
  return 2 * bodyMegabytes * PRICE.gatewayRequest + PRICE.invocation + compute + sentMegabytes * PRICE.megabyteSent;
}

/**
 * API Gateway accepts a body of up to 10 MB. The API's time is just above the estimate in docs/performance.md. A bot's
 * upload has at most 1 MB, and must end after 2.2 s. A bot does such work only for a command that its platform has signed.
 */
function mostExpensiveRequest(route) {
  if (route.startsWith("ANY /palindromes"))
    return { bodyMegabytes: 10, seconds: 8.6, memory: 1024, sentMegabytes: 5.8 };
  if (route.startsWith("POST ")) return { seconds: 2.2, memory: 1769, sentMegabytes: 1 };
  if (route.startsWith("GET /slack/")) return { bodyMegabytes: 10, seconds: 0.5, memory: 1769 };
  return { bodyMegabytes: 10, seconds: 0.1, memory: 1024, sentMegabytes: route.startsWith("GET /assets") ? 0.1 : 0 };
}

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** `open` and `closed` are the stage's throttles without and with the spending stop. */
export function estimateCosts(resources, open, closed) {
  const ofType = (type) =>
    Object.values(resources).flatMap(({ Type, Properties }) => (Type === type ? Properties : []));
  const flood = ({ RouteSettings, DefaultRouteSettings }, seconds) =>
    sum(
      ofType("AWS::ApiGatewayV2::Route").map(({ RouteKey }) => {
        const { ThrottlingRateLimit, ThrottlingBurstLimit } = RouteSettings[RouteKey] ?? DefaultRouteSettings;
        return (ThrottlingBurstLimit + ThrottlingRateLimit * seconds) * requestCost(mostExpensiveRequest(RouteKey));
      }),
    );

  const alarms = ofType("AWS::CloudWatch::Alarm");
  const belowThresholds = alarms.map(({ Metrics, Threshold }) => {
    const { Metric, Period } = Metrics[0].MetricStat;
    const unitCost = {
      // No alarm measures a bot's uploads, so every request may cause one.
      Count: () => requestCost({ sentMegabytes: 1 }),
      DataProcessed: () => PRICE.megabyteSent / 1e6,
      Duration: () => (resources[Metric.Dimensions[0].Value.Ref].Properties.MemorySize / 1024e3) * PRICE.gigabyteSecond,
    }[Metric.MetricName];
    return unitCost ? ((Threshold * DAY) / Period) * unitCost() : 0;
  });

  const minutesBetweenRuns = Number(/\d+/.exec(ofType("AWS::Events::Rule")[0].ScheduleExpression));
  const scheduledRun = PRICE.cloudWatchCall + requestCost({ bodyMegabytes: 0, seconds: 0.5, memory: 256 });
  const metrics = alarms.flatMap(({ Metrics }) => Metrics.filter(({ MetricStat }) => MetricStat));
  return {
    // In any 24 hours, the usage up to the last crossing of a threshold is below every threshold. So however often the
    // routes reopen, only one flood is added.
    worstDay: sum(belowThresholds) + flood(open, SECONDS_TO_STOP) + flood(closed, DAY),
    worstDayWithoutStop: flood(open, DAY),
    ordinaryMonth:
      metrics.length * PRICE.alarmMetricMonth +
      ((30 * 24 * 60) / minutesBetweenRuns) * scheduledRun +
      10_000 * requestCost({ seconds: 0.01, memory: 1769, sentMegabytes: 0.0005 }),
  };
}
