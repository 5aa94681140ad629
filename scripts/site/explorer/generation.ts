import { GENERATION_TIMES, generationTimeOf } from "../../../lib/renewal/generation_time.ts";

/** The preset that has this mean and standard deviation. */
export function diseaseOf(mean: number, sd?: string): string | undefined {
  return Object.keys(GENERATION_TIMES).find((name) =>
    GENERATION_TIMES[name].mean === mean && GENERATION_TIMES[name].sd === Number(sd)
  );
}

/** As it is typed. At rest it is not passed on, so that the library warns of its assumption. */
export function generationText(mean: number, sd?: string): string | undefined {
  if (sd) return diseaseOf(mean, sd) ?? `${mean},${sd}`;
  return mean === generationTimeOf().mean ? undefined : String(mean);
}
