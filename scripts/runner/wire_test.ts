import { assert, test } from "../../lib/support_test.ts";
import { decodeSigned, encode, newHeader, withContent } from "./wire.ts";

const message = { header: newHeader("execute_request", "s"), parent: {}, content: { code: "β" } };

test("only a message signed with the key is decoded, and a changed one is signed again", () => {
  const parts = encode(message, "key");
  assert.deepEqual(decodeSigned(parts, "key"), message);
  for (const key of ["other", ""]) {
    assert.equal(decodeSigned(encode(message, key), "key"), undefined);
  }
  assert.equal(decodeSigned(parts.with(-1, '{"code":"γ"}'), "key"), undefined);
  assert.equal(decodeSigned([], "key"), undefined);
  const changed = withContent(parts, { code: "γ" }, "key");
  assert.deepEqual(decodeSigned(changed, "key"), { ...message, content: { code: "γ" } });
});
