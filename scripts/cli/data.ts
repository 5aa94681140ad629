import { describeCounts, readingTables } from "../../lib/analysis/describe_counts.ts";
import { InputError } from "../../lib/core/input_error.ts";
import { packed } from "../../lib/io/data_archive.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { READING_OPTIONS } from "../../lib/io/options.ts";
import { findOnDisk, MANIFEST, MissingDataError, obtain } from "../../lib/io/sources.ts";
import { findRegion, listedRegions } from "../../lib/read/regions.ts";
import { Table } from "../../lib/view/table.ts";
import type { Arguments, Command } from "./command.ts";
import { dataOptions, loadInput, REGION_FLAGS } from "./input.ts";
import { JSON_FLAG, print, warn, warningLines } from "./output.ts";

async function show(args: Arguments): Promise<void> {
  const [data] = await loadInput(args, ["states"]);
  const one = args.has("region") && [findRegion(data, args.text("region"))];
  const described = describeCounts(
    data,
    one || (args.has("all") ? listedRegions(data) : data.regions),
  );
  warn(warningLines(described));
  print(args, described, () => readingTables(data, described));
}

export const command: Command = {
  usage: "[--show FILE…] [options]",
  flags: {
    "show":
      "Print what is read from the files: layout, columns, period, measure, regions and totals",
    ...REGION_FLAGS,
    "authors-counties":
      "Also fetch the authors' county file, which is then used for the joined ones",
    "pack": "FILE: Also write the paper's files into one ZIP archive, which --data takes",
    ...JSON_FLAG,
  },
  options: READING_OPTIONS,
  async run(args) {
    if (args.has("show") && args.has("pack")) {
      throw new InputError("--pack writes the paper's files, and --show reads yours. Give one.");
    }
    if (args.has("show")) return show(args);
    if (args.files.length) {
      throw new InputError("To see how a file is read, add --show.", {
        suggestion: { show: true },
      });
    }
    const options = dataOptions(args);
    const files: {
      file: string;
      path: string | null;
      holds: string;
      credit: string;
      error?: string;
    }[] = [];
    for (const source of MANIFEST.sources) {
      const { file, holds, credit } = source;
      const { path = null, rejected } = findOnDisk(source, options);
      warn(rejected.map((copy) => `${copy} has the wrong checksum and is not used.`));
      try {
        const wanted = !source.optional || args.has("authors-counties");
        files.push({
          file,
          path: path ?? (wanted ? await obtain(source, options) : null),
          holds,
          credit,
        });
      } catch (error) {
        if (!(error instanceof MissingDataError)) throw error;
        files.push({ file, path: null, holds, credit, error: error.message });
      }
    }
    const rows = files.map((
      { file, path, error },
    ) => [file, path ?? (error ? "missing" : "optional; see --help")]);
    print(
      args,
      files,
      () => [
        new Table({ id: "data", caption: "The paper's data." }, ["File", "Verified copy"], rows),
      ],
    );
    const errors = files.flatMap(({ error }) => error ?? []);
    const archive = args.text("pack");
    if (errors.length && archive) {
      errors.push(`${archive} is not written, since files are missing.`);
    }
    if (errors.length) throw new MissingDataError(errors.join("\n"));
    if (!archive) return;
    const present = files.flatMap(({ path, ...rest }) => path ? [{ ...rest, path }] : []);
    writeSafely(archive, packed(present));
    console.error(`Packed ${present.length} files into ${archive}. Pass it to --data.`);
  },
};
