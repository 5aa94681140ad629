import type { PaperData } from "../settings.ts";

const STRIDE = 5;

/** Every fifth state by the alphabet, from the first. The rule owes nothing to any state's scores. */
export function sampleOf(states: PaperData): PaperData {
  const byName = states.regions.toSorted((a, b) => a.region < b.region ? -1 : 1);
  return { ...states, regions: byName.filter((_, i) => i % STRIDE === 0) };
}
