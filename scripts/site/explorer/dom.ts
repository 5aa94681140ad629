export function element<T extends HTMLElement = HTMLInputElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Fills a list with each of `lines` once, as text. */
export function list(id: string, lines: string[]): void {
  element(id).replaceChildren(
    ...[...new Set(lines)].map((textContent) =>
      Object.assign(document.createElement("li"), { textContent })
    ),
  );
}
