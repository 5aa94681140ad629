import { assert, test } from "../../lib/support_test.ts";
import { readNotebooks } from "./notebook.ts";
import { withJudges } from "./order.ts";
import { outcomeOf } from "./ran.ts";
import { Schedule } from "./schedule.ts";
import { Tally } from "./tally.ts";
import { NOTEBOOK_FOLDER } from "./workspace.ts";

const named = (name, checks) => ({ name, notebook: { metadata: { hybridSir: { checks } } } });
const namesOf = (notebooks) => notebooks.map(({ name }) => name);

test("a check waits for its section, and a free kernel takes other work meanwhile", async () => {
  const events = [];
  const otherEnded = Promise.withResolvers();
  const schedule = new Schedule([named("section"), named("check", ["section"]), named("other")]);
  await schedule.runAll(2, async ({ name }) => {
    events.push(`${name} starts`);
    if (name === "section") await otherEnded.promise;
    if (name === "other") setTimeout(otherEnded.resolve);
    events.push(`${name} ends`);
  });
  assert.deepEqual(events, [
    "section starts",
    "other starts",
    "other ends",
    "section ends",
    "check starts",
    "check ends",
  ]);
});

test("an error on one kernel is thrown once the other has stopped", async () => {
  const ended = [];
  const running = new Schedule([named("bad"), named("slow")]).runAll(2, async ({ name }) => {
    if (name === "bad") throw new Error("oops");
    await new Promise((resolve) => setTimeout(resolve));
    ended.push(name);
  });
  await assert.rejects(running, /oops/);
  assert.deepEqual(ended, ["slow"]);
});

test("a section that awaits verdicts brings the notebook that gives them, and no other does", () => {
  const runFor = (...only) =>
    namesOf(withJudges(readNotebooks(NOTEBOOK_FOLDER, only), NOTEBOOK_FOLDER));
  assert.deepEqual(runFor("states", "baselines"), [
    "02-states",
    "05-baselines",
    "17-baseline-checks",
  ]);
  assert.deepEqual(runFor("simulations"), ["01-simulations", "16-simulation-checks"]);
  assert.deepEqual(runFor("states"), ["02-states"]);
});

test("a run says once when the sections' pages are ready, and once when the verdicts are", async () => {
  const all = readNotebooks(NOTEBOOK_FOLDER, [
    "tutorial",
    "simulations",
    "theory",
    "simulation-checks",
  ]);
  const said = [];
  const board = { end: (name) => said.push(name), say: (line) => said.push(line.split(" ")[1]) };
  const tally = new Tally(all, board, () => Promise.resolve());
  for (const index of [1, 2, 3, 0]) {
    tally.add({ ...all[index], seconds: 1 });
    await tally.report();
  }
  const [tutorial, simulations, theory, checks] = namesOf(all);
  assert.deepEqual(said, [simulations, theory, "pages", checks, "verdict", tutorial]);
});

test("a notebook's last line names the stored results that it took", () => {
  const ran = { name: "a", seconds: 2, reused: { "baseline fits": 15, "a state study": 1 } };
  assert.equal(outcomeOf(ran), "done in 2.0 s, reusing baseline fits (15), a state study");
  assert.equal(outcomeOf({ ...ran, reused: {} }), "done in 2.0 s");
});
