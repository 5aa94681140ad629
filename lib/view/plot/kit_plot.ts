// Observable Plot as the kit exports it: it draws without a browser, and takes polars frames.

import * as Observable from "@observablehq/plot";
import { DISPLAY, display } from "../exhibit.ts";
import { elementOf } from "../own_plot.ts";
import { pictureMarkup } from "../picture.ts";
import { onPage } from "./draw.ts";
import { rowsOf, withRows } from "./frame_rows.ts";
import { standaloneSvg } from "./standalone.ts";

export * from "@observablehq/plot";

const DESCRIPTION = "A plot";

/** As a cell's last value, the element shows itself. With no id or caption, it is no exhibit. */
function showingItself<Drawn extends Element>(element: Drawn): Drawn {
  const html = (): string => pictureMarkup(standaloneSvg(element, DESCRIPTION), DESCRIPTION);
  return Object.defineProperties(element, {
    // The lessons' editor shows a value by its `html`.
    html: { get: html },
    [DISPLAY]: { value: () => display({ "text/html": html(), "text/plain": DESCRIPTION }) },
  });
}

/** With a `document` of the caller's own, it is Plot's function as it stands. */
export const plot: typeof Observable.plot = (options = {}) =>
  options.document ? Observable.plot(withRows(options)) : showingItself(elementOf(options));

export const legend: typeof Observable.legend = (options = {}) =>
  "document" in options
    ? Observable.legend(options)
    : showingItself(onPage((document) => Observable.legend({ ...options, ...{ document } })));

// These read their data at once. Other marks wait until they are drawn.
export const auto: typeof Observable.auto = (data, options) => {
  const marks = Observable.auto(rowsOf(data), options);
  // It adds a tip unasked, which a still picture would have to warn of.
  for (const mark of marks) Object.assign(mark ?? {}, { tip: null });
  return marks;
};
export const autoSpec: typeof Observable.autoSpec = (data, options) =>
  Observable.autoSpec(rowsOf(data), options);
export const valueof =
  ((data: Observable.Data, ...rest: [Observable.ChannelValue]) =>
    Observable.valueof(rowsOf(data), ...rest)) as typeof Observable.valueof;

// Plot's own method would call its own `plot`, which looks for a window.
Observable.Mark.prototype.plot = function ({ marks = [], ...options } = {}) {
  return plot({ ...options, marks: [...marks, this as Observable.RenderableMark] });
};
