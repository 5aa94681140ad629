// The costly terms of eSIR's posterior, for two days at a time.

import { range } from "../../../core/arrays.ts";
import { type Code, type Kernel, kernel } from "../../../core/wasm/kernel.ts";
import {
  anyLane,
  choose,
  doubles,
  type Expression,
  instruction,
  ints,
  load,
  VECTOR_BYTES,
} from "../../../core/wasm/lanes.ts";
import { assemble, FIRST_ADDRESS, Machine } from "../../../core/wasm/machine.ts";
import { log, logTable } from "./logarithm.ts";
import { STAGE_REACH, STAGE_WEIGHTS } from "./runge_kutta.ts";

const { add, div, ge, lt, mul, of, sub } = doubles;

/** A function of each entry of some arrays. It takes their addresses, those of its results, and their bytes. */
function elementwise(
  inputs: number,
  outputs: number,
  compute: (code: Code, ...values: Expression[]) => Expression[],
): Kernel {
  const arrays = range(inputs + outputs).map((i) => `array${i}`);
  return kernel(
    [...arrays, "bytes"],
    (code, given) =>
      code.count(given.bytes, VECTOR_BYTES, (offset) => {
        const places = arrays.map((name) => ints.add(given[name], offset));
        const values = places.slice(0, inputs).map((place) => code.vector(load(place)));
        compute(code, ...values).forEach((result, i) => code.store(places[inputs + i], result));
      }),
  );
}

/** From here on, Stirling's series are accurate to about 1e-11. */
const LEAST_FOR_STIRLING = 8;

/** first − x (second − x (…)), for the reciprocals of `divisors`. */
function alternating(x: Expression, divisors: readonly number[]): Expression {
  const [first, ...later] = divisors;
  return sub(1 / first, later.length === 1 ? div(x, later[0]) : mul(x, alternating(x, later)));
}

/** Raises a small x by Γ(x) = Γ(x + 1) / x. Also gives the divisors' product and their reciprocals' sum. */
function raise(code: Code, x: Expression): Expression[] {
  const product = code.vector(of(1));
  const reciprocals = code.vector(of(0));
  const isSmall = instruction("v128.and", ge(x, 0), lt(x, LEAST_FOR_STIRLING));
  code.while(anyLane(isSmall), () => {
    const mask = code.vector(isSmall);
    code.set(product, mul(product, choose(mask, x, of(1))));
    code.set(reciprocals, add(reciprocals, choose(mask, div(1, x), of(0))));
    code.set(x, add(x, choose(mask, of(1), of(0))));
  });
  return [x, product, reciprocals];
}

/** log Γ of a raised x, by Stirling's series. */
function logGamma(code: Code, x: Expression, logX: Expression): Expression[] {
  const inverse = code.vector(div(1, x));
  const square = code.vector(mul(inverse, inverse));
  const leading = add(sub(mul(sub(x, 0.5), logX), x), Math.log(2 * Math.PI) / 2);
  return [add(leading, mul(inverse, alternating(square, [12, 360, 1260, 1680])))];
}

/** ψ of x as it was before it was raised. */
function digamma(
  code: Code,
  x: Expression,
  logX: Expression,
  reciprocals: Expression,
): Expression[] {
  const inverse = code.vector(div(1, x));
  const square = code.vector(mul(inverse, inverse));
  const series = mul(square, alternating(square, [12, 120, 252, 240]));
  return [sub(logX, mul(inverse, 0.5), series, reciprocals)];
}

/** S and I at each of the four Runge–Kutta stages, with the flows into and out of I. */
function stagesOf(code: Code, [infected, removed, beta, gamma]: Expression[]) {
  const susceptible = code.vector(sub(1, infected, removed));
  let s = susceptible;
  let i = infected;
  return STAGE_REACH.map((reach) => {
    const stage = {
      s,
      i,
      entering: code.vector(mul(beta, s, i)),
      leaving: code.vector(mul(gamma, i)),
    };
    s = code.vector(sub(susceptible, mul(reach, stage.entering)));
    i = code.vector(add(infected, mul(reach, sub(stage.entering, stage.leaving))));
    return stage;
  });
}

/** `sirStep`: tomorrow's I and R from I, R, β and γ. */
function forward(code: Code, ...inputs: Expression[]): Expression[] {
  const stages = stagesOf(code, inputs);
  const [infections, removals] = (["entering", "leaving"] as const).map((flow) =>
    code.vector(add(...stages.map((stage, i) => mul(STAGE_WEIGHTS[i], stage[flow]))))
  );
  const [infected, removed] = inputs;
  return [sub(add(infected, infections), removals), add(removed, removals)];
}

/** Carries slopes with respect to tomorrow's I and R back to the four inputs of `forward`. */
function reverse(
  code: Code,
  dInfected: Expression,
  dRemoved: Expression,
  ...inputs: Expression[]
): Expression[] {
  const [, , beta, gamma] = inputs;
  const [dS, dI, totalS, totalI, dBeta, dGamma] = range(6).map(() => code.vector(of(0)));
  for (const [stage, { s, i }] of [...stagesOf(code, inputs).entries()].reverse()) {
    const weight = STAGE_WEIGHTS[stage];
    const reach = STAGE_REACH[stage];
    const dEntering = code.vector(add(mul(weight, dInfected), mul(reach, sub(dI, dS))));
    const dLeaving = code.vector(sub(mul(weight, sub(dRemoved, dInfected)), mul(reach, dI)));
    code.set(dS, mul(dEntering, beta, i));
    code.set(dI, add(mul(dEntering, beta, s), mul(dLeaving, gamma)));
    code.set(totalS, add(totalS, dS));
    code.set(totalI, add(totalI, dI));
    code.set(dBeta, add(dBeta, mul(dEntering, s, i)));
    code.set(dGamma, add(dGamma, mul(dLeaving, i)));
  }
  return [sub(add(dInfected, totalI), totalS), sub(dRemoved, totalS), dBeta, dGamma];
}

type KernelName = "raise" | "log" | "logGamma" | "digamma" | "forward" | "reverse";

let assembled: WebAssembly.Module | undefined;
let table: number[] | undefined;

/** Arrays in the kernels' memory, and the kernels that work on them. */
export class Columns<Name extends string> {
  readonly arrays: Record<Name, Float64Array>;
  readonly #machine: Machine<KernelName>;

  constructor(lengths: Record<Name, number>) {
    assembled ??= assemble({
      raise: elementwise(1, 3, raise),
      log: elementwise(1, 1, (code, x) => [log(code, x, ints.of(FIRST_ADDRESS))]),
      logGamma: elementwise(2, 1, logGamma),
      digamma: elementwise(3, 1, digamma),
      forward: elementwise(4, 2, forward),
      reverse: elementwise(6, 4, reverse),
    });
    this.#machine = new Machine(assembled);
    table ??= logTable();
    const [first, ...arrays] = this.#machine.arrays([
      table.length,
      ...Object.values<number>(lengths),
    ]);
    first.set(table);
    this.arrays = Object.fromEntries(
      Object.keys(lengths).map((name, i) => [name, arrays[i]]),
    ) as Record<Name, Float64Array>;
  }

  /** A kernel on these inputs and results. The last of them says how many entries it computes. */
  bind(name: KernelName, ...arrays: Float64Array[]): () => void {
    const run = this.#machine.run[name];
    const values = [...arrays.map((array) => array.byteOffset), arrays.at(-1)!.byteLength];
    return () => run(...values);
  }
}
