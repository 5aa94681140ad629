// The dates that the replay finds, beside the published ones.

import type { SirFit } from "../../analysis/fit_types.ts";
import { eitherOf } from "../../study/subject.ts";
import { correctionInWords, detectorInWords } from "../../study/wording.ts";
import type { Table } from "../../view/table.ts";
import { explain, restingOn } from "../claims/explain.ts";
import { Ledger } from "../claims/ledger.ts";
import { printedDates } from "../claims/published.ts";
import { because, notCheckable, type Rule, sameDates } from "../claims/rules.ts";
import { fitSir } from "../fits.ts";
import { plainReplay } from "../replay.ts";
import type { PaperData } from "../settings.ts";
import { REGIONAL_CAUSES, SUSPICIONS } from "./causes.ts";
import { sharedOptions } from "./parameters.ts";
import { OTHER_SEEDS } from "./study.ts";
import { breaksOf, datesOf, type RegionalStudy } from "./subjects.ts";
import { downstream, suspecting } from "./tables.ts";

const listed = (dates: string[] = []): string => dates.join(", ") || "none";
const runHeader = ({ isOwn }: RegionalStudy): string => isOwn ? "This run" : "Replay";
const inIso = (printed: unknown): string => listed(printedDates(String(printed)));

export function changePointTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const fromOutside = notCheckable(
    "A policy date is an input that the paper takes from outside the data.",
  );
  const rows = study.subjects.map((one, i) => {
    const { name, detected } = one;
    const policies = ["stayHome", "reopening", "masks"].map((policy) =>
      printedDates(ledger.check(`${name}/${policy}`, fromOutside))[0]
    );
    const ours = datesOf(detected);
    const rule = suspecting(study, because(sameDates(ours), study.shortfall));
    const [printed, verdict] = ledger.judge(`${name}/changePoints`, rule);
    const described = study.variants?.describedDates.subjects[i];
    return [
      name,
      ...policies.slice(0, study.level === "states" ? 2 : 3),
      detected.underReporting.a,
      listed(ours),
      inIso(printed),
      verdict,
      described && listed(datesOf(described.detected)),
    ];
  });
  const fits = study.subjects.map(({ detected }) => detected);
  const how = study.isOwn ? eitherOf(fits.map(detectorInWords)) : "the replay of the authors' run";
  const caption = `Change points by ${how}, with ${eitherOf(fits.map(correctionInWords))}. ` +
    "“As described” solves the lasso exactly, uses the plain BIC and tries every day, as the paper's " +
    "text says, with the quadratic u(t).";
  return ledger.table({ id: `${study.level}-change-points`, caption }, [
    "Region",
    "Stay at home",
    "Reopening",
    ...study.level === "states" ? [] : ["Masks"],
    "a",
    runHeader(study),
    "Paper",
    "Verdict",
    "As described",
  ], rows);
}

const ASSUMED_SETTINGS =
  "The exponential u(t): b and the grid of a are those of scenario B. The paper " +
  "gives neither for real data, and the authors' program has no code for this form.";
const withoutSettings = notCheckable("Without b and a grid of a, there is nothing to run.");

/** The authors' program has no code for this form, so no departure is carried over to it. */
export function exponentialFit(data: PaperData, region: string, seed?: number): SirFit {
  return fitSir(data, { ...plainReplay(region), seed, underReporting: { form: "exponential" } });
}

function ownExponentialFit({ data, parameters }: RegionalStudy, region: string): SirFit {
  const options = { ...plainReplay(region), ...sharedOptions(data, parameters!) };
  return fitSir(data, { ...options, underReporting: { form: "exponential" } });
}

export function exponentialTable(study: RegionalStudy): Table {
  const { data, subjects, isOwn } = study;
  const ledger = new Ledger();
  const rows = subjects.map(({ name, region }) => {
    const fit = isOwn ? ownExponentialFit(study, region) : exponentialFit(data, region);
    const switches = (isOwn ? [] : OTHER_SEEDS).map((seed) => {
      const rule: Rule = (printed) =>
        sameDates(datesOf(exponentialFit(data, region, seed)))(printed);
      return { cause: REGIONAL_CAUSES.randomStarts, rule };
    });
    const [printed, verdict] = ledger.judge(
      `${name}/exponentialChangePoints`,
      explain(
        restingOn(sameDates(datesOf(fit)), ASSUMED_SETTINGS, withoutSettings),
        switches,
        SUSPICIONS.unstatedExponential,
      ),
    );
    return [name, fit.underReporting.a, listed(datesOf(fit)), printed && inIso(printed), verdict];
  });
  return ledger.table(
    { id: "states-change-points-exponential", caption: "Change points with the exponential u(t)." },
    ["Region", "a", runHeader(study), "Paper", "Verdict"],
    rows,
  );
}

export function residualBreakTable(study: RegionalStudy): Table {
  const ledger = new Ledger();
  const rows = study.forecasted.map((one, i) => {
    const { breaks, pieces } = one.models[3].autoregression!;
    const rule = downstream(study, one, sameDates(breaksOf(one)));
    const [printed, verdict] = ledger.judge(`${one.name}/residualBreaks`, rule);
    const described = study.variants?.described.forecasted[i];
    return [
      one.name,
      pieces.at(-1)!.lag,
      listed(breaks),
      listed(breaksOf(one)),
      inIso(printed),
      verdict,
      described && listed(breaksOf(described)),
    ];
  });
  const caption = "Breaks in the VAR of Model 2.3's residuals. The authors' program prints them " +
    "with the day number halved.";
  return ledger.table(
    { id: `${study.level}-residual-breaks`, caption },
    ["Region", "Last lag", runHeader(study), "Halved", "Paper", "Verdict", "As described"],
    rows,
  );
}
