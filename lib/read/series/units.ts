// Whether a column holds counts, rates or shares.
import { differences, median } from "../../core/arrays.ts";
import { type Notice, notice } from "../../core/notice.ts";
import type { ReportMeasure } from "../../reports/series.ts";
import type { Observations } from "../layouts/observations.ts";
import type { Cells } from "./cells.ts";
import { unitByWords } from "./header_words.ts";
import { averagedDays } from "./rolling_shape.ts";
import { knownValues } from "./samples.ts";

export interface Unit {
  measure: ReportMeasure;
  /** The most that a share can be. */
  whole?: number;
}

/** Fractions of a case matter little above this, so such numbers may be estimated counts. */
const LEAST_ESTIMATED_COUNT = 20;
/** A modelled curve bends by less than this share of its height in a period. */
const MODELLED_BEND = 0.01;
/** The median of the absolute second difference of Poisson counts, over the root of their mean. */
const POISSON_BEND = 1.65;

function largestOf(all: Cells[]): number {
  let largest = 0;
  for (const { values } of all) for (const value of values) if (value > largest) largest = value;
  return largest;
}

/** Fractional counts are a model's smooth curve, or large and about as noisy as counts are. */
function couldBeCounts(values: number[]): boolean {
  if (values.length < 3 || differences(values).every((step) => step >= 0)) return true;
  if (median(values) < LEAST_ESTIMATED_COUNT) return false;
  const bends = differences(differences(values)).map(Math.abs);
  const against = (power: number): number =>
    median(bends.map((bend, i) => bend / Math.max(values[i + 1], 1) ** power));
  return against(1) < MODELLED_BEND || against(0.5) > POISSON_BEND;
}

function measureOf(part: Observations, all: Cells[], sample: Float64Array[]): ReportMeasure {
  const said = unitByWords(part.hints);
  if (said === "rate") return "rate";
  if (said === "percent" || said === "proportion") return largestOf(all) > 100 ? "rate" : "share";
  const series = sample.map(knownValues);
  const nonzero = series.flat().filter((value) => value !== 0);
  const fractions = nonzero.filter((value) => !Number.isInteger(value));
  if (fractions.length <= nonzero.length / 2) return "count";
  if (said === "incidence") return "rate";
  if (said === "count" || part.measure !== "cases" || part.kind === "cumulative") return "count";
  if (averagedDays(sample)) return "count";
  if (largestOf(all) <= 1) return "share";
  return series.filter(couldBeCounts).length > series.length / 2 ? "count" : "rate";
}

/** The unit that was `given`, or else the one that words and values show, with a notice. */
export function unitOf(
  part: Observations,
  all: Cells[],
  sample: Float64Array[],
  given: ReportMeasure | undefined,
  notices: Notice[],
): Unit {
  const measure = given ?? measureOf(part, all, sample);
  if (measure === "count") return { measure };
  const isPercent = unitByWords(part.hints) === "percent" || largestOf(all) > 1;
  if (!given) {
    const name = measure === "rate" ? "rates" : isPercent ? "percentages" : "proportions";
    notices.push(notice(
      "assumed-measure",
      `${part.source}: the numbers are read as ${name}, not as counts, and are never added over ` +
        'groups or regions. If they are counts, set `measure: "count"`.',
    ));
  }
  return measure === "rate" ? { measure } : { measure, whole: isPercent ? 100 : 1 };
}
