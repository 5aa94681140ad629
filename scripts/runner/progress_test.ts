import { assert, assertNear, test } from "../../lib/support_test.ts";
import { refereePage } from "../site/referee.ts";
import { Board } from "./board.ts";
import { Estimate, usualSeconds, withUsualSeconds } from "./estimate.ts";
import { readNotebooks } from "./notebook.ts";
import { inRunningOrder, isOfPaper } from "./order.ts";
import { NOTEBOOK_FOLDER } from "./workspace.ts";

const notebookOf = (...times) => ({
  cells: times.map((seconds) => ({ cell_type: "code", metadata: { hybridSir: { seconds } } })),
});

/** What a screen shows after each step, once its erasures are carried out. */
function screens(isTTY, columns) {
  let lines = [];
  const write = (text) => {
    const parts = text.split("\x1b[A\x1b[2K");
    lines = [
      ...lines.slice(0, lines.length - parts.length + 1),
      ...parts.at(-1).split("\n").slice(0, -1),
    ];
  };
  const term = Deno.env.get("TERM") ?? "";
  Deno.env.set("TERM", "xterm");
  const board = new Board(["a", "long"], { isTTY, columns, write });
  Deno.env.set("TERM", term);
  return [
    () => board.start("a", () => ({ spent: 10, left: 30 })),
    () => board.start("long", () => ({ spent: 150, left: 150 })),
    () => board.end("a", "done"),
    () => board.end("long", "failed"),
  ].map((step) => {
    step();
    return lines;
  });
}

test("a terminal has one bar for each running notebook, which never wraps", () => {
  const short = "a    [######..................] 30 s left";
  const long = "long [############............] 3 min left";
  assert.deepEqual(screens(true, 80), [
    [short],
    [short, long],
    ["[1/2] a: done", long],
    ["[1/2] a: done", "[2/2] long: failed"],
  ]);
  assert.deepEqual(screens(true, 15)[1], ["a    30 s left", "lon 3 min left"]);
});

test("a log has a line when each notebook starts and ends", () => {
  assert.deepEqual(screens(false).at(-1), [
    "a: started",
    "long: started",
    "[1/2] a: done",
    "[2/2] long: failed",
  ]);
});

test("the time left follows the machine's pace and a cell's own reports", () => {
  const estimate = new Estimate(notebookOf(300, 100, 10), 0);
  assertNear(estimate.secondsLeft(10), 400);
  estimate.begin(1, 600);
  assertNear(estimate.secondsLeft(600), 220, 2);
  assert.equal(estimate.secondsLeft(1100), undefined);
  estimate.report(0.001, 602);
  assertNear(estimate.secondsLeft(602), 220, 4);
  estimate.report(0.1, 1100);
  assertNear(estimate.secondsLeft(1100), 4520, 1);
});

test("a refresh changes only the stored times that are far off", () => {
  const { cells } = withUsualSeconds(notebookOf(10, 10, 10, 0.1), [13, 30, 0.2, 0.9]);
  assert.deepEqual(cells.map(usualSeconds), [10, 30, 0.1, 0.1]);
});

test("the referee's report says which sections it still lacks", () => {
  const record = { "hybrid-sir": "", Commit: "" };
  assert.match(refereePage([], [], record, ["05-baselines"]), /Unfinished.*05-baselines/);
  assert.doesNotMatch(refereePage([], [], record), /Unfinished/);
});

test("the paper's sections run first, and then their checks", () => {
  const order = inRunningOrder(readNotebooks(NOTEBOOK_FOLDER));
  assert.deepEqual([order[0].name, order[5].name], ["02-states", "05-baselines"]);
  assert.deepEqual(order.slice(0, 6).map(({ name }) => Number(name[1])).sort(), [1, 2, 3, 4, 5, 6]);
  assert.deepEqual(order.map(isOfPaper), order.map((_, i) => i < 10));
});

test("an overdue notebook still counts towards the time left", () => {
  let written = "";
  const board = new Board(["a", "b", "c"], { write: (text) => written += text });
  board.wholeClock = (running) => Math.max(...running);
  board.start("a", () => ({ spent: 60 }));
  board.end("b", "done");
  assert.match(written, /About 30 s left in all/);
});
