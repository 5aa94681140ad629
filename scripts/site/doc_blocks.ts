// The parts of the README and the docs that a run writes, between <!-- name --> and <!-- /name -->.

import type { Ran } from "../runner/run.ts";
import { claimsOf, headline } from "./claims.ts";
import { inferredPart, MARKS } from "./findings.ts";
import { summarise } from "./summary.ts";

export const PAGES_WITH_BLOCKS = ["README.md", "docs/findings.md"];

const BLOCK = /(<!-- ([\w-]+) -->\n)[^]*?(<!-- \/\2 -->)/g;

/** Padded as `deno fmt` pads it. */
function markdownTable(headers: string[], rows: string[][]): string {
  const widths = headers.map((_, i) => Math.max(...[headers, ...rows].map((row) => row[i].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  return [headers, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

function blocksOf(results: Ran[]): Record<string, string> {
  const claims = claimsOf(results);
  const { answer, conclusions, findings, causes, unchecked } = summarise(claims, results);
  return {
    answer: answer.join(" "),
    counts: `The paper prints ${headline(claims)}.`,
    findings: findings.map(({ title, text }) => `- **${title}.** ${text}`).join("\n"),
    conclusions: markdownTable(
      ["Conclusion", "Reproduces", "Holds"],
      conclusions.map((
        { statement, reproduces, holds },
      ) => [
        statement,
        `${reproduces.met} of ${reproduces.of}${inferredPart(reproduces)}`,
        `${MARKS[holds]} ${holds}`,
      ]),
    ),
    checks: conclusions.map(({ statement, checks }) => {
      const lines = checks.map(({ test, found, passed }) =>
        `  - ${MARKS[passed ? "yes" : "no"]} ${test} Found: ${found}.`
      );
      return [`- **${statement}**`, ...lines].join("\n");
    }).join("\n"),
    causes: markdownTable(
      ["Cause", "Results", "The switch, or the suspicion"],
      [...causes, ...unchecked].map((
        { title, count, explanation },
      ) => [title, `${count}`, explanation]),
    ),
  };
}

/** `page` with each of its blocks written from `results`, which must be all the notebooks. */
export function withBlocks(page: string, results: Ran[]): string {
  const blocks = blocksOf(results);
  return page.replace(
    BLOCK,
    (_, opening, name, closing) => `${opening}\n${blocks[name]}\n\n${closing}`,
  );
}
