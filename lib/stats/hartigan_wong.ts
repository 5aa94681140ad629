// k-means by Hartigan and Wong (1979, Algorithm AS 136), in one dimension.
//
// A point x leaves its cluster a for cluster b if that lowers the sum of squares:
//
//   n_b / (n_b + 1) · (x − c_b)²  <  n_a / (n_a − 1) · (x − c_a)²
//
// A full pass tries every cluster that has changed lately. Quick passes then try only each point's
// runner-up. The order of the moves decides where it ends, so it is the published one throughout.

import { range } from "../core/arrays.ts";

/** R's defaults: rounds of both kinds of pass, and quick steps for each point. */
const MOST_ROUNDS = 10;
const MOST_QUICK_STEPS = 50;

/**
 * Clusters `points`, in their given order, into `k` ≥ 2 groups. A gap statistic makes tens of
 * thousands of starts, so one search keeps its arrays for all starts on the same points.
 *
 * @example new HartiganWong([1, 2, 10, 11], 2).from([1, 2]) // 1, with labels 0, 0, 1, 1
 */
export class HartiganWong {
  /** Each point's cluster, numbered as the starting centres are. */
  readonly labels: number[];
  private readonly runnersUp: number[];
  /** What each point's cluster would save by losing it. */
  private readonly savings: number[];
  private readonly centres: number[];
  private readonly sizes: number[];
  /** A full pass tries a cluster for the points before this step. */
  private readonly liveUntil: number[];
  /** The step at which each cluster last changed; 0 once that is long ago. */
  private readonly changedAt: number[];
  private readonly movedQuickly: boolean[];
  private stepsWithoutMove = 0;

  constructor(private readonly points: readonly number[], private readonly k: number) {
    this.labels = points.map(() => 0);
    this.runnersUp = points.map(() => 0);
    this.savings = points.map(() => NaN);
    this.centres = range(k).map(() => NaN);
    this.sizes = range(k);
    this.liveUntil = range(k);
    this.changedAt = range(k);
    this.movedQuickly = range(k).map(() => true);
  }

  /** Searches from `k` distinct points as centres. Returns the sum of squares within clusters. */
  from(starts: readonly number[]): number {
    const { k, points, labels } = this;
    this.stepsWithoutMove = 0;
    for (let cluster = 0; cluster < k; cluster++) {
      this.centres[cluster] = starts[cluster];
      this.sizes[cluster] = 0;
      this.changedAt[cluster] = -1;
      this.movedQuickly[cluster] = true;
    }
    for (let point = 0; point < points.length; point++) this.assign(point);
    this.recentre();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (this.fullPass() || !this.quickPasses() || k === 2) break;
      for (let cluster = 0; cluster < k; cluster++) this.changedAt[cluster] = 0;
    }
    this.recentre();
    let scatter = 0;
    for (let point = 0; point < points.length; point++) {
      scatter += this.distance(point, labels[point]);
    }
    return scatter;
  }

  private distance(point: number, cluster: number): number {
    const gap = this.points[point] - this.centres[cluster];
    return gap * gap;
  }

  private assign(point: number): void {
    let nearest = 0;
    let second = 0;
    let least = Infinity;
    let secondLeast = Infinity;
    for (let cluster = 0; cluster < this.k; cluster++) {
      const distance = this.distance(point, cluster);
      if (distance < least) {
        second = nearest;
        secondLeast = least;
        nearest = cluster;
        least = distance;
      } else if (distance < secondLeast) {
        second = cluster;
        secondLeast = distance;
      }
    }
    this.labels[point] = nearest;
    this.runnersUp[point] = second;
    this.sizes[nearest]++;
  }

  private recentre(): void {
    const { points, labels, centres, sizes } = this;
    for (let cluster = 0; cluster < centres.length; cluster++) centres[cluster] = 0;
    for (let point = 0; point < points.length; point++) centres[labels[point]] += points[point];
    for (let cluster = 0; cluster < centres.length; cluster++) centres[cluster] /= sizes[cluster];
  }

  private joiningFactor(cluster: number): number {
    return this.sizes[cluster] / (this.sizes[cluster] + 1);
  }

  private updateSaving(point: number): void {
    const own = this.labels[point];
    this.savings[point] = this.distance(point, own) * (this.sizes[own] / (this.sizes[own] - 1));
  }

  private move(point: number, to: number, step: number): void {
    const { centres, sizes } = this;
    const from = this.labels[point];
    centres[from] = (centres[from] * sizes[from] - this.points[point]) / (sizes[from] - 1);
    centres[to] = (centres[to] * sizes[to] + this.points[point]) / (sizes[to] + 1);
    sizes[from]--;
    sizes[to]++;
    this.labels[point] = to;
    this.runnersUp[point] = from;
    this.changedAt[from] = step;
    this.changedAt[to] = step;
    this.stepsWithoutMove = 0;
  }

  private tryEveryCluster(point: number): void {
    const { liveUntil } = this;
    const step = point + 1;
    const own = this.labels[point];
    const runnerUp = this.runnersUp[point];
    if (this.changedAt[own] !== 0) this.updateSaving(point);
    let best = runnerUp;
    let cost = this.distance(point, best) * this.joiningFactor(best);
    for (let cluster = 0; cluster < liveUntil.length; cluster++) {
      const distance = this.distance(point, cluster);
      // The factor is at least a half, which rules out most clusters. Numbers spare two branches.
      const isOther = Number(cluster !== own) & Number(cluster !== runnerUp);
      if (!(isOther & Number(distance < 2 * cost))) continue;
      const isLive = step < liveUntil[own] || step < liveUntil[cluster];
      if (!isLive || distance >= cost / this.joiningFactor(cluster)) continue;
      best = cluster;
      cost = distance * this.joiningFactor(best);
    }
    this.runnersUp[point] = best;
    if (cost >= this.savings[point]) return;
    liveUntil[own] = this.points.length + step;
    liveUntil[best] = this.points.length + step;
    this.move(point, best, step);
  }

  /** Returns whether every point has been tried since the last move. */
  private fullPass(): boolean {
    const { liveUntil, movedQuickly } = this;
    const count = this.points.length;
    for (let cluster = 0; cluster < liveUntil.length; cluster++) {
      if (movedQuickly[cluster]) liveUntil[cluster] = count + 1;
    }
    for (let point = 0; point < count; point++) {
      this.stepsWithoutMove++;
      if (this.sizes[this.labels[point]] > 1) this.tryEveryCluster(point);
      if (this.stepsWithoutMove === count) return true;
    }
    for (let cluster = 0; cluster < liveUntil.length; cluster++) {
      movedQuickly[cluster] = false;
      liveUntil[cluster] -= count;
    }
    return false;
  }

  /** Returns whether the moves came to an end. On exact ties, rounding can keep them going. */
  private quickPasses(): boolean {
    const { changedAt } = this;
    const count = this.points.length;
    let lastMove = 0;
    for (let step = 1; step <= lastMove + count; step++) {
      if (step >= MOST_QUICK_STEPS * count) return false;
      const point = (step - 1) % count;
      const own = this.labels[point];
      const other = this.runnersUp[point];
      if (this.sizes[own] === 1) continue;
      if (step <= changedAt[own]) this.updateSaving(point);
      if (step >= changedAt[own] && step >= changedAt[other]) continue;
      if (this.distance(point, other) >= this.savings[point] / this.joiningFactor(other)) continue;
      this.movedQuickly[own] = true;
      this.movedQuickly[other] = true;
      this.move(point, other, step + count);
      lastMove = step;
    }
    return true;
  }
}
