// A study of the states or counties in the store, so that its section and its checks share it.

import { storedEntry } from "../../io/checkpoints.ts";
import { revisedVersions } from "../california.ts";
import type { PaperData } from "../settings.ts";
import type { RegionalParameters } from "./parameters.ts";
import type { RegionalStudy } from "./subjects.ts";

const NO_DATA: PaperData = { regions: [], warnings: [] };

function eachOf<Studies extends object>(
  studies: Studies,
  change: (study: RegionalStudy) => RegionalStudy,
): Studies {
  const changed = Object.entries(studies).map(([name, study]) => [name, change(study)]);
  return Object.fromEntries(changed);
}

/** The study and all its variants, with `data` in the place of their counts. */
function withData(study: RegionalStudy, data: PaperData): RegionalStudy {
  const onData = (one: RegionalStudy): RegionalStudy => ({ ...one, data });
  const { revised = [], ...others } = study.variants!;
  const versions = revisedVersions(data);
  return {
    ...onData(study),
    given: study.given && eachOf(study.given, onData),
    variants: {
      ...eachOf(others, onData),
      revised: revised.map((one, i) => ({ ...one, data: versions[i] ?? data })),
    },
  };
}

/** What `run` gives for the paper's data and these parameters. The counts themselves are not stored. */
export function storedStudy(
  data: PaperData,
  parameters: RegionalParameters,
  run: () => RegionalStudy,
): RegionalStudy {
  if (!data.paper) return run();
  const entry = storedEntry<RegionalStudy>(`a ${data.paper.level} study`, () => [data, parameters]);
  return withData(entry.read() ?? entry.write(withData(run(), NO_DATA)), data);
}
