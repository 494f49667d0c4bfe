import type { Adapter } from "../../chat/adapter.js";
import { type Finding, fail, note, ok, probe, unreachable } from "../../chat/finding.js";
import { decompose } from "../../library.js";
import { type Settings, setting } from "../../service/settings.js";

/** The number that the service is asked about. It is short enough for any sensible HTTP_MAX_DIGITS. */
const SAMPLE = "2026";

const ADVICE: Record<number, string> = {
  404: "Check the URL. It must not include a stage name or a path.",
  429: "The route is throttled, or the spending stop has slowed it. Wait, or deploy with a higher rate.",
  500: "Read the function's log. If the request is not there, the AWS account may have reached its Lambda concurrency quota.",
  503: "The AWS account may have reached its Lambda concurrency quota. Ask AWS to raise it.",
};

export const CLOSED_BY_STOP: Finding = fail(
  "The API and the page answer with status 429, so the spending stop has probably closed them. That can last a day. To open them now, deploy with SPENDING_STOP=off.",
);

function unexpected(path: string, { status }: Response): Finding {
  return fail(
    `${path} answered with status ${status}. ${ADVICE[status] ?? "Check that the URL belongs to this service and starts with https."}`,
  );
}

export async function examineService(url: string): Promise<Finding[]> {
  try {
    const [health, answer] = await Promise.all([probe(`${url}/health`), probe(`${url}/palindromes?n=${SAMPLE}`)]);
    if (health.status === 404 && [403, 429].includes(answer.status))
      return [note("The API and the page are switched off.")];
    if (health.status === 429 && answer.status === 429) return [CLOSED_BY_STOP];
    return [await checkHealth(health), await checkAnswer(answer)];
  } catch (error) {
    return [unreachable(url, error)];
  }
}

const jsonOf = (response: Response): Promise<Record<string, unknown> | undefined> =>
  response.json().catch(() => undefined);

async function checkHealth(response: Response): Promise<Finding> {
  const { status, version } = (await jsonOf(response)) ?? {};
  return status === "ok"
    ? ok(`/health reports that the service is running version ${String(version).slice(0, 20)}.`)
    : unexpected("/health", response);
}

async function checkAnswer(response: Response): Promise<Finding> {
  if (!response.ok) return unexpected("/palindromes", response);
  const { n, palindromes } = (await jsonOf(response)) ?? {};
  const isRight = n === SAMPLE && JSON.stringify(palindromes) === JSON.stringify(decompose(SAMPLE).palindromes);
  return isRight
    ? ok(`/palindromes gives the right answer for ${SAMPLE}.`)
    : fail(`/palindromes gives a wrong answer for ${SAMPLE}. Check the URL, and deploy again.`);
}

/**
 * Checks that a bot's route refuses an unsigned request. The body is empty JSON, so it is harmless if it is accepted.
 */
export async function examineRoute(url: string, { path, signedWith }: Adapter, settings: Settings): Promise<Finding> {
  try {
    const response = await probe(url + path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: "{}",
    });
    if (response.status === 401) return ok(`${path} refuses an unsigned request.`);
    if (response.ok)
      return fail(
        `${path} accepts an unsigned request. This service never does that, so check the URL and any proxy in front of it.`,
      );
    if (response.status !== 503 || !(await response.text()).includes(signedWith.name))
      return unexpected(path, response);
    const text = `The service has no usable ${signedWith.name}, so ${path} refuses every request.`;
    return setting(settings, signedWith) ? fail(`${text} Deploy again with this setting.`) : note(text);
  } catch (error) {
    return unreachable(path, error);
  }
}
