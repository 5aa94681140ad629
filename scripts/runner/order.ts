import { exhibitsOf, type Named, readNotebooks, shortName } from "./notebook.ts";
import { secondsOf } from "./time_left.ts";

export const needsData = ({ notebook }: Named): boolean =>
  notebook.metadata.hybridSir?.needsData === true;

/** The one exhibit without claims that the referee's report shows. */
export const ERRATA = "causes-errata";

/** A section of the paper: it shows printed values, and checks no other notebook. */
export function isSection({ notebook }: Named): boolean {
  return !notebook.metadata.hybridSir?.checks &&
    exhibitsOf(notebook).some(({ claims, awaitsVerdicts }) => claims?.length || awaitsVerdicts);
}

/** The notebooks that the referee's report draws on. */
export function isOfPaper(named: Named): boolean {
  return isSection(named) ||
    exhibitsOf(named.notebook).some(({ id, claims, findings }) =>
      id === ERRATA || claims?.length || findings?.length
    );
}

/** Whether `one` is the notebook that checks `other`. */
export function isCheckOf(one: Named, other: Named): boolean {
  return Boolean(one.notebook.metadata.hybridSir?.checks?.includes(shortName(other.name)));
}

/** The notebooks of `all` that are not in `some`, by their names. */
export function othersThan(some: readonly Named[], all: readonly Named[]): Named[] {
  return all.filter(({ name }) => !some.some((one) => one.name === name));
}

/** The short names of the notebooks that check `chosen`, and are not among them. */
export function checksLeftOut(chosen: readonly Named[], all: readonly Named[]): string[] {
  return othersThan(chosen, all).filter((one) => chosen.some((other) => isCheckOf(one, other)))
    .map(({ name }) => shortName(name));
}

/** `chosen`, and the notebooks of `folder` that give the verdicts which they await. */
export function withJudges(chosen: Named[], folder: string): Named[] {
  const exhibits = chosen.flatMap(({ notebook }) => exhibitsOf(notebook));
  if (!exhibits.some(({ awaitsVerdicts }) => awaitsVerdicts)) return chosen;
  const isJudge = (one: Named): boolean =>
    chosen.some((other) => isCheckOf(one, other)) &&
    exhibitsOf(one.notebook).some(({ verdictsOf }) => verdictsOf);
  const all = readNotebooks(folder);
  const needless = othersThan(chosen, all).filter((one) => !isJudge(one));
  return othersThan(needless, all);
}

/**
 * The paper's sections, then their checks, then our additions. The longest section comes last of the
 * six, so that it holds up no other. The rest go longest first, so that both kernels end together.
 */
export function inRunningOrder(notebooks: readonly Named[]): Named[] {
  const longestFirst = notebooks.toSorted((a, b) => secondsOf(b) - secondsOf(a));
  const longestSection = longestFirst.find(isSection);
  const quicker = notebooks.filter((one) => isSection(one) && one !== longestSection);
  return [
    ...new Set([
      ...quicker.filter(needsData),
      ...quicker,
      ...longestFirst.filter(isSection),
      ...longestFirst.filter(isOfPaper),
      ...longestFirst,
    ]),
  ];
}
