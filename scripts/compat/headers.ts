// The headers of the CSV files that the commands write.
// @ts-types="@types/d3-dsv"
import { csvParseRows } from "d3-dsv";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { exhibitsOf, readNotebooks } from "../runner/notebook.ts";
import type { RunCli } from "./surface.ts";

/** The columns of each file, by its name. */
export type Headers = Record<string, string[]>;

/** In a command, this stands for an empty folder. */
const FOLDER = "OUT";

/** Runs a command that writes into `folder`, and reads the header of each CSV file there. */
export async function writtenHeaders(run: RunCli, line: string, folder: string): Promise<Headers> {
  await run(line.split(" ").map((word) => word.replace(FOLDER, folder)));
  const names = readdirSync(folder).filter((name) => name.endsWith(".csv")).sort();
  return Object.fromEntries(
    names.map((name) => [name, csvParseRows(readFileSync(join(folder, name), "utf8"))[0]]),
  );
}

/** The tables that `reproduce` writes. Other tests hold the stored notebooks to a fresh run. */
export function siteHeaders(checkout: string): Headers {
  const notebooks = readNotebooks(join(checkout, "notebooks"));
  const exhibits = notebooks.flatMap(({ notebook }) => exhibitsOf(notebook));
  const tables = exhibits.filter(({ kind }) => kind === "table");
  return Object.fromEntries(tables.map(({ id, csv }) => [`${id}.csv`, csvParseRows(csv!)[0]]));
}
