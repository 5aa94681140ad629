// The parts of the README and the docs that a run writes, between <!-- name --> and <!-- /name -->.

import { claims as paperClaims } from "../../lib/mod.ts";
import type { Ran } from "../runner/ran.ts";
import { claimsOf, headline } from "./claims.ts";
import {
  checkInDetail,
  FOOLED_HEADERS,
  fooledRows,
  inferredPart,
  MARKS,
  passedInWords,
} from "./findings.ts";
import { summarise } from "./summary.ts";

export const PAGES_WITH_BLOCKS = ["README.md", "docs/findings.md"];

/** What the README's findings answer, by their ids. */
const QUESTIONS: Record<string, string> = {
  "detector": "Does it find the days on which transmission changed?",
  "model-gain": "Does the full model beat its SIR part alone, on average over the states?",
  "simple-rules": "Does it beat a rule that needs no model?",
  "alpha": "Does α, the effect of other regions, survive stricter tests?",
  "dates": "How sure are the published dates?",
  "look-ahead": "The model borrows from similar states. Are those chosen blind?",
};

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
  const summary = summarise(claims, results);
  const { answer, conclusions, findings, causes, chances, unknown, unchecked } = summary;
  const listOf = (some: typeof findings): string =>
    some.map(({ title, text }) => `- **${title}.** ${text}`).join("\n");
  return {
    answer: answer.join(" "),
    counts: `The paper prints ${headline(claims)}. ${summary.qualifications.join(" ")}`,
    headlines: markdownTable(
      ["We asked", "We found"],
      findings.filter(({ id }) => id in QUESTIONS).map((
        { id, title },
      ) => [QUESTIONS[id], `${title}.`]),
    ),
    findings: listOf(findings),
    conclusions: markdownTable(
      ["Conclusion", "As stated", "Harder tests", "Results that reproduce"],
      conclusions.map((one) => [
        one.statement,
        `${MARKS[one.asStated]} ${one.asStated}`,
        passedInWords(one),
        `${one.reproduces.met} of ${one.reproduces.of}${inferredPart(one.reproduces)}`,
      ]),
    ),
    checks: conclusions.map(({ statement, source, checks }) => {
      const lines = checks.map((check) =>
        `  - ${MARKS[paperClaims.extentOfCheck(check)]} ${check.plain ?? checkInDetail(check)}`
      );
      return [`- **${statement}** (${source})`, ...lines].join("\n");
    }).join("\n"),
    fooled: markdownTable(FOOLED_HEADERS, fooledRows(summary)),
    causes: markdownTable(
      ["Cause", "Results", "The switch, or the suspicion"],
      [...causes, ...chances, ...unknown, ...unchecked].map((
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
