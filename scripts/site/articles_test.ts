// The paper's notebooks show the method at work, and their own steps give the library's values.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assert, test } from "../../lib/support_test.ts";
import { sideBySide } from "../../lib/view/side_by_side.ts";
import { exhibitsOf, readNotebooks, textOf } from "../runner/notebook.ts";
import { NOTEBOOK_FOLDER } from "../runner/workspace.ts";

const articles = readNotebooks(NOTEBOOK_FOLDER).filter(({ name }) => /^0[1-5]/.test(name));

test("the steps of each article agree with one call to the library", () => {
  assert.equal(articles.length, 5);
  for (const { name, notebook } of articles) {
    const { csv } = exhibitsOf(notebook).find(({ id, kind }) =>
      kind === "table" && id.endsWith("-by-hand")
    );
    const answers = csv.trim().split("\n").slice(1).map((line) => line.split(",").at(-1));
    assert.deepEqual([...new Set(answers)], ["yes"], name);
  }
});

test("values that differ, or are missing, do not agree", () => {
  const pairs = {
    near: [1, 1 + 1e-9],
    far: [1, 1.00001],
    text: ["a", "b"],
    none: [undefined, undefined],
    nan: [NaN, NaN],
  };
  assert.deepEqual(sideBySide(pairs).rows.map((row) => row[3]), ["yes", "no", "no", "no", "no"]);
});

test("each function that an article links to is in that file", () => {
  const text = articles.flatMap(({ notebook }) => notebook.cells).map(({ source }) =>
    textOf(source)
  ).join();
  const links = [...text.matchAll(/\[`(?:method\.)?(\w+)`\]\((\.\.\/lib\/.+?)\)/g)];
  assert.ok(links.length > 20);
  for (const [, name, path] of links) {
    assert.ok(
      readFileSync(join(NOTEBOOK_FOLDER, path), "utf8").includes(`function ${name}(`),
      name,
    );
  }
});
