import type { Hypergraph } from "../../hypergraph/hypergraph.ts";
import type { Drawing, View } from "../../layout/drawing.ts";
import { refine } from "../../layout/refine.ts";
import type { RefineRequest } from "../../layout/refine.ts";
import { computeScales } from "../../scales/compute.ts";

export type Job =
  { kind: "refine"; request: RefineRequest } | { kind: "layout"; hypergraph: Hypergraph; joint: boolean };

export interface Step {
  fraction: number;
  drawn?: { view: View } & Pick<Drawing, "positions" | "angles">;
}

export type Reply = { step: Step } | { result: unknown } | { error: string };

/** Milliseconds between reports: more could not be shown. */
const FRAME = 30;

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  const reply = (message: Reply): void => postMessage(message);
  let last = -Infinity;
  function report(step: Step): void {
    if (performance.now() - last < FRAME) return;
    last = performance.now();
    reply({ step });
  }
  try {
    const result =
      job.kind === "refine"
        ? refine(job.request, (view, { positions, angles }, fraction) =>
            report({ fraction, drawn: { view, positions, angles } }),
          )
        : computeScales(job.hypergraph, { layout: { joint: job.joint } }, (_, fraction) => report({ fraction }));
    reply({ result });
  } catch (error) {
    reply({ error: error instanceof Error ? error.message : String(error) });
  }
});
