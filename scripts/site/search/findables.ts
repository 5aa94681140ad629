// All that the site's search can find.

import { claims as paperClaims } from "../../../lib/mod.ts";
import { exhibitsOf, textOf, titleOf } from "../../runner/notebook.ts";
import type { Ran } from "../../runner/ran.ts";
import { evidenceOf, type LinkedClaim, OUTCOME_WORDS, outcomeOf } from "../claims.ts";
import { valueOf } from "../claims_section.ts";
import { otherPages, pageOf, shortTitleOf } from "../navigation.ts";
import { slug } from "../notebook_page.ts";
import { type Entry, gistOf, type Reference } from "../reference/entries.ts";
import type { Findable } from "./findable.ts";

function ofNotebook(ran: Ran): Findable {
  const prose = ran.notebook.cells.filter(({ cell_type }) => cell_type === "markdown");
  const headings = prose.flatMap(({ source }) => textOf(source).match(/(?<=^## ).+/gm) ?? []);
  return { kind: "Pages", title: titleOf(ran), detail: headings.join(" · "), link: pageOf(ran) };
}

function ofExhibits(ran: Ran): Findable[] {
  return exhibitsOf(ran.notebook).map(({ id, kind, caption, counterparts = [] }) => {
    const inPaper = counterparts.flatMap((label) => paperClaims.EXHIBITS[label] ?? []);
    const names = inPaper.map(({ name, title }) => `${name}: ${title}`).join("; ");
    return {
      kind: "Tables and figures",
      title: names || gistOf(caption),
      detail: `A ${kind} in “${shortTitleOf(ran)}”. ${names && gistOf(caption)}`,
      link: `${pageOf(ran)}#${slug(id)}`,
      keywords: `${id} | ${caption}`,
    };
  });
}

function ofClaim(claim: LinkedClaim): Findable {
  const { source, published } = claim;
  const outcome = OUTCOME_WORDS[outcomeOf(claim)];
  return {
    kind: "Printed values",
    title: paperClaims.nameOf(claim),
    detail: `${source}. Paper: ${published}. This run: ${valueOf(claim)} (${outcome}).`,
    link: evidenceOf(claim),
  };
}

function ofEntry({ name, description, members }: Entry): Findable {
  return {
    kind: "Functions and types",
    title: name,
    detail: gistOf(description),
    link: `reference.html#${name}`,
    keywords: members.map((member) => member.name).join(" | "),
  };
}

/** The reference is missing early in a run. */
export function findablesOf(
  results: Ran[],
  claims: LinkedClaim[],
  reference?: Reference,
): Findable[] {
  return [
    ...otherPages().map(({ label, path }): Findable => (
      { kind: "Pages", title: label, detail: "", link: path }
    )),
    ...results.map(ofNotebook),
    ...results.flatMap(ofExhibits),
    ...claims.map(ofClaim),
    ...reference?.groups.flatMap(({ entries }) => entries.map(ofEntry)) ?? [],
  ];
}
