/** The forecaster's fitted constants, by the name of each term. Lists go by the week ahead. */
export interface Weights {
  terms: Record<string, number[]>;
  spread: Record<string, number[]>;
}

/** `npm run bench -- hubs` fits and prints these. */
export const WEIGHTS: Weights = {
  "terms": {
    "common 1": [0.45, 0.698, 0.987, 1.182],
    "common 2": [0.051, 0.14, 0.217, 0.282],
    "common 3": [-0.058, -0.058, -0.057, -0.116],
    "common rise": [0.221, 0.319, 0.439, 0.445],
    "steady": [0.228, 0.459, 0.561, 0.618],
    "depletion": [-0.046, -0.12, -0.188, -0.294],
    "sure 1": [0.241, 0.384, 0.403, 0.404],
    "sure 2": [0.185, 0.26, 0.28, 0.316],
    "sure 3": [0.035, 0.018, 0.036, 0.016],
    "chance 1": [-0.505, -0.508, -0.442, -0.388],
    "chance 2": [-0.178, -0.188, -0.133, -0.112],
    "chance 3": [-0.009, -0.021, -0.003, 0.031],
    "excess": [-0.055, -0.111, -0.181, -0.252],
    "earlier years": [0.067, 0.172, 0.299, 0.434],
    "new year": [-0.265, -0.338, -0.394, -0.371],
  },
  "spread": {
    "always": [0.099, 0.183, 0.263, 0.342],
    "chance": [0.517, 0.277, 0.139, 0.085],
    "change": [0.223, 0.236, 0.217, 0.204],
    "growth": [0.176, 0.267, 0.331, 0.384],
  },
};
