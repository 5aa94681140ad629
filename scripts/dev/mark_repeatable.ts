// Lets `npm start` reuse the outputs of the notebooks' present code. Run it only if their cells read no
// file but the kit's data, write none, and draw only from seeded streams.
import { join } from "node:path";
import { writeSafely } from "../../lib/io/files.ts";
import { readNotebooks, serialise } from "../runner/notebook.ts";
import { codeHashOf } from "../runner/reuse.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";

for (const { name, notebook } of readNotebooks(NOTEBOOK_FOLDER)) {
  const { metadata } = notebook;
  metadata.hybridSir = { ...metadata.hybridSir, repeatableCode: codeHashOf(notebook) };
  writeSafely(join(NOTEBOOK_FOLDER, `${name}.ipynb`), serialise(notebook));
}
