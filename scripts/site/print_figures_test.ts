import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../lib/io/files.ts";
import { assert, cli, tempFolder, test } from "../../lib/support_test.ts";
import { printingOf } from "./print_figures.ts";

test("--formats writes each figure as the kernel lays it out again, and no notebook grows", async () => {
  const [folder, out] = [tempFolder(), tempFolder()];
  const source = `
    import { Figure } from "${pathToFileURL(join(ROOT, "lib", "view", "exhibit.ts"))}";
    const draw = (width) => \`<svg width="\${width}" height="40"><text y="20">\${width} px</text></svg>\`;
    new Figure({ id: "wide", caption: "Wide" }, draw(960), draw)`;
  const cells = [{ cell_type: "code", id: "a", metadata: {}, source, outputs: [] }];
  const notebook = { cells, metadata: {}, nbformat: 4, nbformat_minor: 5 };
  writeFileSync(join(folder, "one.ipynb"), JSON.stringify(notebook));

  const flags = ["--formats", "pdf,svg", "--width-mm", "88", "--in-place"];
  const { code, stderr } = await cli(["reproduce", "--notebooks", folder, "--out", out, ...flags]);
  assert.equal(code, 0, stderr);
  const read = (...path) => readFileSync(join(...path), "utf8");
  assert.deepEqual(readdirSync(join(out, "figures")).sort(), [
    "wide.pdf",
    "wide.print.svg",
    "wide.svg",
  ]);
  assert.match(read(out, "figures", "wide.svg"), /960 px/);
  // 88 mm is 249.4 pt, and 12 px are to be 8 pt.
  assert.match(read(out, "figures", "wide.print.svg"), /width="88mm".*374 px/);
  assert.doesNotMatch(read(folder, "one.ipynb") + read(out, "notebooks", "one.ipynb"), /374 px/);
});

test("a wrong format, or a width without formats, is refused before anything runs", () => {
  assert.throws(() => printingOf(["pdf", "eps"]), /not "eps"/);
  assert.throws(() => printingOf(undefined, 88), /needs --formats/);
});
