import { escapeMarkup } from "./text.ts";
import { FIGURE_WIDTH, FONT, FONT_SIZE, LEAST_TEXT_SIZE } from "./theme.ts";

export const SCROLL_CUE = "Scroll sideways for the whole figure →";

/** Pixels. Below this, the text of a figure of the usual width is too small to read. */
const LEAST_FIGURE_WIDTH = FIGURE_WIDTH * LEAST_TEXT_SIZE / FONT_SIZE;
/** Pixels. On a screen up to this wide, such a figure does not fit between the gutters. */
const NARROW_SCREEN = LEAST_FIGURE_WIDTH + 40;

/** A side bar on a wide screen, and a folded menu on a narrow one. */
const NAVIGATION_STYLE = `
nav{font-size:14px;background:#f5f6f7}nav>div{display:none}nav b{font-size:18px}
nav strong{display:block;margin:16px 0 2px;font-size:12px;letter-spacing:.05em;text-transform:uppercase;color:#555}
nav ul{margin:0;padding:0;list-style:none}nav a{display:block;padding:7px 10px;border-left:3px solid #ddd;color:#222;text-decoration:none}
nav a:hover{background:#e6ebef}nav a[aria-current]{border-color:#0063a0;font-weight:bold}
nav details{margin:0;padding:0 var(--gutter);border:0}nav details[open]{padding-bottom:16px}nav summary{padding:12px 0;font-weight:bold}
nav form{display:flex;gap:6px;padding:10px var(--gutter) 0}nav [type=search]{flex:1;min-width:0;padding:4px 6px}
@media screen and (min-width:1000px){
nav{position:fixed;inset:0 auto 0 0;width:210px;padding:24px 14px;overflow-y:auto}
nav form{padding:0 0 14px}nav>div{display:block}nav details{display:none}nav a{padding:3px 10px}body:has(>nav){padding-left:210px}}
@media print{nav{display:none}}`;

/**
 * A box that scrolls is shaded at each edge that hides something: white covers move with the
 * content, and the shades stay. An image cannot wrap, so it scrolls too, under a line that says so.
 */
const SCROLLING_STYLE = `
.scroll,.katex-display,pre,figure:has(>img),[data-lesson]:not(:defined){display:block;overflow-x:auto}
.scroll,.katex-display{background:linear-gradient(90deg,#fff 50%,#fff0) 0/40px 100% no-repeat local,linear-gradient(270deg,#fff 50%,#fff0) 100%/40px 100% no-repeat local,
linear-gradient(90deg,#0005,#0000) 1px/14px calc(100% - 4px) no-repeat,linear-gradient(270deg,#0005,#0000) calc(100% - 1px)/14px calc(100% - 4px) no-repeat}
.scroll{margin:16px 0}.katex-display{padding:4px 0;overflow-y:hidden}
figcaption,caption{position:sticky;left:0;max-width:min(54em,100vw - 2*var(--gutter))}
@media screen and (max-width:${NARROW_SCREEN}px){
.scroll table{width:max-content}.scroll td{max-width:12em}.scroll th{max-width:7em}
figure>img,[data-lesson] img{min-width:${LEAST_FIGURE_WIDTH}px}
figure:has(>img)::before,[data-lesson]:not(:defined)::before{content:"${SCROLL_CUE}";display:block;position:sticky;left:0;font-size:13px;font-style:italic;color:#555}}`;

/**
 * For the head of a page whose charts run over time: one that must scroll opens on its latest days.
 * A box that is laid out from the right starts there without a script.
 */
export const LATEST_FIRST = `<style>@media screen and (max-width:${NARROW_SCREEN}px){
figure:has(>img){direction:rtl}figure:has(>img)::before{content:"← Scroll sideways for earlier days and the axis"}
figure:has(>img)::before,figure>img+figcaption{direction:ltr;left:auto;right:0}}</style>`;

const STYLE = `
*{box-sizing:border-box}[hidden]{display:none!important}
body{--gutter:20px;font:16px/1.55 ${FONT};color:#222;background:#fff;margin:0;overflow-wrap:break-word}
main{max-width:1010px;margin:0 auto;padding:0 var(--gutter) 60px}
a{color:#0063a0}
h1,h2,h3{line-height:1.25}h2{margin-top:1.8em}p,li{max-width:48em}
@media(max-width:600px){body{--gutter:16px}h1{font-size:26px}h2{font-size:21px}ul,ol{padding-left:22px}}
figure{margin:16px 0}img,svg{max-width:100%;height:auto}img[data-script]{height:0}
figcaption,figure>p,caption,.note{font-size:14px;color:#555;text-align:left}caption{padding-bottom:6px}
table{border-collapse:collapse;font-size:13.5px;font-variant-numeric:tabular-nums;min-width:min(100%,36em)}
th,td{padding:4px 9px;border-bottom:1px solid #e4e4e4;vertical-align:top;text-align:left}
th{border-bottom:2px solid #999;vertical-align:bottom}
pre{background:#f5f6f7;padding:10px 12px;border-radius:4px;font-size:13px;line-height:1.4}
pre.output{background:none;border-left:3px solid #ddd;white-space:pre-wrap}
details{border:1px solid #ddd;border-radius:4px;padding:6px 12px;margin:10px 0}summary{cursor:pointer}
.warning{background:#fff4dc;border-left:4px solid #e69f00;padding:8px 12px;max-width:none}
input,select,button{font:inherit;max-width:100%}:focus-visible{outline:3px solid #56b4e9}
${NAVIGATION_STYLE}${SCROLLING_STYLE}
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
