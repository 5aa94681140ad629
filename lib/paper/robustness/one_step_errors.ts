import { commonGrowth, projectionsOf, trackOf } from "../../forecast/projection/project.ts";
import { findRegion } from "../../read/regions.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import { evaluate, type Forecaster, stepForward } from "../../sir/one_step/evaluate.ts";
import { casesOf, COMPARTMENTS } from "../../sir/series.ts";
import { SYMBOLS } from "../../view/fit_panels.ts";
import { Table } from "../../view/table.ts";
import { inUnits } from "../baselines/errors.ts";
import { published } from "../claims/published.ts";
import { prepareRegion } from "../fits.ts";
import { FIVE_STATES, type PaperData, TEST_DAYS } from "../settings.ts";

/** Our projection as a one-step forecaster of I and R: it forecasts cases and removals apart. */
export function oneStepForecaster(growth?: Map<number, number>): Forecaster {
  return {
    name: "Ours",
    next(past) {
      const tomorrow = (cases: number[], spatial?: Map<number, number>): number =>
        projectionsOf(trackOf(reportSeriesOf({ ...past, cases })), spatial)(cases.length - 1)[0];
      const removed = tomorrow(past.removed);
      return stepForward(past, { infected: tomorrow(casesOf(past), growth) - removed, removed });
    },
  };
}

export function testDayTable(states: PaperData): Table {
  const growth = commonGrowth(states.regions.map((region) => trackOf(reportSeriesOf(region))));
  const rivals = ["Model 3", "ANN", "LSTM"];
  const rows = FIVE_STATES.flatMap((name) => {
    const region = findRegion(states, name);
    const { series } = prepareRegion(states, region, { testDays: TEST_DAYS });
    const { errors } = evaluate(oneStepForecaster(growth), series, TEST_DAYS);
    return COMPARTMENTS.map((
      key,
    ) => [
      name,
      SYMBOLS[key],
      inUnits(errors[key].mean),
      ...rivals.map((rival) => inUnits(Number(published(`${name}/${rival}/${key}`)))),
    ]);
  });
  const caption = "MRPE on the paper's 13 test days, in units of 0.0001.";
  return new Table({ id: "robustness-test-days", caption }, [
    "State",
    "Series",
    "Ours",
    ...rivals.map((rival) => `Paper's ${rival}`),
  ], rows);
}
