// k-means by Hartigan and Wong (1979, Algorithm AS 136), in one dimension.
//
// A point x leaves its cluster a for cluster b if that lowers the sum of squares:
//
//   n_b / (n_b + 1) · (x − c_b)²  <  n_a / (n_a − 1) · (x − c_a)²
//
// A full pass tries every cluster that has changed lately. Quick passes then try only each point's
// runner-up. The order of the moves decides where it ends, so it is the published one throughout.

/** R's defaults: rounds of both kinds of pass, and quick steps for each point. */
const MOST_ROUNDS = 10;
const MOST_QUICK_STEPS = 50;

export interface Partition {
  /** Each point's cluster, numbered as the starting centres are. */
  labels: number[];
  /** The sum of squares within the clusters. */
  scatter: number;
}

class Search {
  readonly labels: number[] = [];
  readonly runnersUp: number[] = [];
  /** What each point's cluster would save by losing it. */
  readonly savings: number[] = [];
  readonly centres: number[];
  readonly sizes: number[];
  /** A full pass tries a cluster for the points before this step. */
  readonly liveUntil: number[];
  /** The step at which each cluster last changed; 0 once that is long ago. */
  readonly changedAt: number[];
  readonly movedQuickly: boolean[];
  stepsWithoutMove = 0;

  constructor(readonly points: readonly number[], starts: readonly number[]) {
    this.centres = starts.slice();
    this.sizes = starts.map(() => 0);
    this.liveUntil = starts.map(() => 0);
    this.changedAt = starts.map(() => -1);
    this.movedQuickly = starts.map(() => true);
    for (let point = 0; point < points.length; point++) this.assign(point);
    this.recentre();
  }

  distance(point: number, cluster: number): number {
    const gap = this.points[point] - this.centres[cluster];
    return gap * gap;
  }

  assign(point: number): void {
    let nearest = this.distance(point, 0) > this.distance(point, 1) ? 1 : 0;
    let second = 1 - nearest;
    for (let cluster = 2; cluster < this.centres.length; cluster++) {
      const distance = this.distance(point, cluster);
      if (distance < this.distance(point, nearest)) {
        second = nearest;
        nearest = cluster;
      } else if (distance < this.distance(point, second)) second = cluster;
    }
    this.labels.push(nearest);
    this.runnersUp.push(second);
    this.savings.push(0);
    this.sizes[nearest]++;
  }

  recentre(): void {
    const { points, labels, centres, sizes } = this;
    for (let cluster = 0; cluster < centres.length; cluster++) centres[cluster] = 0;
    for (let point = 0; point < points.length; point++) centres[labels[point]] += points[point];
    for (let cluster = 0; cluster < centres.length; cluster++) centres[cluster] /= sizes[cluster];
  }

  joiningFactor(cluster: number): number {
    return this.sizes[cluster] / (this.sizes[cluster] + 1);
  }

  updateSaving(point: number): void {
    const own = this.labels[point];
    this.savings[point] = this.distance(point, own) * (this.sizes[own] / (this.sizes[own] - 1));
  }

  move(point: number, to: number, step: number): void {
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

  tryEveryCluster(point: number): void {
    const { liveUntil } = this;
    const step = point + 1;
    const own = this.labels[point];
    const runnerUp = this.runnersUp[point];
    if (this.changedAt[own] !== 0) this.updateSaving(point);
    let best = runnerUp;
    let cost = this.distance(point, best) * this.joiningFactor(best);
    for (let cluster = 0; cluster < liveUntil.length; cluster++) {
      const isLive = step < liveUntil[own] || step < liveUntil[cluster];
      if (!isLive || cluster === own || cluster === runnerUp) continue;
      if (this.distance(point, cluster) >= cost / this.joiningFactor(cluster)) continue;
      best = cluster;
      cost = this.distance(point, best) * this.joiningFactor(best);
    }
    this.runnersUp[point] = best;
    if (cost >= this.savings[point]) return;
    liveUntil[own] = this.points.length + step;
    liveUntil[best] = this.points.length + step;
    this.move(point, best, step);
  }

  /** Returns whether every point has been tried since the last move. */
  fullPass(): boolean {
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
  quickPasses(): boolean {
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

/**
 * Clusters `points`, in their given order, from two or more distinct ones as starting centres.
 *
 * @example hartiganWong([1, 2, 10, 11], [1, 2]) // { labels: [0, 0, 1, 1], scatter: 1 }
 */
export function hartiganWong(points: readonly number[], starts: readonly number[]): Partition {
  const search = new Search(points, starts);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (search.fullPass() || !search.quickPasses() || starts.length === 2) break;
    search.changedAt.fill(0);
  }
  search.recentre();
  const { labels } = search;
  const scatter = labels.reduce((total, label, point) => total + search.distance(point, label), 0);
  return { labels, scatter };
}
