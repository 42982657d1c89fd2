import type { Random } from "../../hypergraph/random.ts";
import { Descent } from "./descent.ts";
import { Moves } from "./moves.ts";
import type { Objective } from "./objective.ts";
import { T } from "../tune.ts";

const between = (from: number, to: number, fraction: number): number => from * (to / from) ** Math.min(1, fraction);

export function anneal(objective: Objective, random: Random): number {
  const descent = new Descent(objective);
  const moves = new Moves(objective, random);
  for (let round = 0; round < T.rounds; round++) {
    const done = round / T.rounds;
    objective.pressure = between(T.p0, 1, done / T.ramp);
    objective.softness = between(T.eps0, T.eps1, done);
    descent.run(T.steps, between(T.rate0, T.rate1, done));
    for (let shape = 0; shape < objective.scene.activeCount; shape++) objective.overlap.refresh(shape);
    objective.overlap.index.rebuild();
    moves.run(T.work * objective.scene.activeCount, T.temp * objective.pressure * (1 - done));
  }
  for (let round = 0; round < T.polish; round++) descent.run(T.steps, between(T.rate1, 0.003, round / T.polish));
  return descent.energy();
}
