import { components } from "../hypergraph/components.ts";
import type { Incidence } from "../hypergraph/hypergraph.ts";
import { seededRandom } from "../hypergraph/random.ts";
import { ScaledIncidence, footprintOf } from "../simplify/operations.ts";
import type { Operation } from "../simplify/operations.ts";
import type { View } from "./drawing.ts";
import type { Progress, Settings } from "./options.ts";
import { pack } from "./packing.ts";
import { Sketch } from "./sketch.ts";
import { TrackRecorder } from "./track.ts";
import type { Track } from "./track.ts";
import { followOperation } from "./untangle/follow.ts";
import { fanOutAll, untangleComponent } from "./untangle/untangle.ts";

/** A drawing of scale 0 that is to be kept as it is. */
export interface GivenView {
  positions: ArrayLike<number>;
  /** Monogon directions, by shape. Without them the monogons are fanned out. */
  angles?: ArrayLike<number>;
}

export interface TrackRequest {
  input: Incidence;
  operations: readonly Operation[];
  /** One view, or the two views of a joint layout. */
  views: readonly View[];
  settings: Settings;
  given: Partial<Record<View, GivenView>>;
  progress: Progress;
}

export function layOutTracks({ input, operations, views, settings, given, progress }: TrackRequest): Track[] {
  const current = new ScaledIncidence(input);
  const sketches = views.map((view) => new Sketch(current, view));
  const parts = components(input);
  const random = seededRandom(settings.seed);
  progress("laying out", 0);
  for (const component of parts) untangleComponent(sketches, component, settings, random);
  pack(sketches, parts);
  for (const sketch of sketches) {
    const kept = given[sketch.view];
    if (kept) sketch.positions.set(kept.positions);
    sketch.reindexAll();
  }
  fanOutAll(sketches);
  const recorders = sketches.map((sketch) => new TrackRecorder(sketch));
  const tracks = recorders.map((recorder) => recorder.snapshot());
  operations.forEach((operation, done) => {
    progress("following the scales", 0.5 + (0.5 * done) / operations.length);
    current.apply(operation);
    const footprint = footprintOf(current, operation);
    sketches.forEach((sketch, k) =>
      recorders[k].record(followOperation(sketch, k > 0 ? sketches[0] : null, operation, footprint, settings), 1),
    );
  });
  return tracks;
}
