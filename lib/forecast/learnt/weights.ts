/** The forecaster's fitted constants, by the name of each term. Lists go by the week ahead. */
export interface Weights {
  terms: Record<string, number[]>;
  spread: Record<string, number[]>;
}

/** `npm run bench -- hubs` fits and prints these. */
export const WEIGHTS: Weights = {
  "terms": {
    "common 1": [0.456, 0.739, 1.042, 1.298],
    "common 2": [0.059, 0.135, 0.22, 0.313],
    "common 3": [-0.059, -0.041, -0.044, -0.11],
    "common rise": [0.202, 0.263, 0.339, 0.313],
    "steady": [0.221, 0.452, 0.505, 0.515],
    "depletion": [-0.05, -0.123, -0.182, -0.288],
    "sure 1": [0.238, 0.375, 0.388, 0.39],
    "sure 2": [0.178, 0.256, 0.257, 0.292],
    "sure 3": [0.027, 0.009, 0.018, -0.008],
    "chance 1": [-0.498, -0.494, -0.43, -0.364],
    "chance 2": [-0.173, -0.183, -0.117, -0.092],
    "chance 3": [-0.003, -0.008, 0.013, 0.048],
    "excess": [-0.055, -0.112, -0.18, -0.253],
    "earlier years": [0.078, 0.195, 0.326, 0.459],
    "new year": [-0.265, -0.334, -0.391, -0.384],
  },
  "spread": {
    "always": [0.101, 0.187, 0.268, 0.349],
    "chance": [0.501, 0.251, 0.113, 0.062],
    "change": [0.219, 0.226, 0.212, 0.194],
    "growth": [0.179, 0.269, 0.334, 0.387],
  },
};
