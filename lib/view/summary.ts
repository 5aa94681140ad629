import { type Bundle, DISPLAY, display } from "./exhibit.ts";

/**
 * `result`, which as the last value of a notebook cell now shows these lines instead of all its members.
 * The lines are no member of it, so it compares, spreads and serialises as before.
 */
export function withSummary<Result extends object>(result: Result, lines: () => string[]): Result {
  const value = (): Promise<Bundle> => display({ "text/plain": lines().join("\n") });
  return Object.defineProperty(result, DISPLAY, { value, configurable: true });
}

/** @example counted(2, "warning") // "2 warnings" */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first `most` lines, and how many are left. */
export function firstLines(lines: string[], most: number): string[] {
  if (lines.length <= most + 1) return lines;
  return [...lines.slice(0, most), `… and ${lines.length - most} more`];
}
