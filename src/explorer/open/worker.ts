import type { ReadOptions } from "../../formats/options.ts";
import type { Hypergraph } from "../../hypergraph/hypergraph.ts";
import type { ComputeOptions } from "../../scales/compute.ts";

export type Job =
  | { kind: "read"; bytes: Uint8Array; name: string; options: ReadOptions }
  | { kind: "draw"; hypergraph: Hypergraph; options: ComputeOptions };

export type Reply = { stage: string; fraction: number } | { result: unknown } | { failure: string };

const reply = (message: Reply): void => postMessage(message);

async function perform(job: Job): Promise<unknown> {
  if (job.kind === "read") return (await import("./inspect.ts")).inspect(job.bytes, job.name, job.options);
  const { computeScales } = await import("../../scales/compute.ts");
  let percent = -1;
  return computeScales(job.hypergraph, job.options, (stage, fraction) => {
    if (Math.floor(100 * fraction) === percent && fraction > 0) return;
    percent = Math.floor(100 * fraction);
    reply({ stage, fraction });
  });
}

addEventListener("message", ({ data }: MessageEvent<Job>) =>
  perform(data)
    .then((result) => reply({ result }))
    .catch((error: Error) => reply({ failure: error.message })),
);
