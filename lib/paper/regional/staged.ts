// Judges a table's claims once for each variant of the study, and puts the answers together.

import type { Claim } from "../../view/exhibit.ts";
import { Table } from "../../view/table.ts";
import { needsDeparture } from "../claims/count.ts";
import { answerOf, besideText, explain } from "../claims/explain.ts";
import type { Rule } from "../claims/rules.ts";
import { departureOf, SEARCH_SPACE } from "../replay.ts";
import { REGIONAL_CAUSES } from "./causes.ts";
import type { RegionalStudy } from "./subjects.ts";

/** What a table's claims come from. The text's version replaces that stage alone. */
type Stage = "detection" | "later stages";

const REVISION_CAUSES = [REGIONAL_CAUSES.oneDayOfCases, REGIONAL_CAUSES.laterRevisions];

const always = (claim: Claim): Rule => () => claim;

/** Names the departure on every row of a region that needs it here, so that rows can be sorted. */
function withDepartures({ subjects }: RegionalStudy, { about, headers, rows }: Table): Table {
  const needing = about.claims!.filter(needsDeparture);
  const cells = rows.map(([label], i) => {
    const subject = subjects.find(({ name }) => name === label);
    // A table of statements has a claim for each row, and no regions.
    if (!subject) return needsDeparture(about.claims![i]) ? "yes" : "";
    if (!needing.some(({ id }) => id.includes(`/${label}/`))) return "";
    return departureOf(subject.region)!.inWords;
  });
  if (needing.length === 0) return new Table(about, headers, rows);
  const marked = rows.map((row, i) => [...row, cells[i]]);
  return new Table(about, [...headers, "Needs an inferred setting"], marked);
}

/** The departures behind a claim: that of its region, or of all if it names none. */
function departuresBehind({ subjects }: RegionalStudy, { id }: Claim): string {
  const named = subjects.filter(({ name }) => id.includes(`/${name}/`));
  const departures = (named.length ? named : subjects).flatMap(({ name, region }) => {
    const departure = departureOf(region);
    return departure ? `${name}: ${departure.inWords}` : [];
  });
  return `${
    departures.join("; ")
  }. Found by looking for the published values among ${SEARCH_SPACE}.`;
}

/**
 * Makes `makeTable` also judge its claims without the inferred departures, by the paper's text,
 * under another seed, and given the published dates of the stages before them.
 */
export function byStage<Rest extends unknown[]>(
  makeTable: (study: RegionalStudy, ...rest: Rest) => Table,
  stage: Stage = "later stages",
): (study: RegionalStudy, ...rest: Rest) => Table {
  return (study, ...rest) => {
    const table = makeTable(study, ...rest);
    const { variants, given } = study;
    if (!variants || !given) return table;
    const claimsOf = (other: RegionalStudy): Claim[] => makeTable(other, ...rest).about.claims!;
    const text = stage === "detection" ? "describedDates" : "described";
    const described = claimsOf(variants[text]);
    const plain = claimsOf(variants.plain);
    const reseeded = claimsOf(variants.reseeded);
    const revised = (variants.revised ?? []).map(claimsOf);
    const afterChanges = claimsOf(given.changePoints);
    const afterBreaks = claimsOf(given.breaks);

    table.about.claims = table.about.claims!.map((claim, i) => {
      if (claim.reproduced === null) return claim;
      const chance = { cause: REGIONAL_CAUSES.randomStarts, rule: always(reseeded[i]) };
      const revisions = revised.map((claims, kind) => (
        { cause: REVISION_CAUSES[kind], rule: always(claims[i]) }
      ));
      const rule = besideText(explain(always(claim), [chance, ...revisions]), always(described[i]));
      const judged = { ...claim, ...rule(claim.published) };
      if (plain[i].reproduced !== claim.reproduced) {
        judged.inferred = departuresBehind(study, claim);
        judged.withoutInferred = answerOf(plain[i]);
      }
      if (stage === "later stages") {
        judged.givenDates = answerOf((/breaks$/i.test(claim.id) ? afterChanges : afterBreaks)[i]);
      }
      return judged;
    });
    return withDepartures(study, table);
  };
}
