import type { Figure } from "../../view/exhibit.ts";
import { drawnModelsOf, spatialModelOf, type Subject } from "../subject.ts";
import { fittedFigure } from "./fitted.ts";
import { acfFigure, incrementsFigure } from "./models.ts";
import { countsFigure, neighborsFigure, ratesFigure, underReportingFigure } from "./regions.ts";
import { varFigure } from "./var.ts";

interface Kind {
  /** Which subjects it can show. By default all. */
  shows?(subject: Subject): unknown;
  draw(subjects: readonly Subject[], id: string): Figure;
}

const hasModel3 = ({ models }: Subject): unknown => models[3];

/** The paper's figures, in its order. */
const KINDS = {
  counts: { draw: countsFigure },
  rates: { draw: ratesFigure },
  underReporting: {
    shows: ({ detected }) => detected.underReporting.form !== "none",
    draw: underReportingFigure,
  },
  neighborsInfected: {
    shows: spatialModelOf,
    draw: (all, id) => neighborsFigure(all, id, "infected"),
  },
  neighborsRemoved: {
    shows: spatialModelOf,
    draw: (all, id) => neighborsFigure(all, id, "removed"),
  },
  autocorrelation: { shows: hasModel3, draw: acfFigure },
  autoregression: { shows: hasModel3, draw: varFigure },
  fittedInfected: { draw: (all, id) => fittedFigure(all, id, "infected") },
  fittedRemoved: { draw: (all, id) => fittedFigure(all, id, "removed") },
  forecasts: { shows: (subject) => drawnModelsOf(subject)[0]?.test, draw: incrementsFigure },
} satisfies Record<string, Kind>;

/** For each figure that has something to show, a function that draws it under an id. */
export function figureMakers(subjects: readonly Subject[]): [string, (id: string) => Figure][] {
  return Object.entries<Kind>(KINDS).flatMap(([name, { shows = () => true, draw }]) => {
    const shown = subjects.filter(shows);
    return shown.length ? [[name, (id: string) => draw(shown, id)]] : [];
  });
}
