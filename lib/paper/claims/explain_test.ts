import { assert, test } from "../../support_test.ts";
import { causeOf } from "./causes.ts";
import { besideText, explain, withinRuns } from "./explain.ts";
import { rounded } from "./rules.ts";

const switched = (id, value) => ({ cause: { id }, rule: rounded(value, 0.01) });

test("a cause is named only if its run reproduces the value; close is not enough", () => {
  const judge = (...switches) => explain(rounded(2, 0.01), switches, "The data.")("1.00");
  const unknown = judge(switched("near", 1.02));
  assert.deepEqual([unknown.cause, unknown.withCause, unknown.suspected], [
    "unknown",
    undefined,
    "The data.",
  ]);
  const shown = judge(switched("near", 1.02), switched("right", 1.001));
  assert.deepEqual([shown.verdict, shown.cause, shown.suspected], ["differs", "right", undefined]);
  assert.deepEqual(shown.withCause, { reproduced: 1.001, verdict: "reproduced" });
  assert.equal(explain(rounded(1, 0.01), [switched("idle", 1)])("1.00").cause, undefined);
});

test("a stored claim that names a cause without its run has an unknown one", () => {
  assert.equal(
    causeOf({ id: "t/Texas/changePoints", verdict: "differs", cause: "seeds" }),
    "unknown",
  );
});

test("chance needs the printed value within the runs' range", () => {
  const verdicts = ["0.09", "0.10", "0.3", "0.41"].map((printed) =>
    withinRuns([0.104, 0.4], 0.01)(printed).verdict
  );
  assert.deepEqual(verdicts, ["differs", "reproduced", "reproduced", "differs"]);
});

test("the text's answer is added only where it is another", () => {
  const answer = (value) => besideText(rounded(1, 0.01), rounded(value, 0.01))("1.00").asDescribed;
  assert.deepEqual([answer(1), answer(3)], [undefined, { reproduced: 3, verdict: "differs" }]);
});
