import fc from "fast-check";
import {
  copyFileSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { assert, tempFile, tempFolder, test } from "../support_test.ts";
import { Checkpoints } from "./checkpoints.ts";
import { codeVersion } from "./code_version.ts";
import { Fingerprints } from "./fingerprint.ts";
import { Store } from "./store.ts";

/** Squares its jobs through a store, and says which of them ran. */
async function squares(folder, jobs, changes = {}) {
  const { code = "code", runtime = "runtime", name = "square", shared = 1, failAt, ...rest } =
    changes;
  const ran = [];
  const run = (job) => {
    if (job === failAt) throw new Error("interrupted");
    ran.push(job);
    return (job.value ?? job) ** 2;
  };
  const task = {
    module: import.meta.url,
    run: Object.defineProperty(run, "name", { value: name }),
  };
  const checkpoints = new Checkpoints(new Store(folder), code, runtime);
  const results = await checkpoints.map(task, jobs, shared, {
    kind: "squares",
    workers: 1,
    ...rest,
  });
  assert.deepEqual(results, jobs.map((job) => (job.value ?? job) ** 2));
  return ran;
}

const pathsIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
const keyOf = (digit) => `${digit}`.repeat(64);

test("an interrupted run resumes, and one more job costs one job", async () => {
  const folder = tempFolder();
  await assert.rejects(squares(folder, [1, 2, 3, 4], { failAt: 3 }), /interrupted/);
  assert.deepEqual(await squares(folder, [1, 2, 3, 4]), [3, 4]);
  assert.deepEqual(await squares(folder, [4, 5, 1]), [5]);
});

test("jobs that share an entry are stored only when all have ended", async () => {
  const folder = tempFolder();
  const jobs = [1, 2, 3, 4, 5];
  await assert.rejects(squares(folder, jobs, { jobsPerEntry: 2, failAt: 4 }));
  assert.deepEqual(await squares(folder, jobs, { jobsPerEntry: 2 }), [3, 4, 5]);
  assert.equal(pathsIn(folder).length, 3);
});

test("a change to each part of the key is noticed", async () => {
  const folder = tempFolder();
  await squares(folder, [2]);
  for (const part of ["code", "runtime", "name", "shared"]) {
    assert.deepEqual(await squares(folder, [2], { [part]: "other" }), [2], part);
  }
  assert.deepEqual(await squares(folder, [2]), []);
});

test("the code's version follows its files, and is unknown once one changes under a process", () => {
  const folder = tempFolder();
  const later = (seconds) => Date.now() + 1000 * seconds;
  writeFileSync(join(folder, "a.ts"), "1");
  const first = codeVersion([folder], later(1));
  writeFileSync(join(folder, "a_test.ts"), "no part of a result");
  assert.equal(codeVersion([folder], later(2)), first);
  writeFileSync(join(folder, "a.ts"), "2");
  assert.match(codeVersion([folder], later(3)), /^\w{64}$/);
  assert.notEqual(codeVersion([folder], later(3)), first);
  assert.equal(codeVersion([folder], later(-5)), undefined);
});

test("a job with a function in it or beside it is never stored", async () => {
  const folder = tempFolder();
  await squares(folder, [{ value: 2, parts: new Map([["own", () => 1]]) }]);
  await squares(folder, [2], { shared: { own: () => 1 } });
  assert.deepEqual(pathsIn(folder), []);
});

test("a damaged, cut or misplaced entry is computed again", async () => {
  const folder = tempFolder();
  await squares(folder, [1, 2, 3, 4]);
  const [flipped, cut, misplaced, sound] = pathsIn(folder);
  const bytes = readFileSync(flipped);
  bytes[bytes.length - 4] ^= 1;
  writeFileSync(flipped, bytes);
  writeFileSync(cut, readFileSync(cut).subarray(0, 66));
  copyFileSync(sound, misplaced);
  assert.equal((await squares(folder, [1, 2, 3, 4])).length, 3);
  assert.deepEqual(await squares(folder, [1, 2, 3, 4]), []);
});

test("a store that cannot be written, and two runs at once, give the same results", async () => {
  assert.deepEqual(await squares(join(tempFile("a-file", ""), "store"), [1, 2]), [1, 2]);
  const folder = tempFolder();
  await Promise.all([squares(folder, [1, 2, 3]), squares(folder, [3, 2, 1])]);
  assert.equal(pathsIn(folder).length, 3);
});

test("what JSON would lose comes back whole", () => {
  const store = new Store(tempFolder());
  const value = [NaN, -0, Infinity, undefined, new Float64Array([0.1]), new Map([["a", 1]])];
  store.write(keyOf(1), value);
  assert.deepEqual(store.read(keyOf(1)), value);
});

test("the store drops what was used longest ago, and no file of another's", () => {
  const folder = tempFolder();
  for (const age of [1, 2, 3]) {
    new Store(folder).write(keyOf(age), age);
    utimesSync(join(folder, `${keyOf(age)}.result`), 1000 - age, 1000 - age);
  }
  const store = new Store(folder, 2 * statSync(pathsIn(folder)[0]).size);
  writeFileSync(join(folder, "thesis.tex"), "x".repeat(1000));
  store.read(keyOf(3));
  store.trim();
  assert.deepEqual([1, 2, 3].map((age) => store.read(keyOf(age))), [1, undefined, 3]);
  assert.equal(pathsIn(folder).length, 3);
});

test("copies share a fingerprint, and different data never do", () => {
  const of = (value) => new Fingerprints().of(value);
  const data = fc.anything({ withMap: true, withSet: true, withTypedArray: true, maxDepth: 2 });
  fc.assert(
    fc.property(
      data,
      data,
      (a, b) => of(a) === of(structuredClone(a)) && (isDeepStrictEqual(a, b) || of(a) !== of(b)),
    ),
    { seed: 1, numRuns: 300 },
  );
  const alike = [0, -0, "0", [0], [[0]], ["a,b"], ["a", "b"], null, undefined, NaN, {}, [], {
    a: 0,
  }];
  assert.equal(new Set(alike.map(of)).size, alike.length);
  const circle = {};
  circle.self = circle;
  assert.deepEqual([circle, new Store("")].map(of), [undefined, undefined]);
});

test("a single result is kept under its kind, inputs, code and runtime, and never a function's", () => {
  const store = new Store(tempFolder());
  const entryOf = ({ kind = "sums", inputs = [1, 2], code = "code", runtime = "runtime" } = {}) =>
    new Checkpoints(store, code, runtime).entry(kind, inputs);
  assert.equal(entryOf().read(), undefined);
  assert.equal(entryOf().write(3), 3);
  assert.equal(entryOf().read(), 3);
  for (const part of ["kind", "inputs", "code", "runtime"]) {
    assert.equal(entryOf({ [part]: "other" }).read(), undefined, part);
  }
  assert.equal(entryOf({ inputs: [1, () => 2] }), undefined);
});

test("typed arrays come back with buffers of their own", () => {
  const store = new Store(tempFolder());
  store.write(keyOf(1), [new Float64Array(1), new Float64Array(2)]);
  assert.deepEqual(store.read(keyOf(1)).map(({ buffer }) => buffer.byteLength), [8, 16]);
});
