// The evidence for the two causes that rest on California's revised counts.

import { sum } from "../../core/arrays.ts";
import { addDays } from "../../core/dates.ts";
import { Table } from "../../view/table.ts";
import { distinctResults } from "../claims/count.ts";
import { REGIONAL_CAUSES } from "../regional/causes.ts";
import { alphaTable, errorTable } from "../regional/mod.ts";
import type { RegionalStudy } from "../regional/subjects.ts";
import type { CountyRevision } from "../settings.ts";

function revisionInWords({ region, counts, from, added }: CountyRevision): string {
  const county = region.split(",")[0];
  if (added.length === 1) return `${county} gets ${added[0]} more ${counts} on ${from}.`;
  const last = addDays(from, added.length - 1);
  const average = Math.round(sum(added) / added.length);
  return `${county}'s total of ${counts} is about ${average} higher from ${from} to ${last}.`;
}

/** How many of the counties' missed values of α and of the errors each revision gives. */
export function revisionsTable(study: RegionalStudy): Table {
  const tables = [alphaTable(study), errorTable(study)];
  const missed = distinctResults(tables.flatMap(({ about }) => about.claims!))
    .filter(({ verdict }) => verdict === "close" || verdict === "differs");
  const revisions = study.data.paper?.revisions ?? [];
  const steps = [
    { made: revisions.slice(0, 1), cause: REGIONAL_CAUSES.oneDayOfCases },
    { made: revisions.slice(1), cause: REGIONAL_CAUSES.laterRevisions },
  ].filter(({ made }) => made.length > 0);
  return new Table(
    {
      id: "causes-revisions",
      caption: `Revisions of California's counts, each on top of the one before. Without them, ` +
        `${missed.length} of the counties' values of α and of the errors are missed.`,
    },
    ["Revision", "Values that it gives"],
    steps.map(({ made, cause }) => [
      made.map(revisionInWords).join(" "),
      missed.filter((claim) => claim.cause === cause.id).length,
    ]),
  );
}
