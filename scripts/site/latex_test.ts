import { parseHTML } from "linkedom";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assert, run, tempFolder, testIf } from "../../lib/support_test.ts";
import { Table } from "../../lib/view/table.ts";
import { exhibitOf, outputsOf, readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { spawnSync } from "node:child_process";

const HAS_LATEX = ["pdflatex", "pdftotext"].every((name) => !spawnSync(name, ["-v"]).error);

/** Every table of the committed notebooks, read back from the HTML that it showed. */
function committedTables() {
  const outputs = readNotebooks(NOTEBOOK_FOLDER).flatMap(({ notebook }) => outputsOf(notebook));
  return outputs.filter((output) => exhibitOf(output)?.kind === "table").map((output) => {
    const { document } = parseHTML(textOf(output.data["text/html"]));
    const [headers, ...rows] = [...document.querySelectorAll("tr")].map((row) =>
      [...row.children].map((cell) => cell.textContent === "–" ? null : cell.textContent)
    );
    return new Table(exhibitOf(output), headers, rows);
  });
}

/** Compiles `body`, and returns the log's complaints about size and the text of the pages. */
async function compile(folder, preamble, body) {
  const source = `${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
  writeFileSync(join(folder, "main.tex"), source);
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  const { code, stdout } = await run("pdflatex", [...flags, "main.tex"], { cwd: folder });
  assert.equal(code, 0, stdout.slice(-1500));
  const log = readFileSync(join(folder, "main.log"), "latin1");
  const text = (await run("pdftotext", ["-layout", "main.pdf", "-"], { cwd: folder })).stdout;
  return {
    misfits: log.match(/(Overfull|.*Float too large|Missing character).*\n.*/g) ?? [],
    text,
  };
}

const ARTICLE = "\\documentclass{article}\\usepackage{booktabs}";

testIf(
  HAS_LATEX,
  "every table of the notebooks compiles with booktabs and fits the page",
  async () => {
    const folder = tempFolder();
    const tables = committedTables();
    assert.ok(tables.length > 50);
    for (const [i, table] of tables.entries()) await table.save(join(folder, `${i}.tex`));
    const body = tables.map((_, i) => `\\input{${i}}\\clearpage`).join("\n");
    const { misfits, text } = await compile(folder, ARTICLE, body);
    assert.deepEqual(misfits, []);
    // A continued table keeps its number.
    assert.ok(text.includes(`Table ${tables.length}:`));
    assert.ok(!text.includes(`Table ${tables.length + 1}:`));
  },
);

testIf(HAS_LATEX, "every table's bare tabular compiles with no package", async () => {
  const body = committedTables().map(({ latex }) => `${latex}\\clearpage`).join("\n");
  await compile(tempFolder(), "\\documentclass{article}", body);
});

testIf(
  HAS_LATEX,
  "a long, wide table keeps every cell in one column, and text stays text",
  async () => {
    const folder = tempFolder();
    const headers = ["Region", ...Array.from({ length: 12 }, (_, i) => `β${"₁₂₃"[i % 3]} ≤ ${i}`)];
    const rows = Array.from({ length: 90 }, (_, row) => [
      `Place ${row}`,
      ...headers.slice(1).map((_, column) => `${row}x${column}y`),
    ]);
    rows[0][0] = "\\input{x} 5% & #1";
    rows[1][0] = "[Śląskie]";
    rows[2][0] = "w".repeat(60);
    const table = new Table({ id: "a b%", caption: "Costs in $ & \\stop, R² ✓" }, headers, rows);
    await table.save(join(folder, "wide.tex"), { widthMm: 80 });
    const preamble = "\\documentclass[twocolumn]{article}\\usepackage{booktabs}";
    const { misfits, text } = await compile(folder, preamble, "\\input{wide}");
    assert.deepEqual(misfits, []);
    assert.equal(new Set(text.match(/\d+x\d+y/g)).size, 90 * 12);
    assert.ok(text.includes("\\input{x} 5% & #1"));
    assert.ok(text.includes("Costs in $ & \\stop"));
  },
);
