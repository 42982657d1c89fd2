import type { ReadOptions } from "../../formats/options.ts";
import type { Hypergraph } from "../../hypergraph/hypergraph.ts";
import type { Progress } from "../../layout/options.ts";
import type { ComputeOptions } from "../../scales/compute.ts";
import type { StoredScales } from "../../scales/stored.ts";
import type { Inspection } from "./inspect.ts";
import type { Job, Reply } from "./worker.ts";

/** The slow work of the page. */
export interface Engine {
  read(bytes: Uint8Array, name: string, options: ReadOptions, signal: AbortSignal): Promise<Inspection>;
  draw(hypergraph: Hypergraph, options: ComputeOptions, signal: AbortSignal, progress: Progress): Promise<StoredScales>;
}

/** Workers that finished their job, and so have their code loaded. */
const spare: Worker[] = [];

/** Neither reading nor laying out pauses, so a job that is cancelled or fails takes its worker with it. */
async function inWorker<T>(job: Job, signal: AbortSignal, progress?: Progress): Promise<T> {
  signal.throwIfAborted();
  const worker = spare.pop() ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const listening = new AbortController();
  const until = { signal: listening.signal };
  try {
    const result = await new Promise<T>((resolve, reject) => {
      function hear({ data }: MessageEvent<Reply>): void {
        if ("result" in data) resolve(data.result as T);
        else if ("failure" in data) reject(new Error(data.failure));
        else progress?.(data.stage, data.fraction);
      }
      const stopped = new Error("Part of this page could not be loaded, or it ran out of memory.");
      signal.addEventListener("abort", () => reject(signal.reason), until);
      worker.addEventListener("error", () => reject(stopped), until);
      worker.addEventListener("message", hear, until);
      worker.postMessage(job);
    });
    spare.push(worker);
    return result;
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    listening.abort();
  }
}

export const WORKER_ENGINE: Engine = {
  read: (bytes, name, options, signal) => inWorker({ kind: "read", bytes, name, options }, signal),
  draw: (hypergraph, options, signal, progress) => inWorker({ kind: "draw", hypergraph, options }, signal, progress),
};
