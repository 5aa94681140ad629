import { bundleForBrowser } from "../io/bundle.ts";
import { type Bundle, DISPLAY, display } from "../view/exhibit.ts";

/** The script behind all of a notebook's live figures. Show it once, as a cell's last value. */
export async function liveRuntime(): Promise<{ [DISPLAY](): Promise<Bundle> }> {
  const script = await bundleForBrowser("./live_element", import.meta.url);
  const note = "The sliders below work once this notebook is trusted, or this cell has been run.";
  return {
    [DISPLAY]: () =>
      display({
        "text/html": `<p><small>${note}</small></p><script>${script}</script>`,
        "text/plain": note,
      }),
  };
}
