// The few bars beside a finding. They are HTML, so that their text keeps its size at any width.

import type { Finding } from "../../lib/view/exhibit.ts";
import { escapeMarkup, formatNumber } from "../../lib/view/text.ts";

export const SMALL_CHART_STYLE = `
.bars{display:grid;grid-template-columns:auto minmax(90px,1fr) auto;gap:3px 8px;align-items:center;margin:0;font-size:13px;line-height:1.2;print-color-adjust:exact}
.bars figcaption{grid-column:1/-1;position:static;font-size:13px}.bars>span:nth-child(3n+1){text-align:right}
.track{position:relative;height:14px}.track i{position:absolute}.track .bar{inset-block:1px;background:#8fbcdb}
.track .interval{top:6px;height:2px;background:#123}.track .reference{inset-block:-2px;border-left:1px dashed #222}`;

export function smallChart({ axis, reference, rows }: NonNullable<Finding["chart"]>): string {
  const ends = rows.flatMap(({ value, low = value, high = value }) => [low, high]);
  const least = Math.min(0, ...ends);
  const width = Math.max(reference ?? 0, ...ends) - least || 1;
  const span = (kind: string, from: number, to: number): string => {
    const left = 100 * (Math.min(from, to) - least) / width;
    const length = 100 * Math.abs(to - from) / width;
    return `<i class="${kind}" style="left:${left.toFixed(1)}%;width:${length.toFixed(1)}%"></i>`;
  };
  const lines = rows.map(({ label, value, low, high }) => {
    const marks = [
      span("bar", 0, value),
      low === undefined || high === undefined ? "" : span("interval", low, high),
      reference === undefined ? "" : span("reference", reference, reference),
    ];
    return `<span>${escapeMarkup(label)}</span><span class="track">${marks.join("")}</span>` +
      `<span>${formatNumber(value, value < 1 ? 2 : 3)}</span>`;
  });
  return `<figure class="bars">${lines.join("")}<figcaption>${
    escapeMarkup(axis)
  }</figcaption></figure>`;
}
