// Which of the paper's files a run lacks, and what it could not recompute without them.
import { messageOf } from "../../lib/core/input_error.ts";
import { countiesEndEarly, singleCountyFile } from "../../lib/io/county_files.ts";
import type { Source } from "../../lib/io/download.ts";
import {
  type DataOptions,
  filesMissedIn,
  MANIFEST,
  MissingDataError,
  obtain,
} from "../../lib/io/sources.ts";
import { type Named, textOf } from "./notebook.ts";
import { needsData } from "./order.ts";
import type { Ran } from "./ran.ts";

export const USUAL_SOURCES: Source[] = MANIFEST.sources.filter(({ optional }) => !optional);

export const readsCounties = ({ notebook }: Named): boolean =>
  notebook.cells.some(({ source }) => textOf(source).includes("loadCounties("));

/**
 * Fetches the files that `notebooks` read, before any runs, since those files are part of the key of
 * stored outputs. Gives, by its name, why each missing one is not to be had.
 */
export async function fetchData(
  notebooks: readonly Named[],
  { requireData, ...options }: DataOptions & { requireData?: boolean },
): Promise<Map<string, string>> {
  const missing = new Map<string, string>();
  if (!notebooks.some(needsData)) return missing;
  const fetchOne = async (source: Source): Promise<void> => {
    try {
      await obtain(source, options);
    } catch (error) {
      if (requireData || !(error instanceof MissingDataError)) throw error;
      missing.set(source.file, messageOf(error));
    }
  };
  // The counties' later releases are large, and one file of all counties replaces them.
  const needsAll = requireData || notebooks.some(readsCounties) && !singleCountyFile(options);
  for (const source of USUAL_SOURCES.filter((one) => needsAll || !one.continuesCounties)) {
    await fetchOne(source);
    if (!missing.size) continue;
    // The rest go together, so that a dead network is not waited for once for each file.
    await Promise.all(USUAL_SOURCES.filter((one) => one !== source).map(fetchOne));
    break;
  }
  return missing;
}

/** The files whose absence stopped a notebook, or is reported in its new outputs. */
function filesLackedBy({ notebook, notRerun }: Ran): string[] {
  return filesMissedIn(notRerun ?? JSON.stringify(notebook.cells.map(({ outputs }) => outputs)));
}

/** One line on what the run left out for lack of data. Undefined if it left out nothing. */
export function leftOutLine(results: Ran[], options: DataOptions): string | undefined {
  const endEarly = results.some(readsCounties) && countiesEndEarly(options);
  const isCutShort = (ran: Ran): boolean => endEarly && readsCounties(ran);
  const lacking = results.filter((ran) =>
    !ran.failure && (filesLackedBy(ran).length > 0 || isCutShort(ran))
  );
  if (!lacking.length) return undefined;
  const listed = (some: Ran[], outcome: string): string[] =>
    some.length ? [`${some.map(({ name }) => name).join(", ")} (${outcome})`] : [];
  const parts = [
    ...listed(lacking.filter((ran) => ran.notRerun), "committed outputs shown"),
    ...listed(lacking.filter((ran) => !ran.notRerun), "run only in part"),
  ];
  return `Not recomputed, for lack of data: ${parts.join("; ")}. ` +
    "Run `hybrid-sir data` to fetch the missing files or list them.";
}
