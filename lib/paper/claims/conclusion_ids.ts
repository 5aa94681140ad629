/** The conclusions of the paper's abstract, results and discussion, in its order and at its strength. */
export const STATEMENT_OF = {
  "simulated-detection":
    "The detector locates the change points of simulated epidemics accurately.",
  "simulated-estimates":
    "The simulations suggest that it estimates the rates, α and the under-reporting accurately.",
  "state-dates": "It detects changes in six states' rates, on the published dates.",
  "policies": "Changes follow the stay-at-home orders, and three states' reopenings.",
  "counterfactual": "The model predicts fewer infected in Florida and Texas had they not reopened.",
  "neighbors": "Other states' increments help to explain and forecast a state's own.",
  "memory": "The residuals have a memory, which the VAR reduces.",
  "model-3": "None of the paper's other models forecasts the infected better than Model 3.",
  "beats-esir": "It beats eSIR.",
  "networks": "It broadly matches neural networks in most states.",
  "counties": "The method carries over to counties.",
  "consistency": "Under the theorem's assumptions, the first step predicts consistently.",
};

export type ConclusionId = keyof typeof STATEMENT_OF;
