// Runs in the browser: shows the value of the series under the pointer, and unfolds long tables.

import { leastBy } from "../../lib/core/arrays.ts";
import { dateOfDay, DAY_MS } from "../../lib/core/dates.ts";
import { type Frame, frameAt } from "../../lib/view/scales.ts";
import { verticesOf } from "../../lib/view/short_paths.ts";
import { formatNumber } from "../../lib/view/text.ts";

const REACH = 30;
const tip = document.createElement("div");
tip.className = "tip";
tip.hidden = true;
document.body.append(tip);

/** The vertices of a line, or the centre of a dot. */
function pointsOf(shape: Element): number[][] {
  const path = shape.getAttribute("d");
  if (path) return verticesOf(path);
  return [["cx", "cy"].map((name) => Number(shape.getAttribute(name)))];
}

function nearestValue({ panel, at, x, y, isDated }: Frame): string | undefined {
  const points = [...panel.querySelectorAll("[aria-description] > *")].flatMap((shape) =>
    pointsOf(shape).map(([left, top]) => ({
      shape,
      left,
      top,
      distance: Math.hypot(left - at.x, top - at.y),
    }))
  );
  const nearest = leastBy(points, ({ distance }) => distance);
  if (!(nearest?.distance < REACH)) return undefined;
  const place = isDated
    ? dateOfDay(Math.round(x(nearest.left) / DAY_MS))
    : formatNumber(x(nearest.left), 3);
  // Figures are stored to a tenth of a pixel, which is good for three digits.
  const value = formatNumber(Number(y(nearest.top).toPrecision(3)), 3);
  return `${nearest.shape.parentElement!.getAttribute("aria-description")}, at ${place}: ${value}`;
}

document.addEventListener("pointermove", (event) => {
  const drawing = event.composedPath().find((node) => node instanceof SVGSVGElement);
  const frame = drawing && frameAt(drawing, event);
  const text = frame && nearestValue(frame);
  tip.hidden = !text;
  if (!text) return;
  tip.textContent = text;
  tip.style.left = `${Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 8)}px`;
  tip.style.top = `${event.clientY - 34}px`;
});

const FOLDED_ROWS = 12;
for (const table of document.querySelectorAll<HTMLTableElement>(".outputs table")) {
  const rows = table.tBodies[0]?.rows.length ?? 0;
  if (rows <= 1.5 * FOLDED_ROWS) continue;
  const button = document.createElement("button");
  const fold = (isFolded: boolean): void => {
    [...table.tBodies[0].rows].forEach((row, i) => row.hidden = isFolded && i >= FOLDED_ROWS);
    button.textContent = isFolded ? `Show all ${rows} rows` : "Show fewer rows";
    button.ariaExpanded = String(!isFolded);
  };
  button.addEventListener("click", () => fold(button.ariaExpanded === "true"));
  table.parentElement!.after(button);
  // Evidence must be in sight, whether a link names a row or the whole exhibit.
  const isLinkedTo = (): boolean => {
    const target = document.getElementById(location.hash.slice(1));
    return target !== null && (target.contains(table) || table.contains(target));
  };
  fold(!isLinkedTo());
  addEventListener("hashchange", () => {
    if (!isLinkedTo()) return;
    fold(false);
    document.querySelector(":target")?.scrollIntoView();
  });
}
