export function element(
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const made = document.createElement("button");
  made.textContent = label;
  made.addEventListener("click", onClick);
  return made;
}

export const STYLE = `
.editor-buttons{display:flex;flex-wrap:wrap;align-items:center;gap:6px 8px;margin:6px 0}
.editor-buttons button{min-height:32px}
.your-work{background:#eef5fa;border-radius:6px;padding:6px 12px;margin:16px 0}.your-work p{margin:6px 0}
.outdated{border-left:3px dashed #999;padding-left:8px;opacity:.75}
.unsaved{position:sticky;bottom:0;z-index:300;margin:0}`;
