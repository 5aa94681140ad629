// What the commands that write a report share.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Provenance, Wording } from "../../lib/analysis/report/report.ts";
import { sha256 } from "../../lib/io/download.ts";
import { findOnDisk, MANIFEST } from "../../lib/io/sources.ts";
import type { Arguments } from "./command.ts";
import { cliJsonOf, inFlags } from "./flag_wording.ts";
import { dataOptions } from "./input.ts";

export const cliWording: Wording = { text: inFlags, json: (result) => cliJsonOf(result, 2) };

export function provenanceOf(args: Arguments): Provenance {
  const paths = args.files.length
    ? args.files
    : MANIFEST.sources.flatMap((source) => findOnDisk(source, dataOptions(args)).path ?? []);
  const sideFiles = ["events", "populations"].flatMap((flag) => args.text(flag) ?? []);
  const { out: _out, data: _data, ...options } = args.recorded;
  return {
    options,
    inputs: [...paths, ...sideFiles].map((path) => ({
      file: basename(path),
      sha256: sha256(readFileSync(path)),
    })),
  };
}
