import { assert, test } from "../../support_test.ts";
import { Table } from "../../view/table.ts";
import { byStage } from "./staged.ts";

test("each row of a region names its inferred setting in full", () => {
  const tableOf = ({ verdict = "reproduced" }) => {
    const claims = [{ id: "t/California/x", published: "1", reproduced: verdict, verdict }];
    const rows = [["California", 1], ["California", 2], ["Oregon", 1]];
    return new Table({ id: "t", caption: "", claims }, ["Region", "Model"], rows);
  };
  const { rows } = byStage(tableOf)({
    subjects: ["California", "Oregon"].map((name) => ({ name, region: name })),
    variants: { plain: { verdict: "differs" }, described: {}, reseeded: {} },
    given: { changePoints: {}, breaks: {} },
  });
  assert.match(rows[0][2], /a = 0\.2/);
  assert.deepEqual([rows[1][2], rows[2][2]], [rows[0][2], ""]);
});
