// A study's options as plain data, with the defaults that ran filled in.

import { MODELS } from "../sir/hybrid.ts";
import { BLOCK_DAYS } from "../sir/options.ts";
import { optionNamed } from "./grid.ts";
import type { Studied } from "./job.ts";
import type { StudyPlan } from "./plan.ts";
import type { StudyData } from "./result.ts";
import { modelsOf } from "./subject.ts";
import { differencesInWords } from "./wording.ts";

function plain(value: unknown): Record<string, unknown> {
  const text = JSON.stringify(value, (_, member) => typeof member === "function" ? "own" : member);
  return JSON.parse(text);
}

export function settingsOf(plan: StudyPlan, subjects: readonly Studied[]): StudyData["settings"] {
  const { options, regions, shared, jobs, forecasters } = plan;
  const [{ detected, varied }] = subjects;
  const { region: _, ...given } = shared.options;
  const usesBlocks = detected.detection?.method === "paper";
  const ofFits = plain({
    ...usesBlocks && { blockDays: BLOCK_DAYS, clustering: "exact" },
    ...given,
    method: detected.method,
    testDays: given.testDays ?? 0,
    underReporting: { ...given.underReporting, form: detected.underReporting.form },
  });
  const names = Object.keys(varied);
  for (const name of names) delete ofFits[optionNamed(name)];
  const vary = names.map((name) => [name, [...new Set(jobs.map((job) => job.varied[name]))]]);
  const fitted = new Set(subjects.flatMap(modelsOf).map(({ model }) => model));
  return {
    regions,
    models: MODELS.filter((model) => fitted.has(model)),
    ...ofFits,
    ...options.populations && { populations: options.populations },
    baselines: options.baselines ?? "simple",
    ...forecasters.length && { forecasters: forecasters.map(([name]) => name) },
    ...shared.events.length && plain({ events: shared.events }),
    ...names.length && { vary: Object.fromEntries(vary) },
    differences: differencesInWords(subjects.flatMap(({ choices }) => choices)),
  };
}
