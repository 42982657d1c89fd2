import { randomBelow } from "../../hypergraph/random.ts";
import type { Random } from "../../hypergraph/random.ts";
import { TAU, circumradius, norm, rootsOfUnity } from "../geometry/regular.ts";
import { starrize } from "../geometry/starrize.ts";
import type { Scene } from "../scene.ts";
import { findBranches } from "./branches.ts";
import type { Branch, Branches } from "./branches.ts";
import type { Objective } from "./objective.ts";
import { Trial } from "./trial.ts";
import { T } from "../tune.ts";

/** The rearrangements that descent cannot make, because the way there is uphill. */
export class Moves {
  private readonly scene: Scene;
  private readonly trial: Trial;
  private readonly branches: Branches;
  /** A shape's corners, split into those that stay and those that are given new seats. */
  private readonly staying: Int32Array;
  private readonly loose: Int32Array;
  private readonly seats: Int32Array;
  private readonly gapSizes: Int32Array;
  private temperature = 0;

  constructor(
    objective: Objective,
    private readonly random: Random,
  ) {
    this.scene = objective.scene;
    this.trial = new Trial(objective);
    this.branches = findBranches(this.scene);
    const size = this.scene.points.length;
    this.staying = new Int32Array(size);
    this.loose = new Int32Array(size);
    this.seats = new Int32Array(size);
    this.gapSizes = new Int32Array(size);
  }

  /** Tries random moves until about `work` shapes and pairs have been looked at. The neighbours must be fresh. */
  run(work: number, temperature: number): void {
    const { scene, random, trial } = this;
    const { hinged } = this.branches;
    this.temperature = temperature;
    for (const end = trial.work + work; trial.work++ < end;) {
      let pick =
        random() * (T.wturn * hinged.length + (T.wseat + T.wswap) * scene.activeCount + T.wjump * scene.freeCount);
      if ((pick -= T.wturn * hinged.length) < 0) this.turnBranch(hinged[randomBelow(random, hinged.length)]);
      else if ((pick -= T.wseat * scene.activeCount) < 0) this.reseatShape(randomBelow(random, scene.activeCount));
      else if ((pick -= T.wswap * scene.activeCount) < 0) this.swapCorners(randomBelow(random, scene.activeCount));
      else this.relocatePoint(randomBelow(random, scene.freeCount));
    }
  }

  /** The number of proposals worth making for the points included. */
  private begin(proposals: number): number {
    return this.trial.begin(-this.temperature * Math.log(1 - this.random())) ? proposals : 0;
  }

  /** Turns a branch about its hinge, or mirrors it. A large branch is dear to judge, so it is tried less often. */
  private turnBranch({ hinge, from, to }: Branch): void {
    const { random, trial } = this;
    const { xy } = this.scene;
    const { order } = this.branches;
    if (random() * (to - from) > T.big) return;
    for (let k = from; k < to; k++) trial.include(order[k]);
    for (let left = this.begin(T.nturn); left > 0; left--)
      (this.transform(from, to, hinge, xy[2 * hinge], xy[2 * hinge + 1], TAU * random(), random() < 0.5),
        trial.consider());
    trial.end();
  }

  /** Gives a shape's loose corners other seats among those that stay. */
  private reseatShape(shape: number): void {
    const maxLoad = this.drawMaxLoad();
    if (this.includeLoose(shape, maxLoad) > 0)
      for (let left = this.begin(T.nseat); left > 0; left--) {
        this.seat(shape, maxLoad);
        this.trial.consider();
      }
    this.trial.end();
  }

  /** Exchanges two corners of a polygon, with whatever hangs from them. */
  private swapCorners(shape: number): void {
    const { scene, random } = this;
    const { xy, corners } = scene;
    const n = scene.sizeOf(shape);
    const k = randomBelow(random, n);
    const a = corners[scene.start[shape] + k];
    const b = corners[scene.start[shape] + ((k + 1 + randomBelow(random, n - 1)) % n)];
    if (Math.max(a, b) >= scene.freeCount || scene.degreeOf(a) + scene.degreeOf(b) === 2) return;
    const maxLoad = this.drawMaxLoad();
    const ax = xy[2 * a],
      ay = xy[2 * a + 1],
      bx = xy[2 * b],
      by = xy[2 * b + 1];
    this.includeAround(a, maxLoad, shape);
    this.includeAround(b, maxLoad, shape);
    for (let left = this.begin(T.nswap); left > 0; left--) {
      xy[2 * a] = bx;
      xy[2 * a + 1] = by;
      xy[2 * b] = ax;
      xy[2 * b + 1] = ay;
      this.seatAround(a, maxLoad, shape);
      this.seatAround(b, maxLoad, shape);
      this.trial.consider();
    }
    this.trial.end();
  }

  /** Moves a point that joins a few shapes, and fits those shapes to its new place. */
  private relocatePoint(point: number): void {
    const { scene, random } = this;
    const { xy, corners, shapesAt } = scene;
    const degree = scene.degreeOf(point);
    if (degree < 2 || random() * degree > T.bigdeg) return;
    const maxLoad = this.drawMaxLoad();
    this.includeAround(point, maxLoad, -1);
    for (let left = this.begin(T.njump); left > 0; left--) {
      const shape = shapesAt.items[shapesAt.start[point] + randomBelow(random, degree)];
      let near = corners[scene.start[shape] + randomBelow(random, scene.sizeOf(shape))];
      if (scene.degreeOf(near) === 1) near = point;
      const angle = TAU * random();
      const distance = T.jump * (0.6 + 0.8 * random());
      xy[2 * point] = xy[2 * near] + distance * Math.cos(angle);
      xy[2 * point + 1] = xy[2 * near + 1] + distance * Math.sin(angle);
      this.seatAround(point, maxLoad, -1);
      this.trial.consider();
    }
    this.trial.end();
  }

  /** Corners that carry up to this many points count as loose: mostly few, now and then very many. */
  private drawMaxLoad(): number {
    return T.load / (1 - this.random());
  }

  private isLoose(point: number, shape: number, maxLoad: number): boolean {
    return (
      point < this.scene.freeCount && this.branches.holder[point] === shape && this.branches.load[point] <= maxLoad
    );
  }

  private includeLoose(shape: number, maxLoad: number): number {
    const { start, corners } = this.scene;
    const { order, rank, load } = this.branches;
    let count = 0;
    for (let k = start[shape]; k < start[shape + 1]; k++) {
      const point = corners[k];
      if (!this.isLoose(point, shape, maxLoad)) continue;
      count++;
      for (let j = rank[point]; j < rank[point] + load[point]; j++) this.trial.include(order[j]);
    }
    return count;
  }

  private includeAround(point: number, maxLoad: number, except: number): void {
    const { start, items } = this.scene.shapesAt;
    this.trial.include(point);
    for (let k = start[point]; k < start[point + 1]; k++) if (items[k] !== except) this.includeLoose(items[k], maxLoad);
  }

  private seatAround(point: number, maxLoad: number, except: number): void {
    const { start, items } = this.scene.shapesAt;
    for (let k = start[point]; k < start[point + 1]; k++) if (items[k] !== except) this.seat(items[k], maxLoad, point);
  }

  /** Picks seats on a regular polygon for the corners that stay, fits it to them, and fills the other seats. */
  private seat(shape: number, maxLoad: number, held: number = -1): void {
    const { scene, random, staying, loose, seats, gapSizes } = this;
    const { xy, corners } = scene;
    const n = scene.sizeOf(shape);
    let stayCount = 0;
    let looseCount = 0;
    for (let k = scene.start[shape]; k < scene.start[shape + 1]; k++)
      if (corners[k] !== held && this.isLoose(corners[k], shape, maxLoad)) loose[looseCount++] = corners[k];
      else staying[stayCount++] = corners[k];
    if (looseCount === 0 || stayCount === 0) return;
    starrize(xy, staying, 0, stayCount);
    this.shareGaps(stayCount, looseCount);

    const roots = rootsOfUnity(n);
    let x = 0,
      y = 0,
      rootX = 0,
      rootY = 0;
    for (let k = 0, seat = 0; k < stayCount; seat += 1 + gapSizes[k++]) {
      seats[k] = seat;
      x += xy[2 * staying[k]] / stayCount;
      y += xy[2 * staying[k] + 1] / stayCount;
      rootX += roots[2 * seat] / stayCount;
      rootY += roots[2 * seat + 1] / stayCount;
    }
    let fitX = 0,
      fitY = 0,
      variance = 0;
    for (let k = 0; k < stayCount; k++) {
      const dx = xy[2 * staying[k]] - x;
      const dy = xy[2 * staying[k] + 1] - y;
      const ux = roots[2 * seats[k]] - rootX;
      const uy = roots[2 * seats[k] + 1] - rootY;
      fitX += dx * ux + dy * uy;
      fitY += dy * ux - dx * uy;
      variance += ux * ux + uy * uy;
    }
    const angle = stayCount > 1 ? Math.atan2(fitY, fitX) : TAU * random();
    const stiffness = T.kappa * n;
    const radius =
      (norm(fitX, fitY) + stiffness * circumradius(n) * (1 - T.shrink * random())) / (variance + stiffness);
    fitX = radius * Math.cos(angle);
    fitY = radius * Math.sin(angle);
    const cx = x - (fitX * rootX - fitY * rootY);
    const cy = y - (fitX * rootY + fitY * rootX);
    const oldX = scene.centre(shape, 0);
    const oldY = scene.centre(shape, 1);
    const { rank, load } = this.branches;
    for (let k = 0; k < stayCount; k++)
      for (let seat = seats[k] + 1; seat <= seats[k] + gapSizes[k]; seat++) {
        const pick = randomBelow(random, looseCount);
        const point = loose[pick];
        loose[pick] = loose[--looseCount];
        const dx = fitX * roots[2 * seat] - fitY * roots[2 * seat + 1];
        const dy = fitX * roots[2 * seat + 1] + fitY * roots[2 * seat];
        const twist =
          load[point] > 1 ? Math.atan2(dy, dx) - Math.atan2(xy[2 * point + 1] - oldY, xy[2 * point] - oldX) : 0;
        this.transform(rank[point], rank[point] + load[point], point, cx + dx, cy + dy, twist, false);
      }
  }

  /** Shares the loose corners among the gaps between those that stay, favouring wide gaps. */
  private shareGaps(stayCount: number, looseCount: number): void {
    const { random, staying, gapSizes } = this;
    const { xy } = this.scene;
    for (let k = 0; k < stayCount; k++) gapSizes[k] = 0;
    if (random() < T.lump) {
      gapSizes[randomBelow(random, stayCount)] = looseCount;
      return;
    }
    for (; looseCount > 0; looseCount--) {
      let widest = 0;
      let most = -1;
      for (let k = 0; k < stayCount; k++) {
        const a = 2 * staying[k];
        const b = 2 * staying[k + 1 < stayCount ? k + 1 : 0];
        const room = (norm(xy[a] - xy[b], xy[a + 1] - xy[b + 1]) * (0.5 + random())) / (gapSizes[k] + 1);
        if (room <= most) continue;
        most = room;
        widest = k;
      }
      gapSizes[widest]++;
    }
  }

  /** Moves a run of `order` rigidly, so that `pivot` would come to (x, y). */
  private transform(
    from: number,
    to: number,
    pivot: number,
    x: number,
    y: number,
    angle: number,
    mirror: boolean,
  ): void {
    const { xy } = this.scene;
    const { order } = this.branches;
    const pivotX = xy[2 * pivot];
    const pivotY = xy[2 * pivot + 1];
    const cos = angle === 0 ? 1 : Math.cos(angle);
    const sin = angle === 0 ? 0 : Math.sin(angle);
    for (let k = from; k < to; k++) {
      const at = 2 * order[k];
      const dx = xy[at] - pivotX;
      const dy = mirror ? pivotY - xy[at + 1] : xy[at + 1] - pivotY;
      xy[at] = x + dx * cos - dy * sin;
      xy[at + 1] = y + dx * sin + dy * cos;
    }
  }
}
