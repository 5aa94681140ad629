import type { Dense } from "./dense.ts";

/** Moves the weights along their gradients, then clears the gradients. */
export type Optimiser = () => void;

/** Adam (Kingma and Ba, 2015), with its usual decay rates. */
export function adam(layers: Dense[], rate: number): Optimiser {
  const moments = layers.map(({ weights }) =>
    [0, 1].map(() => new Float32Array(weights.data.length))
  );
  let decay1 = 1;
  let decay2 = 1;
  return () => {
    const step = rate / (1 - (decay1 *= 0.9));
    const unbias = 1 / (1 - (decay2 *= 0.999));
    layers.forEach(({ weights: { data: weights }, gradient: { data: gradient } }, layer) => {
      const [first, second] = moments[layer];
      for (let i = 0; i < weights.length; i++) {
        const slope = gradient[i];
        const mean = first[i] = 0.9 * first[i] + 0.1 * slope;
        const square = second[i] = 0.999 * second[i] + 0.001 * slope * slope;
        weights[i] -= step * mean / (Math.sqrt(square * unbias) + 1e-8);
      }
      gradient.fill(0);
    });
  };
}

/** Resilient backpropagation with backtracking (Riedmiller and Braun, 1993), as `nnfor` trains. */
export function rprop(layers: Dense[]): Optimiser {
  const sizes = layers.map(({ weights }) => new Float32Array(weights.data.length).fill(0.1));
  const moves = layers.map(({ weights }) => new Float32Array(weights.data.length));
  return () =>
    layers.forEach(({ weights: { data: weights }, gradient: { data: gradient } }, layer) => {
      const size = sizes[layer];
      const move = moves[layer];
      for (let i = 0; i < weights.length; i++) {
        const overshot = gradient[i] * move[i];
        if (overshot > 0) {
          size[i] = Math.max(size[i] * 0.5, 1e-10);
          weights[i] -= move[i];
          move[i] = 0;
        } else {
          if (overshot < 0) size[i] = Math.min(size[i] * 1.2, 0.1);
          weights[i] += move[i] = -Math.sign(gradient[i]) * size[i];
        }
      }
      gradient.fill(0);
    });
}
