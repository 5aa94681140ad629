import { htmlPage } from "../../../lib/view/page.ts";
import { escapeMarkup } from "../../../lib/view/text.ts";
import { CODE_STYLE, highlight } from "../highlight.ts";
import { renderMarkdown } from "../markdown.ts";
import { anchor } from "../markup.ts";
import { type Entry, gistOf, type Group, type Member, type Reference } from "./entries.ts";

const STYLE = `<style>${CODE_STYLE}
.group>summary h2{display:inline;font-size:18px}.entry{margin:0;padding:0;border-width:1px 0 0;border-radius:0}
.entry>summary{padding:4px 0;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}.entry>summary b{font:bold 15px monospace;margin-right:8px}
.entry[open]>summary .note{display:none}.entry:target>summary{background:#fff4dc}article{padding-bottom:12px}
article pre{white-space:pre-wrap;margin:8px 0}article p{margin:8px 0}article code a{color:inherit}
article table{width:100%;table-layout:fixed}th:first-child{width:22%}th:nth-child(2){width:30%}td p{margin:0!important}
@media screen and (max-width:760px){article :is(table,tbody,tr){display:block}article thead{display:none}
article tr{padding:6px 0;border-top:1px solid #eee}article td{display:inline;padding:0 8px 0 0;border:0}article td:last-child{display:block}}</style>`;

const INTRODUCTION = `Everything here is imported from \`hybrid-sir\`, or from \`lib/mod.ts\` in a
checkout. The first group is all that most studies need. A \`?\` marks what may be left out, and \`=\`
gives a parameter's default. What \`readCounts\` returns serves wherever a signature asks for
\`PaperData\`. Dates are \`YYYY-MM-DD\`. Bad input throws an \`InputError\`.`;

const RELEASED_GROUP = "Kept for earlier releases";

/** Unfolds what a link leads to. Not every browser does that by itself. */
const UNFOLD_SCRIPT = `<script>
function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  for (let fold = target; fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target?.scrollIntoView();
}
unfoldTarget();
addEventListener("hashchange", unfoldTarget);
</script>`;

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
  const gist = `<span class="note">${escapeMarkup(gistOf(description))}</span>`;
  return `<details class="entry" id="${name}"><summary><b>${name}</b> ${gist}</summary><article>` +
    `${renderMarkdown(description)}${declared.join("")}${table}${shown.join("")}` +
    `<p class="note">${anchor("Link to this entry", `#${name}`)}</p></article></details>`;
}

function groupMarkup(group: Group, place: number): string {
  const { title, entries } = group;
  const heading = `<h2>${escapeMarkup(title)}</h2> <span class="note">${entries.length}</span>`;
  const note = title === RELEASED_GROUP
    ? "<p>Programs that use these keep working. New ones need none of them.</p>"
    : "";
  return `<details class="group" id="${idOf(group)}"${place === 0 ? " open" : ""}>` +
    `<summary>${heading}</summary>${note}${entries.map(entryMarkup).join("\n")}</details>`;
}

/** Every export as a line that unfolds into its signature, members and examples. `navigation` is markup. */
export function referencePage(navigation: string, { groups }: Reference): string {
  const names = new Set(groups.flatMap(({ entries }) => entries.map(({ name }) => name)));
  const main = `<main><h1>API reference</h1>${renderMarkdown(INTRODUCTION)}
${groups.map(groupMarkup).join("\n")}</main>`;
  const body = navigation + linked(main, names) + UNFOLD_SCRIPT;
  return htmlPage("hybrid-sir: API reference", body, STYLE);
}
