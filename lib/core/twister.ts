// The Mersenne Twister MT19937 (Matsumoto and Nishimura, 1998), a block of words at a time. A replay
// takes millions of draws, and the libraries make them one call at a time.

export const WORDS = 624;
const SHIFT = 397;
const TWIST = 0x9908b0df;
const UPPER_BIT = 0x80000000;

/** Advances all of the generator's words, in place. */
export function twist(words: Uint32Array): void {
  for (let i = 0; i < WORDS; i++) {
    const next = words[i + 1 === WORDS ? 0 : i + 1];
    const joined = words[i] & UPPER_BIT | next & ~UPPER_BIT;
    const far = words[i < WORDS - SHIFT ? i + SHIFT : i + SHIFT - WORDS];
    words[i] = far ^ joined >>> 1 ^ -(joined & 1) & TWIST;
  }
}

/** Writes the draw that each word gives. */
export function temper(words: Uint32Array, draws: Uint32Array): void {
  for (let i = 0; i < WORDS; i++) {
    let word = words[i];
    word ^= word >>> 11;
    word ^= word << 7 & 0x9d2c5680;
    word ^= word << 15 & 0xefc60000;
    draws[i] = word ^ word >>> 18;
  }
}
