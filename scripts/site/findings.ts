import { escapeMarkup } from "../../lib/view/text.ts";
import { exhibitsOf } from "../runner/notebook.ts";
import type { Ran } from "../runner/run.ts";
import { type LinkedClaim, tally, VERDICTS } from "./claims.ts";
import { pageOf } from "./notebook_page.ts";

/** The paper's main results, and the claims that decide each. With `named`, regions are listed. */
const RESULTS: { title: string; ids: RegExp; named?: boolean }[] = [
  {
    title: "Change points in the states",
    ids: /^table_plan_all\/(?!Riverside|Santa).*\/changePoints$/,
    named: true,
  },
  {
    title: "Change points in the counties",
    ids: /^table_plan_(counties\/.*|all\/(Riverside|Santa Barbara))\/changePoints$/,
    named: true,
  },
  { title: "Simulation results", ids: /^table_sim(?!ilar).*(?<!truth)$/ },
  { title: "The spatial effect α in the states", ids: /^table_alpha\/.*estimate$/ },
  { title: "Forecast errors of Models 1 to 3 in the states", ids: /^table_MPE_._out_refit\// },
  { title: "Errors of eSIR, ANN and LSTM", ids: /comparison\/.*\/(eSIR|ANN|LSTM)\/\w+$/ },
  { title: "The reopening counterfactuals", ids: /\/counterfactual$/ },
  { title: "Forecast errors in the counties", ids: /^table_MPE_county/ },
];

/** Questions that the paper does not ask, and the exhibit that answers each. */
const BEYOND = {
  "robustness-survival": "Which published dates survive small changes to the procedure?",
  "robustness-simulated": "Does the detector report a change where there is none?",
  "baselines-differences": "Does Model 3 beat repeating last week's value?",
  "states-look-ahead": "Does it matter that the paper picks similar states using the test days?",
  "scenario-c": "Why is scenario C's α so far from the truth?",
  "backtest-2021": "How do the models forecast on months that played no part in their design?",
};

function outcome(claims: LinkedClaim[], named?: boolean): string {
  if (!named) return tally(claims);
  return VERDICTS.flatMap((verdict) => {
    const regions = claims.filter((claim) => claim.verdict === verdict).map(({ id }) =>
      id.split("/")[1]
    );
    return regions.length ? `${verdict}: ${regions.join(", ")}` : [];
  }).join("; ");
}

/** The main findings, worked out from this run's verdicts. */
export function findings(claims: LinkedClaim[], results: Ran[]): string {
  const list = (items: string[]): string =>
    `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
  const main = RESULTS.flatMap(({ title, ids, named }) => {
    const deciding = claims.filter(({ id }) => ids.test(id));
    return deciding.length
      ? `<a href="${deciding[0].link}"><strong>${title}</strong></a> — ${
        escapeMarkup(outcome(deciding, named))
      }.`
      : [];
  });
  const failed = claims.filter(({ statement, published, verdict }) =>
    statement && published === "true" && verdict === "differs"
  )
    .map(({ link, statement, reproduced }) =>
      `<a href="${link}">${escapeMarkup(statement!)}</a> Found: ${
        escapeMarkup(String(reproduced))
      }.`
    );
  const beyond = Object.entries(BEYOND).flatMap(([id, question]) => {
    const ran = results.find(({ notebook }) =>
      exhibitsOf(notebook).some((exhibit) => exhibit.id === id)
    );
    return ran ? `<a href="${pageOf(ran)}#${id}">${question}</a>` : [];
  });
  return [
    main.length ? `<h2>Main findings</h2>${list(main)}` : "",
    failed.length
      ? `<details><summary>${failed.length} statements of the paper's text do not hold</summary>${
        list(failed)
      }</details>`
      : "",
    beyond.length ? `<h3>Beyond the paper</h3>${list(beyond)}` : "",
  ].join("");
}
