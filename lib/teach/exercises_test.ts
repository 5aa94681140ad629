import { readNotebooks, textOf } from "../../scripts/runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../../scripts/runner/workspace.ts";
import { programOf } from "../../scripts/site/editor/program.ts";
import { assert, test } from "../support_test.ts";
import { check, EXERCISES } from "./exercises.ts";

const [{ notebook: { cells } }] = readNotebooks(NOTEBOOK_FOLDER, ["exercises"]);
const sources = cells.map(({ source }) => textOf(source));

/** What the check says of the function `name` that `code` defines, with no other cell's help. */
function verdictOn(name, code) {
  const program = programOf([code, `check("${name}", ${name})`]);
  return new Function("check", "console", "startShowing", program)(check, { log() {} }, () => {});
}

const total = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => total(values) / values.length;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const squares = (part, centre = mean) => total(part.map((value) => (value - centre(part)) ** 2));
const byParts = (score) => (values, day) => score(values.slice(0, day)) + score(values.slice(day));
const scaled = (values) => values.map((value) => value / total(values));
const soft = (jump, amount) => Math.sign(jump) * Math.max(Math.abs(jump) - amount, 0);

function scan(values, cost, first, last, best = first, least = Infinity) {
  for (let day = first; day <= last; day++) {
    if (cost(values, day) < least) [best, least] = [day, cost(values, day)];
  }
  return best;
}

function rebuilt(seen, first, step) {
  const whole = [first];
  for (let t = 1; t < seen.length; t++) whole.push(step(whole[t - 1], seen[t] - seen[t - 1], t));
  return whole;
}

const WRONG = {
  doubling: {
    "rule of 70": (b, g) => 0.7 / (b - g),
    "whole days": (b, g) => Math.ceil(Math.LN2 / Math.log(1 + b - g)),
    "mixed bases": (b, g) => Math.LN2 / Math.log10(1 + b - g),
    "ratio of the rates": (b, g) => Math.LN2 / Math.log(b / g),
    "no return": () => {},
  },
  slope: {
    "mean of ratios": (x, y) => mean(y.map((value, i) => value / x[i])),
    "with an intercept": (x, y) => total(x.map((v, i) => (v - mean(x)) * y[i])) / squares(x),
    "square of the sum": (x, y) => total(x.map((v, i) => v * y[i])) / total(x) ** 2,
    "no sign": (x, y) => Math.abs(total(x.map((v, i) => v * y[i]))) / total(x.map((v) => v * v)),
  },
  correction: {
    "multiplies": (seen, s) => rebuilt(seen, seen[0], (last, step, t) => last + step * s[t]),
    "scales day 0": (seen, s) => rebuilt(seen, seen[0] / s[0], (last, d, t) => last + d / s[t]),
    "adds to the report": (seen, s) => rebuilt(seen, seen[0], (_, d, t) => seen[t - 1] + d / s[t]),
    "never falls": (seen, s) =>
      rebuilt(seen, seen[0], (last, d, t) => last + Math.max(d, 0) / s[t]),
  },
  cost: {
    "variances": byParts((part) => squares(part) / part.length),
    "absolute distances": byParts((part) => total(part.map((v) => Math.abs(v - mean(part))))),
    "medians": byParts((part) => squares(part, median)),
    "first part only": (values, day) => squares(values.slice(0, day)),
    "halves": (values) => byParts(squares)(values, values.length >> 1),
  },
  search: {
    "skips the first day": (values, cost) => scan(values, cost, 2, values.length - 1),
    "skips the last day": (values, cost) => scan(values, cost, 1, values.length - 2),
    "largest jump": (values) =>
      scan(values, (v, day) => -Math.abs(v[day] - v[day - 1]), 1, values.length - 1),
    "1000 for infinity": (values, cost) => scan(values, cost, 1, values.length - 1, 1, 1000),
    "the middle": (values) => values.length >> 1,
  },
  shrink: {
    "ignores λ": (jump) => soft(jump, 1),
    "λ in the test only": (jump, l) => Math.abs(jump) > l ? jump - Math.sign(jump) : 0,
    "λ in the shift only": (jump, l) => Math.abs(jump) > 1 ? jump - Math.sign(jump) * l : 0,
    "λ squared": (jump, l) => soft(jump, l * l),
    "half of λ": (jump, l) => soft(jump, l / 2),
    "ridge": (jump, l) => jump / (1 + l),
    "no sign": (jump, l) => Math.abs(soft(jump, l)),
  },
  weights: {
    "inverse squares": (miles) => scaled(miles.map((one) => one ** -2)),
    "reversed distances": (miles) => scaled(miles).reverse(),
    "complements": (miles) => scaled(scaled(miles).map((share) => 1 - share)),
    "sorted": (miles) => scaled(miles.map((one) => 1 / one)).sort((a, b) => b - a),
  },
  renewal: {
    "over yesterday": (cases) => cases.at(-1) / cases.at(-2),
    "no weights": (cases) => cases.at(-1) / mean(cases.slice(0, -1)),
    "upside down": (cases, w) => total(w.map((v, s) => v * cases.at(-2 - s))) / cases.at(-1),
    "counts from the start": (cases, w) =>
      cases.at(-1) / total(w.map((v, s) => v * cases[w.length - 1 - s])),
  },
};

for (const [name, { slips, hint }] of Object.entries(EXERCISES)) {
  const at = sources.findIndex((source) => source.includes(`check("${name}"`));

  test(`${name}: the printed solution passes alone, and the starting code gets no hint`, () => {
    assert.equal(verdictOn(name, /```ts\n([^`]*)```/.exec(sources[at + 1])[1]), "Correct.");
    const verdict = verdictOn(name, sources[at]);
    assert.match(verdict, /^Not yet.*starting code\. Change it and run the cell again\.$/);
    assert.equal(textOf(cells[at].outputs[0].text).trim(), verdict);
    assert.match(sources[at + 1], /^<details><summary>Hint</);
  });

  test(`${name}: plausible wrong answers fail, and each usual slip gets its own hint`, () => {
    for (const [label, wrong] of Object.entries(WRONG[name])) {
      assert.match(check(name, wrong), /^Not yet/, label);
    }
    for (const [wrong, advice] of slips) assert.ok(check(name, wrong).endsWith(advice), advice);
    assert.ok(check(name, () => NaN).endsWith(`it gives NaN. ${hint}`));
  });
}

test("a search may use the check's cost or its own", () => {
  const search = (values, cost) => scan(values, cost, 1, values.length - 1);
  assert.equal(check("search", search), "Correct.");
  assert.equal(check("search", (values) => search(values, byParts(squares))), "Correct.");
});

test("a missing `return` is named, in place of a hint about the formula", () => {
  assert.match(check("doubling", () => {}), /gives nothing\. Hand the result back with `return`/);
  const inOneBranch = (jump, lambda) => soft(jump, lambda) || undefined;
  assert.match(check("shrink", inOneBranch), /for 0\.5, 1 .*in every branch/);
  assert.match(check("weights", (miles) => miles.map(() => {})), /`return`, also inside `map`/);
});

test("a hint indexes only variables that its exercise has", () => {
  for (const [name, { hint }] of Object.entries(EXERCISES)) {
    const [signature] = sources.join("\n").match(new RegExp(`function ${name}\\(.*`));
    for (const [, variable] of hint.matchAll(/(\w+)\[/g)) {
      assert.match(signature, new RegExp(`\\b${variable}:`));
    }
  }
});

test("NaN is shown as NaN, wherever it stands", () => {
  for (const result of [[NaN], { first: NaN }, Float64Array.of(NaN)]) {
    assert.match(check("weights", () => result), /it gives [^.]*NaN/);
  }
});

test("a solution that is pasted over its whole cell prints its verdict", () => {
  const solutions = sources.flatMap((source) => /```ts\n([^`]*)```/.exec(source)?.[1] ?? []);
  const printed = [];
  const program = new Function("check", "console", "startShowing", programOf(solutions));
  program(check, { log: (line) => printed.push(line) }, () => {});
  assert.deepEqual(printed, Object.keys(EXERCISES).map(() => "Correct."));
});
