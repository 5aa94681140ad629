import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleForBrowser } from "../io/bundle.ts";
import { assert, run, tempFolder, test, testIf } from "../support_test.ts";
import { figure } from "./compose.ts";
import { Figure, VERDICT_LEGEND, VERDICT_MARKS } from "./exhibit.ts";
import { linePanel } from "./lines.ts";
import { Table } from "./table.ts";

const HAS_POPPLER = !spawnSync("pdftotext", ["-v"]).error;

const panels = ["Ohio", "Utah", "Iowa", "The District of Columbia and its suburbs"].map((title) =>
  linePanel({
    title,
    start: "2020-03-01",
    yLabel: "β, the rate of transmission in this region",
    lines: [{ label: `Rₜ in ${title}`, color: "#0072b2", y: [1, 3, 2, 5] }],
    notes: ["note"],
  })
);
const rates = figure({ id: "rates", caption: "Rates" }, panels, { columns: 4 });

async function saved(exhibit, name, options) {
  const path = join(tempFolder(), name);
  await exhibit.save(path, options);
  return path;
}

testIf(
  HAS_POPPLER,
  "a PDF is one column wide, with all its text on the page at 7 pt or more",
  async () => {
    const path = await saved(rates, "rates.pdf", { widthMm: 88 });
    const { stdout: words } = await run("pdftotext", ["-bbox", path, "-"]);
    const pageWidth = Number(/<page width="([\d.]+)"/.exec(words)[1]);
    assert.ok(Math.abs(pageWidth - 249.45) < 0.01);
    for (const word of ["β,", "Rₜ", "suburbs", "region"]) {
      assert.ok(
        words.includes(`>${word}<`),
        word,
      );
    }
    const rights = [...words.matchAll(/xMax="([\d.]+)"/g)].map(([, right]) => Number(right));
    assert.ok(Math.max(...rights) <= pageWidth);

    const { stdout: xml } = await run("pdftohtml", ["-xml", "-stdout", "-zoom", "3", path]);
    const points = [...xml.matchAll(/<fontspec [^>]*size="(\d+)"/g)].map(([, size]) => size / 3);
    assert.ok(points.length > 1 && points.every((size) => size >= 7 && size < 10), String(points));
    const { stdout: fonts } = await run("pdffonts", [path]);
    assert.equal(fonts.match(/DejaVu.* yes +yes +yes/g).length, 2, fonts);
  },
);

test("a PNG has the pixels and the resolution that its width asks for", async () => {
  const png = readFileSync(await saved(rates, "rates.PNG", { widthMm: 101.6, dpi: 100 }));
  assert.equal(png.readUInt32BE(16), 400);
  // This chunk, with its checksum, is what Python's zlib gives for 3937 pixels a metre.
  assert.ok(png.toString("hex").includes("7048597300000f6100000f6101a83fa769"));
});

test("six wide panels still fit one column of a page", async () => {
  const six = figure(rates.about, [...panels, ...panels.slice(0, 2)], { columns: 2, height: 250 });
  const svg = readFileSync(await saved(six, "six.svg", { widthMm: 88 }), "utf8");
  assert.ok(Number(/ height="([\d.]+)mm"/.exec(svg)[1]) <= 245);
});

test("a drawing with small text is drawn narrower, so that the text is still 7 pt", async () => {
  const draw = (width) => `<svg width="${width}" height="50"><text font-size="7">a</text></svg>`;
  const small = new Figure({ id: "small", caption: "" }, draw(960), draw);
  const svg = readFileSync(await saved(small, "small.svg", { widthMm: 127 }), "utf8");
  assert.match(svg, /width="127mm" height="17.\d+mm" viewBox="0 0 3(59|60) 50"/);
});

test("save refuses a wrong ending, width or option, and writes nothing", async () => {
  const path = join(tempFolder(), "rates.pdf");
  await assert.rejects(rates.save(`${path}.jpg`), /must end in one of .pdf, .png, .svg/);
  await assert.rejects(rates.save(path, { widthMm: 8.8 }), /from 50 to 1000/);
  await assert.rejects(rates.save(path, { width: 88 }), /no option "width"/);
  assert.ok(!existsSync(path));
});

test("a table is saved with its caption, label and units, and without verdicts if asked", async () => {
  const table = new Table(
    { id: "rates", caption: `Rates.${VERDICT_LEGEND}` },
    ["Region", "β", "Paper", "Verdict"],
    [["Ohio", -0.25, `0.3${VERDICT_MARKS.close}`, "close"]],
  );
  const read = async (name, options) => readFileSync(await saved(table, name, options), "utf8");
  assert.equal(await read("a.csv"), "Region,β,Paper,Verdict\nOhio,-0.25,0.3,close\n");
  assert.equal(await read("a.csv", { verdicts: false }), "Region,β,Paper\nOhio,-0.25,0.3\n");
  assert.ok((await read("a.tex")).includes("0.3\\,$\\approx$ & close"));
  const plain = await read("a.tex", { verdicts: false, units: { Paper: "%" } });
  assert.ok(plain.includes("\\caption{Rates.}\n\\label{tab:rates}"));
  assert.ok(plain.includes("Region & $\\beta$ (per\u00a0day) & Paper (\\%) \\\\"));
  assert.ok(plain.includes("Ohio & $-$0.25 & 0.3 \\\\"));
  await assert.rejects(read("a.tex", { units: { beta: "%" } }), /headers are Region, β/);
});

test("a page's bundle holds none of the writers, and says so when asked to save", async () => {
  const script = await bundleForBrowser("./table", import.meta.url);
  assert.ok(script.includes("A page cannot save files"));
  assert.doesNotMatch(script, /pdfkit|resvg|toprule/);
});

test("a table saves the columns that are asked for, and names one that it lacks", async () => {
  const table = new Table({ id: "t", caption: "T" }, ["A", "B", "C"], [[1, 2, 3]]);
  const path = join(tempFolder(), "t.csv");
  await table.save(path, { columns: ["C", "A"] });
  assert.equal(readFileSync(path, "utf8"), "C,A\n3,1\n");
  await assert.rejects(table.save(path, { columns: ["D"] }), /no column "D". It has A; B; C/);
});
