import { htmlPage } from "../../../lib/view/page.ts";
import { searchForm } from "../navigation.ts";
import type { Findable } from "./findable.ts";

const STYLE = `<style>nav form{display:none}main form{display:flex;gap:8px;max-width:36em}
main [type=search]{flex:1;min-width:0;padding:6px 8px}#found h2{margin:1em 0 0;font-size:19px}
#found ul{margin:0;padding:0;list-style:none}#found li{margin:8px 0}#found .note{display:block}</style>`;

/** The page holds its own index, since one that is opened from a file cannot fetch another. */
export function searchPage(navigation: string, findables: Findable[]): string {
  const index = JSON.stringify(findables).replaceAll("<", "\\u003c");
  const body = `${navigation}<main><h1>Search</h1>${searchForm()}
<p class="note">Name a table or figure of the paper, a printed value, a region or a function: Table 4, Florida 0.0016, fitAll.</p>
<noscript><p class="warning">The search needs JavaScript. The front page lists <a href="index.html#exhibits">the figures and tables</a> and <a href="index.html#every-claim">every claim</a>.</p></noscript>
<p id="count" role="status"></p><div id="found"></div></main>
<script type="application/json" id="findables">${index}</script><script src="assets/search.js"></script>`;
  return htmlPage("hybrid-sir: search", body, STYLE);
}
