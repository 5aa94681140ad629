import { exhibitsOf, type Named, shortName } from "./notebook.ts";
import { secondsOf } from "./time_left.ts";

export const needsData = ({ notebook }: Named): boolean =>
  notebook.metadata.hybridSir?.needsData === true;

/** The one exhibit without claims that the referee's report shows. */
export const ERRATA = "causes-errata";

/** The notebooks that the referee's report draws on. */
export function isOfPaper({ notebook }: Named): boolean {
  return exhibitsOf(notebook).some(({ id, claims, findings }) =>
    id === ERRATA || claims?.length || findings?.length
  );
}

/** Whether `one` is the notebook that checks `other`. */
export function isCheckOf(one: Named, other: Named): boolean {
  return Boolean(one.notebook.metadata.hybridSir?.checks?.includes(shortName(other.name)));
}

/** The short names of the notebooks that check `chosen`, and are not among them. */
export function checksLeftOut(chosen: readonly Named[], all: readonly Named[]): string[] {
  const others = all.filter(({ name }) => !chosen.some((one) => one.name === name));
  return others.filter((one) => chosen.some((other) => isCheckOf(one, other)))
    .map(({ name }) => shortName(name));
}

const hasClaims = ({ notebook }: Named): boolean =>
  exhibitsOf(notebook).some(({ claims }) => claims?.length);

/**
 * The paper's sections, then their checks, then our additions. The longest section starts at once,
 * since the paper ends no sooner than it does, and beside it come those on real data. The rest go
 * longest first, so that both kernels end together.
 */
export function inRunningOrder(notebooks: readonly Named[]): Named[] {
  const longestFirst = notebooks.toSorted((a, b) => secondsOf(b) - secondsOf(a));
  const sections = notebooks.filter(hasClaims);
  return [
    ...new Set([
      ...longestFirst.filter(hasClaims).slice(0, 1),
      ...sections.filter(needsData),
      ...sections,
      ...longestFirst.filter(isOfPaper),
      ...longestFirst,
    ]),
  ];
}
