// The side bar of every page.
import { escapeMarkup } from "../../lib/view/text.ts";
import { type Named, shortName, titleOf } from "../runner/notebook.ts";

interface Link {
  path: string;
  label: string;
}

/** A page that is no notebook, or a notebook's name without its number. */
type Member = Link | string;

const PAPER_GROUP = "The paper";

const GROUPS: Record<string, Member[]> = {
  "Verdicts": [
    { path: "index.html", label: "Findings" },
    { path: "referee.html", label: "Referee's report" },
  ],
  [PAPER_GROUP]: ["simulations", "states", "counties", "florida-heatmaps", "baselines", "theory"],
  "For reviewers": ["simulation-checks", "causes", "baseline-checks", "referee"],
  "Learn": ["tutorial", "exercises", "teaching"],
  "Going further": [
    "your-study",
    "robustness",
    "daily-r",
    "today",
    "your-data",
    { path: "explorer.html", label: "Explorer" },
    { path: "reference.html", label: "API reference" },
  ],
};

export function pageOf({ name }: Named): string {
  return `notebooks/${encodeURIComponent(name)}.html`;
}

export const shortTitleOf = (one: Named): string => titleOf(one).split(":")[0];

const linkOf = (one: Named): Link => ({ path: pageOf(one), label: shortTitleOf(one) });

function groupsOf(all: Named[]): [title: string, links: Link[]][] {
  const linksOf = (member: Member): Link[] =>
    typeof member === "string"
      ? all.filter((one) => shortName(one.name) === member).map(linkOf)
      : [member];
  const known = Object.values(GROUPS).flat();
  const own = all.filter((one) => !known.includes(shortName(one.name)));
  const groups: [string, Link[]][] = [["Your notebooks", own.map(linkOf)]];
  for (const [title, members] of Object.entries(GROUPS)) {
    groups.push([title, members.flatMap(linksOf)]);
  }
  return groups.filter(([, links]) => links.length > 0);
}

/** The notebooks that follow the paper, in its order. */
export function paperLinks(all: Named[]): Link[] {
  return groupsOf(all).find(([title]) => title === PAPER_GROUP)?.[1] ?? [];
}

/** A plain form, so that it needs no script and works from a file. */
export function searchForm(up = ""): string {
  return `<form role="search" action="${up}search.html"><input type="search" name="q" ` +
    'aria-label="Search the site" placeholder="Search"><input type="submit" value="Find"></form>';
}

/**
 * The search and links to every page, to be placed directly before `<main>`. `up` leads from the current page to
 * the site's root.
 */
export function navigation(all: Named[], current: string, up = ""): string {
  const item = ({ path, label }: Link): string => {
    const state = path === current ? ' aria-current="page"' : "";
    return `<li><a href="${up}${path}"${state}>${escapeMarkup(label)}</a></li>`;
  };
  const lists = groupsOf(all).map(([title, links]) =>
    `<strong>${title}</strong><ul aria-label="${title}">${links.map(item).join("")}</ul>`
  ).join("");
  // A style sheet cannot open a <details> in every browser, so each width has its own copy.
  return `<nav aria-label="Pages">${searchForm(up)}` +
    `<details><summary>hybrid-sir: all pages</summary>${lists}</details>` +
    `<div><b>hybrid-sir</b>${lists}</div></nav>`;
}

/** The pages that are no notebooks. */
export function otherPages(): Link[] {
  return groupsOf([]).flatMap(([, links]) => links);
}
