import { hasRPackage, sampleWithJags } from "../../../../scripts/bench/peers.ts";
import { mean, quantiles, range, standardDeviation } from "../../../core/arrays.ts";
import { randomStream } from "../../../core/random.ts";
import { diagnoseChains } from "../../../stats/chain_diagnostics.ts";
import { assert, assertNear, assertRelative, fc, test, testIf } from "../../../support_test.ts";
import { evaluate } from "../../one_step/evaluate.ts";
import { esirForecaster } from "./forecaster.ts";
import { gammaTerms } from "./gamma_terms.ts";
import { Columns } from "./kernels.ts";
import { PARAMETERS } from "./likelihood.ts";
import { advanceState, observeState } from "./particles.ts";
import { esirPosterior } from "./posterior.ts";
import { sirStep } from "./runge_kutta.ts";
import { sampleEsir } from "./sample.ts";

const TRUTH = {
  beta: 0.2,
  gamma: 0.06,
  kappa: 2e4,
  lambdaI: 1.5e4,
  lambdaR: 2.5e4,
  infected: 0.01,
  removed: 0.01,
};

function simulated(days) {
  const random = randomStream("esir");
  const modifier = range(days).map((day) => day < days / 4 ? 1 : 0.5);
  let state = TRUTH;
  const observed = modifier.map((pi) => {
    const today = observeState(state, random);
    state = advanceState(state, pi, random);
    return today;
  });
  return {
    infected: observed.map((one) => one.infected),
    removed: observed.map((one) => one.removed),
    modifier,
  };
}

test("log Γ, ψ and the Runge–Kutta day match known values", () => {
  const { x, logGamma, digamma, compute } = gammaTerms(3);
  x.set([0.5, 11, 1]);
  compute();
  assertNear([...logGamma], [Math.log(Math.PI) / 2, Math.log(3_628_800), 0], 1e-10);
  assertNear(digamma[2], -0.5772156649015329, 1e-10);
  assertNear(sirStep(0.1, 0, 0, 0.2).infected, 0.1 * Math.exp(-0.2), 1e-6);
});

test("the logarithm in lanes has the bits of Math.log, or seldom declines", () => {
  const columns = new Columns({ x: 200_000, logs: 200_000 });
  const { x, logs } = columns.arrays;
  const random = randomStream("logs");
  x.set(x.map(() => 2 * Math.exp(25 * random.uniform())));
  x.set([2, 8, 2 ** 20 - 1e-10, 1e300, Infinity, NaN]);
  columns.bind("log", x, logs)();
  assert.deepEqual([...x].filter((value, i) => logs[i] && logs[i] !== Math.log(value)), []);
  assert.ok(logs.filter((value) => !value).length < x.length / 100);
});

test("the SIR step in lanes equals the plain one", () => {
  const columns = new Columns({ i: 1, r: 1, beta: 1, gamma: 1, nextI: 1, nextR: 1 });
  const { i, r, beta, gamma, nextI, nextR } = columns.arrays;
  const share = fc.double({ min: 0.01, max: 0.4, noNaN: true });
  fc.assert(fc.property(share, share, share, share, (...values) => {
    [i[0], r[0], beta[0], gamma[0]] = values;
    columns.bind("forward", i, r, beta, gamma, nextI, nextR)();
    assert.deepEqual({ infected: nextI[0], removed: nextR[0] }, sirStep(...values));
  }));
});

test("the posterior's gradient equals its finite differences", () => {
  const data = simulated(8);
  const { logDensity } = esirPosterior(data);
  const position = Float64Array.from(
    [0.15, 0.1, 900, 700, 800, ...data.infected, ...data.removed],
    Math.log,
  );
  const gradient = position.slice();
  const at = (i, shift) => logDensity(position.with(i, position[i] + shift), position.slice());
  logDensity(position, gradient);
  const slopeAlone = position.slice();
  logDensity(position, slopeAlone, false);
  assert.deepEqual(slopeAlone, gradient);
  assertNear(
    gradient,
    range(position.length).map((i) => (at(i, 1e-5) - at(i, -1e-5)) / 2e-5),
    1e-4,
  );
});

test("the sampler recovers known parameters, and warns of chains that are too short", () => {
  const { chains, warnings } = sampleEsir(simulated(100), randomStream(1), { draws: 1000 });
  assert.deepEqual(warnings, []);
  for (const name of PARAMETERS) {
    const [low, high] = quantiles(chains.flat().map((draw) => draw[name]), [0.005, 0.995]);
    assert.ok(
      low < TRUTH[name] && TRUTH[name] < high &&
        high < (name.length > 5 || name === "kappa" ? 8 : 1.3) * low,
      `${name}: ${low} to ${high}`,
    );
  }
  assert.match(
    sampleEsir(simulated(100), randomStream(1), { warmUp: 2, draws: 12 }).warnings.join(),
    /not converged/,
  );
});

test("updating by resampling agrees with sampling afresh", () => {
  const { infected, removed } = simulated(60);
  const people = (shares) => shares.map((share) => 1e6 * share);
  const series = {
    region: "X",
    start: "2020-03-01",
    population: 1e6,
    infected: people(infected),
    removed: people(removed),
  };
  const [updated, fresh] = [false, true].map((refit) =>
    evaluate(
      esirForecaster({ changePoints: ["2020-03-16"], modifiers: [1, 0.5], refit }),
      series,
      4,
    ).predicted
  );
  assertRelative([updated.infected, updated.removed], [fresh.infected, fresh.removed], 0.002);
});

testIf(hasRPackage("rjags"), "the posterior agrees with JAGS's on a short series", () => {
  const data = simulated(12);
  const ours = sampleEsir(data, randomStream(1), { warmUp: 500, draws: 4000 });
  const theirs = sampleWithJags(data, 3000, 30_000);
  ours.diagnostics.forEach(({ name, effectiveSamples }, column) => {
    const a = ours.chains.flat().map((draw) => Math.log(draw[name]));
    const chains = theirs.chains.map((chain) => chain.map((draw) => Math.log(draw[column])));
    const error = standardDeviation(a) *
      Math.sqrt(1 / effectiveSamples + 1 / diagnoseChains(chains).effectiveSamples);
    assertNear(mean(a), mean(chains.flat()), 4 * error);
    assertRelative(standardDeviation(a), standardDeviation(chains.flat()), 0.1);
  });
});
