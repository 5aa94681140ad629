// The checker, on files that are written by hand and then broken.
import { assert, test } from "../../support_test.ts";
import { faultOfFile } from "./check.ts";
import { roundsOf } from "./schema.ts";

const ENDS = ["2026-01-17", "2026-01-24"];
const task = () => ({
  task_ids: {
    reference_date: { required: ["2026-01-10", "2026-01-17"] },
    target: { optional: ["inc"] },
    horizon: { required: [0], optional: [1] },
    location: { required: ["01"], optional: ["02", "04"] },
    target_end_date: { optional: ENDS },
  },
  output_type: {
    quantile: {
      is_required: true,
      output_type_id: { required: [0.25, 0.75] },
      value: { type: "integer", minimum: 0, maximum: 99 },
    },
    median: { is_required: false, output_type_id: { required: null } },
    sample: {
      is_required: false,
      output_type_id_params: {
        type: "integer",
        min_samples_per_task: 2,
        max_samples_per_task: 2,
        compound_taskid_set: ["reference_date", "location", "target"],
      },
    },
  },
  target_metadata: [{ target_keys: { target: "inc" }, time_unit: "week" }],
});

const GOOD = [
  "reference_date,target,horizon,location,target_end_date,output_type,output_type_id,value",
  ...[1, 2].flatMap((place) =>
    [0, 1].flatMap((horizon) =>
      [
        "quantile,0.25,10",
        "quantile,0.75,20",
        "median,NA,15",
        `sample,${place}1,9`,
        `sample,${place}2,21`,
      ]
        .map((output) => `2026-01-17,inc,${horizon},0${place},${ENDS[horizon]},${output}`)
    )
  ),
].join("\n");

function faultOf(csv, change = () => {}) {
  const model_tasks = [task()];
  change(model_tasks[0], model_tasks);
  const rounds = [{ round_id: "reference_date", round_id_from_variable: true, model_tasks }];
  return faultOfFile(csv, roundsOf({ rounds })[0]);
}
const without = (pattern) => GOOD.split("\n").filter((line) => !pattern.test(line)).join("\n");

test("a good file passes, also without its optional parts or with coarser samples", () => {
  const coarser = GOOD.replaceAll("sample,2", "sample,1");
  for (const csv of [GOOD, without(/,02,/), without(/inc,1,/), without(/sample|median/), coarser]) {
    assert.equal(faultOf(csv), undefined);
  }
});

test("each fault of a file is named", () => {
  const broken = [
    [GOOD.replace("location", "place"), /requires the column location/],
    [GOOD.replaceAll(/$/gm, ",x"), /column x is one too many/],
    [without(/^2026/), /no rows/],
    [`${GOOD},1`, /line 21 does not have 8 cells/],
    [GOOD.replace("\n2026-01-17", "\n2026-01-10"), /one round/],
    [GOOD.replaceAll(",02,", ",2,"), /location may not be 2/],
    [GOOD.replace("median", "mean"), /no model task takes .* mean/],
    [`${GOOD}\n${GOOD.split("\n")[1]}`, /several rows/],
    [without(/,01,/), /requires the location 01/],
    [without(/inc,0,/), /requires the horizon 0/],
    [without(/inc,0,02/), /requires a row for .*horizon 0, location 02/],
    [without(/,01,.*median/), /requires a row for .*location 01, output_type median/],
    [without(/quantile/), /requires the output type quantile/],
    [without(/,02,.*0\.75/), /requires the quantile 0.75/],
    [GOOD.replace("0.25", "0.3"), /no quantile 0.3/],
    [GOOD.replace("0.75,20", "0.75,5"), /must not decrease/],
    [GOOD.replace("0.75,20", "0.75,20.5"), /not an integer/],
    [GOOD.replace("0.75,20", "0.75,100"), /above the maximum/],
    [GOOD.replace("0.25,10", "0.25,-1"), /below the minimum/],
    [GOOD.replace("NA,15", "NA,NaN"), /not a number/],
    [GOOD.replace("NA,15", "NA,"), /not a number/],
    [GOOD.replace("NA,15", "0.5,15"), /median has no id/],
    [GOOD.replaceAll(ENDS[1], ENDS[0]), /does not follow from horizon 1/],
    [without(/sample,22/), /min_samples_per_task is 2, not 1/],
    [`${GOOD}\n2026-01-17,inc,0,01,${ENDS[0]},sample,13,9`, /max_samples_per_task/],
    [GOOD.replaceAll("sample,11", "sample,a1"), /a1 is no integer/],
    [GOOD.replace("sample,11", "sample,13"), /spans every horizon/],
    [without(/inc,1,02.*sample/), /spans every horizon/],
  ];
  for (const [csv, message] of broken) assert.match(faultOf(csv) ?? "passes", message);
});

test("the same file fails under stricter rules", () => {
  const samples = (rules) => (one) =>
    Object.assign(one.output_type.sample.output_type_id_params, rules);
  const second = (ids) => (one, all) => all.push({ ...one, task_ids: { ...one.task_ids, ...ids } });
  const stricter = [
    [samples({ compound_taskid_set: ["target"] }), /spans every horizon and location/],
    [samples({ type: "character", max_length: 1 }), /max_length of 1/],
    [(one) => one.output_type.mean = { output_type_id: { required: ["NA"] } }, /output type mean/],
    [second({ target: { required: ["deaths"] } }), /requires the target deaths/],
  ];
  for (const [change, message] of stricter) {
    assert.match(faultOf(GOOD, change) ?? "passes", message);
  }
  assert.equal(faultOf(GOOD, second({ target: { optional: ["deaths"] } })), undefined);

  const byLocation = (one, all) => {
    second({ location: { optional: ["02"] } })(one, all);
    one.task_ids.location = { optional: ["01"] };
  };
  assert.equal(faultOf(GOOD, byLocation), undefined);
  assert.match(faultOf(GOOD.replaceAll("sample,2", "sample,1"), byLocation), /several model tasks/);
});

test("samples that are numbered anew for each target or location fail", () => {
  const twoTargets = (one) => {
    one.task_ids.target = { optional: ["inc", "visits"] };
    one.target_metadata.push({ target_keys: { target: "visits" }, time_unit: "week" });
  };
  const second = GOOD.slice(GOOD.indexOf("\n")).replaceAll(",inc,", ",visits,");
  assert.match(faultOf(GOOD + second, twoTargets), /a sample has one target, and 11 has several/);
  assert.equal(faultOf(GOOD + second.replaceAll("sample,", "sample,9"), twoTargets), undefined);

  // The sample 11 spans two locations, and the others one.
  assert.match(faultOf(GOOD.replaceAll("sample,21", "sample,11")), /horizon and location.* 12 /);
});
