import { csvFormat } from "d3-dsv";
import { examples, laterOf } from "../../core/dates.ts";
import { type Notice, notice, type Warned, warned } from "../../core/notice.ts";
import { checked, type OptionsOf } from "../../core/options.ts";
import type { AnalysisData } from "../defaults.ts";
import { forecastOptionNotices, HUB_OPTIONS } from "../forecast_options.ts";
import { chooseRound, type HubRound, shiftNotices } from "./calendar.ts";
import { cellNotices, type RegionCells, type Source, taskCells } from "./cells.ts";
import { faultOfFile } from "./check.ts";
import { requireOffered, targetKeys, targetTasks, typesToWrite } from "./config.ts";
import { OutputRows } from "./outputs.ts";
import { requireTarget, requireUnit } from "./quantity.ts";
import { allowed, brokenRule, NO_VALUE } from "./schema.ts";
import { sourcesOf } from "./sources.ts";

export interface HubOptions extends OptionsOf<typeof HUB_OPTIONS> {
  /** The hub's tasks.json, parsed. */
  hubConfig: unknown;
  /** Like "wk inc flu hosp". */
  target: string;
}

/** Names the regions that are none of the hub's locations. Throws if no region has a row. */
function placeNotices({ tasks }: HubRound, sources: Source[], placed: RegionCells[]): Notice[] {
  const strangers = sources.map(({ region }) => region.region)
    .filter((name) => !placed.some(({ region }) => region === name));
  const codes = examples(allowed(tasks[0].task_ids.location));
  if (placed.length === 0) {
    throw brokenRule(`location must be a code like ${codes}, and ${examples(strangers)} has none.`);
  }
  if (placed.every(({ obstacle }) => obstacle)) {
    throw brokenRule(`${placed[0].obstacle}. Check \`to\` and \`referenceDate\`.`);
  }
  const message = `Left out of the hub's file, which does not take them: ${examples(strangers)}. ` +
    `If it should, name them in the data by its codes, like ${codes}.`;
  return strangers.length ? [notice("not-in-hub", message)] : [];
}

/** A file has the task ids of its whole round, also those that only other targets use. */
function csvOf({ tasks }: HubRound, { rows }: OutputRows): string {
  const ids = [...tasks, ...tasks[0].round.model_tasks].flatMap((one) => Object.keys(one.task_ids));
  const blank = Object.fromEntries(ids.map((name) => [name, NO_VALUE]));
  const headers = [...Object.keys(blank), "output_type", "output_type_id", "value"];
  return csvFormat(rows.map((row) => ({ ...blank, ...row })), headers) + "\n";
}

/** A model-output file that follows a hub's rules, for `region` or else for all regions. */
export function hubFile(
  given: AnalysisData,
  asked: HubOptions,
): Required<Warned> & { csv: string; referenceDate: string } {
  const options = checked(HUB_OPTIONS, asked);
  const tasks = targetTasks(options.hubConfig, options.target);
  requireTarget(given, targetKeys(options.hubConfig, options.target));
  const { sources, notices: ofSources } = sourcesOf(given, tasks, options);
  const round = chooseRound(tasks, sources.map(({ origin }) => origin).reduce(laterOf), options);
  requireOffered(round.tasks, options.outputTypes);

  const output = new OutputRows();
  const placed: RegionCells[] = [];
  for (const task of round.tasks) {
    for (const { region } of sources) requireUnit(region, task);
    const types = typesToWrite(task, options.outputTypes);
    const byRegion = taskCells(round, task, sources, types.includes("sample"));
    output.add(task, types, byRegion.flatMap(({ cells }) => cells));
    placed.push(...byRegion);
  }
  const notices = [
    ...forecastOptionNotices(HUB_OPTIONS, options),
    ...placeNotices(round, sources, placed),
    ...ofSources,
    ...cellNotices(placed, round.tasks),
    ...options.horizonShift === undefined ? shiftNotices(round) : [],
    ...output.notices,
  ];

  const csv = csvOf(round, output);
  const fault = faultOfFile(csv, round.tasks[0].round);
  if (fault) throw brokenRule(fault);
  return { csv, referenceDate: round.referenceDate, ...warned(notices) };
}
