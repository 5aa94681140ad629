/** The conclusions of the paper's abstract, results and discussion, in its order. */
export const STATEMENT_OF = {
  "simulated-detection": "The detector finds the change points of simulated epidemics.",
  "simulated-estimates": "It estimates the rates, α and the under-reporting accurately.",
  "state-dates": "Transmission in six states changed on the published dates.",
  "policies": "Changes follow the stay-at-home orders and the reopenings.",
  "counterfactual": "Without the reopenings, Florida and Texas would have had fewer infected.",
  "neighbors": "Other states' increments help to explain and forecast a state's own.",
  "memory": "The residuals have a memory, which the VAR removes.",
  "model-3": "Model 3 forecasts best, and well.",
  "beats-esir": "It beats eSIR.",
  "networks": "It is on a par with neural networks.",
  "counties": "The method carries over to counties.",
  "consistency": "The estimator is consistent.",
};

export type ConclusionId = keyof typeof STATEMENT_OF;
