import { type Expression, ints, type Operand } from "./lanes.ts";

/** The statements of one WebAssembly function, in the order in which they are given. */
export class Code {
  readonly #locals: string[] = [];
  readonly #lines: string[] = [];
  #labels = 0;

  #variable(type: string, value: Expression): Expression {
    const name = `$local${this.#locals.length}`;
    this.#locals.push(`(local ${name} ${type})`);
    this.#lines.push(`(local.set ${name} ${value})`);
    return `(local.get ${name})`;
  }

  /** Declares a variable. An expression that is not kept in one is computed at each use. */
  vector(value: Expression): Expression {
    return this.#variable("v128", value);
  }

  int(value: Operand): Expression {
    return this.#variable("i32", ints.of(value));
  }

  set(variable: Expression, value: Expression): void {
    this.#lines.push(`${variable.replace("local.get", "local.set").slice(0, -1)} ${value})`);
  }

  advance(variable: Expression, by: Operand): void {
    this.set(variable, ints.add(variable, by));
  }

  store(address: Expression, value: Expression, offset = 0): void {
    this.#lines.push(`(v128.store offset=${offset} ${address} ${value})`);
  }

  when(condition: Expression, body: () => void): void {
    this.#lines.push(`(if ${condition} (then`);
    body();
    this.#lines.push("))");
  }

  while(condition: Expression, body: () => void): void {
    const label = `$loop${this.#labels++}`;
    this.when(condition, () => {
      this.#lines.push(`(loop ${label}`);
      body();
      this.#lines.push(`(br_if ${label} ${condition}))`);
    });
  }

  /** Runs `body` with a counter that goes from 0 in steps, while it is under `end`. */
  count(end: Operand, step: Operand, body: (counter: Expression) => void): void {
    const counter = this.int(0);
    this.while(ints.lt_u(counter, end), () => {
      body(counter);
      this.advance(counter, step);
    });
  }

  toString(): string {
    return [...this.#locals, ...this.#lines].join("\n");
  }
}

/** A function's parameters and statements, in WebAssembly text. */
export type Kernel = string;

/**
 * Writes a function without a result. Its parameters are whole numbers, unless `types` says otherwise.
 *
 * @example kernel(["at"], (code, { at }) => code.store(at, doubles.mul(load(at), 2)))
 */
export function kernel<Name extends string>(
  names: readonly Name[],
  write: (code: Code, parameters: Record<Name, Expression>) => void,
  types: Partial<Record<Name, "f64">> = {},
): Kernel {
  const code = new Code();
  const parameters = Object.fromEntries(names.map((name) => [name, `(local.get $${name})`]));
  write(code, parameters as Record<Name, Expression>);
  return `${names.map((name) => `(param $${name} ${types[name] ?? "i32"})`).join(" ")} ${code}`;
}
