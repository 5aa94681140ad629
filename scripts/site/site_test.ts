import { chromium } from "playwright-core";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { CAUSES, RULED_OUT } from "../../lib/paper/claims/causes.ts";
import { CONCLUSIONS } from "../../lib/paper/claims/conclusions.ts";
import { keyOf } from "../../lib/paper/claims/count.ts";
import { EXHIBITS, numbersOf, STATEMENTS, TABLES } from "../../lib/paper/claims/published.ts";
import { assert, assertNear, tempFolder, test, testIf } from "../../lib/support_test.ts";
import { chromiumPath } from "../bench/peers.ts";
import { exhibitsOf, readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { buildSite } from "./build.ts";
import { claimsOf } from "./claims.ts";
import { summarise } from "./summary.ts";

const out = tempFolder();
const committed = readNotebooks(NOTEBOOK_FOLDER).map((named) => ({ ...named, seconds: 0 }));
const claims = await buildSite(out, committed, {});
const exhibits = committed.flatMap(({ notebook }) => exhibitsOf(notebook));
const pages = [
  "index.html",
  "referee.html",
  "explorer.html",
  ...committed.map(({ name }) => `notebooks/${name}.html`),
];

test("every published value has one verdict, and every figure and table a counterpart", () => {
  const ids = [
    ...Object.entries(TABLES).flatMap(([label, cells]) =>
      Object.keys(cells).map((key) => `${label}/${key}`)
    ),
    ...Object.keys(STATEMENTS).map((key) => `text/${key}`),
  ];
  assert.deepEqual(claims.map(({ id }) => id).sort(), ids.sort());
  assert.deepEqual(
    claims.filter(({ verdict, reason }) => (verdict === "reproduced") === Boolean(reason)),
    [],
  );
  assert.deepEqual(
    [...new Set(exhibits.flatMap(({ counterparts = [] }) => counterparts))].sort(),
    Object.keys(EXHIBITS).sort(),
  );
  assert.equal(new Set(exhibits.map(({ id }) => id)).size, exhibits.length);
});

test("every result that is not reproduced has a cause, and every cause and conclusion its evidence", () => {
  const causes = JSON.parse(readFileSync(join(out, "causes.json"), "utf8"));
  for (const { id, kind, verdict, cause, withCause } of claims) {
    assert.equal(cause !== undefined, kind === "result" && verdict !== "reproduced", id);
    const isNamed = cause !== undefined && cause !== "unknown";
    assert.equal(withCause?.verdict, isNamed ? "reproduced" : undefined, id);
    if (isNamed) assert.ok(causes.find((one) => one.id === cause).claims.includes(id));
  }
  const cited = [...CAUSES, ...RULED_OUT, ...CONCLUSIONS.flatMap(({ caveat }) => caveat ?? [])];
  assert.deepEqual(cited.filter(({ exhibit }) => !exhibits.some(({ id }) => id === exhibit)), []);
  for (const { keys } of CONCLUSIONS) {
    assert.ok(claims.some((claim) => keys.test(keyOf(claim))), `${keys}`);
  }
  assert.equal(
    claims.filter(({ id, kind }) => id.endsWith("/truth") && kind === "input").length,
    116,
  );
});

test("each conclusion has both verdicts, but none on whether it holds from part of its checks", () => {
  const conclusions = JSON.parse(readFileSync(join(out, "conclusions.json"), "utf8"));
  assert.deepEqual(conclusions.map(({ id }) => id), CONCLUSIONS.map(({ id }) => id));
  for (const { id, reproduces, holds, checks } of conclusions) {
    assert.ok(reproduces.of > 0 && checks.length >= 2, id);
    assert.equal(holds === "yes", checks.every(({ passed }) => passed), id);
    assert.equal(holds === "no", checks.every(({ passed }) => !passed), id);
  }
  const some = committed.map((ran) =>
    ran.name.endsWith("baselines") ? { ...ran, notRerun: "-" } : ran
  );
  const partial = summarise(claimsOf(some), some);
  assert.equal(partial.conclusions.find(({ id }) => id === "model-3").holds, "not tested");
  assert.deepEqual([partial, summarise(claims, committed)].map((one) => one.findings.length), [
    4,
    5,
  ]);
});

test("the committed notebooks stay under 15 MB and hold no local path or NaN", () => {
  const paths = committed.map(({ name }) => join(NOTEBOOK_FOLDER, `${name}.ipynb`));
  assert.ok(paths.reduce((total, path) => total + statSync(path).size, 0) < 15e6);
  for (const path of paths) {
    assert.ok(statSync(path).size < 2e6, path);
    assert.doesNotMatch(
      readFileSync(path, "utf8").replace(/<script>[^]*?<\/script>/, ""),
      /NaN|undefined|file:\/\/|\/(home|root|tmp|work|Users)\//,
      path,
    );
  }
});

test("every link leads to a file and an anchor of the site", () => {
  for (const page of pages) {
    for (
      const link of new Set(
        readFileSync(join(out, page), "utf8").replace(/<script[^]*?<\/script>/g, "").match(
          /(?<=(href|src)=")(?!data:|https:\/\/doi\.org\/)[^"]+/g,
        ),
      )
    ) {
      const [file, anchor] = link.split("#");
      const path = file ? join(out, dirname(page), file) : join(out, page);
      assert.ok(
        existsSync(path) && (!anchor || readFileSync(path, "utf8").includes(`id="${anchor}"`)),
        `${page}: ${link}`,
      );
    }
  }
  assert.equal(
    readdirSync(join(out, "tables")).length,
    2 * exhibits.filter(({ kind }) => kind === "table").length,
  );
});

function browserTest(name, use, available = true) {
  testIf(chromiumPath() && available, name, async () => {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    const problems = [];
    try {
      const page = await browser.newPage({ viewport: { width: 375, height: 700 }, offline: true });
      page.on("pageerror", (error) => problems.push(error.message)).on(
        "requestfailed",
        (request) => problems.push(request.url()),
      );
      await use(page, (path) => page.goto(new URL(path, pathToFileURL(`${out}/`)).href));
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

browserTest(
  "every page shows its figures and mathematics offline, and fits a phone",
  async (page, open) => {
    for (const path of pages) {
      await open(path);
      const faults = await page.evaluate(() => ({
        broken: [...document.images].filter((image) => !image.naturalWidth).length +
          document.querySelectorAll(".katex-error").length,
        tooWide: document.documentElement.scrollWidth > innerWidth,
        typeset: !location.href.includes("/notebooks/") ||
          document.querySelectorAll(".katex").length > 0,
      }));
      assert.deepEqual(faults, { broken: 0, tooWide: false, typeset: true }, path);
    }
  },
);

browserTest("the claims table filters", async (page, open) => {
  await open("index.html");
  await page.selectOption("[name=verdict]", "differs");
  assert.equal(
    await page.locator("#claims tbody tr:not([hidden])").count(),
    claims.filter(({ verdict }) => verdict === "differs").length,
  );
  await page.fill("[name=words]", "city change points 2020-05");
  assert.match(await page.locator("#claims tbody tr:not([hidden])").innerText(), /2020-05-02/);
});

test("each cell that stands for one of the paper's exhibits says which", () => {
  for (const cell of committed.flatMap(({ notebook }) => notebook.cells)) {
    const labels = exhibitsOf({ cells: [cell] }).flatMap(({ counterparts = [] }) => counterparts);
    if (labels.length) {
      assert.ok(textOf(cell.source).startsWith(`// ${numbersOf(labels)}\n`), textOf(cell.source));
    }
  }
});

browserTest(
  "live figures refit by keyboard and by dragging, and series show their values",
  async (page, open) => {
    await page.setViewportSize({ width: 1100, height: 800 });
    await open("notebooks/00-tutorial.html");
    const rates = page.locator("[data-lesson=rates]");
    assert.match(await rates.locator("p").innerText(), /doubles every 23 days/);
    await rates.locator("[name=beta]").press("Home");
    assert.match(await rates.locator("p").innerText(), /halves every 34 days/);

    const change = page.locator("[data-lesson=changePoint]");
    await change.locator("svg").click({ position: { x: 300, y: 150 } });
    assertNear(Number(await change.locator("input").inputValue()), 90, 3);

    const line = page.locator("[data-lesson=underReporting] [aria-description=Assumed] path");
    await line.scrollIntoViewIfNeeded();
    const { x, y, width } = await line.boundingBox();
    await page.mouse.move(x + width - 6, y + 6);
    assert.match(await page.innerText(".tip"), /^Assumed, at 14\d: 0\.9\d+$/);
  },
);
