// Most of a figure's bytes are the vertices of its lines. Steps between them are shorter to write.

/** `figure` rounds to tenths of a pixel, so whole tenths add up without error. */
const TENTHS = 10;
const NUMBER = String.raw`-?\d+(?:\.\d)?`;
const POLYLINES = new RegExp(`^(?:[ML]${NUMBER},${NUMBER}|Z)+$`);

/** @example written([5, -12, 30]) // ".5-1.2 3" */
function written(tenths: number[]): string {
  return tenths.map((value) => String(value / TENTHS).replace(/^(-?)0\./, "$1."))
    .join(" ").replaceAll(" -", "-");
}

function shortPolyline(polyline: string): string {
  const numbers = polyline.match(/[-\d.]+/g)!.map((word) => Math.round(Number(word) * TENTHS));
  const steps: number[] = [];
  for (let i = 2; i < numbers.length; i += 2) {
    const right = numbers[i] - numbers[i - 2];
    const down = numbers[i + 1] - numbers[i - 1];
    if (right || down) steps.push(right, down);
  }
  // A line of no length still shows its round cap.
  return steps.length ? `M${written(numbers.slice(0, 2))}l${written(steps)}` : polyline;
}

/** The same picture, with straight paths written as steps and without their repeated vertices. */
export function withShortPaths(svg: string): string {
  return svg.replace(
    /(<path\b[^<>]*? d=")([^"]*)/g,
    (whole, start, path) =>
      POLYLINES.test(path) ? start + path.replace(/M[^MZ]+/g, shortPolyline) : whole,
  );
}

/**
 * The vertices of a straight path, short or not.
 *
 * @example verticesOf("M1 2l.5-1") // [[1, 2], [1.5, 1]]
 */
export function verticesOf(path: string): number[][] {
  const vertices: number[][] = [];
  for (const [, command, words] of path.matchAll(/([MLl])([-\d., ]+)/g)) {
    const numbers = words.match(/-?[\d.]+/g)!.map(Number);
    for (let i = 0; i < numbers.length; i += 2) {
      const [left, top] = command === "l" ? vertices.at(-1)! : [0, 0];
      vertices.push([left + numbers[i], top + numbers[i + 1]]);
    }
  }
  return vertices;
}
