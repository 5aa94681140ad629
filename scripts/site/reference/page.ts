import { htmlPage } from "../../../lib/view/page.ts";
import { escapeMarkup } from "../../../lib/view/text.ts";
import { CODE_STYLE, highlight } from "../highlight.ts";
import { renderMarkdown } from "../markdown.ts";
import { anchor } from "../markup.ts";
import type { Entry, Group, Member, Reference } from "./entries.ts";

const STYLE = `<style>${CODE_STYLE}
article{border-top:1px solid #ddd;margin-top:24px}article h3{margin:14px 0 8px;font-family:monospace;font-size:18px}
article h3 a{color:inherit;text-decoration:none}article:target h3{background:#fff4dc}
article pre{white-space:pre-wrap;margin:8px 0}article p{margin:8px 0}article code a{color:inherit}
article table{width:100%;table-layout:fixed}th:first-child{width:22%}th:nth-child(2){width:30%}td p{margin:0!important}
.names a{margin-right:10px;font:14px/1.9 monospace}#contents{columns:17em;margin:0}
@media screen and (max-width:760px){article :is(table,tbody,tr){display:block}article thead{display:none}
article tr{padding:6px 0;border-top:1px solid #eee}article td{display:inline;padding:0 8px 0 0;border:0}article td:last-child{display:block}}</style>`;

const INTRODUCTION = `Everything here is imported from \`hybrid-sir\`, or from \`lib/mod.ts\` in a
checkout. The first group is all that most studies need. A \`?\` marks what may be left out, and \`=\`
gives a parameter's default. What \`readCounts\` returns serves wherever a signature asks for
\`PaperData\`. Dates are \`YYYY-MM-DD\`. Bad input throws an \`InputError\`.`;

const FOLDED_GROUP = "Kept for earlier releases";

const idOf = ({ title }: Group): string => `group-${title.toLowerCase().replace(/\W+/g, "-")}`;

/** Links each export that is all of an inline code span, or a type's name in highlighted code. */
function linked(markup: string, names: Set<string>): string {
  const link = (name: string): string => names.has(name) ? anchor(name, `#${name}`) : name;
  return markup.replace(/(?<=<code>)[\w.]+(?=<\/code>)|(?<="tok-typeName">)[\w.]+/g, link);
}

/** A signature is no program, so it is not highlighted: only its types are marked. */
function signatureMarkup(text: string): string {
  const marked = escapeMarkup(text).replace(
    /(?<![\w.]|&quot;)([a-z]+\.)?[A-Z]\w*/g,
    '<span class="tok-typeName">$&</span>',
  );
  return `<code>${marked}</code>`;
}

function memberRow({ name, isOptional, type, description }: Member): string {
  return `<tr><td><code><b>${escapeMarkup(name)}</b>${isOptional ? "?" : ""}</code></td>` +
    `<td>${signatureMarkup(type)}</td><td>${renderMarkdown(description)}</td></tr>`;
}

function entryMarkup({ name, signatures, description, members, examples }: Entry): string {
  const declared = signatures.map((text) => `<pre>${signatureMarkup(text)}</pre>`);
  const table = members.length
    ? "<table><thead><tr><th>Member</th><th>Type</th><th>Meaning</th></tr></thead>" +
      `<tbody>${members.map(memberRow).join("")}</tbody></table>`
    : "";
  const shown = examples.map((code) =>
    `<p class="note">Example</p><pre><code>${highlight(code)}</code></pre>`
  );
  return `<article id="${name}"><h3>${anchor(name, `#${name}`)}</h3>` +
    `${renderMarkdown(description)}${declared.join("")}${table}${shown.join("")}</article>`;
}

function groupMarkup(group: Group): string {
  const { title, entries } = group;
  const names = entries.map(({ name }) => anchor(name, `#${name}`));
  const heading = `<h2 id="${idOf(group)}">${escapeMarkup(title)}</h2>`;
  const body = `<p class="names">${names.join(" ")}</p>${entries.map(entryMarkup).join("\n")}`;
  if (title !== FOLDED_GROUP) return heading + body;
  const summary = "Programs that use these keep working. New ones need none of them.";
  return `${heading}<details><summary>${summary}</summary>${body}</details>`;
}

/** Every export, with its signature, members and examples. `navigation` is markup. */
export function referencePage(navigation: string, { groups }: Reference): string {
  const names = new Set(groups.flatMap(({ entries }) => entries.map(({ name }) => name)));
  const contents = groups.map((group) => `<li>${anchor(group.title, `#${idOf(group)}`)}</li>`);
  const main = `<main><h1>API reference</h1>${renderMarkdown(INTRODUCTION)}
<ul id="contents">${contents.join("")}</ul>${groups.map(groupMarkup).join("\n")}</main>`;
  return htmlPage("hybrid-sir: API reference", navigation + linked(main, names), STYLE);
}
