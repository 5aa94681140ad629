import { readFileSync } from "node:fs";
import { assert, HAS_SHARED, shared, test, testIf } from "../../support_test.ts";
import { matchOf } from "./count.ts";
import { EXHIBITS, printedDates, printedNumber, STATEMENTS, TABLES } from "./published.ts";
import {
  holdsForAll,
  monteCarlo,
  pValue,
  rounded,
  sameDates,
  sameNames,
  withinRange,
} from "./rules.ts";

const squeeze = (text) => text.replace(/\s+/g, " ");
const paper = HAS_SHARED && squeeze(readFileSync(shared("paper.tex"), "utf8"));

testIf(
  HAS_SHARED,
  "each table's transcription is in the paper, in order, and leaves out no number",
  () => {
    for (const [label, cells] of Object.entries(TABLES)) {
      const from = paper.indexOf("\\hline", paper.indexOf(`\\label{${label}}`));
      let rest = paper.slice(from, paper.indexOf("\\end{tabular}", from))
        .replace(
          /\\multi(row|column)\{ ?\d\}|Model [\d.]+|b_n = \d+|\\(beta|gamma)_\d|\d+ miles|\}/g,
          "",
        );
      if (label.startsWith("table_sim")) rest = rest.replace(/& \d &(?= 0\.\d &)/g, "");
      for (const [key, printed] of Object.entries(cells)) {
        const at = rest.indexOf(printed);
        assert.ok(at >= 0, `${label}/${key} is not in the paper`);
        assert.doesNotMatch(
          rest.slice(0, at),
          /\d/,
          `a number before ${label}/${key} is not transcribed`,
        );
        rest = rest.slice(at + printed.length);
      }
      assert.doesNotMatch(rest, /\d/, `${label} has more numbers`);
    }
  },
);

testIf(HAS_SHARED, "each statement quotes the paper, and every figure and table is listed", () => {
  for (const [key, { quote, published }] of Object.entries(STATEMENTS)) {
    assert.ok(paper.includes(squeeze(quote)), key);
    if (/^-?[\d.,]{2,}$/.test(published)) assert.ok(quote.includes(published), key);
  }
  const floats = [...paper.matchAll(/\\begin\{(table|figure)\*?\}(.*?)\\end\{\1\*?\}/g)];
  assert.deepEqual(
    Object.keys(EXHIBITS),
    floats.map(([, , body]) => [...body.matchAll(/\\label\{([^}]*)\}/g)].at(-1)[1]),
  );
  assert.deepEqual(
    Object.keys(TABLES),
    Object.keys(EXHIBITS).filter((label) => label.startsWith("table")),
  );
});

test("printed values are read as the paper writes them", () => {
  assert.deepEqual(printedDates("April 04, Jan 16 2021, July 6 (Phase 3)"), [
    "2020-04-04",
    "2021-01-16",
    "2020-07-06",
  ]);
  assert.deepEqual(["36,626", "9e-04", "1.0232-62", "-0.0061"].map(printedNumber), [
    36626,
    0.0009,
    1.0232e-62,
    -0.0061,
  ]);
});

test("each rule gives all three verdicts, and a reason for the last two", () => {
  const cases = [
    ["0.002", [0.00204, 0.00215, 0.003].map((value) => rounded(value, 1e-4))],
    ["1e-50", [1.005e-50, 1e-48, 1e-20].map(pValue)],
    ["1", [1.02, 1.04, 1.06].map((value) => monteCarlo(value, 1e-4, () => 0.01))],
    ["1", [[0.9, 1.2], [1.3, 1.5], [1.4, 1.5]].map((ends) => withinRange(ends[0], ends, 1e-4))],
    ["April 04", [["2020-04-04"], ["2020-04-11"], ["2020-04-04", "2020-06-01"]].map(sameDates)],
    ["A, B, D.C.", [["District of Columbia", "A", "B"], ["A", "B", "C"], ["A"]].map(sameNames)],
  ];
  for (const [printed, rules] of cases) {
    assert.deepEqual(rules.map((rule) => [rule(printed).verdict, !!rule(printed).reason]), [
      ["reproduced", false],
      ["close", true],
      ["differs", true],
    ]);
  }
  assert.match(holdsForAll([1, 2], (n) => n < 2, String)("true").reason, /1 of 2, not for 2/);
});

test("a range that spans a factor of two reproduces nothing, but can still rule a value out", () => {
  const verdicts = (ends, ...printed) =>
    printed.map((text) => withinRange(ends[0], ends, 1e-4)(text).verdict);
  assert.deepEqual(verdicts([0.1, 0.19], "0.15"), ["reproduced"]);
  assert.deepEqual(verdicts([0.1, 0.21], "0.15", "0.26", "0.27"), [
    "not-checkable",
    "close",
    "differs",
  ]);
  // Here the printed digits are the limit, and not the noise.
  assert.deepEqual(verdicts([0.00004, 0.00012], "1e-04", "2e-04"), ["reproduced", "close"]);
});

test("a match is as strong as its rule says, and only a reproduced result has one", () => {
  const matchBy = (rule, id = "table/Texas/Model 1/infected") => matchOf({ id, ...rule("0.5") });
  assert.equal(matchBy(rounded(0.5, 1e-4)), "exact");
  assert.equal(matchBy(monteCarlo(0.5, 1e-4, () => 0.01)), "within-noise");
  assert.equal(matchBy(withinRange(0.5, [0.4, 0.6], 1e-4)), "within-noise");
  assert.equal(matchBy(rounded(0.5, 1e-4), "table/A/8/beta1/mean"), "exact");
  assert.equal(matchBy(rounded(0.51, 1e-4)), undefined);
  assert.equal(matchBy(withinRange(0.5, [0.1, 0.9], 1e-4)), undefined);
  assert.equal(matchBy(rounded(0.5, 1e-4), "table/A/8/beta1/truth"), undefined);
});

test("a stored claim that names no match is within noise if its run has random draws", () => {
  const matches = (...ids) => ids.map((id) => matchOf({ id, verdict: "reproduced" }));
  assert.deepEqual(
    matches(
      "t/D/8/beta1/sd",
      "t/Texas/LSTM/infected",
      "text/simulated-locations",
      "text/beats-esir",
    ),
    Array(4).fill("within-noise"),
  );
  assert.deepEqual(
    matches("t/Texas/changePoints", "t/Florida/Model 3/infected", "text/model-3-best"),
    Array(3).fill("exact"),
  );
});
