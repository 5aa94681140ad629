import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../lib/core/input_error.ts";
import { writeSafely } from "../../lib/io/files.ts";
import { readNotebooks, serialise } from "../runner/notebook.ts";
import { IS_BUILT, NOTEBOOK_FOLDER, prepareFolder, repairFolder } from "../runner/workspace.ts";
import type { Command } from "./command.ts";
import { shellWord } from "./flag_wording.ts";

/** Copies the notebooks so that they run in `folder`, and returns how many. */
export function copyNotebooks(folder: string): number {
  const notebooks = readNotebooks(NOTEBOOK_FOLDER);
  const pathOf = (name: string): string => join(folder, `${name}.ipynb`);
  const taken = notebooks.find(({ name }) => existsSync(pathOf(name)));
  if (taken) {
    repairFolder(folder);
    throw new InputError(
      `${pathOf(taken.name)} exists already, so nothing was copied. ` +
        "The folder is ready to run. For new copies, name another folder.",
    );
  }
  for (const { name, notebook } of notebooks) writeSafely(pathOf(name), serialise(notebook));
  prepareFolder(folder);
  return notebooks.length;
}

export const command: Command = {
  usage: "[DIR]",
  flags: {},
  run({ files: [folder = "notebooks"] }) {
    const count = copyNotebooks(folder);
    const program = IS_BUILT ? "hybrid-sir" : "npm run cli --";
    const word = shellWord(folder);
    console.log(
      `Copied ${count} notebooks to ${folder}. Run them with \`${program} reproduce --notebooks ${word}\`, or open them with \`${program} lab ${word}\`.`,
    );
  },
};
