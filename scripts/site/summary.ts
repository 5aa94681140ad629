// What a run found, as plain data. The front page, the referee's report and the docs all show this.

import { addToGroup } from "../../lib/core/arrays.ts";
import { claims as paperClaims } from "../../lib/mod.ts";
import type { Check, Claim } from "../../lib/view/exhibit.ts";
import { exhibitsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
import { type LinkedClaim, linkTo } from "./claims.ts";

export const PAPER = {
  authors: "Bai, Safikhani and Michailidis",
  title: "Hybrid Modeling of Regional COVID-19 Transmission Dynamics in the U.S.",
  link: "https://doi.org/10.1109/JSTSP.2022.3140703",
};

/** The findings that open the reports, in their order. Their numbers come with the exhibits. */
const FINDING_TITLES: Record<string, string> = {
  "beta-gamma": "β/γ against the trend",
  "look-ahead": "A look-ahead",
  "esir-slip": "A slip in eSIR's forecast",
  "seeds": "The dates and the seed",
  "dependency": "The dates and a dependency",
};

/** An entry of conclusions.json. */
export interface ConclusionRecord {
  id: string;
  statement: string;
  reproduces: ReturnType<typeof paperClaims.reproducesOn> & { link: string };
  holds: paperClaims.Extent;
  checks: (Check & { link?: string })[];
  caveat?: string;
}

/** Results that share a cause, a suspicion, or a reason why they cannot be checked. */
export interface Group {
  title: string;
  explanation: string;
  count: number;
  link?: string;
}

export interface Summary {
  /** The overall answer, sentence by sentence. */
  answer: string[];
  conclusions: ConclusionRecord[];
  findings: { title: string; text: string; link?: string }[];
  departures: Group[];
  causes: Group[];
  unchecked: Group[];
}

/** A larger group is only counted. */
const MOST_NAMED = 2;

const isOff = ({ verdict }: Claim): boolean => verdict === "close" || verdict === "differs";

function conclusionsOf(results: LinkedClaim[], rerun: Ran[]): ConclusionRecord[] {
  const checks = rerun.flatMap(({ notebook }) => exhibitsOf(notebook))
    .flatMap(({ id, checks = [] }) =>
      checks.map((check) => ({
        ...check,
        test: check.test.replace(/\.?$/, "."),
        link: linkTo(rerun, id),
      }))
    );
  return paperClaims.CONCLUSIONS.flatMap(({ id = "", statement, keys, checkedIn = [], caveat }) => {
    const deciding = results.filter((claim) => keys.test(paperClaims.keyOf(claim)));
    if (deciding.length === 0) return [];
    const own = checks.filter(({ conclusion }) => conclusion === id);
    const hasAll = checkedIn.every((exhibit) => linkTo(rerun, exhibit));
    const { link } = deciding.find(isOff) ?? deciding[0];
    return {
      id,
      statement,
      reproduces: { ...paperClaims.reproducesOn(deciding), link },
      holds: paperClaims.holdsOn(hasAll ? own : []),
      checks: own,
      caveat: caveat?.text,
    };
  });
}

function groupsOf(
  claims: LinkedClaim[],
  wordsOf: (claim: LinkedClaim) => string,
): Omit<Group, "title">[] {
  const groups = new Map<string, LinkedClaim[]>();
  for (const claim of claims) addToGroup(groups, wordsOf(claim), claim);
  return [...groups].map(([words, members]) => {
    const names = members.map((claim) => claim.statement ?? `${paperClaims.keyOf(claim)}.`);
    const explanation = members.length > MOST_NAMED ? words : `${names.join(" ")} — ${words}`;
    return { explanation, count: members.length, link: members[0].link };
  }).sort((a, b) => b.count - a.count);
}

/** The regions' departures, with the results that need each. */
function departureGroups(results: LinkedClaim[]): Group[] {
  const groups = new Map<string, LinkedClaim[]>();
  for (const claim of results.filter(paperClaims.needsDeparture)) {
    const [departures] = claim.inferred!.split(". ");
    const isShared = departures.includes("; ");
    addToGroup(groups, isShared ? "Several regions: those above" : departures, claim);
  }
  return [...groups].map(([words, members]) => {
    const [title, explanation] = words.split(": ");
    return { title, explanation, count: members.length, link: members[0].link };
  }).sort((a, b) => Number(a.title === "Several regions") - Number(b.title === "Several regions"));
}

function causeGroups(off: LinkedClaim[], rerun: Ran[]): Group[] {
  const shown = paperClaims.CAUSES.map(({ id, title, explanation, exhibit }) => ({
    title,
    explanation,
    count: off.filter(({ cause }) => cause === id).length,
    link: linkTo(rerun, exhibit),
  }));
  const unknown = groupsOf(
    off.filter(({ withCause }) => !withCause),
    ({ suspected }) =>
      suspected ? `Suspected, and not shown. ${suspected}` : "Nothing is suspected.",
  );
  return [
    ...shown.filter(({ count }) => count).sort((a, b) => b.count - a.count),
    ...unknown.map((group) => ({ title: "Unknown", ...group })),
  ];
}

function overallAnswer(results: Claim[], conclusions: ConclusionRecord[]): string[] {
  const count = (isMet: (claim: Claim) => unknown): number => results.filter(isMet).length;
  const reproduced = count(({ verdict }) => verdict === "reproduced");
  const unchecked = count(({ verdict }) => verdict === "not-checkable");
  if (unchecked === results.length) return ["This run checked none of the paper's results."];
  const inferred = count(paperClaims.needsDeparture);
  const lostByText = count(({ verdict, asDescribed }) =>
    verdict === "reproduced" && asDescribed && asDescribed.verdict !== verdict
  );
  const holding = (extent: paperClaims.Extent): number =>
    conclusions.filter(({ holds }) => holds === extent).length;
  const failed = conclusions.filter(({ holds }) => holds === "no")
    .map(({ statement }) => `“${statement.replace(/\.$/, "")}”`);
  const untested = holding("not tested")
    ? `; this run left ${holding("not tested")} not tested`
    : "";
  return [
    `Of the ${results.length} printed results that this run judges, ${reproduced} reproduce: ` +
    `${
      reproduced - inferred
    } by following the authors' program, and ${inferred} more only with a ` +
    "setting that we inferred from the published values.",
    `The program is not quite the paper: ${lostByText} of them are lost when their stage follows ` +
    "the text instead.",
    `Another ${count(isOff)} are close or differ, ${
      count((claim) => claim.withCause)
    } of them for ` +
    `a cause that a run has shown, and ${unchecked} cannot be checked.`,
    "To reproduce is not to hold: against tests such as another seed, no look-ahead and a simple " +
    `rival, the paper's conclusions hold in ${
      holding("yes")
    } of ${conclusions.length} cases, hold ` +
    `in part in ${holding("in part")} and fail in ${holding("no")}${untested}.`,
    ...failed.length ? [`Every test fails for ${failed.join(" and for ")}.`] : [],
  ];
}

/** A committed output is no evidence, so notebooks that were not re-run add nothing. */
export function summarise(claims: LinkedClaim[], ran: Ran[]): Summary {
  const rerun = ran.filter(({ notRerun }) => !notRerun);
  const results = paperClaims.distinctResults(claims);
  const conclusions = conclusionsOf(results, rerun);
  const stated = rerun.flatMap(({ notebook }) => exhibitsOf(notebook))
    .flatMap(({ id, findings = [] }) => findings.map((finding) => ({ ...finding, exhibit: id })));
  const findings = Object.entries(FINDING_TITLES).flatMap(([wanted, title]) =>
    stated.filter(({ id }) => id === wanted)
      .map(({ text, exhibit }) => ({ title, text, link: linkTo(rerun, exhibit) }))
  );
  const unchecked = groupsOf(
    results.filter(({ verdict }) => verdict === "not-checkable"),
    ({ reason }) => reason ?? "",
  ).map((group) => ({ title: "Not checkable", ...group }));
  return {
    answer: overallAnswer(results, conclusions),
    conclusions,
    findings,
    departures: departureGroups(results),
    causes: causeGroups(results.filter(isOff), rerun),
    unchecked,
  };
}
