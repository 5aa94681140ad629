// Whether the data are of the hub's target, and in its unit.

import { examples } from "../../core/dates.ts";
import { InputError } from "../../core/input_error.ts";
import type { Dataset, Region } from "../../read/regions.ts";
import { unitByWords } from "../../read/series/header_words.ts";
import { plainName } from "../../read/table.ts";
import { reportSeriesOf } from "../../reports/case_reports.ts";
import type { TargetTask } from "./config.ts";

type Unit = "count" | "rate" | "proportion" | "percent";

const PLURALS: Record<Unit, string> = {
  count: "counts",
  rate: "rates",
  proportion: "proportions",
  percent: "percentages",
};

export const isSameLabel = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Throws if the file said what its rows are of, and that is not just the hub's target. */
export function requireTarget({ readings = [] }: Dataset, keys: Record<string, string>): void {
  for (const { file, targets = {} } of readings) {
    for (const [header, labels] of Object.entries(targets)) {
      const key = Object.keys(keys).find((name) => plainName(name) === plainName(header));
      const others = labels.filter((label) => key && !isSameLabel(label, keys[key]));
      if (others.length === 0) continue;
      const wanted = keys[key!];
      throw new InputError(
        `${file}: the rows that were read have the ${header} "${examples(others)}", ` +
          `and the hub's \`target\` is "${wanted}". Read its rows with ` +
          `\`where: "${header}=${wanted}"\`, or rename these if they are the same thing.`,
        { code: "hub-target" },
      );
    }
  }
}

/** Throws unless the files say which target their rows are of. Otherwise all targets would get the same. */
export function requireNamedTarget({ readings = [] }: Dataset, keys: Record<string, string>): void {
  const columns = Object.keys(keys);
  const isKey = (header: string): boolean => columns.map(plainName).includes(plainName(header));
  const silent = readings.find(({ targets = {} }) => !Object.keys(targets).some(isKey));
  if (!silent) return;
  throw new InputError(
    `${silent.file} does not say which \`target\` each row is of. For several targets, give one ` +
      `file with the column "${columns.join('" and "')}".`,
    { code: "hub-target" },
  );
}

function unitOfRegion(region: Region): Unit {
  const { measure = "count", whole } = reportSeriesOf(region);
  if (measure !== "share") return measure;
  return whole === 100 ? "percent" : "proportion";
}

/** The units that the hub may mean. Where its own words for them are silent, the target's name tells. */
function unitsOfTask({ about }: TargetTask): Unit[] {
  const unit = unitByWords({ header: about.target_units ?? "", labels: [] }) ??
    unitByWords({ header: about.target_id ?? "", labels: [] }) ?? "count";
  return unit === "incidence" ? ["count", "rate"] : [unit];
}

function remedy(ours: Unit, theirs: Unit): string {
  if (ours === "percent" && theirs === "proportion") return "Divide them by 100.";
  if (ours === "proportion" && theirs === "percent") {
    return 'Multiply them by 100, or if they are percentages, put "percent" in their header.';
  }
  const measure = theirs === "count" || theirs === "rate" ? theirs : "share";
  return `Give the target's own data, with \`where\` or \`columns.cases\` if the file has them. ` +
    `If these are ${PLURALS[theirs]}, set \`measure: "${measure}"\`.`;
}

/** Throws unless the region's numbers are in the target's unit. Nothing is converted. */
export function requireUnit(region: Region, task: TargetTask): void {
  const ours = unitOfRegion(region);
  const theirs = unitsOfTask(task);
  if (theirs.includes(ours)) return;
  throw new InputError(
    `The hub's \`target\` is in units of ${task.about.target_units ?? theirs[0]}, and ` +
      `the numbers of ${region.region} are ${PLURALS[ours]}. ${remedy(ours, theirs[0])}`,
    { code: "hub-unit" },
  );
}
