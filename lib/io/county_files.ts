// Which of the manifest's files the counties are read from.
import process from "node:process";
import { type DataOptions, findOnDisk, MANIFEST, sourceNamed } from "./sources.ts";

export const AUTHORS_COUNTY_FILE = "counties-05-12.csv";
/** The release that shows New York's deaths without a county. */
export const MAY_2020_FILES = {
  states: "states-2020-05-02.csv",
  counties: "counties-2020-05-02.csv",
};

type CountyOptions = DataOptions & { countyFile?: string };

/** The one file that replaces the pinned county files, if there is one. */
export function singleCountyFile(options: CountyOptions): string | undefined {
  const named = options.countyFile || process.env.HYBRID_SIR_COUNTY_FILE;
  if (named === "pinned") return undefined;
  return named || findOnDisk(sourceNamed(AUTHORS_COUNTY_FILE), options).path;
}

/** Whether the counties on disk end before the paper's test days, for lack of a file. */
export function countiesEndEarly(options: CountyOptions = {}): boolean {
  const needed = MANIFEST.sources.filter(({ file, continuesCounties }) =>
    continuesCounties || Object.values(MAY_2020_FILES).includes(file)
  );
  return !singleCountyFile(options) && needed.some((source) => !findOnDisk(source, options).path);
}
