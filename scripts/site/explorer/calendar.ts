// Stands in for the package date-holidays in the worker. The library imports that only for counts
// that have a calendar, and only then does this fetch its script from the page, and run it.
import type { FromWorker, ToWorker } from "./messages.ts";

export default new Promise((resolve) => {
  addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
    if (data.kind !== "calendar") return;
    const module = { exports: { default: undefined } };
    new Function("module", "exports", data.script)(module, module.exports);
    resolve(module.exports.default ?? module.exports);
  });
  postMessage("needs-calendar" satisfies FromWorker);
});
