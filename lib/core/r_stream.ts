import { Recent } from "./recent.ts";
import { temper, twist, WORDS } from "./twister.ts";

// R fills the twister's words by this congruential generator, after 51 steps that it throws away.
const MULTIPLIER = 69069;
const DISCARDED_STEPS = 51;
/** An index is cut from this many bits of a uniform, so a sample has at most 2¹⁶ items. */
const INDEX_BITS = 16;

/** A place in a stream, as plain data. */
export interface StreamPosition {
  seed: number;
  draws: number;
  words: Uint32Array;
}

/** Each holds a position, so they take about 10 MB in all. */
const MOST_STRETCHES = 4000;
/** What some work gave from a place in a stream, and where it ended. */
const stretches = new Recent<{ result: unknown; end: StreamPosition }>(MOST_STRETCHES);

/** An index under the next power of two from `count`. */
function indexNear(draw: number, count: number): number {
  return draw >>> (32 - INDEX_BITS) & (1 << (32 - Math.clz32(count - 1))) - 1;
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
  readonly #words = new Uint32Array(WORDS);
  /** The draws of the present words, and the index of the next. */
  readonly #block = new Uint32Array(WORDS);
  #next = WORDS;
  #drawsBeforeBlock = 0;
  #seed = 0;

  constructor(position: StreamPosition) {
    this.position = position;
  }

  get position(): StreamPosition {
    const draws = this.#drawsBeforeBlock + this.#next;
    return { seed: this.#seed, draws, words: this.#words.slice() };
  }

  set position({ seed, draws, words }: StreamPosition) {
    this.#seed = seed;
    this.#next = draws % WORDS || WORDS;
    this.#drawsBeforeBlock = draws - this.#next;
    this.#words.set(words);
    temper(this.#words, this.#block);
  }

  uniform(): number {
    return this.#draw() / 2 ** 32;
  }

  /**
   * Does `work`, unless work of that name was lately done from this place in a stream of this seed. It
   * may depend on nothing but its name and its draws.
   */
  once<Result>(name: string, work: () => Result): Result {
    const key = `${name} ${this.#seed} ${this.#drawsBeforeBlock + this.#next}`;
    const { result, end } = stretches.get(key, () => ({ result: work(), end: this.position }));
    this.position = end;
    return result as Result;
  }

  /** `size` of the `values`, without replacement. */
  sample(values: readonly number[], size: number): number[] {
    const items = values.slice();
    const chosen: number[] = [];
    for (let left = items.length; chosen.length < size;) {
      const index = indexNear(this.#draw(), left);
      if (index >= left) continue;
      chosen.push(items[index]);
      left--;
      items[index] = items[left];
    }
    return chosen;
  }

  /** Takes the draws of so many samples of `size` among `count`. */
  skipSamples(count: number, size: number, samples: number): void {
    const block = this.#block;
    let next = this.#next;
    for (let sample = 0; sample < samples; sample++) {
      for (let left = count; left > count - size; next++) {
        if (next === WORDS) next = this.#nextBlock();
        // The sign bit says whether a draw counts. A branch on that would be mispredicted.
        left += (indexNear(block[next], left) - left) >> 31;
      }
    }
    this.#next = next;
  }

  /** Returns the index of its first draw. */
  #nextBlock(): number {
    twist(this.#words);
    temper(this.#words, this.#block);
    this.#drawsBeforeBlock += WORDS;
    return 0;
  }

  #draw(): number {
    if (this.#next === WORDS) this.#next = this.#nextBlock();
    return this.#block[this.#next++];
  }
}
