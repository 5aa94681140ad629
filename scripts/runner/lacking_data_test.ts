import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { findOnDisk, MANIFEST } from "../../lib/io/sources.ts";
import { assert, HAS_DATA, tempFolder, testIf } from "../../lib/support_test.ts";
import { fetchData, leftOutLine } from "./lacking_data.ts";
import { runNotebooks } from "./run.ts";

const MODULE = JSON.stringify(new URL("../../lib/io/sources.ts", import.meta.url).href);

/** A notebook that asks for one file, in the given folder only. */
function needing(name, file, folder, then = "") {
  const source = `const { obtain, sourceNamed } = await import(${MODULE});
    await obtain(sourceNamed("${file}"), ${
    JSON.stringify({ cache: folder, mirror: folder })
  })${then};`;
  const cells = [{ cell_type: "code", source, metadata: {}, outputs: [] }];
  return { name, notebook: { cells, metadata: { hybridSir: { needsData: true } } } };
}

const IS_TESTABLE = HAS_DATA && !process.env.HYBRID_SIR_DATA;

testIf(IS_TESTABLE, "a lost file stops only the notebooks that read it, and is told", async () => {
  const [kept, lost] = MANIFEST.sources;
  const folder = tempFolder();
  writeFileSync(join(folder, kept.file), readFileSync(findOnDisk(kept).path));
  const options = { cache: folder, mirror: folder, offline: true };
  const results = await runNotebooks([
    needing("whole", kept.file, folder),
    needing("stopped", lost.file, folder),
    needing("partial", lost.file, folder, ".catch(({ message }) => console.log(message))"),
  ], { ...options, isFresh: true, timeoutSeconds: 60 });
  assert.deepEqual(results.flatMap(({ failure }) => failure ?? []), []);
  assert.equal(leftOutLine(results.slice(0, 1), options), undefined);
  assert.match(
    leftOutLine(results, options),
    /data: stopped \(committed outputs shown\); partial \(run only in part\)\./,
  );
});

testIf(
  IS_TESTABLE,
  "the counties' files are asked for before a notebook that reads them",
  async () => {
    const folder = tempFolder();
    const usual = MANIFEST.sources.filter(({ optional }) => !optional);
    for (const source of usual.filter(({ continuesCounties }) => !continuesCounties)) {
      writeFileSync(join(folder, source.file), readFileSync(findOnDisk(source).path));
    }
    const missingFor = async (then) => {
      const notebooks = [needing("one", usual[0].file, folder, then)];
      return (await fetchData(notebooks, { cache: folder, mirror: folder, offline: true })).size;
    };
    assert.deepEqual([await missingFor(""), await missingFor("; loadCounties()")], [0, 10]);
  },
);
