import { defaultDevice, grad, init, nn, numpy as np } from "@jax-js/jax";
import { accumulate, range } from "../../../core/arrays.ts";
import { randomStream } from "../../../core/random.ts";
import { assert, assertNear, fc, test } from "../../../support_test.ts";
import { evaluate } from "../../one_step/evaluate.ts";
import { annForecaster, selectLags } from "./ann.ts";
import { Dense } from "./dense.ts";
import { lstmForecaster } from "./lstm.ts";
import { LstmNetwork } from "./lstm_network.ts";
import { Perceptron } from "./perceptron.ts";
import { divergenceWarning } from "./training.ts";
import { Workspace } from "./workspace.ts";

await init("cpu");
defaultDevice("cpu");

const rowsOf = ({ rows, stride, data }, columns) =>
  range(rows).map((row) => [...data.subarray(row * stride, row * stride + columns)]);
const matrices = (layers, field) => layers.map((layer) => rowsOf(layer[field], layer.inputs + 1));
const affine = (weights, ...parts) =>
  np.matmul(np.concatenate([...parts, np.ones([parts[0].shape[0], 1])], 1), weights.transpose());

test("the kernels multiply and squash like plain arithmetic", () => {
  const space = new Workspace();
  const size = fc.integer({ min: 1, max: 21 });
  fc.assert(fc.property(size, size, size, (m, k, n) => {
    space.reset();
    const random = randomStream(m, k, n);
    const layer = new Dense(space, k - 1, m, n, random.normal);
    const [a, b, c] = [layer.weights, layer.newInput(), layer.newOutput()];
    for (const row of range(k)) b.data.set(range(n).map(() => random.normal()), row * b.stride);
    layer.forward(c, b, n);
    const right = rowsOf(b, n);
    const product = rowsOf(a, k).map((row) =>
      range(n).map((j) => row.reduce((sum, value, i) => sum + value * right[i][j], 0))
    );
    assertNear(rowsOf(c, n), product, 1e-5);
    space.activate(c, "tanh", 0, m);
    assertNear(rowsOf(c, n), product.flat().map(Math.tanh), 1e-5);
  }));
});

test("the LSTM's gradients equal those of automatic differentiation", () => {
  const random = randomStream("gradient");
  const day = () => [random.normal(), random.normal()];
  const units = 5;
  const batch = range(11).map(() => ({ window: range(4).map(day), target: day() }));
  const network = new LstmNetwork(new Workspace(), { layers: 2, units }, 2, 4, random);
  network.lossAndGradient(batch);
  const loss = ([first, second, head]) => {
    let days = range(4).map((t) => np.array(batch.map(({ window }) => window[t])));
    for (const weights of [first, second]) {
      let h = np.zeros([11, units]);
      let c = np.zeros([11, units]);
      days = days.map((x) => {
        const [i, f, o, g] = np.split(affine(weights.ref, h, x), 4, 1);
        c = nn.sigmoid(f).mul(c).add(nn.sigmoid(i).mul(np.tanh(g)));
        h = nn.sigmoid(o).mul(np.tanh(c.ref));
        return h.ref;
      });
    }
    return np.square(affine(head, days[3]).sub(np.array(batch.map(({ target }) => target)))).mean();
  };
  const expected = grad(loss)(matrices(network.layers, "weights").map((rows) => np.array(rows)))
    .map((array) => array.js());
  assert.ok(Math.max(...expected[0].flat()) > 1e-3);
  assertNear(matrices(network.layers, "gradient"), expected, 1e-6);
});

test("the perceptron's gradients equal those of automatic differentiation", () => {
  const random = randomStream("gradient");
  const x = range(13).map(() => range(3).map(() => random.normal()));
  const y = x.map(() => random.normal());
  const network = new Perceptron(new Workspace(), 3, [10, 8], 20, random);
  network.lossAndGradient(x, y);
  const loss = ([first, second, last]) =>
    np.square(
      affine(last, nn.sigmoid(affine(second, nn.sigmoid(affine(first, np.array(x)))))).sub(
        np.array(y.map((value) => [value])),
      ),
    ).sum().mul(0.5);
  assertNear(
    matrices(network.layers, "gradient"),
    grad(loss)(matrices(network.layers, "weights").map((rows) => np.array(rows))).map((array) =>
      array.js()
    ),
    1e-4,
  );
});

test("both networks learn the logistic map, which no line can", async () => {
  let state = 0.3;
  const steps = range(150).map(() => 1000 * (state = 3.9 * state * (1 - state)));
  const series = {
    region: "Map",
    start: "2020-03-01",
    infected: accumulate(0, steps),
    removed: accumulate(0, steps),
  };
  const since = series.start;
  const space = new Workspace();
  const random = randomStream("map");
  const scaled = steps.map((step) => [step / 500 - 1, 0]);
  const samples = range(143).map((day) => ({
    window: scaled.slice(day, day + 7),
    target: scaled[day + 7],
  }));
  const lstm = new LstmNetwork(space, { layers: 1, units: 20 }, 2, 7, random);
  lstm.train(samples.slice(0, 130), 1500, random);
  assertNear(
    samples.slice(130).map(({ window }) => lstm.predict(window)[0]),
    samples.slice(130).map(({ target }) => target[0]),
    0.1,
  );
  const { predicted, observed } = evaluate(await annForecaster({ since }), series, 8);
  assertNear(predicted.infected, observed.infected, 25);
  await assert.rejects(
    async () =>
      evaluate(
        await lstmForecaster({ since: "2020-07-25", architecture: { layers: 1, units: 10 } }),
        series,
        1,
      ),
    /at least 15 days/,
  );
});

test("lags are selected, and a diverging loss is reported", () => {
  const random = randomStream("lags");
  const values = [0, 0, 0];
  for (const day of range(500)) values.push(0.8 * values[day] + random.normal());
  assert.ok(selectLags(values).includes(3));
  // R's stepAIC keeps no lag of these.
  assert.deepEqual(selectLags(range(60).map((day) => (day ** 3 * 10) % 61)), [1]);
  assert.deepEqual(
    [[1, 0.1], [1, 50], [1, NaN]].map((losses) => divergenceWarning("LSTM", losses).length),
    [0, 1, 1],
  );
});

test("a perceptron stops at the first step at which no weight's gradient exceeds 0.01", () => {
  const x = range(30).map((i) => [i / 30, (i % 7) / 7]);
  const y = x.map(([a, b]) => a * b);
  const trained = (seed, steps) => {
    const network = new Perceptron(new Workspace(), 2, [10, 10], 30, randomStream(seed));
    const taken = network.train(x, y, steps).length;
    network.lossAndGradient(x, y);
    const steepest = Math.max(...matrices(network.layers, "gradient").flat(2).map(Math.abs));
    return { taken, steepest };
  };
  for (const seed of range(5)) {
    const { taken, steepest } = trained(seed, 10_000);
    assert.ok(steepest <= 0.01);
    for (const steps of range(taken - 1)) assert.ok(trained(seed, steps).steepest > 0.01);
  }
});

test("Adam's first step moves a gate's two biases by the rate each, as in PyTorch", () => {
  const random = randomStream("biases");
  const network = new LstmNetwork(new Workspace(), { layers: 1, units: 2 }, 2, 2, random);
  const before = matrices(network.layers, "weights");
  network.train([{ window: [[1, -1], [0.5, 1]], target: [5, -3] }], 1, random);
  const moves = matrices(network.layers, "weights").map((rows, layer) =>
    rows[0].map((weight, i) => Math.abs(weight - before[layer][0][i]))
  );
  assertNear(moves, [[0.001, 0.001, 0.001, 0.001, 0.002], [0.001, 0.001, 0.001]], 2e-5);
});
