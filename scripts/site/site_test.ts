import { csvParseRows } from "d3-dsv";
import { parseHTML } from "linkedom";
import { chromium } from "playwright-core";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { CAUSES, RULED_OUT } from "../../lib/paper/claims/causes.ts";
import { CONCLUSIONS } from "../../lib/paper/claims/conclusions.ts";
import { keyOf } from "../../lib/paper/claims/count.ts";
import { EXHIBITS, numbersOf, STATEMENTS, TABLES } from "../../lib/paper/claims/published.ts";
import { assert, tempFolder, test, testIf } from "../../lib/support_test.ts";
import { figure } from "../../lib/view/compose.ts";
import { linePanel } from "../../lib/view/lines.ts";
import { chromiumPath } from "../bench/peers.ts";
import {
  exhibitOf,
  exhibitsOf,
  outputsOf,
  readNotebooks,
  svgOf,
  textOf,
} from "../runner/notebook.ts";
import { Plot, plot } from "../../lib/teach/mod.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { withAwaitedVerdicts } from "./awaited_verdicts.ts";
import { buildSite } from "./build.ts";
import { anchorOf, claimsOf } from "./claims.ts";
import { notebookPage } from "./notebook_page.ts";
import { wrappingFigure } from "./panels.ts";
import { summarise } from "./summary.ts";

const out = tempFolder();
const committed = readNotebooks(NOTEBOOK_FOLDER).map((named) => ({ ...named, seconds: 0 }));
const claims = await buildSite(out, committed, {});
const exhibits = withAwaitedVerdicts(committed).flatMap(({ notebook }) => exhibitsOf(notebook));
const pages = [
  "index.html",
  "referee.html",
  "explorer.html",
  "reference.html",
  "search.html",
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
  for (const { id, source, asStated, stated, reproduces, holds, checks } of conclusions) {
    assert.ok(source && reproduces.of > 0 && checks.length >= 1, id);
    const judged = stated.filter(({ verdict }) => verdict !== "not-checkable");
    assert.ok(judged.length > 0, id);
    assert.equal(asStated === "yes", judged.every(({ verdict }) => verdict === "reproduced"), id);
    for (const { plain, size } of checks) {
      assert.ok(plain && size.low <= size.estimate && size.estimate <= size.high, id);
    }
    const scorings = checks.flatMap((check) => [check, check.otherWay ?? check]);
    assert.equal(holds === "yes", scorings.every(({ passed }) => passed), id);
    assert.equal(holds === "no", scorings.every(({ passed }) => !passed), id);
  }
  const some = committed.map((ran) =>
    ran.name.endsWith("baseline-checks") ? { ...ran, notRerun: "-" } : ran
  );
  const partial = summarise(claimsOf(some), some);
  assert.equal(partial.conclusions.find(({ id }) => id === "model-3").holds, "not tested");
  assert.deepEqual([partial, summarise(claims, committed)].map((one) => one.findings.length), [
    9,
    10,
  ]);
});

test("the committed notebooks stay under 15 MB and hold no local path or NaN", () => {
  const paths = committed.map(({ name }) => join(NOTEBOOK_FOLDER, `${name}.ipynb`));
  assert.ok(paths.reduce((total, path) => total + statSync(path).size, 0) < 15e6);
  for (const path of paths) {
    assert.ok(statSync(path).size < 2e6, path);
    assert.doesNotMatch(
      readFileSync(path, "utf8"),
      /file:\/\/|\/(home|root|tmp|work|Users)\//,
      path,
    );
  }
  for (const { name, notebook } of committed) {
    const outputs = JSON.stringify(notebook.cells.map(({ outputs }) => outputs ?? []));
    assert.doesNotMatch(outputs.replace(/data-script=\\"[^"]*"/, ""), /NaN|undefined/, name);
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

function browserTest(name, use, options = {}) {
  testIf(chromiumPath(), name, async () => {
    const browser = await chromium.launch({ executablePath: chromiumPath() });
    const problems = [];
    try {
      const page = await browser.newPage({
        viewport: { width: 375, height: 700 },
        offline: true,
        ...options,
      });
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("requestfailed", (request) => {
        // Leaving a page cuts short the start of its worker, which needs no network.
        if (!request.url().startsWith("blob:")) problems.push(request.url());
      });
      await use(page, (path) => page.goto(new URL(path, pathToFileURL(`${out}/`)).href));
      assert.deepEqual(problems, []);
    } finally {
      await browser.close();
    }
  });
}

/** Runs in the page: what a reader could not see or read. */
function faultsOfPage() {
  const roots = [
    document,
    ...[...document.querySelectorAll("[data-lesson]")].map((one) => one.shadowRoot),
  ];
  const texts = roots.flatMap((root) => [...root?.querySelectorAll("svg text") ?? []]);
  const sizeOf = (text) => {
    const { a, b } = text.getScreenCTM();
    return parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
  };
  const isCut = (box) => box.scrollWidth > box.clientWidth + 1;
  const verdicts = [...document.querySelectorAll(".extent, .verdict, .outputs td")].filter((one) =>
    one.localName !== "td" ||
    one.closest("table").rows[0].cells[one.cellIndex].textContent.startsWith("Verdict")
  );
  return {
    broken: [...document.images].filter((image) => !image.naturalWidth).length +
      document.querySelectorAll(".katex-error").length,
    tooWide: document.documentElement.scrollWidth > innerWidth,
    smallText: texts.filter((text) => sizeOf(text) < 8.95).length,
    wrongCues:
      [...document.querySelectorAll(".panels")].filter((panels) =>
        isCut(panels) !== panels.previousElementSibling.offsetHeight > 0
      ).length,
    hiddenVerdicts: verdicts.filter((one) => one.getBoundingClientRect().right > innerWidth).length,
  };
}

browserTest(
  "every page works offline, and is legible on a phone and a desk",
  async (page, open) => {
    const none = { broken: 0, tooWide: false, smallText: 0, wrongCues: 0, hiddenVerdicts: 0 };
    for (const path of pages) {
      await page.setViewportSize({ width: 375, height: 700 });
      await open(path);
      assert.deepEqual(await page.evaluate(faultsOfPage), none, path);
      await page.setViewportSize({ width: 1200, height: 700 });
      assert.deepEqual(await page.evaluate(faultsOfPage), none, path);
    }
    await open("notebooks/06-theory.html");
    assert.ok(await page.locator(".katex").count() > 0);
  },
);

browserTest("without scripts, the menu folds and live figures stay legible", async (page, open) => {
  await open("notebooks/00-tutorial.html");
  const links = page.locator("nav a:visible");
  const listed = pages.filter((path) => path !== "search.html");
  assert.equal(await links.count(), 0);
  await page.click("nav summary");
  assert.equal(await links.count(), listed.length);
  const { width } = await page.locator("[data-lesson] img").first().boundingBox();
  assert.ok(width >= 720);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await page.click("nav summary");
  await page.setViewportSize({ width: 1200, height: 700 });
  assert.equal(await links.count(), listed.length);
}, { javaScriptEnabled: false });

test("a user's notebook has its own group, open parameters and folded plumbing", () => {
  const code = (id, metadata) => ({ cell_type: "code", id, metadata, source: "1", outputs: [] });
  const cells = [
    { cell_type: "markdown", source: "# <b>Mine" },
    code("a", { tags: ["parameters"] }),
    code("b", { jupyter: { source_hidden: true } }),
    code("c", {}),
  ];
  const own = { name: "mine", notebook: { cells, metadata: {} } };
  const { document } = parseHTML(notebookPage(own, [...committed, own]));
  const group = document.querySelector("nav [aria-label='Your notebooks']");
  assert.deepEqual([...group.children].map((item) => item.textContent), ["<b>Mine"]);
  const folds = [...document.querySelectorAll("[data-cell] details")];
  assert.deepEqual(folds.map((fold) => fold.hasAttribute("open")), [true, false, true]);
  assert.match(folds[0].textContent, /Parameters.*Jupyter/);
});

test("a wrapped figure has each panel in its own box, and its labels stay text", () => {
  const name = `</g></svg><script>"&'`;
  const panel = linePanel({
    title: name,
    yLabel: name,
    lines: [{ label: name, color: "red", y: [1, 2] }],
  });
  const { svg } = figure({ id: "f", caption: name }, [panel, panel, panel], {
    columns: 2,
    height: 200,
  });
  const { document } = parseHTML(wrappingFigure(svg, name));
  assert.deepEqual(
    [...document.querySelectorAll(".panels > svg")].map((one) => one.getAttribute("viewBox")),
    ["0 28 480 222", "480 28 480 222", "0 250 480 222"],
  );
  assert.equal(document.querySelector(".legend").textContent, name);
  assert.equal(document.querySelectorAll("script").length, 0);
});

test("every stored figure of panels is taken apart, and any other picture is shown whole", () => {
  for (const output of committed.flatMap(({ notebook }) => outputsOf(notebook))) {
    if (exhibitOf(output)?.kind !== "figure") continue;
    if (svgOf(output).includes('data-layout="plot"')) continue;
    assert.match(
      wrappingFigure(svgOf(output), ""),
      /aria-label=""><svg viewBox=/,
      exhibitOf(output).id,
    );
  }
  const own =
    plot({ color: { legend: true }, marks: [Plot.dotY([1, 2], { fill: ["a", "b"] })] }).svg;
  assert.ok(wrappingFigure(own, "").includes(own));
  const other = '<svg width="50" height="50"><circle r="9"/></svg>';
  assert.ok(wrappingFigure(other, "").includes(other));
});

browserTest("the claims table filters", async (page, open) => {
  await open("index.html");
  await page.selectOption("[name=verdict]", "differs");
  assert.equal(
    await page.locator("#claims tbody tr:not([hidden])").count(),
    claims.filter(({ verdict }) => verdict === "differs").length,
  );
  await page.fill("[name=words]", "california exponential change points");
  assert.match(await page.locator("#claims tbody tr:not([hidden])").innerText(), /2021-01-23/);
});

browserTest(
  "each mark of the front page leads to its row, even if that is filtered out",
  async (page, open) => {
    await open("index.html");
    const results = claims.filter(({ kind }) => kind === "result");
    assert.equal(await page.locator("#overview a.mark").count(), results.length);
    assert.equal(new Set(claims.map(anchorOf)).size, claims.length);
    await page.selectOption("[name=verdict]", "reproduced");
    await page.locator("#overview a.is-differs").first().click();
    await page.locator("#claims tr:target .verdict.differs").waitFor();
  },
);

browserTest("the claims' filter takes Table 1 as a name, and Back keeps it", async (page, open) => {
  await open("index.html");
  const shown = page.locator("#claims tbody tr:not([hidden])");
  const inTable = claims.filter(({ id }) => id.startsWith("table_sim/"));
  await page.fill("[name=words]", "Table 1");
  assert.equal(await shown.count(), inTable.length);
  await page.selectOption("[name=verdict]", "reproduced");
  await shown.locator(".evidence").first().click();
  await page.waitForURL(/simulations/);
  await page.goBack();
  assert.equal(await page.inputValue("[name=words]"), "Table 1");
  assert.equal(await shown.count(), inTable.filter((one) => one.verdict === "reproduced").length);
});

browserTest("one search finds tables, figures, values and functions", async (page, open) => {
  const found = (kind) => page.locator(`#found section:has(h2:has-text("${kind}")) a`);
  await open("notebooks/06-theory.html");
  await page.fill("nav [name=q]", "table 1");
  await page.press("nav [name=q]", "Enter");
  await page.waitForURL(/search\.html/);
  const tables = await found("Tables").allInnerTexts();
  assert.equal(
    tables.length,
    exhibits.filter((one) => one.counterparts?.includes("table_sim")).length,
  );
  for (const title of tables) assert.match(title, /Table 1:/);
  assert.equal(
    await found("Printed").count(),
    claims.filter(({ id }) => id.startsWith("table_sim/")).length,
  );
  await page.fill("main [name=q]", "Fig. 2");
  assert.match(await found("Tables").first().innerText(), /^Figure 2:/);
  await page.fill("main [name=q]", "36626");
  assert.match(await found("Printed").first().getAttribute("href"), /counterfactuals-row-1$/);
  await page.fill("main [name=q]", "fittedFigure");
  await found("Functions").first().click();
  assert.match(await page.locator(":target pre:visible").innerText(), /"infected"/);
  await page.goBack();
  assert.equal(await page.inputValue("main [name=q]"), "fittedFigure");
  assert.ok(await found("Functions").count() > 0);
});

test("every page has the search, and all that it finds is there", () => {
  const read = (path) => readFileSync(join(out, path), "utf8");
  for (const page of pages) {
    const [, action] = /<form role="search" action="([^"]+)"/.exec(read(page));
    assert.equal(join(dirname(page), action), "search.html");
  }
  const ids = new Map(pages.map((page) => [page, new Set(read(page).match(/(?<= id=")[^"]+/g))]));
  const index = parseHTML(read("search.html")).document.querySelector("#findables");
  for (const { link } of JSON.parse(index.textContent)) {
    const [file, anchor] = link.split("#");
    assert.ok(anchor ? ids.get(file).has(anchor) : ids.has(file), link);
  }
});

test("every claim leads to a row of its own region, model or scenario", () => {
  const rowOf = ({ rowLink }) => {
    const [, id, number] = /#(.+)-row-(\d+)$/.exec(rowLink);
    return csvParseRows(exhibits.find((one) => one.id === id).csv)[number];
  };
  for (const claim of claims) {
    const [first, second, third] = rowOf(claim);
    const [subject, part, quantity] = keyOf(claim).split("/");
    if (/statements$/.test(claim.link)) assert.equal(first, claim.statement);
    else if (/baselines-(infected|removed)$/.test(claim.link)) {
      assert.equal(first, part === "eSIR" ? "eSIR with slip" : part);
    } else assert.equal(first, subject, claim.id);
    if (part?.startsWith("Model")) assert.equal(`Model ${second}`, part, claim.id);
    if (quantity?.startsWith("model")) assert.equal(`model${second}`, quantity, claim.id);
    if (/simulated-(locations|parameters)/.test(claim.link)) assert.equal(second, part, claim.id);
    if (quantity?.startsWith("beta")) assert.equal(third, quantity.replace("beta", "β"), claim.id);
  }
  // No two subjects of a simulation share a row.
  const simulated = claims.filter(({ link }) => /simulated-(locations|parameters)/.test(link));
  assert.equal(
    new Set(simulated.map(({ rowLink }) => rowLink)).size,
    new Set(simulated.map((claim) => keyOf(claim).split("/", 3).join())).size,
  );
});

browserTest("a link to evidence unfolds its table, and marks the row", async (page, open) => {
  await open("index.html?words=Texas+Model+3+MRPE");
  await page.locator("#claims tr:not([hidden]) .evidence").first().click();
  const row = page.locator("tr:target");
  assert.match(await row.innerText(), /^Texas\s+3\s/);
  const { y } = await row.boundingBox();
  assert.ok(y > 0 && y < 700, `${y}`);
  const colourOf = (cell) => getComputedStyle(cell).backgroundColor;
  assert.equal(await row.locator("td").first().evaluate(colourOf), "rgb(255, 244, 220)");
  const folded = page.locator("#states-alpha tr[hidden]");
  assert.ok(await folded.count() > 0);
  await page.evaluate(() => location.hash = "states-alpha");
  await page.locator("#states-alpha tbody tr").last().waitFor();
  assert.equal(await folded.count(), 0);
});

browserTest(
  "the reference is a few screens long, and a link unfolds its entry",
  async (page, open) => {
    await open("reference.html");
    assert.ok(await page.evaluate(() => document.documentElement.scrollHeight) < 5 * 700);
    await open("reference.html#method.sirRows");
    await page.locator(":target pre").first().waitFor();
    const { y } = await page.locator(":target").boundingBox();
    assert.ok(Math.abs(y) < 350, `${y}`);
  },
);

test("the front page names the paper's six notebooks before its answer", () => {
  const { document } = parseHTML(readFileSync(join(out, "index.html"), "utf8"));
  const links = [...document.querySelectorAll("#paper:has(+ #answer) a")];
  assert.deepEqual(
    links.map((link) => link.getAttribute("href")),
    committed.slice(1, 7).map(({ name }) => `notebooks/${name}.html`),
  );
});

browserTest("the referee's report prints at 9 pt or more", async (page, open) => {
  await page.emulateMedia({ media: "print" });
  await open("referee.html");
  const leastPixels = await page.evaluate(() => {
    const shown = [...document.querySelectorAll("main *")]
      .filter((one) => one.checkVisibility() && one.textContent.trim());
    const sizeOf = (one) => parseFloat(getComputedStyle(one).fontSize) * one.currentCSSZoom;
    return Math.min(...shown.map(sizeOf));
  });
  assert.ok(leastPixels * 72 / 96 >= 9, `${leastPixels} px`);
});

test("each cell that stands for one of the paper's exhibits says which", () => {
  for (const cell of committed.flatMap(({ notebook }) => notebook.cells)) {
    const labels = exhibitsOf({ cells: [cell] }).flatMap(({ counterparts = [] }) => counterparts);
    if (labels.length) {
      assert.ok(textOf(cell.source).startsWith(`// ${numbersOf(labels)}\n`), textOf(cell.source));
    }
  }
});

browserTest("live figures refit by keyboard and by dragging", async (page, open) => {
  await page.setViewportSize({ width: 1200, height: 800 });
  await open("notebooks/00-tutorial.html");
  const first = page.locator("[data-lesson]").first();
  const drawnAt = async (key) => {
    await first.locator("input").first().press(key);
    return first.locator("svg").innerHTML();
  };
  assert.notEqual(await drawnAt("Home"), await drawnAt("End"));

  const dragged = page.locator("[data-lesson]:has(.dragged)").first();
  const dayAt = async (x) => {
    await dragged.locator("svg").click({ position: { x, y: 150 } });
    return Number(await dragged.locator("input").first().inputValue());
  };
  assert.ok(await dayAt(150) < await dayAt(300));
});

browserTest("a wrapped panel shows the value under the pointer", async (page, open) => {
  await open("notebooks/01-simulations.html");
  const line = page.locator("#simulated-truth [aria-description='β'] path").first();
  await line.scrollIntoViewIfNeeded();
  const { x, y } = await line.boundingBox();
  await page.mouse.move(x + 10, y + 3);
  // Scenario A starts with β = 0.1.
  assert.match(await page.innerText(".tip"), /^β, at [\d.]+: 0\.1$/);
});
