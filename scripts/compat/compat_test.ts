// Holds this version to what each release offered. The files in v1, v2 and so on are their records,
// and never change. record.ts makes the next one.
import ts from "typescript";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../lib/io/files.ts";
import * as kit from "../../lib/mod.ts";
import {
  assert,
  assertNear,
  cli,
  cliJson,
  HAS_DATA,
  run,
  tempFile,
  tempFolder,
  test,
  testIf,
} from "../../lib/support_test.ts";
import * as browserKit from "../../lib/teach/mod.ts";
import { svgInMarkup } from "../../lib/view/picture.ts";
import { escapeMarkup } from "../../lib/view/text.ts";
import { exhibitOf, exhibitsOf, outputsOf, readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";
import { buildSite } from "../site/build.ts";
import { causesOf, claimsOf } from "../site/claims.ts";
import { programOf } from "../site/editor/program.ts";
import { siteHeaders, writtenHeaders } from "./headers.ts";
import {
  fieldsOf,
  filesOf,
  flagsOf,
  importFrom,
  placeNotebooks,
  RECORD_FOLDER,
  siteFieldsOf,
} from "./surface.ts";

const HERE = join(ROOT, "scripts", "compat");
const read = (...path) => readFileSync(join(...path), "utf8");
const codeOf = ({ cells }) => cells.filter((cell) => cell.cell_type === "code");

function assertKept(released, now, what) {
  const lost = released.filter((one) => !now.includes(one));
  assert.deepEqual(lost, [], `${what} lost ${lost.join(", ")}`);
}

function assertColumnsKept(released, now, what) {
  for (const [file, columns] of Object.entries(released)) {
    assertKept(columns, now[file] ?? [], `${what}: ${file}`);
  }
}

// Records share many commands, and each need run only once.
const answers = new Map();
function outputOf(words) {
  const key = words.join(" ");
  if (!answers.has(key)) answers.set(key, cli(words, { cwd: ROOT }));
  return answers.get(key).then(({ code, stdout, stderr }) => {
    assert.equal(code, 0, stderr);
    return stdout;
  });
}

/** Choices that an option has gained. A result holds one only if the program asked for it. */
const WIDENED = [
  ['clustering?: "exact" | "random"', '| "replay"'],
  // Months were refused, or misread as irregular periods.
  ["GenerationTime = string | number", "| readonly number[]"],
  ["delay?: number", "| readonly number[]"],
  ['Period = "day" | "week"', '| "month"'],
  ['form: "none" | "quadratic" | "exponential"', '| "own"'],
];

const widen = (text, [choices, gained]) => text.replaceAll(choices, `${choices} ${gained}`);

/** The type errors in `sources`, which may import "hybrid-sir" and the modules of `api`. */
function typeErrors(api, sources) {
  const paths = [api, ...sources.map((source) => tempFile("use.mts", source))];
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    typeRoots: [join(ROOT, "node_modules", "@types")],
    paths: { "hybrid-sir": [join(ROOT, "lib", "mod.ts")] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => path === api ? WIDENED.reduce(widen, read(api)) : ts.sys.readFile(path);
  const program = ts.createProgram(paths, options, host);
  // The record is checked too, since a type that does not resolve would fit anything.
  return paths.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

/** Checks that a stored output is on its notebook's page, and that an exhibit has its files. */
function assertShown(output, page, site) {
  const { data = {}, text } = output;
  const exhibit = exhibitOf(output);
  const html = textOf(data["text/html"]);
  // From version 3 on a figure is stored as a picture, which the page lays out anew.
  const svg = textOf(data["image/svg+xml"]) || svgInMarkup(html);
  const isPicture = exhibit?.kind === "figure" && !data["image/svg+xml"];
  const shown = isPicture ? escapeMarkup(exhibit.caption) : html || escapeMarkup(textOf(text));
  // The page gives each row an anchor, for links to evidence.
  const withoutAnchors = page.replace(/<tr id="[^"]*">/g, "<tr>");
  assert.ok(withoutAnchors.includes(shown), exhibit?.id ?? "An output is lost.");
  if (!exhibit) return;
  assert.ok(page.includes(`id="${exhibit.id}"`), exhibit.id);
  if (exhibit.kind === "figure") {
    assert.equal(read(site, "figures", `${exhibit.id}.svg`), svg);
  } else {
    assert.equal(read(site, "tables", `${exhibit.id}.csv`), exhibit.csv);
    assert.equal(read(site, "tables", `${exhibit.id}.tex`), exhibit.latex);
  }
}

/** Runs cells as a page's editor does, and returns the last value. */
function runInEditor(cells) {
  const silent = { log() {} };
  const program = new Function("kit", "startShowing", "console", programOf(cells));
  return program(browserKit, () => {}, silent);
}

for (const version of readdirSync(HERE).filter((name) => RECORD_FOLDER.test(name)).sort()) {
  const released = join(HERE, version);
  const record = JSON.parse(read(released, "record.json"));
  const notebooks = readNotebooks(join(released, "notebooks"));
  const stored = notebooks.filter(({ notebook }) => outputsOf(notebook).length > 0);
  // The first record has one site, that of its notebooks with outputs.
  const { site, claimFields } = record;
  const reruns = record.reruns ??
    [{ notebooks: stored.map(({ name }) => name), site, claimFields, causeFields: [] }];

  test(`${version}: every export exists, and its type still fits`, () => {
    const valueOf = (name) => name.split(".").reduce((holder, key) => holder?.[key], kit);
    assert.deepEqual(record.values.filter((name) => valueOf(name) === undefined), []);

    const declared = read(released, "api.d.ts");
    const isClass = (name) => declared.includes(`export class ${name} `);
    const lines = [
      `import * as now from "hybrid-sir";`,
      `import type * as then from "${version}/lib/mod";`,
      ...record.values.map((name) => `{ const kept: typeof then.${name} = now.${name}; }`),
      ...record.types.flatMap((name) => [
        // Only the library can make an instance of a class that is exported as a type.
        isClass(name) ? "" : `(given: then.${name}): now.${name} => given;`,
        `(returned: now.${name}): then.${name} => returned;`,
        `(field: keyof then.${name}): keyof now.${name} => field;`,
      ]),
    ];
    const cells = notebooks.map(({ notebook }) =>
      codeOf(notebook).map((cell) => textOf(cell.source)).join("\n")
    );
    const broken = `${lines.slice(0, 2).join("")} const f: typeof then.fitRegion = now.fitModel1;`;
    const sources = [lines.join("\n"), read(released, "program.ts"), ...cells, broken];
    const errors = typeErrors(join(released, "api.d.ts"), sources);
    assert.equal(errors.length, 1, errors.join("\n"));
    assert.match(errors[0], /Model1Options/);
  });

  test(`${version}: a program written for it prints what it printed then`, async () => {
    const program = tempFile("program.ts", importFrom(ROOT, read(released, "program.ts")));
    const config = join(ROOT, "deno.json");
    const { code, stdout, stderr } = await run(Deno.execPath(), [
      "run",
      "-A",
      "-c",
      config,
      program,
    ]);
    assert.equal(code, 0, stderr);
    assert.deepEqual(JSON.parse(stdout), record.program);
  });

  test(`${version}: every command takes every flag`, async () => {
    const flags = await flagsOf(outputOf);
    for (const [command, names] of Object.entries(record.flags)) {
      assertKept(names, flags[command] ?? [], command);
    }
  });

  for (const { words, fields, needsData } of record.commands) {
    testIf(HAS_DATA || !needsData, `${version}: ${words.join(" ")} keeps its fields`, async () => {
      const json = JSON.parse(await outputOf([...words, "--json"]));
      assertKept(fields, fieldsOf(json), "The JSON");
    });
  }

  test(`${version}: a stored scenario gives the same replicates`, async () => {
    const words = ["simulate", "--scenario", join(released, "scenario.json"), "--replicates", "4"];
    const { parameters } = await cliJson(words);
    assertNear(parameters.map(({ mean }) => mean), record.scenarioMeans);
  });

  test(`${version}: stored notebooks show every output, run in the editor and keep their claims`, async () => {
    const out = tempFolder();
    await buildSite(out, stored.map((named) => ({ ...named, seconds: 0 })), {});
    for (const { name, notebook } of stored) {
      const page = read(out, "notebooks", `${name}.html`);
      for (const output of outputsOf(notebook)) assertShown(output, page, out);
      if (!notebook.metadata.hybridSir?.isEditable) continue;
      assert.ok(page.includes("editor.js") && existsSync(join(out, "assets", "editor.js")), name);
      const editable = codeOf(notebook).filter((cell) =>
        !cell.metadata.tags?.includes("needs-kernel")
      );
      runInEditor(editable.map(({ source }) => textOf(source)));
    }

    const verdictOf = ({ id, verdict }) => `${id}: ${verdict}`;
    const exhibits = stored.flatMap(({ notebook }) => exhibitsOf(notebook));
    const claims = exhibits.flatMap(({ claims = [] }) => claims);
    const listed = JSON.parse(read(out, "claims.json"));
    assert.ok(claims.length > 0);
    assertKept(claims.map(verdictOf), listed.map(verdictOf), "claims.json");
    assertKept(reruns[0].claimFields, fieldsOf(listed), "claims.json");
  });

  for (const { notebook } of notebooks.filter(({ name }) => name.endsWith("exercises"))) {
    test(`${version}: the exercises refuse their starting code, and accept their solutions`, () => {
      const sources = notebook.cells.map(({ source }) => textOf(source));
      const starts = codeOf(notebook).map(({ source }) => textOf(source));
      const solutions = sources.flatMap((source) => /```ts\n([^`]*)```/.exec(source)?.[1] ?? []);
      const checks = starts.join("\n").match(/check\("\w+", \w+\)/g);
      for (const check of checks) {
        assert.match(runInEditor([...starts, check]), /^Not yet/, check);
        assert.equal(runInEditor([...starts, ...solutions, check]), "Correct.", check);
      }
    });
  }

  for (const rerun of reruns) {
    const title = `${version}: ${
      rerun.notebooks.join(", ")
    } run again to the same files and fields`;
    testIf(HAS_DATA || !rerun.needsData, title, async () => {
      const folder = tempFolder();
      const out = tempFolder();
      placeNotebooks(rerun, { record: released, folder, checkout: ROOT });
      const { code, stderr } = await cli(["reproduce", "--notebooks", folder, "--out", out]);
      assert.equal(code, 0, stderr);

      const now = siteFieldsOf(out);
      assertKept(rerun.site, filesOf(out), "The site");
      assertKept(rerun.claimFields, now.claimFields, "claims.json");
      // A few notebooks need not show any cause.
      const committed = readNotebooks(NOTEBOOK_FOLDER);
      assertKept(
        rerun.causeFields,
        fieldsOf(causesOf(claimsOf(committed), committed)),
        "causes.json",
      );
    });
  }

  if (record.headers) {
    test(`${version}: every CSV file keeps its columns`, async () => {
      for (const [line, files] of Object.entries(record.headers.written)) {
        assertColumnsKept(files, await writtenHeaders(outputOf, line, tempFolder()), line);
      }
      assertColumnsKept(record.headers.site, siteHeaders(ROOT), "The site");
    });
  }

  test(`${version}: a report has the same files`, async () => {
    for (const [choice, files] of Object.entries(record.reports)) {
      const out = tempFolder();
      await cliJson(["fit", kit.EXAMPLE_FILE, ...choice.split(" "), "--out", out]);
      assertKept(files, filesOf(out), choice);
    }
  });
}
