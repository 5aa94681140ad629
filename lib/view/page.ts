import { escapeMarkup } from "./text.ts";
import { FONT } from "./theme.ts";

const STYLE = `
*{box-sizing:border-box}
body{font:16px/1.55 ${FONT};color:#222;background:#fff;margin:0}
main,nav{max-width:1010px;margin:0 auto;padding:0 20px}
main{padding-bottom:60px}
nav{display:flex;flex-wrap:wrap;gap:4px 11px;padding:12px 20px;border-bottom:1px solid #ddd;font-size:14px}
a{color:#0063a0}a[aria-current]{color:#222;font-weight:bold;text-decoration:none}
h1{line-height:1.2}h2{margin-top:1.8em}p,li{max-width:48em}
figure{margin:16px 0}img,svg{max-width:100%;height:auto}
figcaption,caption,.note{font-size:14px;color:#555;text-align:left}caption{padding-bottom:6px}
.scroll,.katex-display,pre{overflow-x:auto}.scroll{margin:16px 0}
table{border-collapse:collapse;font-size:13.5px;font-variant-numeric:tabular-nums;min-width:min(100%,36em)}
th,td{padding:4px 9px;border-bottom:1px solid #e4e4e4;vertical-align:top;text-align:left}
th{border-bottom:2px solid #999;vertical-align:bottom}
pre{background:#f5f6f7;padding:10px 12px;border-radius:4px;font-size:13px;line-height:1.4}
pre.output{background:none;border-left:3px solid #ddd;white-space:pre-wrap}
details{border:1px solid #ddd;border-radius:4px;padding:6px 12px;margin:10px 0}summary{cursor:pointer}
.warning{background:#fff4dc;border-left:4px solid #e69f00;padding:8px 12px;max-width:none}
input,select,button{font:inherit;max-width:100%}:focus-visible{outline:3px solid #56b4e9}
`;

/** A whole HTML page that loads nothing from the network. `body` and `head` are markup. */
export function htmlPage(title: string, body: string, head = ""): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${
    escapeMarkup(title)
  }</title><link rel="icon" href="data:,"><style>${STYLE}</style>${head}</head>
<body>${body}</body></html>
`;
}

/** Lets a wide table scroll on a narrow screen, by keyboard too. */
export function scrollable(markup: string): string {
  return `<div class="scroll" tabindex="0">${markup}</div>`;
}
