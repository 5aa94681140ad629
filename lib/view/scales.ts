// Runs in the browser: reads values off a figure, with the scales that `figure` records in it.

/** A panel's axes: each turns a pixel into a value. */
export interface Frame {
  panel: SVGGElement;
  isDated: boolean;
  x(pixel: number): number;
  y(pixel: number): number;
  /** The pointer, in the panel's pixels. */
  at: DOMPoint;
}

function inverse([type, ...ends]: string[]): (pixel: number) => number {
  const [low, high, from, to] = ends.map(Number);
  return (pixel) => {
    const share = (pixel - from) / (to - from);
    return type === "log" ? low * (high / low) ** share : low + (high - low) * share;
  };
}

/** The frame of the panel under the pointer, if there is one. */
export function frameAt(figure: Element, { clientX, clientY }: PointerEvent): Frame | undefined {
  for (const mark of figure.querySelectorAll<SVGElement>("[data-scales]")) {
    const words = mark.dataset.scales!.split(" ");
    const panel = mark.parentNode as SVGGElement;
    const at = new DOMPoint(clientX, clientY).matrixTransform(panel.getScreenCTM()!.inverse());
    const [left, right, bottom, top] = [3, 4, 8, 9].map((i) => Number(words[i]));
    if (at.x < left || at.x > right || at.y < top || at.y > bottom) continue;
    return {
      panel,
      isDated: words[0] === "utc",
      x: inverse(words.slice(0, 5)),
      y: inverse(words.slice(5)),
      at,
    };
  }
}
