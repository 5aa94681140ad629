// A student's edits in the browser's storage: one entry a cell, so that two tabs share them.

export interface Draft {
  code: string;
  /** The starting code that it was made from. */
  original: string;
  /** The cell was reset, and the draft is kept so that this can be undone. */
  isSetAside?: boolean;
}

export const keyOf = (id: string): string => `hybrid-sir:${location.pathname}:${id}`;

export function loadDraft(id: string): Draft | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(keyOf(id)) ?? "null");
    return typeof draft?.code === "string" ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** Stores a draft, or without one removes it. Returns false if the browser refuses. */
export function saveDraft(id: string, draft?: Draft): boolean {
  try {
    if (draft) localStorage.setItem(keyOf(id), JSON.stringify(draft));
    else localStorage.removeItem(keyOf(id));
    return true;
  } catch {
    return false;
  }
}

export function canSave(): boolean {
  return saveDraft("probe", { code: "", original: "" }) && saveDraft("probe");
}
