import { range } from "../../../core/arrays.ts";
import type { Dense } from "./dense.ts";

/** Moves the weights along their gradients, then clears the gradients. */
export type Optimiser = () => void;

/**
 * Adam (Kingma and Ba, 2015), with its usual decay rates. In the layers of `twoBiases`, each bias
 * stands for a sum of two. They have the same gradient, so the sum moves twice as far.
 */
export function adam(layers: Dense[], rate: number, twoBiases: Dense[] = []): Optimiser {
  const moments = layers.map(({ space, weights }) =>
    [0, 1].map(() => space.tensor(weights.rows, weights.stride))
  );
  const doubled = layers.map((layer) => twoBiases.includes(layer) ? layer.biasIndices() : []);
  let decay1 = 1;
  let decay2 = 1;
  return () => {
    const step = rate / (1 - (decay1 *= 0.9));
    const unbias = 1 / (1 - (decay2 *= 0.999));
    layers.forEach(({ space, weights, gradient }, layer) => {
      const [means, squares] = moments[layer];
      const bytes = weights.data.byteLength;
      space.kernels.adam(weights.at, gradient.at, means.at, squares.at, bytes, step, unbias);
      for (const i of doubled[layer]) {
        weights.data[i] -= step * means.data[i] / (Math.sqrt(squares.data[i] * unbias) + 1e-8);
      }
    });
  };
}

/** For a step whose direction held, was paused, or overshot. */
const SIZE_FACTORS = Float64Array.of(1.2, 1, 0.5);

/** Resilient backpropagation with backtracking (Riedmiller and Braun, 1993), as `nnfor` trains. */
export function rprop(layers: Dense[]): Optimiser {
  const sizes = layers.map(({ weights }) => new Float32Array(weights.data.length).fill(0.1));
  const moves = layers.map(({ weights }) => new Float32Array(weights.data.length));
  // Most of a small layer's storage is padding.
  const used = layers.map(({ weights: { rows, stride }, inputs }) =>
    Int32Array.from(range(rows * stride).filter((i) => i % stride <= inputs))
  );
  return () => {
    for (let layer = 0; layer < layers.length; layer++) {
      const weights = layers[layer].weights.data;
      const gradient = layers[layer].gradient.data;
      const size = sizes[layer];
      const move = moves[layer];
      const entries = used[layer];
      for (let entry = 0; entry < entries.length; entry++) {
        const i = entries[entry];
        // Signs are random here, so arithmetic on them is much faster than branches.
        const trend = gradient[i] * move[i];
        const overshot = +(trend > 0);
        const factor = SIZE_FACTORS[1 + overshot - +(trend < 0)];
        size[i] = Math.min(Math.max(size[i] * factor, 1e-10), 0.1);
        const step = (1 - overshot) * (+(gradient[i] < 0) - +(gradient[i] > 0)) * size[i];
        weights[i] += step - overshot * move[i];
        move[i] = step;
      }
      gradient.fill(0);
    }
  };
}
