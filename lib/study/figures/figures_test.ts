import { EXAMPLE_FILE, fitCounts, readCounts } from "../../mod.ts";
import { assert, test } from "../../support_test.ts";
import { fittedFigure } from "./fitted.ts";
import { varFigure } from "./var.ts";

const wordsOf = ({ svg }) => [...svg.matchAll(/>([^<>]+)<\/text>/g)].map(([, words]) => words);

test("each model has a panel with the observed line, and a missing one leaves a gap", async () => {
  const fit = fitCounts(await readCounts(EXAMPLE_FILE), { region: "Northfield", model: "3" });
  const both = { name: "Both", detected: fit, models: { 1: { ...fit, model: "1" }, 3: fit } };
  const one = { ...both, name: "One", models: { 1: both.models[1] } };
  const drawn = fittedFigure([one, both], "fitted", "infected");
  const labels = wordsOf(drawn).filter((words) => /^(Model|One|Both)/.test(words));
  assert.deepEqual(labels, ["One", "Model 1", "Both", "Model 1", "Both", "Model 3"]);
  assert.equal(drawn.svg.match(/aria-description="Observed"/g).length, 3);
  assert.match(drawn.svg, /<text x="488"[^>]*>Both</);
});

test("the VAR's key reaches its largest coefficient, so that large ones differ in colour", () => {
  const pieces = [{ lag: 1, coefficients: [[1.2, 2.45], [0, -0.5]] }];
  const drawn = varFigure([{ name: "A", models: { 3: { autoregression: { pieces } } } }], "var");
  assert.deepEqual(wordsOf(drawn).slice(-4), ["-2.5", "0", "2.5", "Coefficient"]);
  const cells = /aria-label="cell".*?<\/g>/.exec(drawn.svg)[0];
  assert.equal(new Set(cells.match(/fill="[^"]+"/g)).size, 4);
});
