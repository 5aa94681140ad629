// @ts-types="@types/mersenne-twister"
import MersenneTwister from "mersenne-twister";

// R fills the twister's words by this congruential generator, after 51 steps that it throws away.
const MULTIPLIER = 69069;
const DISCARDED_STEPS = 51;
const WORDS = 624;
/** An index is cut from this many bits of a uniform, so a sample has at most 2¹⁶ items. */
const INDEX_BITS = 16;

/** A place in a stream, as plain data. */
export interface StreamPosition {
  seed: number;
  draws: number;
  words: Uint32Array;
}

/** The library's state: its words, and the index of the next. It has no way to set them. */
interface TwisterState {
  mt: ArrayLike<number>;
  mti: number;
}

/** The stream just after `set.seed(seed)`. */
export function seededAt(seed: number): StreamPosition {
  const words = new Uint32Array(WORDS);
  let word = seed;
  for (let step = -DISCARDED_STEPS; step < WORDS; step++) {
    word = Math.imul(MULTIPLIER, word) + 1;
    if (step >= 0) words[step] = word;
  }
  return { seed, draws: 0, words };
}

/**
 * R's default random stream since version 3.6: `set.seed`, `runif` and `sample.int`. The libraries
 * that port R's generator keep one global stream and lack `sample.int`.
 *
 * @example new RStream(seededAt(123456)).uniform() // 0.797784320777
 */
export class RStream {
  readonly #twister = new MersenneTwister(0) as MersenneTwister & TwisterState;
  #seed = 0;
  #draws = 0;

  constructor(position: StreamPosition) {
    this.position = position;
  }

  get position(): StreamPosition {
    return { seed: this.#seed, draws: this.#draws, words: Uint32Array.from(this.#twister.mt) };
  }

  set position({ seed, draws, words }: StreamPosition) {
    this.#seed = seed;
    this.#draws = draws;
    this.#twister.mt = words.slice();
    this.#twister.mti = draws % WORDS || WORDS;
  }

  uniform(): number {
    this.#draws++;
    return this.#twister.random();
  }

  /** `size` of the `values`, without replacement. */
  sample(values: readonly number[], size: number): number[] {
    const items = values.slice();
    const chosen: number[] = [];
    for (let left = items.length; chosen.length < size; left--) {
      const index = this.#indexBelow(left);
      chosen.push(items[index]);
      items[index] = items[left - 1];
    }
    return chosen;
  }

  /** Takes the draws of so many samples of `size` among `count`. */
  skipSamples(count: number, size: number, samples: number): void {
    for (let sample = 0; sample < samples; sample++) {
      // The sign bit says whether a draw counts. A branch on that would be mispredicted.
      for (let left = count; left > count - size;) left += (this.#indexNear(left) - left) >> 31;
    }
  }

  /** An index under the next power of two from `count`. */
  #indexNear(count: number): number {
    const mask = (1 << (32 - Math.clz32(count - 1))) - 1;
    this.#draws++;
    return this.#twister.random_int() >>> (32 - INDEX_BITS) & mask;
  }

  #indexBelow(count: number): number {
    while (true) {
      const index = this.#indexNear(count);
      if (index < count) return index;
    }
  }
}
