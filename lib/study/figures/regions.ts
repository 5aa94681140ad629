// The regions' counts, rates, under-reporting and neighbours.

import { noticesOf } from "../../core/notice.ts";
import { lastDate } from "../../reports/counts.ts";
import { isByDistance } from "../../sir/hybrid.ts";
import { NEIGHBOR_COUNT } from "../../sir/neighbors.ts";
import { between, type Compartment, type Series } from "../../sir/series.ts";
import { reportedShare } from "../../sir/under_reporting.ts";
import type { Figure } from "../../view/exhibit.ts";
import { countsPanel, markDates, ratesPanel, SYMBOLS } from "../../view/fit_panels.ts";
import { type Line, linePanel, type Rules } from "../../view/lines.ts";
import { COLORS, DOTTED, SERIES_COLORS } from "../../view/theme.ts";
import { eitherOf, spatialModelOf, type Subject, type Tested } from "../subject.ts";
import { correctionInWords, detectorInWords } from "../wording.ts";
import { gridFigure } from "./layout.ts";

const EVENT_DASHES = [DOTTED, "9,3", "9,3,2,3", "1,6"];
/** Characters. Longer labels would run out of the legend. */
const LONGEST_LABEL = 60;

/** Each kind of event has its own dash, as long as they are few enough to tell apart. */
function eventRules(all: readonly Subject[], { detected, events }: Subject): Rules[] {
  const labels = [...new Set(all.flatMap((one) => one.events.map(({ label }) => label)))];
  const areApart = labels.length <= EVENT_DASHES.length &&
    labels.every(({ length }) => length <= LONGEST_LABEL);
  return events.map(({ date, label }) => ({
    ...markDates(detected.series.start, areApart ? label : "Policy date", [date]),
    dash: EVENT_DASHES[areApart ? labels.indexOf(label) : 0],
  }));
}

export function countsFigure(subjects: readonly Subject[], id: string): Figure {
  const panels = subjects.map((one) =>
    countsPanel(one.detected.series, one.name, eventRules(subjects, one))
  );
  const caption = "The infected and the removed on the training days, before any correction.";
  return gridFigure({ id, caption }, panels);
}

export function ratesFigure(subjects: readonly Subject[], id: string): Figure {
  const panels = subjects.map((one) => {
    const { a } = one.detected.underReporting;
    const title = a === undefined ? one.name : `${one.name} (a = ${a})`;
    return ratesPanel(one.detected, title, eventRules(subjects, one));
  });
  const fits = subjects.map(({ detected }) => detected);
  const caption = "Seven-day means of the daily rates under Model 1's steps, with " +
    `${eitherOf(fits.map(detectorInWords))} and ${eitherOf(fits.map(correctionInWords))}. ` +
    "A line breaks where its rate is not positive.";
  return gridFigure({ id, caption }, panels, { columns: panels.length > 6 ? 3 : 2, height: 250 });
}

/** For subjects that correct for under-reporting. */
export function underReportingFigure(subjects: readonly Subject[], id: string): Figure {
  const fits = subjects.map(({ detected }) => detected);
  const panels = subjects.map(({ name, detected: { series, underReporting } }) => {
    const { a } = underReporting;
    const y = series.infected.map((_, day) => 1 - reportedShare(underReporting, day + 1));
    return linePanel({
      title: a === undefined ? name : `${name} (a = ${a})`,
      start: series.start,
      yLabel: "Share unreported",
      yDomain: [0, 1],
      lines: [{ label: "u(t)", color: COLORS.green, width: 2, y }],
    });
  });
  const caption = "The share of new infections that is taken as unreported, by " +
    `${eitherOf(fits.map(correctionInWords))}.`;
  return gridFigure({ id, caption }, panels, { columns: 4, height: 160 });
}

/** "Pierce, Washington" is "Pierce" beside "King, Washington". */
function nameBeside(target: Series, { region }: Series): string {
  const parent = /,.*/.exec(target.region)?.[0];
  return parent && region.endsWith(parent) ? region.slice(0, -parent.length) : region;
}

function neighborsInWords({ options }: Subject, { model, spatial }: Tested): string {
  const total = spatial!.neighbors.length;
  const byRule = isByDistance(model) ? "nearest" : "most similar";
  const which = options.weights ? "with the largest of your weights" : `that are ${byRule}`;
  const among = options.neighbors ? " among those named" : "";
  const use = total > NEIGHBOR_COUNT ? "uses with others" : "uses";
  return `up to ${NEIGHBOR_COUNT} regions ${which}${among}, which Model ${model} ${use}`;
}

/** For subjects that have a spatial term. */
export function neighborsFigure(
  subjects: readonly Subject[],
  id: string,
  key: Compartment,
): Figure {
  const fits = subjects.map((one) => spatialModelOf(one)!);
  const panels = fits.map((fit, i) => {
    const { series, spatial } = fit;
    const asCounts = noticesOf(fit).some(({ code }) => code === "neighbors-as-counts");
    const inShares = series.population !== undefined && !asCounts;
    const valuesOf = (one: Series): number[] =>
      between(one, series.start, lastDate(series))[key]
        .map((count) => inShares ? 100 * count / one.population! : count);
    const neighbors = spatial!.neighbors.slice(0, NEIGHBOR_COUNT).map((one) => one.series);
    const lines = neighbors.map((one, rank): Line => (
      { label: `Neighbour ${rank + 1}`, color: SERIES_COLORS[rank], width: 1.2, y: valuesOf(one) }
    ));
    const own = {
      label: "The region itself",
      color: COLORS.black,
      width: 2.4,
      y: valuesOf(series),
    };
    return linePanel({
      title: subjects[i].name,
      start: series.start,
      yLabel: `${SYMBOLS[key]}, ${inShares ? "% of population" : "people"}`,
      lines: [...lines, own],
      notes: neighbors.map((one, rank) => `${rank + 1} ${nameBeside(series, one)}`),
    });
  });
  const which = eitherOf(fits.map((fit, i) => neighborsInWords(subjects[i], fit)));
  const caption = `${SYMBOLS[key]} in each region, and in ${which}.`;
  return gridFigure({ id, caption }, panels, { height: 250 });
}
