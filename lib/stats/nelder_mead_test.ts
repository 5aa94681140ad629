import { assertNear, test } from "../support_test.ts";
import { nelderMead } from "./nelder_mead.ts";

test("on Rosenbrock's valley the search stops where R's optim does", () => {
  const valley = ([x, y]) => 100 * (y - x ** 2) ** 2 + (1 - x) ** 2;
  assertNear(nelderMead(valley, [-1.2, 1], 500).point, [1.00026013873, 1.0005059993], 1e-9);
});
