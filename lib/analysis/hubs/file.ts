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

type HubFile = Required<Warned> & { csv: string; referenceDate: string };

/** Adds one target's rows to `output`. */
function addTarget(
  output: OutputRows,
  given: AnalysisData,
  options: HubOptions,
): { round: HubRound; notices: Notice[] } {
  const tasks = targetTasks(options.hubConfig, options.target);
  requireTarget(given, targetKeys(options.hubConfig, options.target));
  const { sources, notices: ofSources } = sourcesOf(given, tasks, options);
  const round = chooseRound(tasks, sources.map(({ origin }) => origin).reduce(laterOf), options);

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
  ];
  return { round, notices };
}

/** One file for several targets of one hub, each with its own data. No two share a sample's id. */
export function hubFileOfTargets(parts: { data: AnalysisData; options: HubOptions }[]): HubFile {
  const output = new OutputRows();
  const added = parts.map(({ data, options }) => ({
    target: options.target,
    ...addTarget(output, data, checked(HUB_OPTIONS, options)),
  }));
  const [{ round, target }] = added;
  const other = added.find((one) => one.round.referenceDate !== round.referenceDate);
  if (other) {
    throw brokenRule(
      `a file holds one round, but the data of "${target}" lead to ${round.referenceDate}, and ` +
        `those of "${other.target}" to ${other.round.referenceDate}. Set \`referenceDate\`.`,
    );
  }
  requireOffered(added.flatMap((one) => one.round.tasks), parts[0].options.outputTypes);

  const csv = csvOf(round, output);
  const fault = faultOfFile(csv, round.tasks[0].round);
  if (fault) throw brokenRule(fault);
  const ofTargets = added.flatMap(({ target, notices }) =>
    notices.map((one) => added.length > 1 ? { ...one, message: `${target}: ${one.message}` } : one)
  );
  return { csv, referenceDate: round.referenceDate, ...warned([...ofTargets, ...output.notices]) };
}

/** A model-output file that follows a hub's rules, for `region` or else for all regions. */
export function hubFile(
  given: AnalysisData,
  asked: HubOptions,
): Required<Warned> & { csv: string; referenceDate: string } {
  return hubFileOfTargets([{ data: given, options: asked }]);
}
