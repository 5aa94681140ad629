// The side bar of every page.
import { escapeMarkup } from "../../lib/view/text.ts";
import { type Named, shortName, titleOf } from "../runner/notebook.ts";

interface Link {
  path: string;
  label: string;
}

/** A page that is no notebook, or a notebook's name without its number. */
type Member = Link | string;

const GROUPS: Record<string, Member[]> = {
  "Verdicts": [
    { path: "index.html", label: "Findings" },
    { path: "referee.html", label: "Referee's report" },
  ],
  "The paper": ["simulations", "states", "counties", "florida-heatmaps", "baselines", "theory"],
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

/**
 * Links to every page, to be placed directly before `<main>`. `up` leads from the current page to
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
  return `<nav aria-label="Pages"><details><summary>hybrid-sir: all pages</summary>${lists}</details>` +
    `<div><b>hybrid-sir</b>${lists}</div></nav>`;
}
