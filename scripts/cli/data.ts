import { findOnDisk, MANIFEST, MissingDataError, obtain } from "../../lib/io/sources.ts";
import { Table } from "../../lib/view/table.ts";
import type { Command } from "./command.ts";
import { DATA_FLAGS, dataOptions } from "./input.ts";
import { JSON_FLAG, print, warn } from "./output.ts";

export const command: Command = {
  usage: "[options]",
  flags: {
    "authors-counties": "Also fetch the authors' county file, which covers the paper's test days",
    ...DATA_FLAGS,
    ...JSON_FLAG,
  },
  async run(args) {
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
    if (errors.length) throw new MissingDataError(errors.join("\n"));
  },
};
