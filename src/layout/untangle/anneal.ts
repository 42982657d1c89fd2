import type { Random } from "../../hypergraph/random.ts";
import { ShapeBudget } from "./budget.ts";
import { Descent } from "./descent.ts";
import { Moves } from "./moves.ts";
import type { Objective } from "./objective.ts";
import { T } from "../tune.ts";

export interface Schedule {
  rounds: number;
  /** The length of the first steps. Long ones shake a drawing apart, and short ones keep its outline. */
  firstRate: number;
  /** The work spent on rearrangements in a round, for each shape. */
  search: number;
  /** Whether to hold the shapes to the budget, which only a whole component can be. */
  isBudgeted: boolean;
}

/** Before this share of the rounds the steps are so long that the shapes say little about the result. */
const REVIEWS_FROM = 0.6;
const FINAL_RATE = 0.003;

const between = (from: number, to: number, fraction: number): number => from * (to / from) ** fraction;

/** Alternates descent and rearrangement while the steps shrink. `onRound` is told the fraction done. */
export function anneal(
  objective: Objective,
  schedule: Schedule,
  random: Random,
  onRound?: (done: number) => void,
): void {
  const { rounds, firstRate, search, isBudgeted } = schedule;
  const descent = new Descent(objective);
  const moves = new Moves(objective, random);
  const budget = new ShapeBudget(objective);
  const polishing = Math.ceil(rounds / 10) + 1;
  objective.value();
  for (let round = 0; round < rounds + polishing; round++) {
    const done = Math.min(1, round / rounds);
    budget.apply(between(T.p0, 1, done));
    objective.softness = between(T.eps0, T.eps1, done);
    descent.run(
      T.steps,
      done < 1 ? between(firstRate, T.rate1, done) : between(T.rate1, FINAL_RATE, (round - rounds + 1) / polishing),
    );
    objective.refreshOutlines();
    if (isBudgeted && done >= REVIEWS_FROM) budget.review();
    if (done < 1) {
      objective.overlap.index.rebuild();
      moves.run(search * objective.scene.activeCount, T.temp * objective.pressure * (1 - done));
    }
    onRound?.((round + 1) / (rounds + polishing));
  }
}

/** A few short steps of descent, from `firstRate` down, with no rearrangement. */
export function settle(objective: Objective, firstRate: number, rounds: number): void {
  const descent = new Descent(objective);
  objective.value();
  for (let round = 0; round < rounds; round++) {
    objective.press(T.fP);
    descent.run(T.fSteps, between(firstRate, 3 * FINAL_RATE, round / (rounds - 1)));
  }
}
