/** Makes the columns of a page's first table sortable, by mouse and by keyboard. */
export const SORTABLE =
  `<style>th button{all:unset;cursor:pointer}th button:focus-visible{outline:3px solid #56b4e9}
th[aria-sort=ascending] button::after{content:" ▲"}th[aria-sort=descending] button::after{content:" ▼"}</style>
<script type="module">
const table = document.querySelector("table");
const headers = [...table.tHead.rows[0].cells];
headers.forEach((header, column) => {
  const button = document.createElement("button");
  button.append(...header.childNodes);
  header.append(button);
  button.addEventListener("click", () => {
    const sign = header.ariaSort === "ascending" ? -1 : 1;
    for (const other of headers) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const textOf = (row) => row.cells[column].textContent;
    const numberOf = (row) => Number(textOf(row).replaceAll(",", ""));
    const rows = [...table.tBodies[0].rows].sort((a, b) =>
      (textOf(a) === "–") - (textOf(b) === "–") ||
      sign * (numberOf(a) - numberOf(b) || textOf(a).localeCompare(textOf(b), "en")));
    table.tBodies[0].append(...rows);
  });
});
</script>`;
