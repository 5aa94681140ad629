import { Matrix, solve } from "ml-matrix";
import { mean, range } from "../../core/arrays.ts";
import { randomStream } from "../../core/random.ts";
import { assert, assertRelative, test } from "../../support_test.ts";
import { learnWeek, levelsOfSorted } from "./learn.ts";
import { PARTS, REGRESSORS } from "./regressors.ts";

const random = randomStream("learner");
const columns = ["change", "change of all"].map((name) =>
  REGRESSORS.findIndex((one) => one.name === name)
);
const histories = range(40).map(() => ({ isWeekly: true }));

function rowOf(x, outcome, history = histories[0], day = 0) {
  const values = REGRESSORS.map((_, i) => x[columns.indexOf(i)] ?? 0);
  const quiet = { unit: 1, level: 1, chance: 0.01, unrest: 0, season: [0, 0], isWhole: true };
  return { ...quiet, history, day, values, projected: [1], outcomes: [outcome] };
}
const inputs = range(4000).map(() => [0.1 * random.normal(), 0.1 * random.normal()]);
const rows = inputs.map((x, i) =>
  rowOf(
    x,
    1 + 0.6 * x[0] - 0.3 * x[1] + 0.02 * random.normal(),
    histories[i % 40],
    Math.floor(i / 40),
  )
);
const slopesOf = ({ median }) => [[1, 0], [0, 1]].map((x) => median(rowOf(x, NaN)) - 1);

test("with normal errors, the learner finds the least-squares slopes, shrunk by 0.85", () => {
  const y = Matrix.columnVector(rows.map(({ outcomes }) => outcomes[0] - 1));
  const slopes = solve(new Matrix(inputs), y).to1DArray();
  assertRelative(slopesOf(learnWeek(rows, 0, PARTS, 1)), slopes.map((b) => 0.85 * b), 0.03);
});

test("wild outcomes do not move it, and a part that is left out has no effect", () => {
  const wild = rows.map((row, i) => i % 50 ? row : { ...row, outcomes: [3] });
  assertRelative(slopesOf(learnWeek(wild, 0, PARTS, 1)), [0.51, -0.255], 0.05);
  assert.equal(slopesOf(learnWeek(rows, 0, ["own dynamics"], 1))[1], 0);
});

test("its 90% intervals hold a little over 90% of the outcomes, since they are widened", () => {
  const { median, spread, errors } = learnWeek(rows.slice(0, 2000), 0, PARTS, 1);
  const levels = levelsOfSorted(errors);
  const held = mean(
    rows.slice(2000).map((row) => {
      const error = (row.outcomes[0] - median(row)) / spread(row);
      return Number(levels[2] <= error && error <= levels[20]);
    }),
  );
  assert.ok(held > 0.9 && held < 0.96, String(held));
});
