import type pl from "nodejs-polars";

/** Polars, which is loaded only when needed: it has no build for browsers or for Windows on ARM. */
export async function loadPolars(): Promise<typeof pl> {
  return (await import("nodejs-polars")).default;
}
