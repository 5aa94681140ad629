import { bundleForBrowser } from "../io/bundle.ts";
import { type Bundle, DISPLAY, display } from "../view/exhibit.ts";

const EMPTY_IMAGE = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";
const START =
  "document.head.append(Object.assign(document.createElement('script'),{text:this.dataset.script}))";

/** The script behind all of a notebook's live figures. Show it once, as a cell's last value. */
export async function liveRuntime(): Promise<{ [DISPLAY](): Promise<Bundle> }> {
  const script = await bundleForBrowser("./live_element", import.meta.url);
  // A viewer that drops a script's tags may print what stood between them, but never an attribute.
  const attribute = script.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return {
    [DISPLAY]: () =>
      display({
        "text/html":
          `<img alt="" width="0" height="0" src="${EMPTY_IMAGE}" onload="${START}" data-script="${attribute}">`,
        "text/plain": "The live figures' script is loaded.",
      }),
  };
}
