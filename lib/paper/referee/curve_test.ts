import { range } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { assert, assertNear, test } from "../../support_test.ts";
import { publishedDates } from "../regional/subjects.ts";
import { choicesTable, dateCertainties, meanMove } from "./curve.ts";
import { rivalsTable } from "./rivals.ts";

/** Two states, in which k moves α by 1 or 3, and the seed moves only the agreement. */
const CROSSED = ["Oregon", "Texas"].flatMap((region, level) =>
  [0.9, 1, 1.1].flatMap((kFactor, k) =>
    [123, 1].map((seed) => ({
      region,
      kFactor,
      seed,
      isReplay: kFactor === 1 && seed === 123,
      agreement: seed === 123 ? 1 : 0.75,
      alpha: 100 * level + [-1, 0, 3][k],
      errorRatio: level ? null : kFactor,
    }))
  )
);

test("a choice's effect is the mean move from the authors' value, with all else the same", () => {
  const movesOf = (choice) =>
    ["agreement", "alpha", "errorRatio"].map((outcome) => meanMove(CROSSED, choice, outcome));
  assertNear(movesOf("kFactor"), [0, 2, 0.1]);
  assertNear(movesOf("seed"), [0.25, 0, 0]);
});

test("the table names the choice that matters most for each result", () => {
  const others = { blockDays: 6, horizon: 305, gridOfA: "coarser", startDelay: 3 };
  const all = Object.entries(others).reduce(
    (some, [choice, value]) =>
      some.flatMap((
        one,
      ) => [{ ...one, [choice]: 0 }, { ...one, [choice]: value, isReplay: false }]),
    CROSSED,
  );
  assert.match(choicesTable(all).about.caption, /dates is the seed; for α, k, .* the gain, k, /);
});

test("a date comes back within a week, and its range leaves out other changes", () => {
  const [date] = publishedDates("Oregon", "changePoints");
  const gaps = [[-8], [-7, 15], [0], [7], [21], [22], [], [-60]];
  const specifications = range(10).flatMap(() =>
    gaps.map((own) => ({ region: "Oregon", dates: own.map((gap) => addDays(date, gap)) }))
  );
  const asPublished = { region: "Oregon", dates: publishedDates("Oregon", "changePoints") };
  assert.deepEqual(dateCertainties([...specifications, asPublished])[0], {
    region: "Oregon",
    date,
    share: 31 / 81,
    from: addDays(date, -8),
    to: addDays(date, 21),
  });
});

test("Model 3 beats a rival, or loses to it, only if the interval over the states says so", () => {
  const contests = (rival, ratios) =>
    ratios.map((ratio, i) => (
      { level: "States", region: `State ${i}`, to: "2021-03-31", series: "I", rival, ratio }
    ));
  const tableFor = (ratios) =>
    rivalsTable([
      ...contests("1", [0.4, 0.5, 0.625, 0, Infinity]),
      ...contests("Seven-day mean", ratios),
    ]);
  const { rows, about } = tableFor([1.9, 2, 2.1]);
  assertNear(rows[0].slice(3, 5), [3, 0.5]);
  assert.deepEqual(rows.map((row) => row.at(-1)), ["100%", "0%"]);
  assert.match(about.findings[0].title, /model beats the plain one/);
  assert.match(about.findings[1].title, /loses to/);
  assert.match(tableFor([0.5, 2, 8]).about.findings[1].title, /cannot be told from/);
});
