// Plot paints a continuous legend on a canvas, which the kernel lacks. Here it becomes a gradient.

import { InputError } from "../../core/input_error.ts";

const SVG = "http://www.w3.org/2000/svg";
const RECORDED = "data:application/json,";
/** Of Plot's 256 shades, every fifth: that includes both ends. */
const STOP_SPACING = 5;

interface Shade {
  fillStyle?: string;
  globalAlpha?: number;
}

function refusePixels(): never {
  throw new InputError(
    "A raster mark needs a canvas, and a figure is plain SVG. Use Plot.cell, Plot.rect or Plot.contour.",
  );
}

/** Notes the shades that are painted on it, and hands them on in the place of a picture. */
function recordingCanvas(): object {
  const shades: Shade[] = [];
  const brush = {
    fillRect(this: Shade): void {
      shades.push({ fillStyle: this.fillStyle, globalAlpha: this.globalAlpha });
    },
    clearRect: refusePixels,
    createImageData: refusePixels,
    getImageData: refusePixels,
  };
  return { getContext: () => brush, toDataURL: () => RECORDED + JSON.stringify(shades) };
}

/** The same document, but for its canvases. */
export function withRecordingCanvas(page: Document): Document {
  const createElement = (tag: string): object =>
    tag === "canvas" ? recordingCanvas() : page.createElement(tag);
  return new Proxy(page, {
    get(_, name) {
      if (name === "createElement") return createElement;
      const member = Reflect.get(page, name);
      return typeof member === "function" ? member.bind(page) : member;
    },
  });
}

let gradientCount = 0;

function paintRamp(image: Element, shades: Shade[]): void {
  const create = (tag: string, attributes: Record<string, unknown>): Element => {
    const element = image.ownerDocument.createElementNS(SVG, tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== null && value !== undefined) element.setAttribute(name, String(value));
    }
    return element;
  };
  // A legend of opacity has its one colour in a filter.
  const filter = image.parentElement!.querySelector("filter");
  const tint = filter?.firstElementChild?.getAttribute("flood-color");
  filter?.remove();

  const id = `plot-ramp-${++gradientCount}`;
  const gradient = create("linearGradient", { id });
  for (let i = 0; i < shades.length; i += STOP_SPACING) {
    gradient.append(create("stop", {
      "offset": (i / (shades.length - 1)).toFixed(3),
      "stop-color": shades[i].fillStyle ?? tint,
      "stop-opacity": shades[i].globalAlpha,
    }));
  }
  const kept = ["x", "y", "width", "height", "opacity"];
  const box = Object.fromEntries(kept.map((name) => [name, image.getAttribute(name)]));
  image.replaceWith(gradient, create("rect", { ...box, fill: `url(#${id})` }));
}

/** Puts a gradient in the place of each recorded canvas. */
export function paintRamps(plot: Element): void {
  for (const image of plot.querySelectorAll("image")) {
    const source = image.getAttribute("href") ?? image.getAttribute("xlink:href");
    if (source?.startsWith(RECORDED)) paintRamp(image, JSON.parse(source.slice(RECORDED.length)));
  }
}
