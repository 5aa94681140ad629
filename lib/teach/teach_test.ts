import { assert, test } from "../support_test.ts";
import { drawLesson, LESSONS } from "./lessons.ts";

test("every lesson draws at both ends of each control, and each control changes it", () => {
  for (const [name, { controls }] of Object.entries(LESSONS)) {
    for (const [key, { min, max }] of Object.entries(controls)) {
      const [low, high] = [min, max].map((value) => drawLesson(name, { [key]: value }));
      assert.notEqual(low.drawn.svg, high.drawn.svg, `${name}: ${key}`);
      for (const { drawn, note } of [low, high]) {
        assert.doesNotMatch(drawn.svg + note, /NaN|undefined|Infinity/);
      }
    }
  }
});

test("the lessons' true settings give the true answers", () => {
  assert.match(drawLesson("changePoint", { day: 90 }).note, /best day/);
  assert.match(
    drawLesson("underReporting", { a: 0.2 }).note,
    /^β = 0\.0(69|7[01]) and γ = 0\.0(39|4[01])/,
  );
  assert.match(drawLesson("neighbors", { weight: 1 }).note, /^α = (0\.9|1\.0)/);
});
