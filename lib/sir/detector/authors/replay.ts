// Steps 2 and 3 with the authors' own random starts: R's stream, and R's k-means.

import { addToGroup, leastBy, range } from "../../../core/arrays.ts";
import { requireWhole } from "../../../core/input_error.ts";
import { checked, type OptionsOf } from "../../../core/options.ts";
import { RStream, seededAt, type StreamPosition } from "../../../core/r_stream.ts";
import { gapStatistics, kmeansOnce, skipGapStatistics } from "../../../stats/r_kmeans.ts";
import { LARGEST_SEED, REPLAY_OPTIONS } from "../../options.ts";
import { type Clustering, mostClusters } from "../step3_clusters.ts";

/** The seed that the authors' program sets. */
export const AUTHORS_SEED = 123456;

export interface ReplayOptions extends OptionsOf<typeof REPLAY_OPTIONS> {}

/** Where a replay stands, so that a later stage can go on from there. */
export interface ReplayState extends ReplayOptions {
  position: StreamPosition;
}

export function startOfReplay(options: ReplayOptions & { seed?: number }): ReplayState {
  const { seed = AUTHORS_SEED, gapPasses, gapSeed } = checked(REPLAY_OPTIONS, options);
  requireWhole("The replay's seed (`seed`)", seed, -LARGEST_SEED, LARGEST_SEED);
  return { position: seededAt(seed), gapPasses, gapSeed };
}

export class Replay implements Clustering {
  readonly #stream: RStream;
  readonly #options: ReplayOptions;

  constructor({ position, ...options }: ReplayState) {
    this.#stream = new RStream(position);
    this.#options = options;
  }

  get state(): ReplayState {
    return { ...this.#options, position: this.#stream.position };
  }

  upperGroup(sizes: readonly number[]): number[] {
    const largest = leastBy(range(sizes.length), (k) => -sizes[k]);
    if (new Set(sizes).size === 2) return [largest];
    const labels = kmeansOnce(sizes, 2, this.#stream);
    return range(sizes.length).filter((k) => labels[k] === labels[largest]);
  }

  splitByGap(rows: readonly number[]): number[][] {
    // Rounding decides ties, so the rows count from 1 as in R.
    const points = rows.map((row) => row + 1);
    const labels = kmeansOnce(points, this.#clusterCount(points), this.#stream);
    const clusters = new Map<number, number[]>();
    labels.forEach((label, i) => addToGroup(clusters, label, rows[i]));
    return [...clusters.values()];
  }

  #clusterCount(points: number[]): number {
    const { gapPasses = REPLAY_OPTIONS.gapPasses.default, gapSeed } = this.#options;
    const stream = this.#stream;
    const most = mostClusters(points.length);
    if (gapSeed !== undefined) stream.position = seededAt(gapSeed);
    // Reseeding undoes an earlier pass.
    if (gapPasses === 2 && gapSeed === undefined) skipGapStatistics(points.length, most, stream);
    const gaps = gapStatistics(points, most, stream);
    return 1 + leastBy(range(most), (i) => -gaps[i]);
  }
}
