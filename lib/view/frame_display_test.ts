import { frame, loadPolars } from "../mod.ts";
import { assert, test } from "../support_test.ts";

/** What a kernel would be sent for a cell that ends in `value`. */
async function shown(value) {
  let bundle;
  Deno.jupyter = { broadcast: (_, { data }) => bundle = data };
  await value[Symbol.for("Jupyter.display")]();
  return bundle;
}

test("a frame shows as escaped HTML and as text, and is no exhibit", async () => {
  const bundle = await shown(await frame([{ name: "<b>", beta: 1 / 3 }, { name: "x" }]));
  assert.deepEqual(Object.keys(bundle), ["text/html", "text/plain"]);
  assert.equal(bundle["text/plain"], "2 rows × 2 columns\nname    beta\n<b>   0.3333\nx");
  assert.match(bundle["text/html"], /&lt;b&gt;/);
});

test("so does the result of an operation, and a long one is cut in the middle", async () => {
  const pl = await loadPolars();
  const days = pl.DataFrame({ day: Array.from({ length: 100 }, (_, day) => day) });
  const later = days.lazy().filter(pl.col("day").gtEq(10)).collectSync();
  const [shape, ...lines] = (await shown(later))["text/plain"].split("\n");
  assert.equal(shape, "90 rows × 1 column; the first and last 5 rows");
  assert.equal(lines.map((line) => line.trim()).join(" "), "day 10 11 12 13 14 … 95 96 97 98 99");
});
