import type { StudyResponse } from "../response.ts";

const PAUSES_MS = [1000, 2000, 4000];
const PATIENCE_MS = 20_000;

/** Only the endpoint's own word counts. A redirect or a web page comes from a sign-in screen or a static host. */
async function post(endpoint: string, response: StudyResponse, signal: AbortSignal): Promise<boolean> {
  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort();
  const timer = setTimeout(giveUp, PATIENCE_MS);
  signal.addEventListener("abort", giveUp);
  try {
    const { ok, headers } = await fetch(endpoint, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(response),
      credentials: "omit",
      redirect: "error",
      referrerPolicy: "strict-origin",
      signal: attempt.signal,
    });
    return ok && !headers.get("content-type")?.includes("text/html");
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", giveUp);
  }
}

export interface SendOptions {
  signal: AbortSignal;
  /** Called before each pause. */
  retrying?(): void;
  pausesMs?: readonly number[];
}

/** Posts the very same body until the endpoint accepts it or the attempts run out, and says whether it did. */
export async function send(endpoint: string, response: StudyResponse, options: SendOptions): Promise<boolean> {
  const { signal, retrying, pausesMs = PAUSES_MS } = options;
  for (let attempt = 0; !signal.aborted; attempt++) {
    if (await post(endpoint, response, signal)) return true;
    if (attempt === pausesMs.length) break;
    retrying?.();
    await new Promise((resolve) => setTimeout(resolve, pausesMs[attempt]));
  }
  return false;
}
