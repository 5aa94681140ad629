import { DATA_OPTIONS } from "../../lib/io/options.ts";
import { Table } from "../../lib/view/table.ts";
import { movedClaims, staleCells } from "../runner/compare.ts";
import { exhibitsOf, type Named, readNotebooks } from "../runner/notebook.ts";
import { isSection, withJudges } from "../runner/order.ts";
import { throwFailures } from "../runner/ran.ts";
import { runNotebooks } from "../runner/run.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { buildSite } from "../site/build.ts";
import type { Command } from "./command.ts";
import { dataOptions } from "./input.ts";
import { JSON_FLAG, print } from "./output.ts";
import { RUN_FLAGS, timeoutOf } from "./reproduce.ts";

const countClaims = ({ notebook }: Named): number =>
  exhibitsOf(notebook).flatMap(({ claims = [] }) => claims).length;

export const command: Command = {
  usage: "[options]",
  flags: {
    ...RUN_FLAGS,
    outputs: "Also fail if any figure, table or printed text is stale",
    out: "DIR: Also write this run's site there",
    ...JSON_FLAG,
  },
  options: DATA_OPTIONS,
  async run(args) {
    const named = readNotebooks(NOTEBOOK_FOLDER, args.list("only"));
    const chosen = withJudges(named, NOTEBOOK_FOLDER);
    const options = dataOptions(args);
    const isJudged = (one: Named): boolean => isSection(one) || countClaims(one) > 0;
    const committed = args.has("outputs") || args.has("only") ? chosen : chosen.filter(isJudged);
    // The committed outputs come from the default protocol and the pinned county files.
    const env = { HYBRID_SIR_FULL: "0", HYBRID_SIR_COUNTY_FILE: "pinned" };
    const fresh = await runNotebooks(committed, {
      ...options,
      requireData: true,
      isFresh: true,
      timeoutSeconds: timeoutOf(args),
      env,
    });
    if (args.has("out")) await buildSite(args.text("out")!, fresh, options);
    throwFailures(fresh);
    const sections = fresh.map((ran, i) => ({
      section: ran.name,
      claims: countClaims(ran),
      moved: [movedClaims, ...args.has("outputs") ? [staleCells] : []].flatMap((compare) =>
        compare(committed[i].notebook, ran.notebook)
      ),
    }));
    const rows = sections.map(({ section, claims, moved }) => [section, claims, moved.length]);
    print(
      args,
      sections,
      () => [
        new Table({ id: "verify", caption: "This run against the committed one." }, [
          "Section",
          "Claims",
          "Moved",
        ], rows),
      ],
    );
    const moved = sections.flatMap(({ section, moved }) =>
      moved.map((line) => `${section}, ${line}`)
    );
    if (moved.length) {
      throw new Error(
        `${moved.join("\n")}\nIf these changes are intended, run \`npm start -- --in-place\`.`,
      );
    }
  },
};
