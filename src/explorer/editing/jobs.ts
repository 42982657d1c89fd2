import type { Hypergraph } from "../../hypergraph/hypergraph.ts";
import type { View } from "../../layout/drawing.ts";
import type { RefineRequest, RefinedView } from "../../layout/refine.ts";
import type { StoredScales } from "../../scales/stored.ts";
import type { Job, Reply, Step } from "./worker.ts";

/** A worker that has finished is kept, since its code is loaded and compiled. */
let idle: Worker | null = null;

/** The engine does not pause, so a job is cancelled by ending its worker. */
function run<T>(job: Job, onStep: (step: Step) => void, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const worker = idle ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    idle = null;
    function abandon(reason: unknown): void {
      worker.onmessage = null;
      worker.terminate();
      reject(reason);
    }
    const cancel = (): void => abandon(signal.reason);
    signal.addEventListener("abort", cancel);
    worker.onerror = () => abandon(new Error("The layout engine could not be loaded."));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("step" in data) return onStep(data.step);
      signal.removeEventListener("abort", cancel);
      if ("error" in data) return abandon(new Error(data.error));
      idle?.terminate();
      idle = worker;
      resolve(data.result as T);
    };
    worker.postMessage(job);
  });
}

export const refineInWorker = (
  request: RefineRequest,
  onStep: (step: Step) => void,
  signal: AbortSignal,
): Promise<Record<View, RefinedView>> => run({ kind: "refine", request }, onStep, signal);

export const layOutInWorker = (
  hypergraph: Hypergraph,
  joint: boolean,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<StoredScales> => run({ kind: "layout", hypergraph, joint }, ({ fraction }) => onProgress(fraction), signal);
