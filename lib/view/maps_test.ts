import { assert, test } from "../support_test.ts";
import { figure } from "./compose.ts";
import { countyMapPanel } from "./maps.ts";

/** Delaware has three counties. */
function delaware(values, log) {
  const byCode = new Map(values.map((value, i) => [`1000${2 * i + 1}`, value]));
  const shades = { domain: [1, 10], label: "Rate", log };
  const panel = countyMapPanel({ title: "", state: "10", values: byCode, shades });
  const { svg } = figure({ id: "map", caption: "" }, [panel]);
  return { svg, keys: panel.keys, labels: panel.keys.map(({ label }) => label) };
}

test("what a log scale cannot shade has a colour and a key of its own", () => {
  const { svg, keys, labels } = delaware([-2, 0, 1], true);
  assert.deepEqual(labels, ["Zero", "Negative"]);
  for (const { color } of keys) assert.match(svg, new RegExp(`<g [^>]*fill="${color}"[^>]*><path`));
  // Viridis starts at this colour, and only the county with the lowest positive value has it.
  assert.equal(svg.match(/fill="#440154"/g).length, 1);
});

test("the key lists only what the map shows", () => {
  assert.deepEqual(delaware([1, 2, 3], true).labels, []);
  assert.deepEqual(delaware([0, 2], false).labels, ["No value"]);
  assert.doesNotMatch(delaware([0, 0, 0], true).svg, />Rate</);
});
