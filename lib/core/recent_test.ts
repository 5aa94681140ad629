import { assert, test } from "../support_test.ts";
import { Recent } from "./recent.ts";

test("a value is computed again only after it was the longest unused", () => {
  const recent = new Recent(2);
  const computed = [];
  const values = [..."abacab"].map((key) =>
    recent.get(key, () => {
      computed.push(key);
      return key.toUpperCase();
    })
  );
  assert.equal(values.join(""), "ABACAB");
  assert.equal(computed.join(""), "abcb");
});
