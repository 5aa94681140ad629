import { programOf } from "../../scripts/site/editor/program.ts";
import { readNotebooks, textOf } from "../../scripts/runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../../scripts/runner/workspace.ts";
import { assert, test } from "../support_test.ts";
import { EXERCISES } from "./exercises.ts";
import { drawLesson, LESSONS } from "./lessons.ts";
import * as kit from "./mod.ts";

const run = (cells) => new Function("kit", "startShowing", programOf(cells))(kit, () => {});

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

test("the printed solutions pass, the starting code fails, and each usual slip gets its own hint", () => {
  const [{ notebook: { cells } }] = readNotebooks(NOTEBOOK_FOLDER, ["exercises"]);
  const solutions = cells.flatMap(({ source }) =>
    /```ts\n([^`]*)```/.exec(textOf(source))?.[1] ?? []
  );
  for (const [name, { slips }] of Object.entries(EXERCISES)) {
    assert.equal(run([...solutions, `kit.check("${name}", ${name})`]), "Correct.");
    const start = cells.find(({ source }) => textOf(source).includes(`check("${name}"`));
    assert.match(textOf(start.outputs[0].text), /^Not yet/);
    for (const [wrong, hint] of slips) assert.ok(kit.check(name, wrong).endsWith(hint), hint);
  }
});

test("a cell sees those above it, may declare a name again, and returns its last value", () => {
  assert.equal(
    run([
      'import { SCENARIOS as all } from "hybrid-sir"; const a: number = 1',
      "const a = all.D.days\na + 1",
    ]),
    251,
  );
  assert.throws(
    () => programOf(['import pl from "nodejs-polars"']),
    /cannot be imported in the browser/,
  );
});
