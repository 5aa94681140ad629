import { readdirSync } from "node:fs";
import process from "node:process";
import { loadCounties, regional } from "../../mod.ts";
import { assert, HAS_DATA, tempFolder, testIf } from "../../support_test.ts";

async function withStore(folder, work) {
  const before = process.env.HYBRID_SIR_STORE;
  process.env.HYBRID_SIR_STORE = folder;
  try {
    return await work();
  } finally {
    process.env.HYBRID_SIR_STORE = before ?? "";
  }
}

const load = () => loadCounties({ countyFile: "pinned" });

testIf(HAS_DATA, "the counties and their study come back from the store as they were", async () => {
  const run = async () => regional.runStudy(await load());
  const computed = await withStore("none", run);
  const folder = tempFolder();
  await withStore(folder, run);
  const entries = readdirSync(folder);
  assert.equal(entries.length, 2);
  assert.deepEqual(await withStore(folder, run), computed);
  assert.deepEqual(readdirSync(folder), entries);

  const [oneDay, all] = computed.variants.revised.map(({ data }) =>
    data.regions.filter((county, i) => county !== computed.data.regions[i]).length
  );
  assert.deepEqual([oneDay, all], [1, 3]);
});

testIf(HAS_DATA, "a stored study is not taken for other counts or parameters", async () => {
  await withStore(tempFolder(), async () => {
    const counties = await load();
    const regions = ["King, Washington"];
    const seriesOf = (parameters) =>
      regional.runStudy(counties, { regions, ...parameters }).subjects[0].detected.series.infected;
    const first = seriesOf();
    assert.equal(seriesOf({ to: "2021-03-30" }).length, first.length - 1);
    const king = counties.regions.find(({ region }) => region === regions[0]);
    king.cases = king.cases.map((total) => total + 1);
    assert.equal(seriesOf().at(-1), first.at(-1) + 1);
  });
});
