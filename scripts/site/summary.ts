// What a run found, as plain data. The front page, the referee's report and the docs all show this.

import { addToGroup } from "../../lib/core/arrays.ts";
import { claims as paperClaims } from "../../lib/mod.ts";
import type { Check, Claim, Finding } from "../../lib/view/exhibit.ts";
import { exhibitsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/ran.ts";
import { evidenceOf, type LinkedClaim, linkTo, type Outcome, outcomeOf } from "./claims.ts";
import { rowAnchor } from "./evidence_rows.ts";

export const PAPER = {
  authors: "Bai, Safikhani and Michailidis",
  title: "Hybrid Modeling of Regional COVID-19 Transmission Dynamics in the U.S.",
  link: "https://doi.org/10.1109/JSTSP.2022.3140703",
};

/** The findings in their order, with a title for those that bring none. */
const FINDING_TITLES: Record<string, string | undefined> = {
  "detector": undefined,
  "model-gain": undefined,
  "simple-rules": undefined,
  "alpha": undefined,
  "dates": undefined,
  "look-ahead": "The choice of similar states sees the test days",
  "beta-gamma": "β/γ is no reproduction number here",
  "esir-slip": "A slip in eSIR's forecast",
  "seeds": "The dates and the seed",
  "dependency": "The dates and a dependency",
};

/** An entry of conclusions.json. */
export interface ConclusionRecord {
  id: string;
  statement: string;
  /** Where the paper states it. */
  source?: string;
  /** Whether the paper's own statements of it are true in this run. */
  asStated: paperClaims.Extent;
  /** Those statements. */
  stated: { statement: string; found: string; verdict: Claim["verdict"]; link: string }[];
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
  /** What the count of reproduced results rests on. */
  qualifications: string[];
  conclusions: ConclusionRecord[];
  findings: (Finding & { title: string; link?: string })[];
  departures: Group[];
  causes: Group[];
  chances: Group[];
  unknown: Group[];
  unchecked: Group[];
  fooled: ReturnType<typeof paperClaims.fooledRates>;
}

/** A larger group is only counted. */
const MOST_NAMED = 2;

const isOff = ({ verdict }: Pick<Claim, "verdict">): boolean =>
  verdict === "close" || verdict === "differs";

function conclusionsOf(results: LinkedClaim[], rerun: Ran[]): ConclusionRecord[] {
  const checks = rerun.flatMap(({ notebook }) => exhibitsOf(notebook))
    .flatMap(({ id, checks = [] }) =>
      checks.map((check, row) => ({
        ...check,
        test: check.test.replace(/\.?$/, "."),
        link: rowAnchor(linkTo(rerun, id)!, row),
      }))
    );
  return paperClaims.CONCLUSIONS.flatMap((conclusion) => {
    const { id = "", statement, source, keys, checkedIn = [], caveat } = conclusion;
    const matching = (pattern?: RegExp): LinkedClaim[] =>
      results.filter((claim) => pattern?.test(paperClaims.keyOf(claim)));
    const deciding = matching(keys);
    const stated = matching(conclusion.stated);
    if (deciding.length === 0) return [];
    const own = checks.filter(({ conclusion }) => conclusion === id);
    const hasAll = checkedIn.every((exhibit) => linkTo(rerun, exhibit));
    const link = evidenceOf(deciding.find(isOff) ?? deciding[0]);
    return {
      id,
      statement,
      source,
      asStated: paperClaims.asStatedOn(stated),
      stated: stated.map((claim) => ({
        statement: paperClaims.nameOf(claim),
        found: String(claim.reproduced ?? claim.reason),
        verdict: claim.verdict,
        link: evidenceOf(claim),
      })),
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
    const names = members.map((claim) => paperClaims.nameOf(claim).replace(/\.?$/, "."));
    const explanation = members.length > MOST_NAMED ? words : `${names.join(" ")} — ${words}`;
    return { explanation, count: members.length, link: evidenceOf(members[0]) };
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
    return { title, explanation, count: members.length, link: evidenceOf(members[0]) };
  }).sort((a, b) => Number(a.title === "Several regions") - Number(b.title === "Several regions"));
}

function causeGroups(off: LinkedClaim[], rerun: Ran[], causes: paperClaims.Cause[]): Group[] {
  const groups = causes.map(({ id, title, explanation, exhibit }) => ({
    title,
    explanation,
    count: off.filter(({ cause }) => cause === id).length,
    link: linkTo(rerun, exhibit),
  }));
  return groups.filter(({ count }) => count).sort((a, b) => b.count - a.count);
}

function unknownGroups(off: LinkedClaim[]): Group[] {
  const wordsOf = ({ suspected }: Claim): string =>
    suspected ? `Suspected, and not shown. ${suspected}` : "Nothing is suspected.";
  return groupsOf(off.filter(({ withCause }) => !withCause), wordsOf)
    .map((group) => ({ title: "Unknown", ...group }));
}

function uncheckedGroups(results: LinkedClaim[]): Group[] {
  const wordsOf = ({ reason }: Claim): string =>
    reason?.startsWith(paperClaims.TOO_NOISY) ? paperClaims.TOO_NOISY : reason ?? "";
  return groupsOf(results.filter(({ verdict }) => verdict === "not-checkable"), wordsOf)
    .map((group) => ({ title: "Not checkable", ...group }));
}

function overallAnswer(
  results: Claim[],
  conclusions: ConclusionRecord[],
  isWhole: boolean,
): string[] {
  const count = (outcome: Outcome): number =>
    results.filter((claim) => outcomeOf(claim) === outcome).length;
  if (count("not-checkable") === results.length) {
    return ["This run checked none of the paper's results."];
  }
  const stated = (extent: paperClaims.Extent): number =>
    conclusions.filter(({ asStated }) => asStated === extent).length;
  const inferred = results.filter(paperClaims.needsDeparture).length;
  const robust = conclusions.filter(({ holds }) => holds === "yes").length;
  const verdicts = [
    `${stated("yes")} are true as it states them`,
    stated("in part") && `${stated("in part")} are true in part`,
    stated("no") && `${stated("no")} are not`,
    stated("not tested") && `${stated("not tested")} went untested in this run`,
  ].filter((words) => words !== 0);
  const opening = isWhole
    ? `Of the ${results.length} results that the paper prints`
    : `This report covers only part of the paper. Of its ${results.length} results`;
  return [
    `${opening}, ${count("exact")} reproduce exactly, ` +
    `and ${count("within-noise")} more within the noise of random draws.`,
    `We follow the authors' program, but ${inferred} of those results need a setting that we had to infer.`,
    `Of ${conclusions.length} conclusions that we drew from the paper, ` +
    `${new Intl.ListFormat("en").format(verdicts)}.`,
    `We also test each more strictly than the paper does, and ${robust} pass all those tests.`,
  ];
}

function qualificationsOf(results: Claim[]): string[] {
  const count = (isMet: (claim: Claim) => unknown): number => results.filter(isMet).length;
  const lostByText = count(({ verdict, asDescribed }) =>
    verdict === "reproduced" && asDescribed && isOff(asDescribed)
  );
  return [
    "A verdict follows the authors' program, which is not quite their paper: " +
    `${lostByText} of the reproduced results are lost when their stage follows the text instead.`,
    `Also, ${count(paperClaims.needsDeparture)} reproduce only with a setting that we inferred ` +
    "from the published values.",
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
    stated.filter(({ id }) => id === wanted).map(({ exhibit, ...finding }) => (
      { ...finding, title: finding.title ?? title ?? "", link: linkTo(rerun, exhibit) }
    ))
  );
  const off = results.filter(isOff);
  return {
    answer: overallAnswer(results, conclusions, claims.length >= paperClaims.CLAIM_COUNT),
    qualifications: qualificationsOf(results),
    conclusions,
    findings,
    departures: departureGroups(results),
    causes: causeGroups(off, rerun, paperClaims.CAUSES.filter(({ isChance }) => !isChance)),
    chances: causeGroups(off, rerun, paperClaims.CAUSES.filter(({ isChance }) => isChance)),
    unknown: unknownGroups(off),
    unchecked: uncheckedGroups(results),
    fooled: paperClaims.fooledRates(results),
  };
}
